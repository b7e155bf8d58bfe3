package org.patchbench.core.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The mean and the scatter of a sample.
 *
 * @param deviation the sample's standard deviation; zero for one value
 */
public record Statistics(int count, double mean, double deviation, double least, double most) {
    /** @param values at least one */
    public static Statistics of(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double squares = Arrays.stream(values)
                .map(value -> Math.pow(value - all.getAverage(), 2))
                .sum();
        return new Statistics(
                values.length,
                all.getAverage(),
                Math.sqrt(squares / Math.max(1, values.length - 1)),
                all.getMin(),
                all.getMax());
    }

    /** Of the mean. */
    public double standardError() {
        return deviation / Math.sqrt(count);
    }
}
