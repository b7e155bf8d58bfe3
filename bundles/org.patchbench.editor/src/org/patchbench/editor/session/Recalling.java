package org.patchbench.editor.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** Looks in the store for the full-wave result of a design, as after opening a project or undoing an edit. */
final class Recalling {
    private final LatestJob<Optional<Verification>> job;
    private Object sought = "";

    Recalling(Display display) {
        job = LatestJob.live(new UiThread(display));
    }

    /**
     * Looks once for each design.
     *
     * @param levels those that will do, the preferred first
     */
    void seek(Design design, Request request, List<MeshLevel> levels, Consumer<Optional<Verification>> done) {
        Object wanted = List.of(design, request, levels);
        if (ResultStore.shared().isOn() && !wanted.equals(sought)) {
            sought = wanted;
            job.submit(
                    "Reading stored results",
                    progress -> first(design, request, levels, progress),
                    outcome -> done.accept(
                            outcome instanceof Outcome.Done<Optional<Verification>> found
                                    ? found.value()
                                    : Optional.empty()));
        }
    }

    boolean isBusy() {
        return job.isBusy();
    }

    void drop() {
        sought = "";
        job.drop();
    }

    private static Optional<Verification> first(
            Design design, Request request, List<MeshLevel> levels, Progress progress) {
        return levels.stream()
                .flatMap(level -> Solvers.fullWave(level)
                        .recall(design, request, progress)
                        .map(result -> new Verification(result, level, request.fieldFrequency(), Optional.empty()))
                        .stream())
                .findFirst();
    }
}
