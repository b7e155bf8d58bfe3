package org.patchbench.studies.fit;

import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;

/**
 * The frequencies round one resonance, over which a fit compares.
 *
 * @param centre of the measured dip, in hertz
 * @param q unloaded
 * @param operating whether it is the design's operating mode
 */
record FitWindow(double centre, double q, boolean operating) {
    /** The solver's sweep is this much wider than the samples, so that it covers them after a stretch. */
    private static final double MARGIN = 1.3;

    double halfSpan() {
        return Math.clamp(2.5 / q, 0.005, 0.15);
    }

    boolean contains(double frequency) {
        return frequency >= centre * (1 - halfSpan()) && frequency <= centre * (1 + halfSpan());
    }

    Measurement cut(Measurement whole) {
        return whole.between(centre * (1 - halfSpan()), centre * (1 + halfSpan()));
    }

    FitWindow at(double frequency) {
        return new FitWindow(frequency, q, operating);
    }

    /** A design that is swept over this, when its frequencies are a factor too low. */
    Design over(Design design, double stretch) {
        Design swept = Tuning.near(design, centre / stretch, MARGIN * halfSpan());
        return operating ? swept : swept.withFrequency(centre / stretch);
    }
}
