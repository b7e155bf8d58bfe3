package org.patchbench.core.math;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Minima and roots of a function of one variable, to a millionth of the interval. */
public final class Search {
    private static final int MAX_EVALUATIONS = 200;
    private static final double TOLERANCE = 1e-6;

    private Search() {}

    /** Where a function with one dip between the bounds is least. */
    public static double minimum(DoubleUnaryOperator function, double low, double high) {
        double fraction = new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(t -> function.applyAsDouble(low + t * (high - low))),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1))
                .getPoint();
        return low + fraction * (high - low);
    }

    /** A zero of a function whose sign differs at the two bounds, which may come in either order. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        double fraction = new BrentSolver(TOLERANCE)
                .solve(MAX_EVALUATIONS, t -> function.applyAsDouble(t == 1 ? to : from + t * (to - from)), 0, 1);
        return from + fraction * (to - from);
    }
}
