package org.patchbench.studies.solvers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.Solver;

/** Reads one solution again over another sweep. It solves nothing, and refuses frequencies that were not solved. */
public record Rereader(Solution solved) implements NPortSolver {
    /** What a result can be judged by without a long solve: the cavity model if it is that one's, and else its own solution. */
    public static Solver of(Result result) {
        return result.solution()
                .filter(solution -> !"cavity".equals(solution.solver()))
                .<Solver>map(Rereader::new)
                .orElseGet(() -> Solvers.named("cavity", result.design()));
    }

    @Override
    public String name() {
        return solved.solver();
    }

    @Override
    public List<Problem> check(Design design) {
        return part(design).isPresent()
                ? List.of()
                : List.of(Problem.error("sweep", "It lies outside the sweep. Widen that, or leave it automatic."));
    }

    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        return new Solution(
                design,
                solved.solver(),
                solved.ports(),
                design.sweep().orElse(solved.sweep()),
                part(design).orElseThrow(),
                solved.resonant(),
                Stream.concat(Stream.of(solved.swept()), solved.others().stream())
                        .toList(),
                solved.resonance(),
                solved.error(),
                solved.modes(),
                solved.mesh(),
                solved.warnings());
    }

    private Optional<NPort> part(Design design) {
        FrequencyGrid sweep = design.sweep().orElse(solved.sweep());
        return Stream.concat(Stream.of(solved.swept(), solved.resonant()), solved.others().stream())
                .filter(part -> part.covers(sweep.start()) && part.covers(sweep.stop()))
                .findFirst();
    }
}
