package org.patchbench.core.math;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A local minimum of a sum of squares, by Levenberg–Marquardt with a Jacobian from finite differences. */
public final class LeastSquares {
    private static final int MAX_ITERATIONS = 40;

    /** A step that gains less than this ends the fit. */
    private static final double STALLED = 1e-5;

    private final double[] point;
    private final double norm;
    private final RealMatrix jacobian;

    private LeastSquares(double[] point, double norm, RealMatrix jacobian) {
        this.point = point;
        this.norm = norm;
        this.jacobian = jacobian;
    }

    /**
     * Gives the best point that it reached, so the caller judges the {@link #norm()}. Hipparchus's optimiser is not
     * used since it wants a Jacobian at every trial point, and gives nothing when it runs out of steps.
     *
     * @param residuals a point where any is NaN is never moved to
     * @param steps of each variable, for the finite differences
     * @param enough a norm at which to stop
     */
    public static LeastSquares minimise(
            Function<double[], double[]> residuals, double[] start, double[] steps, double enough) {
        RealVector point = new ArrayRealVector(start);
        RealVector value = new ArrayRealVector(residuals.apply(start));
        RealMatrix jacobian = MatrixUtils.createRealMatrix(value.getDimension(), start.length);
        double damping = 1e-6;
        double gain = 1;
        for (int i = 0; i < MAX_ITERATIONS && gain > STALLED && value.getNorm() > enough; i++) {
            jacobian = jacobian(residuals, point, value, steps);
            gain = 0;
            while (gain == 0 && damping < 1e4) {
                RealVector trial = point.subtract(step(jacobian, value, damping));
                RealVector result = trial.isNaN() ? trial : new ArrayRealVector(residuals.apply(trial.toArray()));
                if (result.getNorm() < value.getNorm()) {
                    gain = 1 - result.getNorm() / value.getNorm();
                    point = trial;
                    value = result;
                    damping /= 100;
                } else {
                    damping = Math.max(1e-3, damping * 8);
                }
            }
        }
        return new LeastSquares(point.toArray(), value.getNorm(), jacobian);
    }

    public double[] point() {
        return point.clone();
    }

    /** The root of the sum of squares there. */
    public double norm() {
        return norm;
    }

    /** The norm of the residuals' derivative by each variable, at the last step. */
    public double[] sensitivities() {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> jacobian.getColumnVector(i).getNorm())
                .toArray();
    }

    private static RealMatrix jacobian(
            Function<double[], double[]> residuals, RealVector point, RealVector value, double[] steps) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(value.getDimension(), steps.length);
        for (int i = 0; i < steps.length; i++) {
            double[] moved = point.toArray();
            moved[i] += steps[i];
            jacobian.setColumnVector(
                    i,
                    new ArrayRealVector(residuals.apply(moved)).subtract(value).mapDivide(steps[i]));
        }
        return jacobian;
    }

    private static RealVector step(RealMatrix jacobian, RealVector value, double damping) {
        RealMatrix normal = jacobian.transposeMultiply(jacobian);
        for (int i = 0; i < normal.getRowDimension(); i++) {
            normal.setEntry(i, i, normal.getEntry(i, i) * (1 + damping) + 1e-12);
        }
        return new QRDecomposition(normal, -1).getSolver().solve(jacobian.preMultiply(value));
    }
}
