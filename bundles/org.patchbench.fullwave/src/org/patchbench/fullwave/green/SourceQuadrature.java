package org.patchbench.fullwave.green;

/**
 * A quadrature for the mean of a kernel over a source, and of the kernel times the offset from an observer, as that
 * observer sees it. Not thread-safe.
 */
public final class SourceQuadrature {
    private static final int CAPACITY = 64;

    final double[] squared = new double[CAPACITY];
    final double[] weight = new double[CAPACITY];
    final double[] x = new double[CAPACITY];
    final double[] y = new double[CAPACITY];

    /** Scratch for a table: where each distance lies in it. */
    final int[] cells = new int[CAPACITY];

    final double[] fractions = new double[CAPACITY];
    int count;
    private boolean onRim;

    /** @param rim whether the points lie round the source's edge and take the kernel's flux, not its value */
    public void start(boolean rim) {
        count = 0;
        onRim = rim;
    }

    public boolean isOnRim() {
        return onRim;
    }

    /**
     * The nodes of a rule along one side of the rim.
     *
     * @param steps the length that each stands for, over its distance
     * @param height of the observer behind that side; like the outward normal, it is over the source's area
     */
    public void addSide(int nodes, double[] distances, double[] steps, double height, double outX, double outY) {
        for (int i = 0; i < nodes; i++) {
            double square = distances[i] * distances[i];
            add(square, height * steps[i], outX * square * steps[i], outY * square * steps[i]);
        }
    }

    private void add(double squaredDistance, double ofMean, double ofX, double ofY) {
        squared[count] = squaredDistance;
        weight[count] = ofMean;
        x[count] = ofX;
        y[count] = ofY;
        count++;
    }

    /** A point of the source itself, at an offset from the observer. */
    public void addAt(double dx, double dy, double share) {
        add(dx * dx + dy * dy, share, share * dx, share * dy);
    }
}
