package org.patchbench.cavity.fit;

import org.patchbench.core.math.Physics;

/**
 * What the cavity model's error depends on: a design's proportions, and how its operating mode is fed.
 *
 * @param frequency of the resonance, in hertz
 * @param weakness the square root of the mode's resistance at its edge over that at the feed; large near its null
 * @param background the share of the peak resistance that other modes give
 * @param rivalry from 0 to 1 for another mode that is as strong and within a few bandwidths
 */
public record ErrorFactors(
        Traits traits, double frequency, double q, double weakness, double background, double rivalry) {
    /** From 0 for no board or a large one to 1 for a tiny one. */
    double smallness() {
        return traits.design()
                .board()
                .map(board -> Math.min(board.length(), board.width()) * frequency / Physics.C0)
                .map(wavelengths -> Math.exp(-4 * wavelengths * wavelengths))
                .orElse(0.0);
    }
}
