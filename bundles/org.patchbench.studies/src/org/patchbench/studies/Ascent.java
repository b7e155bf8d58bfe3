package org.patchbench.studies;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Raises the least of many smooth scores within the unit cube. Each step takes their gradients by differences, and goes
 * to the best point of that linear model within a trust region (Hald and Madsen, Math. Program. 20, 1981). The scores'
 * curvature is learned on the way, by the BFGS update with Powell's damping.
 */
public final class Ascent {

    /** The step of a finite difference. Like the radii of the trust region, it is a share of the cube's side. */
    private static final double DIFFERENCE = 2e-3;

    private static final double FIRST_RADIUS = 0.25;
    private static final double LEAST_RADIUS = 1e-3;

    /** A climb ends when its model predicts less gain in the least score than this. */
    private static final double LEAST_GAIN = 3e-4;

    private static final double FIRST_CURVATURE = 0.1;

    private final Function<double[], Optional<Scores>> scores;
    private RealMatrix curvature;

    /** @param gain in {@link Scores#merit} */
    public record Found(double[] place, double gain) {}

    private Ascent(Function<double[], Optional<Scores>> scores, int dimensions) {
        this.scores = scores;
        curvature = MatrixUtils.createRealIdentityMatrix(dimensions).scalarMultiply(FIRST_CURVATURE);
    }

    /**
     * @param scores thread-safe; empty where there are none, and of one shape everywhere else
     * @param steps the most that are taken, each with a gradient
     */
    public static Found from(double[] start, Function<double[], Optional<Scores>> scores, int steps) {
        return scores.apply(start)
                .map(first -> new Ascent(scores, start.length).climb(start, first, steps))
                .orElse(new Found(start, 0));
    }

    private Found climb(double[] start, Scores first, int steps) {
        double[] place = start;
        Slopes slopes = slopes(place, first);
        double radius = FIRST_RADIUS;
        for (int taken = 1; radius > LEAST_RADIUS; ) {
            double[] step = slopes.bestStep(curvature, ends(place, -radius), ends(place, radius));
            double promise = slopes.gain(step, curvature);
            if (!(promise > LEAST_GAIN)) {
                break;
            }
            double[] next =
                    new ArrayRealVector(place).add(new ArrayRealVector(step)).toArray();
            Optional<Scores> there = scores.apply(next);
            double kept =
                    (there.map(Scores::merit).orElse(Double.NaN) - slopes.here().merit()) / promise;
            double length = new ArrayRealVector(step).getLInfNorm();
            radius = kept > 0.6 ? Math.max(radius, 2 * length) : kept > 0.2 ? radius : length / 3;
            if (kept > 0) {
                if (taken++ == steps) {
                    return new Found(next, there.orElseThrow().merit() - first.merit());
                }
                Slopes after = slopes(next, there.orElseThrow());
                double[] weights = slopes.weights(step);
                learn(new ArrayRealVector(step), slopes.gradient(weights).subtract(after.gradient(weights)));
                place = next;
                slopes = after;
            }
        }
        return new Found(place, slopes.here().merit() - first.merit());
    }

    /** Of a step, within the cube. */
    private static double[] ends(double[] place, double reach) {
        return Arrays.stream(place).map(x -> Math.clamp(x + reach, 0, 1) - x).toArray();
    }

    private Slopes slopes(double[] place, Scores here) {
        return new Slopes(
                here,
                IntStream.range(0, place.length)
                        .parallel()
                        .mapToObj(axis -> {
                            double inwards = place[axis] > 0.5 ? -DIFFERENCE : DIFFERENCE;
                            return slope(place, here, axis, inwards)
                                    .or(() -> slope(place, here, axis, -inwards))
                                    .orElseGet(() -> new double[here.values().length]);
                        })
                        .toArray(double[][]::new));
    }

    private Optional<double[]> slope(double[] place, Scores here, int axis, double difference) {
        double[] moved = place.clone();
        moved[axis] += difference;
        return scores.apply(moved)
                .map(there -> new ArrayRealVector(there.values())
                        .subtract(new ArrayRealVector(here.values()))
                        .mapDivide(difference)
                        .toArray());
    }

    /** @param fall of the gradient over the step */
    private void learn(RealVector step, RealVector fall) {
        RealVector expected = curvature.operate(step);
        double before = step.dotProduct(expected);
        double seen = step.dotProduct(fall);
        double share = seen >= 0.2 * before ? 1 : 0.8 * before / (before - seen);
        RealVector damped = fall.combine(share, 1 - share, expected);
        curvature = curvature
                .subtract(expected.outerProduct(expected).scalarMultiply(1 / before))
                .add(damped.outerProduct(damped).scalarMultiply(1 / step.dotProduct(damped)));
    }
}
