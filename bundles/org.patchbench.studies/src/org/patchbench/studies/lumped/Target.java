package org.patchbench.studies.lumped;

import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;

/**
 * What one port asks of its ladder at one frequency.
 *
 * @param reflection of the antenna, while all ports are driven
 * @param returnLoss the least, in dB
 * @param spare the gain, in dB, that the ladder's heat may cost; infinite if there is no limit
 * @param realisedSpare the same for heat and mismatch together
 */
record Target(int port, double frequency, Complex reflection, double returnLoss, double spare, double realisedSpare) {
    /** 1 for a perfect match and 0 at the limit, as the optimiser scores it. */
    double matchScore(double reflected) {
        return 1 - Reflection.logVswr(Math.sqrt(reflected)) / Reflection.logVswr(limit());
    }

    /** The reflected share of the power at which it has that score. */
    double reflectedAt(double score) {
        return Math.pow(Math.tanh((1 - score) * Reflection.logVswr(limit()) / 2), 2);
    }

    /** @param loss of the ladder, in dB */
    double score(double reflected, double loss) {
        double margin = Math.min(spare, realisedSpare + Decibels.ofPower(Math.max(0, 1 - reflected))) - loss;
        return Math.min(matchScore(reflected), margin / 2);
    }

    private double limit() {
        return Decibels.toAmplitude(-returnLoss);
    }
}
