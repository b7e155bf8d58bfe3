package org.patchbench.studies.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;

/**
 * The spread of S11 in dB at each frequency of a sweep: the extremes, and the 5th and 95th percentiles.
 *
 * @param ports from 0, of which each board's worst counts; none for the drive alone
 */
public record Envelope(FrequencyGrid grid, List<Integer> ports, List<Slice> slices) {
    /** At one frequency. */
    public record Slice(double nominal, double least, double low, double high, double greatest) {}

    /** @param curves |S11|² of each board over the grid */
    static Envelope of(FrequencyGrid grid, List<Integer> ports, float[] nominal, List<float[]> curves) {
        return new Envelope(
                grid,
                ports,
                IntStream.range(0, grid.points())
                        .parallel()
                        .mapToObj(point -> {
                            float[] values = new float[curves.size()];
                            for (int i = 0; i < values.length; i++) {
                                values[i] = curves.get(i)[point];
                            }
                            Arrays.sort(values);
                            DoubleUnaryOperator level = share -> Math.min(
                                    0, Decibels.ofPower(values[(int) Math.round(share * (values.length - 1))]));
                            return new Slice(
                                    Decibels.ofPower(nominal[point]),
                                    level.applyAsDouble(0),
                                    level.applyAsDouble(0.05),
                                    level.applyAsDouble(0.95),
                                    level.applyAsDouble(1));
                        })
                        .toList());
    }
}
