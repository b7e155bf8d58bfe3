package org.patchbench.core.math;

/** Real vectors as plain arrays, for inner loops. */
public final class Vectors {
    private Vectors() {}

    /** Over the length of the first. */
    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
