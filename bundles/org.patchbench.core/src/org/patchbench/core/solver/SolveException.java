package org.patchbench.core.solver;

import java.util.List;
import org.patchbench.core.design.Problem;

/** A design cannot be solved. The message is for the user: it gives the cause and what to do. */
public final class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolveException(String message) {
        super(message);
    }

    /** @param context goes before the cause's own message */
    public SolveException(String context, SolveException cause) {
        super(context + cause.getMessage(), cause);
    }

    /** Throws for the first error, if there is one. */
    public static void rejectErrors(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.isError()) {
                throw new SolveException(problem.message());
            }
        }
    }
}
