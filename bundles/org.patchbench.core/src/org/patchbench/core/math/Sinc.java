package org.patchbench.core.math;

/** The function sin(x)/x. */
public final class Sinc {
    private Sinc() {}

    public static double of(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }
}
