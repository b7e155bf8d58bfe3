package org.patchbench.editor.session;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.patchbench.compute.Computation;
import org.patchbench.compute.JobQueue;
import org.patchbench.compute.Outcome;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.support.Listeners;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.history.PendingRun;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.history.Run;

/** Writes an open project's history, in the background. */
public final class RunLog {
    private final ProjectFile file;
    private final JobQueue queue;
    private final Listeners changes = new Listeners();
    private Path path;
    private RunHistory history;
    private int revision;
    private String failure = "";

    @FunctionalInterface
    private interface Change {
        void make(RunHistory history, Run run) throws IOException;
    }

    RunLog(ProjectFile file, Display display) {
        this.file = file;
        queue = new JobQueue(new UiThread(display));
        path = file.store().path();
        history = new RunHistory(path, ResultStore.shared());
    }

    Listeners changes() {
        return changes;
    }

    /** That of the file as it is named now. It reads the disk, so it is for a job. */
    public RunHistory history() {
        if (!path.equals(file.store().path())) {
            path = file.store().path();
            history = new RunHistory(path, ResultStore.shared());
        }
        return history;
    }

    /** Grows with every change that is made here. */
    public int revision() {
        return revision;
    }

    /** Why the last change was not made; empty if it was. */
    public String failure() {
        return failure;
    }

    /** Takes down an antenna as it is now, for a solve that is about to start. */
    Consumer<Verification> awaiting(Subject antenna) {
        Optional<PendingRun> pending = ResultStore.shared().isOn() ? PendingRun.of(antenna) : Optional.empty();
        return found -> pending.ifPresent(run -> add(solved(run, found.result(), found.level())));
    }

    static Computation<Run> solved(PendingRun pending, Result result, MeshLevel level) {
        return progress -> pending.solved(result, level.name(), progress);
    }

    void add(Computation<Run> run) {
        change(run, RunHistory::add);
    }

    public void keep(Computation<Run> run, String name) {
        change(run, (runs, found) -> runs.keep(found, name));
    }

    public void forget(Run run) {
        change(progress -> run, RunHistory::forget);
    }

    private void change(Computation<Run> run, Change change) {
        RunHistory runs = history();
        queue.submit(
                "Writing the history",
                progress -> {
                    try {
                        change.make(runs, run.run(progress));
                        return "";
                    } catch (IOException e) {
                        return "Nothing has changed in " + runs.folder() + ". "
                                + (e instanceof FileSystemException refused
                                        ? Objects.requireNonNullElse(refused.getReason(), "It cannot be written.")
                                        : e.getMessage());
                    }
                },
                outcome -> {
                    failure = switch (outcome) {
                        case Outcome.Done<String> done -> done.value();
                        case Outcome.Failed<String> failed -> failed.message();
                        case Outcome.Cancelled<String> cancelled -> "";
                    };
                    revision++;
                    changes.fire();
                });
    }
}
