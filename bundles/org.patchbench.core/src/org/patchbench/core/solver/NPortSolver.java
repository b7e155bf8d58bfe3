package org.patchbench.core.solver;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** A solver that finds a {@link Solution}, to which the design's drive is applied afterwards. */
public interface NPortSolver extends Solver {
    /**
     * Thread-safe and repeatable. The drive has no part in it.
     *
     * @param design in which {@link #check} finds no error
     * @param request whose frequency it must cover too
     * @throws SolveException if the design cannot be solved
     */
    Solution solution(Design design, Request request, Progress progress);

    @Override
    default Result solve(Design design, Request request, Progress progress) {
        List<Problem> warnings = checked(design, request);
        Solution solution = solution(design, request, progress.part(0, 0.75));
        return ResultReader.of(solution, design, request, warnings, progress.part(0.75, 1));
    }

    @Override
    default Result again(Result earlier, Design design, Request request, Progress progress) {
        return earlier.solution()
                .filter(solution -> solution.solver().equals(name()) && solution.answers(design, request))
                .map(solution -> drive(solution, design, request, progress))
                .orElseGet(() -> solve(design, request, progress));
    }

    @Override
    default Optional<Curves> curves(Design design, Progress progress) {
        checked(design, Request.DEFAULT);
        Solution solution = solution(design, Request.DEFAULT, progress);
        return Optional.of(new Curves(solution.swept(), solution.ports().size(), design, progress));
    }

    /** @param solution that {@link Solution#answers answers} the design and the request */
    default Result drive(Solution solution, Design design, Request request, Progress progress) {
        return ResultReader.of(solution, design, request, checked(design, request), progress);
    }

    private List<Problem> checked(Design design, Request request) {
        List<Problem> problems = check(design);
        SolveException.rejectErrors(problems);
        if (!request.fieldFrequency().stream()
                .allMatch(hertz -> hertz >= Limits.MIN_FREQUENCY && hertz <= Limits.MAX_FREQUENCY)) {
            throw new SolveException(
                    "The frequency of the fields must be from " + Quantity.display(Limits.MIN_FREQUENCY, Kind.FREQUENCY)
                            + " to " + Quantity.display(Limits.MAX_FREQUENCY, Kind.FREQUENCY) + ".");
        }
        return problems;
    }
}
