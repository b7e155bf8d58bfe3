package org.patchbench.fullwave.algebra;

/** Products of real matrices that are held as rows. */
public final class RealProduct {
    private RealProduct() {}

    public static double[][] of(double[][] left, double[]... right) {
        double[][] product = new double[left.length][right[0].length];
        add(product, 0, right[0].length, left, right);
        return product;
    }

    /** target += left × right, in a range of columns. */
    public static void add(double[][] target, int from, int to, double[][] left, double[]... right) {
        for (int row = 0; row < target.length; row++) {
            int k = 0;
            for (; k + 4 <= right.length; k += 4) {
                addFour(target[row], from, to, k, left[row], right);
            }
            for (; k < right.length; k++) {
                addScaled(target[row], from, to, left[row][k], right[k]);
            }
        }
    }

    public static void addScaled(double[] target, int from, int to, double factor, double... source) {
        for (int j = from; j < to; j++) {
            target[j] += factor * source[j];
        }
    }

    /** Four rows at a time read and write the target less often. */
    private static void addFour(double[] target, int from, int to, int k, double[] factors, double[]... rows) {
        double[] first = rows[k];
        double[] second = rows[k + 1];
        double[] third = rows[k + 2];
        double[] fourth = rows[k + 3];
        double a = factors[k];
        double b = factors[k + 1];
        double c = factors[k + 2];
        double d = factors[k + 3];
        for (int j = from; j < to; j++) {
            target[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
        }
    }

    public static double[][] transposed(double[]... matrix) {
        double[][] turned = new double[matrix[0].length][matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < turned.length; column++) {
                turned[column][row] = matrix[row][column];
            }
        }
        return turned;
    }
}
