package org.patchbench.cavity;

import java.util.OptionalDouble;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** What a patch calculator says: the formulas of Balanis, Antenna Theory, chapter 14. Lengths are in metres. */
public final class Textbook {

    private Textbook() {}

    /** Empty unless the design is a single patch. */
    public static OptionalDouble resonance(Design design) {
        return design instanceof PatchDesign patch ? resonance(patch) : OptionalDouble.empty();
    }

    /** In hertz. Feed, corner cuts, cover and board play no part. Empty for a shape that has no such formula. */
    public static OptionalDouble resonance(PatchDesign design) {
        Layers stated = design.layers();
        Shape shape = design.shape();
        return resonance(shape, stated).isEmpty()
                ? OptionalDouble.empty()
                : resonance(
                        shape,
                        stated.statedAt(layers -> resonance(shape, layers).orElseThrow()));
    }

    private static OptionalDouble resonance(Shape shape, Layers layers) {
        Dielectric layer = layers.equivalent();
        return switch (shape) {
            case Rectangle patch -> OptionalDouble.of(halfWave(patch.length(), patch.width(), layer));
            case Shorted patch -> OptionalDouble.of(halfWave(2 * patch.length(), patch.width(), layer));
            case Circle disc ->
                OptionalDouble.of(Bessel.J1_PEAK
                        * Physics.C0
                        / (2 * Math.PI * effectiveRadius(disc.radius(), layer) * Math.sqrt(layer.permittivity())));
            default -> OptionalDouble.empty();
        };
    }

    /** The customary width of a rectangular patch. */
    public static double width(double frequency, double permittivity) {
        return Physics.C0 / (2 * frequency) * Math.sqrt(2 / (permittivity + 1));
    }

    static double effectivePermittivity(double width, Dielectric layer) {
        double permittivity = layer.permittivity();
        return (permittivity + 1) / 2 + (permittivity - 1) / (2 * Math.sqrt(1 + 12 * layer.thickness() / width));
    }

    /** Hammerstad's apparent extra length of one radiating edge. */
    static double edgeExtension(double width, Dielectric layer) {
        return Microstrip.openEnd(width, layer.thickness(), effectivePermittivity(width, layer));
    }

    private static double halfWave(double length, double width, Dielectric layer) {
        return Physics.C0
                / (2 * (length + 2 * edgeExtension(width, layer)) * Math.sqrt(effectivePermittivity(width, layer)));
    }

    private static double effectiveRadius(double radius, Dielectric layer) {
        double slenderness = Math.PI * radius / (2 * layer.thickness());
        return radius
                * Math.sqrt(1 + Math.max(0, Math.log(slenderness) + 1.7726) / (slenderness * layer.permittivity()));
    }
}
