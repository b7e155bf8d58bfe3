package org.patchbench.cavity.circuit;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Quadrature;

/** Joins the port to the modes. */
interface Coupler {
    /** The current that a unit drive injects into a mode, apart from {@link #rate}. */
    double coupling(int mode);

    /** The factor on every coupling at a frequency. */
    double rate(double frequency);

    /** @param modal the sum of each mode's coupling times its amplitude */
    FeedState drive(double frequency, Complex modal);

    /** Where the resistance due to one mode peaks, in hertz. */
    double loadedFrequency(int mode, ModeCircuit resonator);

    /** The slot below the ground, for a unit drive. */
    Optional<MagneticCurrent> slot();

    /** The current along x on a feed line on top, as a function of place; empty off the line. */
    Function<Point, Optional<Complex>> lineCurrent(double frequency, Terminal contact);

    /** The mean of a function over a strip along y. */
    static double mean(ToDoubleFunction<Point> function, Point centre, double width) {
        return Quadrature.of(4)
                .integrate(t -> function.applyAsDouble(new Point(centre.x(), centre.y() + t * width)), -0.5, 0.5);
    }

    /** A cut changes the shapes of the two lowest modes, so that the feed drives one of their mixtures more than the other. */
    static void mix(double[] couplings, Adjustment adjustment) {
        double primary = couplings[0];
        couplings[0] += adjustment.of(Residual.MIXING) * couplings[1];
        couplings[1] += adjustment.of(Residual.MIXING) * primary;
    }

    /** The calibrated factor on a mode's coupling. */
    static double strength(Adjustment adjustment, int mode) {
        return mode == 0
                ? adjustment.factor(Residual.COUPLING)
                : mode == 1 ? adjustment.factor(Residual.CROSS_COUPLING) : 1;
    }
}
