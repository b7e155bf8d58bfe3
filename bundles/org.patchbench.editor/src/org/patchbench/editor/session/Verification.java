package org.patchbench.editor.session;

import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.Convergence;
import org.patchbench.fullwave.MeshLevel;

/**
 * What the full-wave solver found for an antenna, as that was at the time.
 *
 * @param convergence the results on every mesh, if it was a convergence run
 */
public record Verification(Result result, MeshLevel level, Optional<Convergence> convergence) {
    static Verification of(Convergence run) {
        return new Verification(run.result(), run.steps().getLast().level(), Optional.of(run));
    }

    /** Renaming changes nothing, and undoing an edit makes the result good again. */
    boolean holdsFor(Design design) {
        return result.design().withName("").equals(design.withName(""));
    }
}
