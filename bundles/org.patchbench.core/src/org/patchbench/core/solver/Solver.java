package org.patchbench.core.solver;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;

/** Turns a design into its impedance and fields. */
public interface Solver {
    /** The name on the command line and in results. */
    String name();

    /** As it stands in a sentence, before "solver". */
    default String title() {
        return name();
    }

    /** Whether it can follow every edit unasked. One that cannot takes all cores by itself, and much memory. */
    default boolean isQuick() {
        return true;
    }

    /** Errors forbid solving; warnings (outside the model's valid range) travel with the result. Quick. */
    List<Problem> check(Design design);

    /** Whether {@link #check} finds no error. */
    default boolean accepts(Design design) {
        return check(design).stream().noneMatch(Problem::isError);
    }

    /**
     * Thread-safe and repeatable.
     *
     * @throws SolveException if the design has errors or cannot be solved
     * @throws java.util.concurrent.CancellationException once progress is cancelled
     */
    Result solve(Design design, Request request, Progress progress);

    /**
     * The same, but nothing is solved if only the drive or the frequency of the fields has changed.
     *
     * @param earlier a result of this solver
     */
    default Result again(Result earlier, Design design, Request request, Progress progress) {
        return solve(design, request, progress);
    }

    /**
     * Less work than {@link #solve}, for a design that states its sweep; empty if it knows no shorter way.
     *
     * @throws SolveException if the design has errors or cannot be solved
     */
    default Optional<Curves> curves(Design design, Progress progress) {
        return Optional.empty();
    }
}
