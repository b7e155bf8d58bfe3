package org.patchbench.fullwave.green;

import java.util.Arrays;
import org.patchbench.core.geometry.Point;

/**
 * The integrals over two cells, as weights of the transformed distances. The geometry is then worked out once, and each
 * of the many kernels between a wall's rows costs only a short sum. Not thread-safe.
 */
public final class PairRule {
    /**
     * With u and v the offsets of the two points from their cells' centres, the means of G times 1, vx, vy, ux, uy and
     * u·v; and the means of g = ∇G at the inner point, in x and y, and of u × g.
     */
    public static final int MEAN = 0;

    public static final int INNER = 1;
    public static final int OUTER = 3;
    public static final int BOTH = 5;
    public static final int GRADIENT = 6;
    public static final int TWIST = 8;
    public static final int INTEGRALS = 9;

    private final DistanceGrid distances;

    /** For the kernel's values and for its fluxes: by integral and distance, and the range that is in use. */
    private final double[][][] weights;

    private final int[] from = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    private final int[] to = new int[2];
    private final double[] stencil = new double[DistanceGrid.STENCIL];
    private final double[] scratch = new double[DistanceGrid.STENCIL];

    PairRule(DistanceGrid distances) {
        this.distances = distances;
        weights = new double[2][INTEGRALS][distances.values.length];
    }

    public void clear() {
        for (int table = 0; table < 2; table++) {
            for (int integral = 0; integral < INTEGRALS && to[table] > 0; integral++) {
                Arrays.fill(weights[table][integral], from[table], to[table], 0);
            }
            from[table] = Integer.MAX_VALUE;
            to[table] = 0;
        }
    }

    /** Adds one outer point's share of the mean alone. */
    public void addMean(SourceQuadrature inner, double share) {
        int table = inner.isOnRim() ? 1 : 0;
        for (int i = 0; i < inner.count; i++) {
            double distance = Math.max(Math.sqrt(inner.squared[i]), distances.shortest);
            add(table, MEAN, distances.weights(distance, stencil), share * inner.weight[i] / distance);
        }
    }

    /**
     * Adds its share of all integrals.
     *
     * @param fromOuter where the point lies from the outer cell's centre; the other is from the inner cell's
     */
    public void addAll(SourceQuadrature inner, double share, Point fromOuter, Point fromInner) {
        int table = inner.isOnRim() ? 1 : 0;
        for (int i = 0; i < inner.count; i++) {
            double distance = Math.max(Math.sqrt(inner.squared[i]), distances.shortest);
            double scale = share / distance;
            double mean = scale * inner.weight[i];
            double x = scale * inner.x[i];
            double y = scale * inner.y[i];
            double innerX = x + mean * fromInner.x();
            double innerY = y + mean * fromInner.y();
            int first = distances.weights(distance, stencil);
            add(table, MEAN, first, mean);
            add(table, INNER, first, innerX);
            add(table, INNER + 1, first, innerY);
            add(table, OUTER, first, mean * fromOuter.x());
            add(table, OUTER + 1, first, mean * fromOuter.y());
            add(table, BOTH, first, innerX * fromOuter.x() + innerY * fromOuter.y());
            // Over an area the gradient is the value round its rim.
            double slope = inner.isOnRim() ? 1 / Math.sqrt(inner.squared[i]) : 1;
            first = inner.isOnRim() ? first : distances.slopeWeights(distance, stencil, scratch);
            add(0, GRADIENT, first, slope * x);
            add(0, GRADIENT + 1, first, slope * y);
            add(0, TWIST, first, slope * (fromOuter.x() * y - fromOuter.y() * x));
        }
    }

    /** Sets the channels of the mean. */
    public void integrateMean(Kernel kernel, double[] means) {
        for (int c = 0; c < kernel.channels; c += 2) {
            double re = 0;
            double im = 0;
            for (int table = 0; table < 2; table++) {
                double[] values = table == 0 ? kernel.values : kernel.fluxes;
                double[] row = weights[table][MEAN];
                for (int i = from[table]; i < to[table]; i++) {
                    re += row[i] * values[i * kernel.channels + c];
                    im += row[i] * values[i * kernel.channels + c + 1];
                }
            }
            means[c] = re;
            means[c + 1] = im;
        }
    }

    /** Sets the channels of three integrals in a row. */
    public void integrate(Kernel kernel, int first, double[]... integrals) {
        for (int c = 0; c < kernel.channels; c += 2) {
            double re0 = 0;
            double im0 = 0;
            double re1 = 0;
            double im1 = 0;
            double re2 = 0;
            double im2 = 0;
            for (int table = 0; table < (first == GRADIENT ? 1 : 2); table++) {
                double[] values = table == 0 ? kernel.values : kernel.fluxes;
                double[] row0 = weights[table][first];
                double[] row1 = weights[table][first + 1];
                double[] row2 = weights[table][first + 2];
                for (int i = from[table]; i < to[table]; i++) {
                    double re = values[i * kernel.channels + c];
                    double im = values[i * kernel.channels + c + 1];
                    re0 += row0[i] * re;
                    im0 += row0[i] * im;
                    re1 += row1[i] * re;
                    im1 += row1[i] * im;
                    re2 += row2[i] * re;
                    im2 += row2[i] * im;
                }
            }
            integrals[first][c] = re0;
            integrals[first][c + 1] = im0;
            integrals[first + 1][c] = re1;
            integrals[first + 1][c + 1] = im1;
            integrals[first + 2][c] = re2;
            integrals[first + 2][c + 1] = im2;
        }
    }

    private void add(int table, int integral, int first, double amount) {
        from[table] = Math.min(from[table], first);
        to[table] = Math.max(to[table], first + DistanceGrid.STENCIL);
        double[] row = weights[table][integral];
        for (int i = 0; i < DistanceGrid.STENCIL; i++) {
            row[first + i] += amount * stencil[i];
        }
    }
}
