package org.patchbench.fullwave.green;

import java.util.Arrays;
import org.patchbench.core.math.Quadrature;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.algebra.RealProduct;

/** The distances at which Green's functions are transformed, and the interpolation between them. */
final class DistanceGrid {
    static final int STENCIL = 6;

    /** The steps between them: in their logarithm, and in radians of the slowest wave. */
    private static final double LOG_STEP = 0.17;

    private static final double PHASE_STEP = 0.6;
    private static final Lagrange EVEN_NODES = new Lagrange(0, 1, 2, 3, 4, 5);

    /** In steps, for the slope by a central difference. */
    private static final double NUDGE = 1e-3;

    final double shortest;
    final double longest;
    final double[] values;
    private final double slowestWave;

    /** For each step, the weights with which a stencil's values are integrated over it. */
    private final double[][] steps;

    /** In metres, and in rad/m. */
    DistanceGrid(double shortest, double longest, double slowestWave) {
        this.shortest = shortest;
        this.longest = longest;
        this.slowestWave = slowestWave;
        values = new double[(int) position(longest) + STENCIL];
        Arrays.setAll(values, this::distanceAt);
        steps = new double[values.length - 1][STENCIL];
        Quadrature rule = Quadrature.of(3);
        double[] weights = new double[STENCIL];
        for (int step = 0; step < steps.length; step++) {
            double length = values[step + 1] - values[step];
            for (int i = 0; i < rule.size(); i++) {
                weights(values[step] + length * rule.point(i), weights);
                RealProduct.addScaled(steps[step], 0, STENCIL, length * rule.weight(i), weights);
            }
        }
    }

    /**
     * Fills in the weights for the value at a distance; below the shortest, functions are constant.
     *
     * @return the index of the distance that takes the first
     */
    int weights(double distance, double[] weights) {
        double position = position(Math.max(distance, shortest));
        int first = first((int) position);
        EVEN_NODES.weights(position - first, weights);
        return first;
    }

    /** The same for the slope of the function over the distance: d(f/ρ)/dρ. */
    int slopeWeights(double distance, double[] weights, double[] scratch) {
        double position = position(Math.max(distance, shortest));
        int first = first((int) position);
        EVEN_NODES.weights(position - first + NUDGE, weights);
        EVEN_NODES.weights(position - first - NUDGE, scratch);
        double rate = (1 / LOG_STEP + distance * slowestWave / PHASE_STEP) / (2 * NUDGE);
        double scale = distance < shortest ? 0 : 1 / (distance * distance);
        for (int i = 0; i < STENCIL; i++) {
            weights[i] = scale * ((weights[i] - scratch[i]) * rate - (weights[i] + scratch[i]) / 2);
        }
        return first;
    }

    /** From zero to each distance, of functions that are given by distance and then channel. */
    double[] integrals(int channels, double... functions) {
        double[] integrals = new double[functions.length];
        for (int c = 0; c < channels; c++) {
            integrals[c] = shortest * functions[c];
            for (int step = 0; step < steps.length; step++) {
                double sum = integrals[step * channels + c];
                for (int i = 0; i < STENCIL; i++) {
                    sum += steps[step][i] * functions[(first(step) + i) * channels + c];
                }
                integrals[(step + 1) * channels + c] = sum;
            }
        }
        return integrals;
    }

    private int first(int step) {
        return Math.max(0, Math.min(step - STENCIL / 2 + 1, values.length - STENCIL));
    }

    /** Where a distance lies among them; they are evenly spaced in this measure. */
    private double position(double distance) {
        return Math.log(distance / shortest) / LOG_STEP + (distance - shortest) * slowestWave / PHASE_STEP;
    }

    /** Newton's method in the logarithm, on a convex function from above, so that it cannot fail. */
    private double distanceAt(int position) {
        double distance =
                Math.min(shortest * Math.exp(position * LOG_STEP), shortest + position * PHASE_STEP / slowestWave);
        for (int i = 0; i < 12; i++) {
            distance *=
                    Math.exp((position - position(distance)) / (1 / LOG_STEP + distance * slowestWave / PHASE_STEP));
        }
        return distance;
    }
}
