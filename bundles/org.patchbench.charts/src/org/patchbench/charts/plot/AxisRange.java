package org.patchbench.charts.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A finite interval that is never empty, so that any axis can show it. */
public record AxisRange(double low, double high) {
    private static final double[] STEPS = {1, 2, 5, 10};

    public AxisRange {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException("A range must rise, but runs from " + low + " to " + high);
        }
    }

    /** Round the finite values; widened if they are all alike, and 0 to 1 if there are none. */
    public static AxisRange of(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new AxisRange(0, 1);
        }
        double low = sorted[0];
        double high = sorted[sorted.length - 1];
        double margin = high == 0 ? 1 : Math.abs(high) / 100;
        return high - low > 1e-7 * margin ? new AxisRange(low, high) : new AxisRange(low - margin, high + margin);
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below a value. */
    public static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return decade
                * Arrays.stream(STEPS)
                        .filter(step -> step * decade >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    public double span() {
        return high - low;
    }

    public double at(double fraction) {
        return low + fraction * span();
    }

    public double fraction(double value) {
        return (value - low) / span();
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    public boolean overlaps(AxisRange other) {
        return low < other.high && other.low < high;
    }

    /** Widened to multiples of a step. */
    public AxisRange rounded(double step) {
        return new AxisRange(Math.floor(low / step) * step, Math.ceil(high / step) * step);
    }

    /** Widened to round numbers. */
    public AxisRange rounded() {
        return rounded(roundStep(span() / 8));
    }

    public AxisRange shifted(double offset) {
        return new AxisRange(low + offset, high + offset);
    }

    /** Stretched by a factor about a value that stays where it is. */
    public AxisRange scaled(double factor, double fixed) {
        return new AxisRange(fixed + (low - fixed) * factor, fixed + (high - fixed) * factor);
    }

    /** The multiples of a step that lie within. */
    public double[] multiples(double step) {
        long first = (long) Math.ceil(low / step - 1e-6);
        long last = (long) Math.floor(high / step + 1e-6);
        return IntStream.rangeClosed(0, (int) (last - first))
                .mapToDouble(i -> (first + i) * step)
                .toArray();
    }
}
