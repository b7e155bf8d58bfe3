package org.patchbench.cavity.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;

/** First values for the board of an array, which may have errors. Lengths are in metres. */
public final class ArrayStarts {
    /** In wavelengths: lines on a thicker laminate are too wide for a network. */
    private static final double THICKEST = 0.016;

    private static final List<Double> USUAL_THICKNESSES = List.of(1.524e-3, 0.813e-3, 0.508e-3, 0.254e-3, 0.127e-3);
    private static final Substrate UNDER_AIR = new Substrate("FR-4", 4.3, 0.02, 1.524e-3, Metal.COPPER);

    private ArrayStarts() {}

    /** With one more laminate under it: of the element's kind, and thin enough for lines. */
    public static ArrayDesign backed(ArrayDesign design) {
        Substrate kind = Optional.of(design.element())
                .filter(element -> element.check().stream().noneMatch(Problem::isError))
                .flatMap(Design::mainSubstrate)
                .filter(it -> it.permittivity() > 1.5)
                .orElse(UNDER_AIR);
        double most = THICKEST * wavelength(design);
        double thickness =
                USUAL_THICKNESSES.stream().filter(it -> it <= most).findFirst().orElse(USUAL_THICKNESSES.getLast());
        List<Substrate> laminates = new ArrayList<>(design.baseboard().laminates());
        laminates.add(kind.thickness() <= most ? kind : kind.with(kind.permittivity(), kind.lossTangent(), thickness));
        return design.withBaseboard(design.baseboard().withBacking(laminates));
    }

    /** With vias to the back, and a laminate there if it has none. */
    public static ArrayDesign fedFromBehind(ArrayDesign design) {
        ArrayDesign backed = design.baseboard().backing().isEmpty() ? backed(design) : design;
        double diameter = Rounding.toDigits(Math.clamp(wavelength(design) / 80, 0.2e-3, 1e-3), 1);
        return backed.withBaseboard(
                backed.baseboard().withFeedThrough(Optional.of(new Baseboard.FeedThrough(diameter, diameter))));
    }

    private static double wavelength(ArrayDesign design) {
        return Physics.C0 / (design.plan().frequency() > 0 ? design.plan().frequency() : 1e9);
    }
}
