package org.patchbench.fullwave.algebra;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.math.ComplexRows;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;

/**
 * The lower triangle of a matrix, as it acts on many vectors at once: it is then read once for all of them, and the loops
 * are those of a product.
 */
interface LowerTriangle {
    /** Fewer vectors are quicker one by one. */
    int MANY = 3;

    int size();

    /** Up to the diagonal; not to be changed. */
    ComplexVector row(int row);

    /** Copies a stretch of a row to one place in some vectors, whose real and imaginary parts stand in turn. */
    void spread(int row, int from, int to, int place, double[]... parts);

    double re(int row, int column);

    double im(int row, int column);

    /** Of the symmetric matrix with each vector. */
    default List<ComplexVector> times(List<ComplexVector> vectors, Progress progress) {
        List<ComplexVector> sums = ComplexProduct.zeros(vectors.size(), size());
        if (vectors.size() < MANY) {
            for (int row = 0; row < size(); row++) {
                SymmetricMatrix.poll(row, progress);
                ComplexVector values = row(row);
                for (int k = 0; k < sums.size(); k++) {
                    ComplexRows.multiplySymmetric(values.re(), values.im(), row, vectors.get(k), sums.get(k));
                }
            }
            return sums;
        }
        addBelow(vectors, 1, sums, progress);
        addAbove(vectors, 1, sums, progress);
        for (int i = 0; i < size(); i++) {
            for (int k = 0; k < sums.size(); k++) {
                add(sums.get(k), i, re(i, i), im(i, i), vectors.get(k), i);
            }
        }
        return sums;
    }

    /**
     * Adds what lies below the diagonal times each vector to its sum, from the first row down. With the vectors as their
     * own sums and a sign of −1, that is forward substitution.
     */
    default void addBelow(List<ComplexVector> vectors, double sign, List<ComplexVector> sums, Progress progress) {
        int last = size() - 1;
        // What is still to be reached is held backwards, since only loops from 0 are vectorised well.
        List<ComplexVector> ahead = ComplexProduct.zeros(sums.size(), size());
        List<ComplexVector> columns = ComplexProduct.zeros(ComplexProduct.DEPTH, size());
        double[][] parts = ComplexProduct.parts(columns);
        for (int from = 0; from < size(); from += ComplexProduct.DEPTH) {
            progress.checkCancelled();
            int to = Math.min(from + ComplexProduct.DEPTH, size());
            for (int k = 0; k < sums.size(); k++) {
                for (int i = from; i < to; i++) {
                    add(sums.get(k), i, 1, 0, ahead.get(k), last - i);
                    for (int j = from; j < i; j++) {
                        add(sums.get(k), i, sign * re(i, j), sign * im(i, j), vectors.get(k), j);
                    }
                }
            }
            for (int i = to; i < size(); i++) {
                spread(i, from, to, last - i, parts);
            }
            ComplexProduct.add(ahead, size() - to, vectors, from, sign, columns.subList(0, to - from));
        }
    }

    /** The same with its transpose, from the last row up: back substitution. */
    default void addAbove(List<ComplexVector> vectors, double sign, List<ComplexVector> sums, Progress progress) {
        for (int to = size(); to > 0; to -= ComplexProduct.DEPTH) {
            progress.checkCancelled();
            int from = Math.max(to - ComplexProduct.DEPTH, 0);
            for (int k = 0; k < sums.size(); k++) {
                for (int i = to - 1; i > from; i--) {
                    for (int j = from; j < i; j++) {
                        add(sums.get(k), j, sign * re(i, j), sign * im(i, j), vectors.get(k), i);
                    }
                }
            }
            ComplexProduct.add(
                    sums,
                    from,
                    vectors,
                    from,
                    sign,
                    IntStream.range(from, to).mapToObj(this::row).toList());
        }
    }

    private static void add(ComplexVector sum, int at, double re, double im, ComplexVector vector, int from) {
        double x = vector.re()[from];
        double y = vector.im()[from];
        sum.re()[at] += re * x - im * y;
        sum.im()[at] += re * y + im * x;
    }
}
