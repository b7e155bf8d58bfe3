package org.patchbench.core.network;

import java.util.Arrays;
import org.patchbench.core.math.Bracket;
import org.patchbench.core.math.Rounding;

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

    public Bracket bracket(double frequency) {
        return Bracket.at(points == 1 ? 0 : (frequency - start) / (stop - start) * (points - 1), points);
    }

    public double centre() {
        return (start + stop) / 2;
    }

    public boolean contains(double frequency) {
        return frequency >= start && frequency <= stop;
    }

    public double[] toArray() {
        double[] frequencies = new double[points];
        Arrays.setAll(frequencies, this::at);
        return frequencies;
    }

    /** With its relative width kept and moved to a frequency, unless that is well inside it. */
    public FrequencyGrid holding(double frequency) {
        double margin = (stop - start) / 4;
        if (frequency > start + margin && frequency < stop - margin) {
            return this;
        }
        double reach = 2 * margin * frequency / centre();
        double step = Math.min(reach, frequency - reach) / 10;
        return new FrequencyGrid(
                Rounding.toStep(frequency - reach, step), Rounding.toStep(frequency + reach, step), points);
    }
}
