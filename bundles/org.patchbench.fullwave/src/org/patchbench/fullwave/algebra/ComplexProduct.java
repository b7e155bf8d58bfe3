package org.patchbench.fullwave.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.math.ComplexVector;

/** Products of complex matrices that are held as rows, on all cores. */
public final class ComplexProduct {
    /** So many rows of the right matrix stay in the cache while the targets pass. */
    static final int DEPTH = 24;

    /** Fewer targets do not repay a thread. */
    private static final int LEAST_SHARE = 3;

    private ComplexProduct() {}

    /** For each vector of weights, that mixture of the rows. */
    public static List<ComplexVector> of(List<ComplexVector> weights, List<ComplexVector> rows) {
        int columns = rows.getFirst().size();
        List<ComplexVector> sums = zeros(weights.size(), columns);
        for (int from = 0; from < rows.size(); from += DEPTH) {
            add(sums, columns, weights, from, 1, rows.subList(from, Math.min(from + DEPTH, rows.size())));
        }
        return sums;
    }

    /** For each of the first vectors, its product with each of the second, without conjugation. */
    public static List<ComplexVector> dots(List<ComplexVector> first, List<ComplexVector> second) {
        List<ComplexVector> turned = zeros(second.getFirst().size(), second.size());
        for (int i = 0; i < second.size(); i++) {
            ComplexVector vector = second.get(i);
            for (int j = 0; j < vector.size(); j++) {
                turned.get(j).re()[i] = vector.re()[j];
                turned.get(j).im()[i] = vector.im()[j];
            }
        }
        return of(first, turned);
    }

    public static List<ComplexVector> zeros(int count, int size) {
        return Stream.generate(() -> new ComplexVector(size)).limit(count).toList();
    }

    /**
     * Adds a mixture of a few rows to the first columns of each target.
     *
     * @param first the place in each target's weights of that for the first row
     */
    static void add(
            List<ComplexVector> targets,
            int columns,
            List<ComplexVector> weights,
            int first,
            double sign,
            List<ComplexVector> rows) {
        double[][] right = parts(rows);
        int share = LEAST_SHARE * Math.ceilDiv(targets.size(), LEAST_SHARE * Tasks.cores());
        Tasks.run(Math.ceilDiv(targets.size(), share), task -> {
            int from = task * share;
            int to = Math.min(from + share, targets.size());
            double[][] left = new double[2 * (to - from)][right.length];
            for (int i = 0; i < to - from; i++) {
                ComplexVector own = weights.get(from + i);
                for (int k = 0; k < rows.size(); k++) {
                    left[2 * i][2 * k] = sign * own.re()[first + k];
                    left[2 * i][2 * k + 1] = -sign * own.im()[first + k];
                    left[2 * i + 1][2 * k] = sign * own.im()[first + k];
                    left[2 * i + 1][2 * k + 1] = sign * own.re()[first + k];
                }
            }
            RealProduct.add(parts(targets.subList(from, to)), columns, left, right);
        });
    }

    static double[][] parts(List<ComplexVector> vectors) {
        double[][] parts = new double[2 * vectors.size()][];
        Arrays.setAll(
                parts,
                i -> i % 2 == 0 ? vectors.get(i / 2).re() : vectors.get(i / 2).im());
        return parts;
    }
}
