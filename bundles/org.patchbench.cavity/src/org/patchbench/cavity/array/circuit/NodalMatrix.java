package org.patchbench.cavity.array.circuit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A symmetric admittance matrix, factorised as L D Lᵀ in the order of its rows. A lossy circuit needs no pivoting, and
 * zeros are skipped, so the nodes of a tree cost little beside the dense block of coupled modes.
 */
final class NodalMatrix {
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;

    NodalMatrix(int size) {
        this.size = size;
        real = new double[size][size];
        imaginary = new double[size][size];
    }

    int size() {
        return size;
    }

    void add(int row, int column, Complex value) {
        add(row, column, value.getReal(), value.getImaginary());
    }

    /** To an entry, and so to its mirror image. */
    void add(int row, int column, double re, double im) {
        real[Math.min(row, column)][Math.max(row, column)] += re;
        imaginary[Math.min(row, column)][Math.max(row, column)] += im;
    }

    /** A conductance between two nodes. */
    void join(int one, int other, double conductance) {
        add(one, one, conductance, 0);
        add(other, other, conductance, 0);
        add(one, other, -conductance, 0);
    }

    /** Leaves Lᵀ above the diagonal, and the inverse of D on it. */
    void factorise() {
        for (int k = 0; k < size; k++) {
            double[] rowRe = real[k];
            double[] rowIm = imaginary[k];
            // A node that nothing joins stays at rest.
            double square = Math.max(rowRe[k] * rowRe[k] + rowIm[k] * rowIm[k], Double.MIN_NORMAL);
            rowRe[k] /= square;
            rowIm[k] /= -square;
            for (int i = k + 1; i < size; i++) {
                double re = rowRe[i] * rowRe[k] - rowIm[i] * rowIm[k];
                double im = rowRe[i] * rowIm[k] + rowIm[i] * rowRe[k];
                subtract(real[i], imaginary[i], k, i, re, im);
                rowRe[i] = re;
                rowIm[i] = im;
            }
        }
    }

    /** The unknowns for currents into the nodes. */
    List<Complex> solve(Map<Integer, Complex> currents) {
        double[] re = new double[size];
        double[] im = new double[size];
        currents.forEach((node, current) -> {
            re[node] = current.getReal();
            im[node] = current.getImaginary();
        });
        for (int k = 0; k < size; k++) {
            subtract(re, im, k, k + 1, re[k], im[k]);
        }
        for (int k = size - 1; k >= 0; k--) {
            double sumRe = re[k] * real[k][k] - im[k] * imaginary[k][k];
            double sumIm = re[k] * imaginary[k][k] + im[k] * real[k][k];
            for (int j = k + 1; j < size; j++) {
                sumRe -= real[k][j] * re[j] - imaginary[k][j] * im[j];
                sumIm -= real[k][j] * im[j] + imaginary[k][j] * re[j];
            }
            re[k] = sumRe;
            im[k] = sumIm;
        }
        return IntStream.range(0, size).mapToObj(i -> new Complex(re[i], im[i])).toList();
    }

    /** Takes a multiple of a row from a target, from a column on. */
    private void subtract(double[] targetRe, double[] targetIm, int row, int from, double re, double im) {
        if (re == 0 && im == 0) {
            return;
        }
        double[] rowRe = real[row];
        double[] rowIm = imaginary[row];
        for (int j = from; j < rowRe.length; j++) {
            double x = rowRe[j];
            double y = rowIm[j];
            targetRe[j] -= re * x - im * y;
            targetIm[j] -= re * y + im * x;
        }
    }
}
