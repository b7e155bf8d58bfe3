package org.patchbench.studies.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.studies.SweepReadings;

/** The spread of S11 in dB at each frequency of a sweep: the extremes, and the 5th and 95th percentiles. */
public record Envelope(FrequencyGrid grid, List<Slice> slices) {
    /** At one frequency. */
    public record Slice(double nominal, double least, double low, double high, double greatest) {}

    /** @param curves |S11|² of each board over the grid */
    static Envelope of(FrequencyGrid grid, SweepReadings nominal, List<float[]> curves) {
        return new Envelope(
                grid,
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
                                    Decibels.ofPower(nominal.at(grid.at(point)).reflected()),
                                    level.applyAsDouble(0),
                                    level.applyAsDouble(0.05),
                                    level.applyAsDouble(0.95),
                                    level.applyAsDouble(1));
                        })
                        .toList());
    }
}
