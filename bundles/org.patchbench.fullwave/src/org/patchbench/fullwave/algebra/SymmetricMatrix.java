package org.patchbench.fullwave.algebra;

import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;

/** A complex symmetric (not Hermitian) matrix. Row i holds columns 0 to i. */
public final class SymmetricMatrix implements LowerTriangle {
    private static final int ROWS_PER_POLL = 64;

    final double[][] re;
    final double[][] im;

    /** Clearing gigabytes takes seconds, so it can be cancelled. */
    public SymmetricMatrix(int size, Progress progress) {
        re = new double[size][];
        im = new double[size][];
        for (int row = 0; row < size; row++) {
            progress.checkCancelled();
            re[row] = new double[row + 1];
            im[row] = new double[row + 1];
        }
    }

    @Override
    public int size() {
        return re.length;
    }

    @Override
    public ComplexVector row(int row) {
        return new ComplexVector(re[row], im[row]);
    }

    @Override
    public void spread(int row, int from, int to, int place, double[]... parts) {
        double[] rowRe = re[row];
        double[] rowIm = im[row];
        for (int j = from; j < to; j++) {
            parts[2 * (j - from)][place] = rowRe[j];
            parts[2 * (j - from) + 1][place] = rowIm[j];
        }
    }

    @Override
    public double re(int row, int column) {
        return re[row][column];
    }

    @Override
    public double im(int row, int column) {
        return im[row][column];
    }

    /** Adds to an entry, and so to its mirror image. */
    public void add(int row, int column, double real, double imaginary) {
        int high = Math.max(row, column);
        int low = Math.min(row, column);
        re[high][low] += real;
        im[high][low] += imaginary;
    }

    /** For any pass over the rows, which takes a second on the largest matrices. */
    static void poll(int row, Progress progress) {
        if (row % ROWS_PER_POLL == 0) {
            progress.checkCancelled();
        }
    }
}
