package org.patchbench.fullwave.green;

/**
 * Weighted distances, gathered so that a table can sum over all of them with its totals in registers. Each has one
 * weight, or {@link #MOMENTS} of them. Not thread-safe.
 */
public final class Samples {
    public static final int MOMENTS = 6;

    private static final int CAPACITY = 512;

    final long[] bits = new long[CAPACITY];
    final double[] weights = new double[MOMENTS * CAPACITY];

    /** Scratch for the table: where each distance lies in it. */
    final int[] cells = new int[CAPACITY];

    final double[] fractions = new double[CAPACITY];
    int count;

    public void add(double squaredDistance, double weight) {
        bits[count] = Double.doubleToRawLongBits(squaredDistance);
        weights[count] = weight;
        count++;
    }

    /**
     * Weights for 1, source x, source y, test x, test y, and source · test.
     *
     * @param sourceX like sourceY, already weighted
     */
    public void add(double squaredDistance, double weight, double sourceX, double sourceY, double testX, double testY) {
        bits[count] = Double.doubleToRawLongBits(squaredDistance);
        int at = MOMENTS * count;
        weights[at] = weight;
        weights[at + 1] = sourceX;
        weights[at + 2] = sourceY;
        weights[at + 3] = weight * testX;
        weights[at + 4] = weight * testY;
        weights[at + 5] = sourceX * testX + sourceY * testY;
        count++;
    }
}
