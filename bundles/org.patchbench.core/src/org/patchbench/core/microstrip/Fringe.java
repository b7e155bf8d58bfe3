package org.patchbench.core.microstrip;

import org.patchbench.core.geometry.Dielectric;

/**
 * How far the field reaches past the edge of a wide conductor: the width of ideal parallel plate that would store the
 * same energy. The form is that of the Wiener–Hopf solution for a half-plane over a grounded slab, whose logarithm
 * is cut off here at the wavenumber of the field along the conductor.
 *
 * @param height of the conductor over the ground, in metres
 * @param permittivity of the equivalent layer
 * @param electricCore the part of the electric extension that does not depend on the wavenumber, in metres
 * @param magneticCore the same for the magnetic extension
 */
public record Fringe(double height, double permittivity, double electricCore, double magneticCore) {
    /** The half-plane's constant in air, and its limit for a dense substrate. */
    private static final double IN_AIR = Math.log(2 * Math.PI);

    private static final double IN_DENSE_LAYER = Math.log(4);

    /**
     * @param size of the conductor, in metres
     * @param truncation 0 where the substrate runs on past the edge, 1 where it ends there
     */
    public static Fringe of(Layers layers, double size, double truncation) {
        Dielectric layer = layers.equivalent();
        double unit = layer.thickness() / Math.PI;
        double inSubstrate = unit * IN_DENSE_LAYER * (1 - 1 / layer.permittivity()) + layering(layers, size);
        return new Fringe(
                layer.thickness(),
                layer.permittivity(),
                unit * IN_AIR / layer.permittivity() + (1 - truncation) * inSubstrate + layers.electricGrowth(),
                unit * IN_AIR + layers.metal().magneticEdgeGrowth(layer.thickness()));
    }

    /** What covers and unequal layers add to the electric extension over that of the bare equivalent layer. */
    public static double layering(Layers layers, double size) {
        if (layers.isPlain()) {
            return 0;
        }
        Layers plain = layers.plain();
        double floor = 1 / (size * size);
        return layers.integrate(
                        k -> Math.log(layers.permittivitySum(k) / plain.permittivitySum(k)) / (k * k + floor), size)
                / Math.PI;
    }

    /** In metres, for a field with the given wavenumber in rad/m. */
    public double electric(double wavenumber) {
        return electricCore + aboveConductor(wavenumber) / permittivity;
    }

    public double magnetic(double wavenumber) {
        return magneticCore + aboveConductor(wavenumber);
    }

    private double aboveConductor(double wavenumber) {
        return height / Math.PI * Math.log(Math.hypot(1, 1 / (wavenumber * height)));
    }
}
