package org.patchbench.core.math;

/** Bessel functions of the first kind, all orders at once; Hipparchus's are too slow to call for every direction. */
public final class Bessel {
    /** The first zero of the derivative of J1 (DLMF 10.21), which gives a disc's lowest mode. */
    public static final double J1_PEAK = 1.8411837813406593;

    private static final double TINY = 1e-8;
    private static final double OVERFLOW = 1e150;

    private Bessel() {}

    /** J0(x) to Jn(x), by Miller's downward recurrence. */
    public static double[] upTo(int order, double x) {
        double[] values = new double[order + 1];
        double size = Math.abs(x);
        if (size < TINY) {
            values[0] = 1;
            for (int n = 1; n <= order; n++) {
                values[n] = values[n - 1] * x / (2 * n);
            }
            return values;
        }
        double step = 2 / x;
        double above = 0;
        double current = 1;
        double sum = 0;
        for (int n = Math.max(order + 4, (int) (size + 9 + 3 * Math.sqrt(size))); n >= 0; n--) {
            double below = (n + 1) * step * current - above;
            above = current;
            current = below;
            if (n <= order) {
                values[n] = current;
            }
            if (n % 2 == 0) {
                sum += n == 0 ? current : 2 * current;
            }
            if (Math.abs(current) > OVERFLOW) {
                above /= OVERFLOW;
                current /= OVERFLOW;
                sum /= OVERFLOW;
                scale(values, 1 / OVERFLOW);
            }
        }
        scale(values, 1 / sum);
        return values;
    }

    /** The derivative of Jn, from values that reach order n + 1. */
    public static double slope(double[] values, int order) {
        return order == 0 ? -values[1] : (values[order - 1] - values[order + 1]) / 2;
    }

    /** n Jn(x) / x, from values that reach order n + 1. */
    public static double overArgument(double[] values, int order) {
        return order == 0 ? 0 : (values[order - 1] + values[order + 1]) / 2;
    }

    private static void scale(double[] values, double factor) {
        for (int n = 0; n < values.length; n++) {
            values[n] *= factor;
        }
    }
}
