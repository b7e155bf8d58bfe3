package org.patchbench.compute;

import org.patchbench.core.solver.Progress;

/** Work on immutable snapshots. It must touch neither widgets nor the EMF model. */
@FunctionalInterface
public interface Computation<T> {
    /**
     * @throws org.patchbench.core.solver.SolveException with a message for the user
     * @throws java.util.concurrent.CancellationException once progress is cancelled
     */
    T run(Progress progress);
}
