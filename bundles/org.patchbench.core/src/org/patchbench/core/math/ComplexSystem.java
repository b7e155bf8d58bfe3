package org.patchbench.core.math;

import java.util.List;
import org.hipparchus.complex.Complex;

/** A dense complex linear system on plain arrays; Hipparchus's field matrices allocate an object for every product. */
public final class ComplexSystem {
    private final int size;
    private final double[][] real;
    private final double[][] imaginary;

    public ComplexSystem(int size) {
        this.size = size;
        real = new double[size][size + 1];
        imaginary = new double[size][size + 1];
    }

    /** Sets an entry and its mirror image in the diagonal. */
    public void setSymmetric(int row, int column, double re, double im) {
        real[row][column] = re;
        real[column][row] = re;
        imaginary[row][column] = im;
        imaginary[column][row] = im;
    }

    /** By Gaussian elimination with partial pivoting, which uses the matrix up. */
    public Complex[] solve(Complex[] right) {
        for (int row = 0; row < size; row++) {
            real[row][size] = right[row].getReal();
            imaginary[row][size] = right[row].getImaginary();
        }
        for (int pivot = 0; pivot < size; pivot++) {
            bringUpLargest(pivot);
            Complex inverse = entry(pivot, pivot).reciprocal();
            for (int row = pivot + 1; row < size; row++) {
                subtract(row, pivot, entry(row, pivot).multiply(inverse));
            }
        }
        Complex[] solution = new Complex[size];
        for (int row = size - 1; row >= 0; row--) {
            Complex rest = entry(row, size);
            for (int column = row + 1; column < size; column++) {
                rest = rest.subtract(entry(row, column).multiply(solution[column]));
            }
            solution[row] = rest.divide(entry(row, row));
        }
        return solution;
    }

    private void bringUpLargest(int pivot) {
        int best = pivot;
        for (int row = pivot + 1; row < size; row++) {
            if (magnitude(row, pivot) > magnitude(best, pivot)) {
                best = row;
            }
        }
        for (double[][] part : List.of(real, imaginary)) {
            double[] row = part[best];
            part[best] = part[pivot];
            part[pivot] = row;
        }
    }

    private void subtract(int row, int pivot, Complex factor) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        double[] toReal = real[row];
        double[] toImaginary = imaginary[row];
        double[] fromReal = real[pivot];
        double[] fromImaginary = imaginary[pivot];
        for (int column = pivot + 1; column <= size; column++) {
            toReal[column] -= re * fromReal[column] - im * fromImaginary[column];
            toImaginary[column] -= re * fromImaginary[column] + im * fromReal[column];
        }
    }

    private Complex entry(int row, int column) {
        return new Complex(real[row][column], imaginary[row][column]);
    }

    private double magnitude(int row, int column) {
        return Math.abs(real[row][column]) + Math.abs(imaginary[row][column]);
    }
}
