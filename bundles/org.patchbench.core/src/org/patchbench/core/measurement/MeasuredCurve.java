package org.patchbench.core.measurement;

import java.util.Optional;
import org.patchbench.core.network.Match;

/**
 * A measurement as it is shown beside the results of a design.
 *
 * @param measurement with the port extension applied
 * @param extension one way, in seconds
 * @param asDesigned whether the measured board has the dimensions that the design has now
 * @param lot the name of the one that it is shown with; empty if it stands alone
 */
public record MeasuredCurve(String name, Measurement measurement, double extension, boolean asDesigned, String lot) {
    /** A board's resonance is looked for within this share of the predicted one. */
    public static final double REACH = 0.2;

    public MeasuredCurve(String name, Measurement measurement, double extension, boolean asDesigned) {
        this(name, measurement, extension, asDesigned, "");
    }

    public String label() {
        return label(name);
    }

    /** The boards of a lot share a colour, and this entry of the legend. */
    public String legend() {
        return label(lot.isEmpty() ? name : lot);
    }

    private String label(String text) {
        return asDesigned ? text : text + " (other dimensions)";
    }

    /** The deepest match near a predicted one; a wide sweep may hold deeper ones of higher modes. */
    public Optional<Match> matchNear(double frequency) {
        Measurement near = measurement.between((1 - REACH) * frequency, (1 + REACH) * frequency);
        return near.network().size() == 0 ? Optional.empty() : Optional.of(near.match());
    }
}
