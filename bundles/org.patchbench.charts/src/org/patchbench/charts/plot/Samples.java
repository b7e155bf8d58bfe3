package org.patchbench.charts.plot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable row of numbers. */
public final class Samples {
    private final double[] values;

    private Samples(double[] values) {
        this.values = values;
    }

    public static Samples of(double... values) {
        return new Samples(values.clone());
    }

    public static Samples of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Samples(values);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public DoubleStream finite() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    /** Of rising samples: the index of the first that is not below a value, or the size if all are. */
    public int ceiling(double value) {
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? found : -found - 1;
    }

    /** Of rising samples: the index of the one nearest to a value. */
    public int nearest(double value) {
        int above = Math.min(ceiling(value), values.length - 1);
        return above > 0 && value - values[above - 1] < values[above] - value ? above - 1 : above;
    }

    /** Of rising samples: the borders of cells that have them as middles, which are one more. */
    public Samples edges() {
        int last = values.length - 1;
        if (last < 1) {
            AxisRange around = AxisRange.of(finite());
            return of(around.low(), around.high());
        }
        return of(last + 2, i -> {
            int below = Math.clamp(i - 1L, 0, last - 1);
            return values[below] + (i - below - 0.5) * (values[below + 1] - values[below]);
        });
    }

    /** These values at a position among rising ones, by straight lines; NaN beyond their ends. */
    public double interpolate(Samples positions, double position) {
        int above = positions.ceiling(position);
        if (above < size() && positions.get(above) == position) {
            return values[above];
        }
        if (above == 0 || above == size()) {
            return Double.NaN;
        }
        double fraction = new AxisRange(positions.get(above - 1), positions.get(above)).fraction(position);
        return values[above - 1] + fraction * (values[above] - values[above - 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples samples && Arrays.equals(values, samples.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
