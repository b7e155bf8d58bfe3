package org.patchbench.core.geometry;

import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Physics;

/**
 * The foil of every conductor on a board.
 *
 * @param conductivity in S/m; infinite for a perfect conductor
 * @param thickness in metres
 * @param roughness RMS, in metres, of the face that is bonded to the substrate
 */
public record Metal(double conductivity, double thickness, double roughness, Finish finish) {
    public static final Metal PERFECT = new Metal(Double.POSITIVE_INFINITY, 0, 0, Finish.BARE);

    /** Smooth one-ounce foil of annealed copper. */
    public static final Metal COPPER = new Metal(5.8e7, 35e-6, 0, Finish.BARE);

    public boolean isPerfect() {
        return conductivity == Double.POSITIVE_INFINITY;
    }

    /** Surface impedance of the bonded face in ohms, with Hammerstad and Bekkadal's roughness factor. */
    public Complex innerImpedance(double frequency) {
        if (isPerfect()) {
            return Complex.ZERO;
        }
        double ratio = roughness / skinDepth(conductivity, frequency);
        return foil(frequency).multiply(1 + 2 / Math.PI * Math.atan(1.4 * ratio * ratio));
    }

    /** Surface impedance of the smooth, plated outer face in ohms. */
    public Complex outerImpedance(double frequency) {
        if (isPerfect()) {
            return Complex.ZERO;
        }
        Complex below = foil(frequency);
        Complex plating = bulk(finish.conductivity(), frequency);
        Complex tanh = penetration(finish.conductivity(), finish.thickness(), frequency);
        return plating.multiply(below.add(plating.multiply(tanh))).divide(plating.add(below.multiply(tanh)));
    }

    /**
     * How far the foil's thickness moves one edge outwards, in metres, for the magnetic field of a conductor at a
     * height above ground (Hammerstad and Jensen's width correction for a wide strip, halved).
     */
    public double magneticEdgeGrowth(double height) {
        return thickness > 0 ? thickness / (2 * Math.PI) * Math.log(1 + 4 * Math.E * height / thickness) : 0;
    }

    /** The same for the electric field, whose added flux runs through the medium above and not the substrate. */
    public double electricEdgeGrowth(double height, double permittivity, double permittivityAbove) {
        return magneticEdgeGrowth(height) * Math.min(1, permittivityAbove / permittivity);
    }

    private Complex foil(double frequency) {
        Complex bulk = bulk(conductivity, frequency);
        return thickness > 0 ? bulk.divide(penetration(conductivity, thickness, frequency)) : bulk;
    }

    private static Complex bulk(double conductivity, double frequency) {
        double resistance = 1 / (conductivity * skinDepth(conductivity, frequency));
        return new Complex(resistance, resistance);
    }

    private static Complex penetration(double conductivity, double thickness, double frequency) {
        double depths = thickness / skinDepth(conductivity, frequency);
        return new Complex(depths, depths).tanh();
    }

    private static double skinDepth(double conductivity, double frequency) {
        return 1 / Math.sqrt(Math.PI * frequency * Physics.MU0 * conductivity);
    }
}
