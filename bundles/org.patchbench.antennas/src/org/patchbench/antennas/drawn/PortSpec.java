package org.patchbench.antennas.drawn;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Nested;

/** A port as it is drawn. Lengths are in metres. */
public sealed interface PortSpec {
    /** Empty if it goes by its number alone. */
    String name();

    /** A pin that a coaxial line feeds at its {@code from} layer. */
    record Probe(String name, @Nested(id = "") ViaSpec pin) implements PortSpec {}

    /**
     * The end of a line that is drawn on a layer.
     *
     * @param direction in which the line runs from there, in radians from +x
     */
    record LinePort(
            String name,
            String layer,
            String reference,
            @Declared("x") double x,
            @Declared("y") double y,
            @Declared("Width") double width,

            @Declared(value = "Direction", kind = Kind.ANGLE)
            double direction)
            implements PortSpec {
        /** Across the line, which leaves it to the right. */
        public Segment end() {
            return new Placement(new Point(x, y), direction)
                    .of(new Segment(new Point(0, -width / 2), new Point(0, width / 2)));
        }
    }

    /** A voltage across a gap. */
    record GapPort(String name, @Nested(id = "") GapSpec gap) implements PortSpec {}
}
