package org.patchbench.studies.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.random.SobolSequenceGenerator;
import org.patchbench.core.math.Kriging;
import org.patchbench.core.math.Search;
import org.patchbench.core.math.Vectors;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.DriveResponse;
import org.patchbench.studies.PatternFigures;
import org.patchbench.studies.Reading;
import org.patchbench.studies.SweepReadings;

/**
 * A quick solver's boards, interpolated as the live model's are. There is no moment matrix to condense, so each solved
 * response is made smooth in the variables by stretching it along frequency onto the nominal one.
 */
final class AlignedCurves {
    /** A tolerance at its limit, in the interpolation's unit. */
    private static final double LIMIT = 0.4;

    private final DriveResponse nominal;
    private final PatternFigures wide;
    private final FrequencyGrid grid;

    /** Of a reading; the fifth is the coupling. */
    private final int channels;

    private final Kriging kriging;

    /** By solved board: for each frequency and channel, each figure of the patterns, and the stretch's logarithm. */
    private final double[][] values;

    /**
     * @param wide the nominal figures of the pattern, as far round the band as a stretch can reach
     * @param reach the greatest stretch to expect, as a fraction
     * @param boards solved at the places
     */
    AlignedCurves(
            DriveResponse nominal,
            PatternFigures wide,
            double reach,
            List<double[]> places,
            List<DriveResponse> boards) {
        this.nominal = nominal;
        this.wide = wide;
        grid = nominal.sweep().grid();
        channels = Double.isNaN(nominal.sweep().samples().apply(0).coupling()) ? 4 : 5;
        List<double[]> rows =
                boards.parallelStream().map(board -> aligned(board, reach)).toList();
        kriging = new Kriging(places.stream().map(AlignedCurves::point).toList());
        values = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new))
                .transpose()
                .getData();
    }

    /** Where to solve. */
    static List<double[]> places(int variables) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(variables);
        sequence.nextVector();
        return Stream.generate(sequence::nextVector)
                .limit(solves(variables))
                .map(unit -> Arrays.stream(unit).map(x -> 2 * x - 1).toArray())
                .toList();
    }

    /** Half as many again as a quadratic has terms. */
    static int solves(int variables) {
        return 4 + 3 * (variables + 1) * (variables + 2) / 4;
    }

    private static double[] point(double... place) {
        return Arrays.stream(place).map(x -> LIMIT * x).toArray();
    }

    /** Samples are worked out when they are first read, so the response is for one thread. */
    DriveResponse at(double... place) {
        double[] weights = kriging.weights(point(place));
        double factor = Math.exp(Vectors.dot(values[values.length - 1], weights));
        Reading[] known = new Reading[grid.points()];
        // Beyond the samples next to the band, only S11 is ever read.
        double step = grid.at(1) - grid.at(0);
        double first = (nominal.patterns().grid().start() / factor - grid.start()) / step - 2;
        double last = (nominal.patterns().grid().stop() / factor - grid.start()) / step + 2;
        SweepReadings sweep =
                new SweepReadings(new FrequencyGrid(grid.start() * factor, grid.stop() * factor, grid.points()), i -> {
                    if (known[i] == null) {
                        int row = channels * i;
                        boolean inBand = i >= first && i <= last;
                        known[i] = new Reading(
                                Vectors.dot(values[row], weights),
                                Vectors.dot(values[row + 1], weights),
                                inBand ? Vectors.dot(values[row + 2], weights) : Double.NaN,
                                inBand ? Vectors.dot(values[row + 3], weights) : Double.NaN,
                                inBand && channels > 4 ? Vectors.dot(values[row + 4], weights) : Double.NaN);
                    }
                    return known[i];
                });
        return new DriveResponse(
                nominal.port(), sweep, wide.ratios().isEmpty() ? nominal.patterns() : patterns(weights, factor));
    }

    private PatternFigures patterns(double[] weights, double factor) {
        Map<Criterion, List<Double>> ratios = new EnumMap<>(Criterion.class);
        int row = channels * grid.points();
        for (Criterion criterion : wide.ratios().keySet()) {
            List<Double> figures = new ArrayList<>();
            for (double frequency : nominal.patterns().grid().toArray()) {
                figures.add(wide.ratio(criterion, frequency / factor) + Vectors.dot(values[row], weights));
                row++;
            }
            ratios.put(criterion, figures);
        }
        return new PatternFigures(nominal.patterns().grid(), ratios);
    }

    /** A board as the values that are interpolated. */
    private double[] aligned(DriveResponse board, double reach) {
        double shift = shift(board.sweep(), reach);
        double factor = Math.exp(shift);
        DoubleStream.Builder row = DoubleStream.builder();
        for (int i = 0; i < grid.points(); i++) {
            Reading reading = board.sweep().at(grid.at(i) * factor);
            row.add(reading.real())
                    .add(reading.imaginary())
                    .add(reading.right())
                    .add(reading.left());
            if (channels > 4) {
                row.add(reading.coupling());
            }
        }
        for (Criterion criterion : wide.ratios().keySet()) {
            for (double frequency : board.patterns().grid().toArray()) {
                row.add(board.patterns().ratio(criterion, frequency) - wide.ratio(criterion, frequency / factor));
            }
        }
        return row.add(shift).build().toArray();
    }

    /** The logarithm of the stretch that lays the nominal |S11| on a board's. */
    private double shift(SweepReadings response, double reach) {
        DoubleUnaryOperator misfit = shift -> {
            double factor = Math.exp(shift);
            double sum = 0;
            for (int i = 0; i < grid.points(); i++) {
                double difference = response.at(grid.at(i) * factor).reflected()
                        - nominal.sweep().samples().apply(i).reflected();
                sum += difference * difference;
            }
            return sum;
        };
        double step = 5 * (grid.at(1) - grid.at(0)) / grid.centre();
        int steps = (int) Math.ceil(reach / step);
        double rough = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = -steps; i <= steps; i++) {
            double value = misfit.applyAsDouble(i * step);
            if (value < least) {
                least = value;
                rough = i * step;
            }
        }
        return Search.minimum(misfit, rough - step, rough + step);
    }
}
