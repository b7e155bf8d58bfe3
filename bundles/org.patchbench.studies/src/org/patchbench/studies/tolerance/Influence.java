package org.patchbench.studies.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * What one cause does.
 *
 * @param share of the variance of the least margin that it explains by itself: its first-order Sobol index
 * @param shift of the deepest match, in hertz, when it is at its upper limit
 */
public record Influence(Scatter scatter, double share, double shift) {
    private static final int MAX_BINS = 25;

    public Cause cause() {
        return scatter.cause();
    }

    /** The strongest first. */
    static List<Influence> ranked(List<Scatter> causes, List<Sample> samples) {
        double[] scores =
                samples.stream().mapToDouble(it -> it.assessment().score()).toArray();
        double[][] rows = samples.stream()
                .map(it -> DoubleStream.concat(it.deviations().stream().mapToDouble(x -> x), DoubleStream.of(1))
                        .toArray())
                .toArray(double[][]::new);
        RealVector slopes = new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(
                        samples.stream().mapToDouble(Sample::matchFrequency).toArray(), false));
        double[] shares = IntStream.range(0, causes.size())
                .mapToDouble(i ->
                        explained(Arrays.stream(rows).mapToDouble(row -> row[i]).toArray(), scores))
                .toArray();
        // Independent causes explain at most the whole, but estimates from few boards can add up to more.
        double whole = Math.max(1, Arrays.stream(shares).sum());
        return IntStream.range(0, causes.size())
                .mapToObj(i -> new Influence(causes.get(i), shares[i] / whole, slopes.getEntry(i)))
                .sorted(Comparator.comparingDouble(Influence::share).reversed())
                .toList();
    }

    /** The correlation ratio, less its bias. A margin falls either side of the centre, so a plain correlation is near 0. */
    private static double explained(double[] deviations, double[] scores) {
        int count = scores.length;
        int bins = Math.clamp(count / 20, 3, MAX_BINS);
        double mean = Arrays.stream(scores).average().orElseThrow();
        double[] sums = new double[bins];
        int[] members = new int[bins];
        double total = 0;
        for (int i = 0; i < count; i++) {
            int bin = Math.min(bins - 1, (int) ((deviations[i] + 1) / 2 * bins));
            sums[bin] += scores[i] - mean;
            members[bin]++;
            total += (scores[i] - mean) * (scores[i] - mean);
        }
        double between = IntStream.range(0, bins)
                .mapToDouble(i -> sums[i] * sums[i] / Math.max(1, members[i]))
                .sum();
        return total > 1e-18 ? Math.max(0, 1 - (1 - between / total) * (count - 1) / (count - bins)) : 0;
    }
}
