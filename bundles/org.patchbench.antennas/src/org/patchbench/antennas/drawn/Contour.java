package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/** The outline of a board or a block: a centred rectangle, in metres, and then shapes that add to it or cut from it. */
public record Contour(
        @Declared("Length") OptionalDouble length,
        @Declared("Width") OptionalDouble width,
        @Nested("Shape") List<ShapeSpec> shapes) {
    public static final Contour BLANK = new Contour(OptionalDouble.empty(), OptionalDouble.empty(), List.of());

    public Contour {
        shapes = List.copyOf(shapes);
    }

    public boolean isBlank() {
        return equals(BLANK);
    }

    Region region() {
        Region start =
                length.isPresent() ? Region.of(Box.centred(length.getAsDouble(), width.orElseThrow())) : Region.EMPTY;
        return Overlay.of(shapes).over(start);
    }
}
