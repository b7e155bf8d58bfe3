package org.patchbench.studies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;

/** Antennas solved side by side, each held to its own requirements if it has any. */
public record Comparison(List<Entry> entries) {
    /** An antenna to compare. */
    public record Candidate(Design design, Optional<Requirements> requirements) {}

    /** The same, solved. */
    public record Entry(Result result, Optional<Assessment> assessment) {}

    /**
     * @param solvers gives the one for each design
     * @throws SolveException that names the antenna
     */
    public static Comparison run(List<Candidate> candidates, Function<Design, Solver> solvers, Progress progress) {
        Bench narrowest = candidates.stream()
                .map(it -> new Bench(solvers.apply(it.design)))
                .min(Comparator.comparingInt(Bench::lanes))
                .orElseThrow();
        return new Comparison(narrowest.map(
                candidates.size(), "Solving", progress, i -> solve(candidates.get(i), solvers, progress)));
    }

    private static Entry solve(Candidate candidate, Function<Design, Solver> solvers, Progress progress) {
        Solver solver = solvers.apply(candidate.design);
        try {
            Result result = new Bench(solver).solve(candidate.design, progress);
            return new Entry(result, candidate.requirements.map(it -> Assessment.of(it, result, solver, progress)));
        } catch (SolveException e) {
            throw new SolveException(candidate.design.name() + ": ", e);
        }
    }
}
