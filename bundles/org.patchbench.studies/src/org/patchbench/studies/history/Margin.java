package org.patchbench.studies.history;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Rereader;

/**
 * How a run stood against one requirement.
 *
 * @param band counted from 0
 * @param amount in the criterion's unit; negative for a failure, and NaN if it was not judged
 */
public record Margin(Criterion criterion, int band, double amount) {
    /** Starts no full-wave solve, so a band that the result does not cover is not judged. */
    public static List<Margin> of(Optional<Requirements> requirements, Result result, Progress progress) {
        Solver solver = Rereader.of(result);
        return requirements.stream()
                .flatMap(it -> Assessment.of(it, result, solver, progress).findings().stream())
                .map(it -> new Margin(it.criterion(), it.requirement().band(), it.margin()))
                .toList();
    }
}
