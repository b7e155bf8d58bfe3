package org.patchbench.cavity.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;

/** How far one figure of the model lies from the full-wave solver's, by a fit to designs that calibration held back. */
public enum ErrorModel {
    FREQUENCY(0.003),
    RESISTANCE(0.03);

    /** The key of the cross mode's further error in frequency, in units of {@link #crossScale}. */
    public static final String CROSS = "spread.cross";

    private final double floor;

    ErrorModel(double floor) {
        this.floor = floor;
    }

    /** What the full-wave solver may itself be off, as a fraction. */
    public double floor() {
        return floor;
    }

    public String key(ErrorCause doubt) {
        return ("spread." + name() + "." + doubt).toLowerCase(Locale.ROOT);
    }

    /** As a fraction. */
    public double of(ErrorFactors exposure, Map<String, Double> weights) {
        double sum = Arrays.stream(ErrorCause.values())
                .mapToDouble(doubt -> part(doubt, exposure, weights))
                .sum();
        return Math.hypot(floor, Math.exp(sum));
    }

    /** Of those with a reason, the one that adds most. */
    public ErrorCause chief(ErrorFactors exposure, Map<String, Double> weights) {
        return Arrays.stream(ErrorCause.values())
                .filter(doubt -> !doubt.reason().isEmpty())
                .max(Comparator.comparingDouble(doubt -> part(doubt, exposure, weights)))
                .orElseThrow();
    }

    /** How much a line disturbs the mode whose current runs past its end. */
    public static double crossScale(Traits traits) {
        return traits.hasLine() ? LineTerms.reach(traits) : 0;
    }

    private double part(ErrorCause doubt, ErrorFactors exposure, Map<String, Double> weights) {
        return weights.getOrDefault(key(doubt), 0.0) * doubt.of(exposure);
    }
}
