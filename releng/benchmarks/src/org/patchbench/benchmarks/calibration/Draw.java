package org.patchbench.benchmarks.calibration;

/** Uses up the coordinates of one quasi-random point. */
final class Draw {
    static final int DIMENSIONS = 12;
    /** This share of the points lies on each end of a range, where a polynomial needs them most. */
    private static final double ON_END = 0.04;

    private final double[] point;
    private int next;

    Draw(double[] point) {
        this.point = point.clone();
    }

    double between(double low, double high) {
        return low + (high - low) * Math.clamp((point[next++] - ON_END) / (1 - 2 * ON_END), 0, 1);
    }

    double logBetween(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }
}
