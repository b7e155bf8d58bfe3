package org.patchbench.synthesis.blueprint;

import org.patchbench.core.math.Decibels;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/**
 * What a blueprint is expected to do, before anything is solved.
 *
 * @param reach its bandwidth over that which is needed
 * @param gain in dBi
 * @param efficiency the share of the power that it radiates
 */
public record Prospect(double reach, double gain, double efficiency) {
    /** What a band needs besides its own width: the solver's error to each side. */
    private static final double SOLVER_ERROR = 0.006;

    /** |S21| is about the mutual reactance over this many times the reference. */
    private static final double MUTUAL = 2.7;

    /** @param bandwidth at 10 dB of return loss, as a share */
    public static Prospect of(Need need, Passband band, double bandwidth, PatchMode mode) {
        double reflection = need.reflection();
        // One resonance's band goes as Γ / √(1 − Γ²), which is a third at 10 dB.
        double atLimit = 3 * reflection / Math.sqrt(1 - reflection * reflection);
        return new Prospect(bandwidth * atLimit / (band.width() + SOLVER_ERROR), mode.gain(), mode.efficiency());
    }

    /** For a circular wave from one feed, whose axial ratio holds over a narrower band than its match. */
    public static Prospect circular(Need need, Passband band, PatchMode mode) {
        double ratio = Decibels.toAmplitude(need.axialRatio());
        double bandwidth = (ratio - 1) / Math.sqrt(ratio) / mode.q();
        return new Prospect(bandwidth / (band.width() + SOLVER_ERROR), mode.gain(), mode.efficiency());
    }

    /**
     * What two probes do to each other spoils the isolation, or the axial ratio behind a hybrid.
     *
     * @param reactance between them, in ohms
     */
    public Prospect withProbes(Need need, double reactance) {
        double axes = Decibels.toAmplitude(need.axialRatio());
        double allowed = switch (need.polarization()) {
            case LINEAR -> Double.POSITIVE_INFINITY;
            case DUAL -> Decibels.toAmplitude(-need.isolation());
            case RHCP, LHCP -> 1.15 * (axes - 1) / (axes + 1);
        };
        return new Prospect(Math.min(reach, allowed * MUTUAL * need.reference() / reactance), gain, efficiency);
    }

    /** The worse of each figure. */
    public Prospect and(Prospect other) {
        return new Prospect(
                Math.min(reach, other.reach), Math.min(gain, other.gain), Math.min(efficiency, other.efficiency));
    }

    /** With a change of gain in dB. */
    public Prospect gaining(double change) {
        return new Prospect(reach, gain + change, efficiency);
    }

    /** With its reach times a factor. */
    public Prospect narrowed(double factor) {
        return new Prospect(reach * factor, gain, efficiency);
    }
}
