package org.patchbench.fullwave.live;

import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.field.Radiation;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.moments.Structure;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * What all solutions of one live model share, so that their numbers can be compared.
 *
 * @param ports the number of real ones
 * @param low like high, an end of the band in hertz
 * @param patternTerms of the patterns' polynomials in frequency
 */
public record ModelFrame(
        VirtualPorts virtual, int ports, double low, double high, PatternHarmonics rings, int patternTerms) {
    /** The antenna may grow by this factor before its pattern outgrows the rings. */
    private static final double GROWTH = 1.15;

    /** @param centre the solution round which the model is built */
    public static ModelFrame of(Sweep centre, double low, double high) {
        Structure structure = centre.plan().structure();
        LayeredMedium medium = structure.medium();
        double height = Math.max(-medium.height(0), medium.height(medium.nodes() - 1));
        double reach = GROWTH
                * Math.max(
                        height,
                        structure.bounds().corners().stream()
                                .mapToDouble(Point::length)
                                .max()
                                .orElseThrow());
        // Chebyshev's series for the phase across the antenna, with a few more terms for how the modes' patterns
        // change.
        int terms =
                (int) Math.ceil(4.5 + 0.75 * Physics.wavenumber(high - low) * reach + 4 * (high - low) / (high + low));
        PatternHarmonics rings =
                new PatternHarmonics(Physics.wavenumber(high) * reach, Radiation.radiatesBackwards(structure));
        return new ModelFrame(
                VirtualPorts.of(centre), centre.plan().layout().ports().size(), low, high, rings, terms);
    }

    /** Real and virtual ports. */
    int size() {
        return ports + virtual.shapes().size();
    }

    /** Of the matrix's polynomial in frequency: five for a narrow band, and more as the wide one's phase swings further. */
    int terms() {
        return (int) Math.ceil(5 + 14 * (high - low) / (high + low));
    }

    /** @param place from −1 to 1 across the band */
    double frequency(double place) {
        return (low + high + place * (high - low)) / 2;
    }

    Complex place(Complex frequency) {
        return frequency.multiply(2).subtract(low + high).divide(high - low);
    }
}
