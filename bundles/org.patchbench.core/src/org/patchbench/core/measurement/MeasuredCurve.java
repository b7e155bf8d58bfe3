package org.patchbench.core.measurement;

import java.util.Optional;
import org.patchbench.core.network.Match;

/**
 * A measurement as it is shown beside the results of a design.
 *
 * @param measurement with the port extension applied
 * @param extension one way, in seconds
 * @param asDesigned whether the measured board has the dimensions that the design has now
 */
public record MeasuredCurve(String name, Measurement measurement, double extension, boolean asDesigned) {
    /** A board's resonance is looked for within this share of the predicted one. */
    public static final double REACH = 0.2;

    public String label() {
        return asDesigned ? name : name + " (other dimensions)";
    }

    /** The deepest match near a predicted one; a wide sweep may hold deeper ones of higher modes. */
    public Optional<Match> matchNear(double frequency) {
        Measurement near = measurement.between((1 - REACH) * frequency, (1 + REACH) * frequency);
        return near.network().size() == 0 ? Optional.empty() : Optional.of(near.match());
    }
}
