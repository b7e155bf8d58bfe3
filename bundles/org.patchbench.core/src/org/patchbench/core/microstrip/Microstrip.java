package org.patchbench.core.microstrip;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Search;

/**
 * A uniform line. The static values are Hammerstad and Jensen's and the dispersion is Kirschning and Jansen's; a cover,
 * an air gap or a uniaxial laminate scales both by what {@link LayeredStrip} finds.
 */
public final class Microstrip {

    /** The bounds of the search for a width, in heights of the substrate. */
    private static final double NARROWEST = 0.01;

    private static final double WIDEST = 100;
    /** The dispersion of unequal layers is solved where they are this many of their own wavelengths high. */
    private static final double SOLVED_HEIGHT = 0.08;

    private final Layers layers;
    private final double width;
    private final double height;
    private final double equivalent;
    private final double airImpedance;
    private final double staticPermittivity;
    private final Filling filling;

    /** Of the densest layer, whose permittivity the wave takes at high frequencies. */
    private final Filling densest;

    private final double limitPermittivity;
    private final double plainPermittivity;
    private final double layeredDispersion;
    private final double crowding;

    /**
     * The line at one frequency.
     *
     * @param impedance in ohms
     * @param phase constant, in rad/m
     * @param dielectricLoss in Np/m
     * @param conductorLoss in Np/m
     */
    public record Wave(double impedance, double phase, double dielectricLoss, double conductorLoss) {
        public double wavelength() {
            return 2 * Math.PI / phase;
        }

        public Complex propagation() {
            return new Complex(dielectricLoss + conductorLoss, phase);
        }
    }

    public Microstrip(Layers layers, double width) {
        this.layers = layers;
        this.width = width;
        height = layers.equivalent().thickness();
        equivalent = layers.equivalent().permittivity();
        airImpedance = airImpedance((width + 2 * layers.metal().magneticEdgeGrowth(height)) / height);
        plainPermittivity = plainPermittivity(layers);
        limitPermittivity = layers.densest();
        densest = new Filling(
                layers.isDispersive()
                        ? List.of(new Filling.Share(
                                Collections.max(layers.all(), Comparator.comparingDouble(Dielectric::permittivity)), 1))
                        : List.of());
        if (layers.isPlain()) {
            staticPermittivity = plainPermittivity;
            filling = layers.filling(this::plainPermittivity);
            layeredDispersion = 1;
        } else {
            LayeredStrip strip = new LayeredStrip(width, layers.height());
            ToDoubleFunction<Layers> layered = stack ->
                    Math.max(1, plainPermittivity(stack) * strip.capacitance(stack) / strip.capacitance(stack.plain()));
            staticPermittivity = layered.applyAsDouble(layers);
            filling = layers.filling(layered);
            layeredDispersion = layeredDispersion(strip);
        }
        crowding = Math.exp(-1.2 * Math.pow(airImpedance / Physics.ETA0, 0.7));
    }

    /** The width, in metres, that gives an impedance; empty if it is not from 0.01 to 100 times the height. */
    public static OptionalDouble widthFor(Layers layers, double impedance, double frequency) {
        double height = layers.equivalent().thickness();
        DoubleUnaryOperator excess = log -> Math.log(
                new Microstrip(layers, height * Math.exp(log)).at(frequency).impedance() / impedance);
        double low = Math.log(NARROWEST);
        double high = Math.log(WIDEST);
        return excess.applyAsDouble(low) > 0 && excess.applyAsDouble(high) < 0
                ? OptionalDouble.of(height * Math.exp(Search.root(excess, low, high)))
                : OptionalDouble.empty();
    }

    /** Hammerstad's apparent extra length of an open end, in metres. */
    public static double openEnd(double width, double height, double effectivePermittivity) {
        double aspect = width / height;
        return 0.412
                * height
                * (effectivePermittivity + 0.3)
                / (effectivePermittivity - 0.258)
                * (aspect + 0.264)
                / (aspect + 0.8);
    }

    public double openEnd() {
        return openEnd(width, height, staticPermittivity);
    }

    public double width() {
        return width;
    }

    /** With the stated permittivities, no dispersion and no loss, in ohms. */
    public double staticImpedance() {
        return airImpedance / Math.sqrt(staticPermittivity);
    }

    /** Likewise, in s/m. */
    public double staticSlowness() {
        return Math.sqrt(staticPermittivity) / Physics.C0;
    }

    public Wave at(double frequency) {
        double denser = densest.at(frequency).density();
        double dispersion = dispersion(frequency, equivalent * denser);
        Filling.Effect material = filling.at(frequency);
        double limit = limitPermittivity * denser;
        double index = Math.sqrt(
                limit - (limit - staticPermittivity * material.density()) / (1 + layeredDispersion * dispersion));
        // Hammerstad and Jensen's rise of the impedance, which only holds for one layer, is taken from the plain line.
        double rise = plainPermittivity > 1
                ? 1
                        + Math.max(0, equivalent - plainPermittivity)
                                / (plainPermittivity - 1)
                                * dispersion
                                / (1 + dispersion)
                : 1;
        double impedance = airImpedance / index * rise;
        Metal metal = layers.metal();
        // About this share of the strip's current runs on its outer face.
        double outer = height / (width + 2 * height);
        Complex surface = metal.innerImpedance(frequency)
                .multiply(2 - outer)
                .add(metal.outerImpedance(frequency).multiply(outer));
        double perOhm = crowding / (2 * impedance * width);
        double phase = Physics.wavenumber(frequency) * index;
        return new Wave(
                impedance,
                phase + perOhm * surface.getImaginary(),
                phase * material.lossTangent() / 2,
                perOhm * surface.getReal());
    }

    /** On the one layer with the capacitance of those under the strip, and no cover. */
    private double plainPermittivity(Layers stack) {
        double permittivity = stack.equivalent().permittivity();
        double u = (width + 2 * stack.electricGrowth()) / height;
        double fourth = u * u * u * u;
        double a = 1
                + Math.log((fourth + u * u / 2704) / (fourth + 0.432)) / 49
                + Math.log1p(Math.pow(u / 18.1, 3)) / 18.7;
        double b = 0.564 * Math.pow((permittivity - 0.9) / (permittivity + 3), 0.053);
        double bare = (permittivity + 1) / 2 + (permittivity - 1) / 2 * Math.pow(1 + 10 / u, -Math.max(0, a * b));
        return Math.max(1, bare * airImpedance / airImpedance(u));
    }

    /** The factor on the plain line's dispersion that gives the solved one. */
    private double layeredDispersion(LayeredStrip strip) {
        double optical = layers.all().stream()
                .mapToDouble(layer -> layer.thickness() * Math.sqrt(layer.permittivity()))
                .sum();
        double frequency = SOLVED_HEIGHT * Physics.C0 / optical;
        double solved = staticPermittivity * strip.dispersion(layers, frequency);
        return solved > staticPermittivity && solved < limitPermittivity
                ? (solved - staticPermittivity) / (limitPermittivity - solved) / dispersion(frequency, equivalent)
                : 0;
    }

    private double dispersion(double frequency, double permittivity) {
        double u = width / height;
        double gigahertzMillimetres = frequency * height * 1e-6;
        double p1 = 0.27488
                + (0.6315 + 0.525 / Math.pow(1 + 0.0157 * gigahertzMillimetres, 20)) * u
                - 0.065683 * Math.exp(-8.7513 * u);
        double p2 = 0.33622 * (1 - Math.exp(-0.03442 * permittivity));
        double p3 = 0.0363 * Math.exp(-4.6 * u) * (1 - Math.exp(-Math.pow(gigahertzMillimetres / 38.7, 4.97)));
        double p4 = 1 + 2.751 * (1 - Math.exp(-Math.pow(permittivity / 15.916, 8)));
        return p1 * p2 * Math.pow((0.1844 + p3 * p4) * gigahertzMillimetres, 1.5763);
    }

    private static double airImpedance(double u) {
        double shape = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
        return Physics.ETA0 / (2 * Math.PI) * Math.log(shape / u + Math.sqrt(1 + 4 / (u * u)));
    }
}
