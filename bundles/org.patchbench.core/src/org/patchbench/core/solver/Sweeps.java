package org.patchbench.core.solver;

import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;

/** The sweep that a solver picks when a design names none. */
public final class Sweeps {
    private Sweeps() {}

    /** A few bandwidths either side of a resonance, between round frequencies. */
    public static FrequencyGrid around(double resonance, double q) {
        double reach = resonance * Math.clamp(2.5 / q, 0.015, 0.3);
        return new FrequencyGrid(
                Rounding.toStep(resonance - reach, reach / 2),
                Rounding.toStep(resonance + reach, reach / 2),
                FrequencyGrid.DEFAULT_POINTS);
    }
}
