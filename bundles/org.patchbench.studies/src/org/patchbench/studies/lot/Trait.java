package org.patchbench.studies.lot;

import org.patchbench.core.math.Decibels;
import org.patchbench.studies.fit.FittedLayer;

/**
 * A figure in which the boards of a lot differ.
 *
 * @param layer the name of the one that it belongs to; empty for a figure of the sweep
 */
public record Trait(Kind kind, String layer) {
    public static final Trait CENTRE = new Trait(Kind.CENTRE, "");
    public static final Trait DEPTH = new Trait(Kind.DEPTH, "");
    public static final Trait BANDWIDTH = new Trait(Kind.BANDWIDTH, "");

    /** Ids are keys of the command line's JSON, and end in the unit. */
    public enum Kind {
        CENTRE("centre_hz", "Centre of the dip"),
        DEPTH("s11_min_db", "Least S11"),
        BANDWIDTH("bandwidth_hz", "−10 dB bandwidth"),
        PERMITTIVITY("permittivity", "Permittivity"),
        LOSS_TANGENT("loss_tangent", "Loss tangent"),
        HEIGHT("height_m", "Height");

        private final String id;
        private final String label;

        Kind(String id, String label) {
            this.id = id;
            this.label = label;
        }

        public String id() {
            return id;
        }

        public String label() {
            return label;
        }
    }

    public static Trait of(FittedLayer found) {
        return new Trait(
                found.layer().isAir() ? Kind.HEIGHT : Kind.PERMITTIVITY,
                found.layer().name());
    }

    public static Trait lossOf(FittedLayer found) {
        return new Trait(Kind.LOSS_TANGENT, found.layer().name());
    }

    /** On a scale on which it scatters about normally, which the decibels of a deep dip do not. */
    double scaled(double value) {
        return kind == Kind.DEPTH ? Decibels.toAmplitude(value) : value;
    }

    /** On that scale, the least distance from the mean that is worth naming, however alike the other boards are. */
    double notable(double mean) {
        return switch (kind) {
            case CENTRE -> 5e-4 * mean;
            case PERMITTIVITY -> 1e-3 * mean;
            case HEIGHT -> 0.02 * mean;
            case DEPTH -> 0.08;
            case LOSS_TANGENT -> 0.15 * mean + 5e-4;
            // It follows from the depth and the loss, and falls to nothing on a dip that just reaches −10 dB.
            case BANDWIDTH -> Double.POSITIVE_INFINITY;
        };
    }
}
