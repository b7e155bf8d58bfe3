package org.patchbench.fullwave.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;

/**
 * Symmetric matrices of one size, such as the terms of a polynomial in frequency. Only the first is kept in double
 * precision: the others are corrections to it.
 */
public final class MatrixSeries {
    private final SymmetricMatrix first;

    /** By channel (real and imaginary part of each later term), row and column. */
    private final float[][][] rest;

    public MatrixSeries(int size, int terms, Progress progress) {
        first = new SymmetricMatrix(size, progress);
        rest = new float[2 * (terms - 1)][size][];
        for (float[][] channel : rest) {
            Arrays.setAll(channel, row -> {
                progress.checkCancelled();
                return new float[row + 1];
            });
        }
    }

    public static long bytes(long size, int terms) {
        return size * (size + 1) / 2 * (2L * Double.BYTES + 2L * Float.BYTES * (terms - 1));
    }

    public int terms() {
        return rest.length / 2 + 1;
    }

    public SymmetricMatrix first() {
        return first;
    }

    /**
     * Adds a row and, as a column, its transpose to one term; the diagonal gets both.
     *
     * @param values for each column in turn, the real and imaginary part of each term
     */
    public void addRowAndColumn(int term, int row, double[] values, int columns) {
        int stride = 2 * terms();
        int inRow = Math.min(row, columns);
        if (term == 0) {
            addToRow(first.re[row], first.im[row], inRow, values, stride);
        } else {
            addToRow(rest[2 * term - 2][row], rest[2 * term - 1][row], inRow, values, 2 * term, stride);
        }
        for (int column = inRow, at = inRow * stride + 2 * term; column < columns; column++, at += stride) {
            addWithTranspose(term, row, column, values[at], values[at + 1]);
        }
    }

    /** The same for all terms. */
    public void addRowAndColumn(int row, double[] values, int columns) {
        for (int term = 0; term < terms(); term++) {
            addRowAndColumn(term, row, values, columns);
        }
    }

    private static void addToRow(double[] re, double[] im, int count, double[] values, int stride) {
        for (int column = 0, at = 0; column < count; column++, at += stride) {
            re[column] += values[at];
            im[column] += values[at + 1];
        }
    }

    private static void addToRow(float[] re, float[] im, int count, double[] values, int offset, int stride) {
        for (int column = 0, at = offset; column < count; column++, at += stride) {
            re[column] += (float) values[at];
            im[column] += (float) values[at + 1];
        }
    }

    /** The same for one entry. */
    public void addWithTranspose(int term, int row, int column, double real, double imaginary) {
        if (real == 0 && imaginary == 0) {
            return;
        }
        double weight = column == row ? 2 : 1;
        if (term == 0) {
            first.add(row, column, weight * real, weight * imaginary);
        } else {
            rest[2 * term - 2][Math.max(row, column)][Math.min(row, column)] += (float) (weight * real);
            rest[2 * term - 1][Math.max(row, column)][Math.min(row, column)] += (float) (weight * imaginary);
        }
    }

    public List<ComplexVector> times(int term, List<ComplexVector> vectors, Progress progress) {
        return term(term).times(vectors, progress);
    }

    /** Makes a matrix the polynomial's value at a place, in as many of its first rows and columns. */
    public SymmetricMatrix at(double place, SymmetricMatrix sum, Progress progress) {
        Tasks.run(sum.size(), row -> {
            SymmetricMatrix.poll(row, progress);
            Arrays.fill(sum.re[row], 0);
            Arrays.fill(sum.im[row], 0);
            add(place, row, sum.row(row));
        });
        return sum;
    }

    /** The same for the rows after those, in those columns. */
    public List<ComplexVector> border(double place, int size) {
        List<ComplexVector> rows = ComplexProduct.zeros(first.size() - size, size);
        IntStream.range(0, rows.size()).forEach(i -> add(place, size + i, rows.get(i)));
        return rows;
    }

    private void add(double place, int row, ComplexVector sum) {
        for (int term = 0; term < terms(); term++) {
            sum.add(new Complex(Math.pow(place, term)), term(term).row(row));
        }
    }

    private LowerTriangle term(int term) {
        return term == 0 ? first : new Correction(rest[2 * term - 2], rest[2 * term - 1]);
    }

    private record Correction(float[][] real, float[][] imaginary) implements LowerTriangle {
        @Override
        public int size() {
            return real.length;
        }

        @Override
        public ComplexVector row(int row) {
            return new ComplexVector(widened(real[row]), widened(imaginary[row]));
        }

        @Override
        public void spread(int row, int from, int to, int place, double[]... parts) {
            float[] rowRe = real[row];
            float[] rowIm = imaginary[row];
            for (int j = from; j < to; j++) {
                parts[2 * (j - from)][place] = rowRe[j];
                parts[2 * (j - from) + 1][place] = rowIm[j];
            }
        }

        @Override
        public double re(int row, int column) {
            return real[row][column];
        }

        @Override
        public double im(int row, int column) {
            return imaginary[row][column];
        }

        private static double[] widened(float... values) {
            double[] wide = new double[values.length];
            for (int j = 0; j < values.length; j++) {
                wide[j] = values[j];
            }
            return wide;
        }
    }
}
