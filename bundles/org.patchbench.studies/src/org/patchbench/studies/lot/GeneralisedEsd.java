package org.patchbench.studies.lot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.patchbench.core.math.Statistics;

/**
 * Finds the values that do not belong to a normal sample, by the generalised extreme Studentised deviate (Rosner, 1983).
 * The furthest value is set aside again and again, so that several strays cannot hide each other. With n values left, it
 * counts if it lies more than (n − 1) t / √(n (n − 2 + t²)) deviations from their mean, where t is Student's quantile of
 * n − 2 degrees of freedom at 1 − α / 2n.
 */
final class GeneralisedEsd {
    /** Fewer values show no scatter to go by. */
    static final int FEWEST = 5;

    /** α: the share of normal samples in which one is named. */
    private static final double FALSE_ALARMS = 0.01;

    /** More than one value in so many are a second lot, and no strays. */
    private static final int ONE_IN = 5;

    private GeneralisedEsd() {}

    /** Their indices. */
    static List<Integer> among(double... values) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
        List<Integer> aside = new ArrayList<>();
        int count = 0;
        while (aside.size() < values.length / ONE_IN) {
            Statistics spread =
                    Statistics.of(left.stream().mapToDouble(i -> values[i]).toArray());
            Integer furthest =
                    Collections.max(left, Comparator.comparingDouble(i -> Math.abs(values[i] - spread.mean())));
            aside.add(furthest);
            if (Math.abs(values[furthest] - spread.mean()) > critical(left.size()) * spread.deviation()) {
                count = aside.size();
            }
            left.remove(furthest);
        }
        return List.copyOf(aside.subList(0, count));
    }

    private static double critical(int n) {
        double t = new TDistribution(n - 2).inverseCumulativeProbability(1 - FALSE_ALARMS / (2 * n));
        return (n - 1) * t / Math.sqrt(n * (n - 2 + t * t));
    }
}
