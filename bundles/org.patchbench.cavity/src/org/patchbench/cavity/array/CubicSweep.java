package org.patchbench.cavity.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.core.network.FrequencyGrid;

/** Smooth functions of frequency, solved at as few even steps as cubic interpolation between them needs. */
final class CubicSweep {
    /** On the first two values, which are a reflection. */
    private static final double TOLERANCE = 1e-3;

    /** A cubic errs by this much of the fourth difference, midway between two samples. */
    private static final double ERROR_PER_DIFFERENCE = 3.0 / 128;

    private FrequencyGrid grid;
    private List<double[]> values;

    /** @param steps to begin with, at least 4; they are doubled until they are enough, or as many as the sweep has */
    CubicSweep(FrequencyGrid sweep, int steps, DoubleFunction<double[]> function) {
        FrequencyGrid coarse = new FrequencyGrid(sweep.start(), sweep.stop(), steps + 1);
        grid = coarse;
        values = Arrays.stream(coarse.toArray()).parallel().mapToObj(function).toList();
        while (error() > TOLERANCE && grid.points() < Math.max(sweep.points(), FrequencyGrid.DEFAULT_POINTS)) {
            List<double[]> known = values;
            FrequencyGrid finer = new FrequencyGrid(sweep.start(), sweep.stop(), 2 * grid.points() - 1);
            values = IntStream.range(0, finer.points())
                    .parallel()
                    .mapToObj(i -> i % 2 == 0 ? known.get(i / 2) : function.apply(finer.at(i)))
                    .toList();
            grid = finer;
        }
    }

    /** Through given values, one at each point of a grid of at least four. */
    CubicSweep(FrequencyGrid grid, List<double[]> values) {
        this.grid = grid;
        this.values = List.copyOf(values);
    }

    double[] at(double frequency) {
        double position = (frequency - grid.start()) / (grid.stop() - grid.start()) * (grid.points() - 1);
        int first = Math.clamp((int) position - 1L, 0, grid.points() - 4);
        double[] result = new double[values.getFirst().length];
        for (int i = 0; i < 4; i++) {
            double weight = 1;
            for (int j = 0; j < 4; j++) {
                weight *= i == j ? 1 : (position - first - j) / (i - j);
            }
            for (int k = 0; k < result.length; k++) {
                result[k] += weight * values.get(first + i)[k];
            }
        }
        return result;
    }

    private double error() {
        return ERROR_PER_DIFFERENCE
                * IntStream.range(4, values.size())
                        .mapToDouble(i -> Math.hypot(difference(i, 0), difference(i, 1)))
                        .max()
                        .orElseThrow();
    }

    private double difference(int last, int k) {
        return values.get(last)[k]
                - 4 * values.get(last - 1)[k]
                + 6 * values.get(last - 2)[k]
                - 4 * values.get(last - 3)[k]
                + values.get(last - 4)[k];
    }
}
