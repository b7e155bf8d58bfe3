package org.patchbench.core.network;

import java.util.Arrays;

/** Evenly spaced frequencies in hertz, both ends included. */
public record FrequencyGrid(double start, double stop, int points) {
    public static final int DEFAULT_POINTS = 401;

    /** The default number of points over centre × (1 ± halfSpan). */
    public static FrequencyGrid around(double centre, double halfSpan) {
        return new FrequencyGrid(centre * (1 - halfSpan), centre * (1 + halfSpan), DEFAULT_POINTS);
    }

    public double at(int index) {
        return points == 1 ? start : start + (stop - start) * index / (points - 1);
    }

    public double centre() {
        return (start + stop) / 2;
    }

    public double[] toArray() {
        double[] frequencies = new double[points];
        Arrays.setAll(frequencies, this::at);
        return frequencies;
    }
}
