package org.patchbench.studies.tolerance;

/** How many of some boards pass, with Wilson's 95 % score interval. */
public record Proportion(int passed, int total) {

    /** The normal distribution's quantile for a two-sided 95 % interval. */
    private static final double Z = 1.959_964;

    public double value() {
        return (double) passed / total;
    }

    public double low() {
        return passed == 0 ? 0 : bound(-Z);
    }

    public double high() {
        return passed == total ? 1 : bound(Z);
    }

    private double bound(double z) {
        return (passed + z * z / 2 + z * Math.sqrt(passed * (1 - value()) + z * z / 4)) / (total + z * z);
    }
}
