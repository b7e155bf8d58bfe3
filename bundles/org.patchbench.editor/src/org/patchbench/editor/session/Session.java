package org.patchbench.editor.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.Source;
import org.patchbench.compute.Computation;
import org.patchbench.compute.Stage;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.document.Backup;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.support.Listeners;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.history.PendingRun;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.measure.MeasuredPatterns;
import org.patchbench.studies.history.Run;

/** All that belongs to one open editor. Views and commands get it by adapting the editor. */
public final class Session {
    private final Document document = new Document();
    private final Listeners changes = new Listeners();
    private final ProjectFile file;
    private final Backup backup;
    private final LiveAnalysis analysis;
    private final Tuner tuner;
    private final RunLog log;
    private final LongRuns runs;
    private final Learner learner;
    private final ProblemMarkers markers;

    public Session(Store store, Display display) {
        file = new ProjectFile(document, store);
        backup = new Backup(document, file, display);
        analysis = new LiveAnalysis(document, display);
        tuner = new Tuner(document, analysis, display);
        markers = new ProblemMarkers(document, file, analysis, display);
        StoredSettings choices = new StoredSettings(document, file, analysis, display);
        log = new RunLog(file, display);
        runs = new LongRuns(document, analysis, log, display);
        learner = new Learner(document, analysis, runs, display);
        changes.add(choices::keep);
        log.changes().add(changes::fire);
        runs.changes().add(changes::fire);
        analysis.changes().add(changes::fire);
        file.changes().add(changes::fire);
    }

    public static Optional<Session> of(@Nullable IWorkbenchPart part) {
        return Optional.ofNullable(Adapters.adapt(part, Session.class));
    }

    /** Of the document, its file and its results. */
    public Listeners changes() {
        return changes;
    }

    /** For the selected antenna. */
    public Answers answers() {
        // The live full-wave model and its true solves take turns, so that one curve follows a drag.
        Optional<Result> live = analysis.result()
                .filter(any -> !analysis.isLive() || runs.current().isEmpty());
        return new Answers(
                live,
                analysis.doubt(),
                runs.verification()
                        .filter(found ->
                                analysis.isLive() ? live.isEmpty() : live.isPresent() || analysis.isBeyondSolver())
                        .map(Verification::result),
                runs.standing());
    }

    /** The live result, then the full-wave one, which is stale unless its patterns hold too. */
    public List<Source> sources() {
        return answers().withPatterns();
    }

    /** The best answer, if it is of the very design that the document holds. */
    public Optional<Result> presentResult() {
        Answers answers = answers();
        return answers.best()
                .filter(result -> answers.isCurrent()
                        && analysis.design()
                                .map(design -> design.withName(result.design().name()))
                                .equals(Optional.of(result.design())));
    }

    /** That answer as a run. */
    public Optional<Computation<Run>> present() {
        MeshLevel level = runs.current().map(Verification::level).orElseGet(runs::level);
        return presentResult()
                .flatMap(result ->
                        document.antenna().flatMap(PendingRun::of).map(run -> RunLog.solved(run, result, level)));
    }

    /** What is saved is worth a line of the history, also by a quick solver. */
    public void saved() {
        if (ResultStore.shared().isOn()) {
            present().ifPresent(log::add);
        }
    }

    public RunLog log() {
        return log;
    }

    /** Those of the selected antenna that are to be laid over them. A damaged one is explained on its own page. */
    public List<MeasuredCurve> measured() {
        return document.antenna()
                .map(antenna -> MeasuredBoards.curves(antenna, damaged -> {}))
                .orElse(List.of());
    }

    public List<MeasuredPattern> patterns() {
        return document.antenna()
                .map(antenna -> MeasuredPatterns.shown(antenna, damaged -> {}))
                .orElse(List.of());
    }

    /** The long run, or else the solve that nobody asked for once it has taken a while. */
    public Optional<Stage> progress() {
        return runs.running().or(learner::progress);
    }

    /** Stops that run or solve. Nothing is solved unasked in its place. */
    public void cancel() {
        runs.cancel();
        learner.cancel();
    }

    /** Why there are no results. */
    public String reason() {
        if (file.state() == ProjectFile.State.DAMAGED) {
            return "The file cannot be opened.";
        }
        if (analysis.isLive() && runs.isRecalling() && runs.verification().isEmpty()) {
            return "Reading stored results…";
        }
        return learner.failure().isEmpty() ? analysis.reason() : learner.failure();
    }

    public Document document() {
        return document;
    }

    public ProjectFile file() {
        return file;
    }

    public LiveAnalysis analysis() {
        return analysis;
    }

    public Tuner tuner() {
        return tuner;
    }

    public LongRuns runs() {
        return runs;
    }

    public Learner learner() {
        return learner;
    }

    public ProblemMarkers markers() {
        return markers;
    }

    public void dispose() {
        tuner.dispose();
        learner.dispose();
        runs.dispose();
        analysis.dispose();
        markers.dispose();
        backup.dispose();
    }
}
