package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Turns the unknowns of a regression, which count in steps, into quantities.
 *
 * @param spreads the uncertainty of each
 */
record Estimates(List<Unknown> free, double[] values, double[] spreads) {
    /** Another solution that costs no more than this times the best is as believable. */
    private static final double RIVAL = 1.1;

    /** @param solutions from different starts, the best first; a delay that is out by whole turns may fit as well */
    static Estimates of(Regression regression, List<double[]> solutions) {
        double[] best = solutions.getFirst();
        double[] spreads = regression.uncertainties(best);
        for (double[] other : solutions) {
            if (regression.cost(other) < RIVAL * regression.cost(best)) {
                Arrays.setAll(spreads, i -> Math.max(spreads[i], Math.abs(other[i] - best[i])));
            }
        }
        return new Estimates(regression.free(), best, spreads);
    }

    /** Empty unless it was fitted. */
    Optional<Estimate> of(Unknown unknown, double step) {
        return free.contains(unknown)
                ? Optional.of(new Estimate(unknown.of(values) * step, spread(unknown) * step))
                : Optional.empty();
    }

    double spread(Unknown unknown) {
        return unknown.of(spreads);
    }
}
