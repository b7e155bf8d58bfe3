package org.patchbench.editor.session;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.patchbench.cavity.CorrectedCavity;
import org.patchbench.compute.Computation;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.compute.Stage;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.fullwave.Neighbourhood;
import org.patchbench.fullwave.StoredModels;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Optimiser;

/**
 * Brings the full-wave solver's accuracy to the curves that follow each edit, unasked and one solve at a time. A design that
 * only that solver can do is confirmed whenever it comes to rest, and its live model is grown in between. Any other has
 * its cavity model corrected by the last full-wave run.
 */
public final class Learner {
    /** The most that is spent on one design. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** A model of more cannot use the repeats of an array, and costs many times its solve. */
    private static final int MOST_PORTS = 16;

    /** Before growing for what is not being moved, so that a run of edits does not start solves that it then cancels. */
    private static final int PAUSE_MILLIS = 300;

    /** Between two reports on a solve. Most end before the first, and so never disturb the page. */
    private static final int TICK_MILLIS = 1000;

    private static final String CANCELLED = "Solving was cancelled. Press F9 to solve.";

    private final Document document;
    private final LiveAnalysis analysis;
    private final LongRuns runs;
    private final LatestJob<Runnable> job;
    private final LatestJob<Optional<CorrectedCavity>> correcting;
    private final Delay pause;
    private final Delay tick;

    private Optional<Design> design = Optional.empty();
    private Request request = Request.DEFAULT;
    private Optional<Result> corrector = Optional.empty();

    /** The ids of what the last edit has changed. */
    private List<String> moved = List.of();

    private State state = State.DONE;
    private boolean tuning;
    private boolean shown = true;
    private MeshLevel level = MeshLevel.NORMAL;
    private long since;
    private long started;
    private Stage stage = new Stage("", 0);
    private Optional<Stage> told = Optional.empty();
    private String failure = "";

    private enum State {
        DUE,
        CONFIRMING,
        PAUSED,
        GROWING,
        DONE
    }

    Learner(Document document, LiveAnalysis analysis, LongRuns runs, Display display) {
        this.document = document;
        this.analysis = analysis;
        this.runs = runs;
        job = new LatestJob<>(new UiThread(display), LatestJob.Kind.UNASKED, reached -> stage = reached);
        correcting = LatestJob.live(new UiThread(display));
        pause = new Delay(display, PAUSE_MILLIS, this::grow);
        tick = new Delay(display, TICK_MILLIS, this::tell);
        analysis.changes().add(this::update);
        runs.changes().add(this::update);
        update();
    }

    /** Whether the present design is being solved. */
    public boolean isSolving() {
        return state == State.CONFIRMING;
    }

    /** How far that solve has come, with the solver's estimate; empty until it has taken a while. */
    public Optional<Stage> progress() {
        return told.filter(any -> isSolving());
    }

    /** Why the present design has not been solved; empty if nothing stood in the way. */
    public String failure() {
        return failure;
    }

    /** Whether there is nothing more to be learned of the present design. */
    public boolean isDone() {
        return state == State.DONE;
    }

    /** Editors behind the active one would take its cores and its memory, so they solve nothing unasked. */
    void setShown(boolean value) {
        shown = value;
        since = System.nanoTime();
        update();
    }

    /** The design is then left unsolved until it, or the mesh, is changed. */
    void cancel() {
        if (isSolving()) {
            stop();
            state = State.DONE;
            failure = CANCELLED;
            runs.changes().fire();
        }
    }

    void dispose() {
        stop();
        correcting.drop();
    }

    private void update() {
        correct();
        Optional<Design> now = analysis.design().filter(any -> analysis.isLive());
        boolean edited = !now.equals(design) || !request.equals(analysis.matchingRequest()) || level != runs.level();
        boolean turned = tuning != analysis.isTuning();
        if (edited) {
            moved = design.flatMap(before -> now.map(after -> changed(before, after)))
                    .orElse(List.of());
            failure = "";
        }
        design = now;
        level = runs.level();
        request = analysis.matchingRequest();
        tuning = analysis.isTuning();
        if (edited || turned) {
            since = System.nanoTime();
        }
        // A solve goes on under a drag: if each move cancelled it, the model would learn nothing.
        boolean outdated = (edited || turned) && !(tuning && job.isBusy());
        if (runs.running().isPresent()) {
            failure = "";
        }
        if (now.isEmpty() || runs.running().isPresent() || outdated || !shown && state != State.DONE) {
            stop();
        }
        if (state == State.DUE && shown && now.isPresent() && runs.running().isEmpty() && !runs.isRecalling()) {
            advance(now.get());
        }
    }

    private void stop() {
        job.drop();
        pause.cancel();
        tick.cancel();
        state = State.DUE;
    }

    private void advance(Design present) {
        if (tuning) {
            grow();
        } else if (runs.answers(present, request)) {
            state = State.PAUSED;
            pause.restart();
        } else {
            document.antenna().ifPresent(antenna -> confirm(antenna, present));
        }
    }

    private void confirm(Subject antenna, Design present) {
        LiveSolver live = analysis.live();
        Request wanted = request;
        state = State.CONFIRMING;
        stage = new Stage("", 0);
        told = Optional.empty();
        started = System.nanoTime();
        tick.restart();
        Consumer<Verification> keeper = runs.keeper(antenna);
        submit("Solving " + present.name(), progress -> {
            Result result = live.confirming().solve(present, wanted, progress);
            StoredModels.keep(live);
            return () -> keeper.accept(
                    new Verification(result, live.truth().level(), wanted.fieldFrequency(), Optional.empty()));
        });
    }

    private void grow() {
        Design centre = design.orElseThrow();
        LiveSolver live = analysis.live();
        List<String> first = moved;
        boolean all = !tuning;
        state = System.nanoTime() - since < PATIENCE.toNanos() ? State.GROWING : State.DONE;
        if (state == State.GROWING) {
            submit("Growing the live model", progress -> {
                boolean grown = StoredModels.recall(live, centre, progress)
                        || grow(live, centre, first, progress)
                        || all && grow(live, centre, usual(centre), progress);
                StoredModels.keep(live);
                return () -> {
                    state = grown || !design.equals(Optional.of(centre)) ? State.DUE : State.DONE;
                    analysis.guessAgain();
                };
            });
        }
    }

    private static boolean grow(LiveSolver live, Design centre, List<String> ids, Progress progress) {
        if (centre.layout().ports().size() > MOST_PORTS) {
            return false;
        }
        List<Parameter> parameters = Parameters.of(centre).stream()
                .filter(it -> ids.contains(it.id()))
                .limit(Optimiser.MAX_PARAMETERS)
                .toList();
        return live.grow(centre, Neighbourhood.of(centre, parameters), LiveSolver.GOAL, 1, progress);
    }

    /** @param work returns what is then to be done on the UI thread */
    private void submit(String name, Computation<Runnable> work) {
        Optional<Design> subject = design;
        job.submit(name, work, outcome -> {
            boolean awaited = state == State.CONFIRMING && subject.equals(design);
            state = outcome instanceof Outcome.Done || !subject.equals(design) ? State.DUE : State.DONE;
            switch (outcome) {
                case Outcome.Done<Runnable> done -> done.value().run();
                case Outcome.Failed<Runnable> failed -> failure = awaited ? failed.message() : failure;
                case Outcome.Cancelled<Runnable> cancelled -> failure = awaited ? CANCELLED : failure;
            }
            runs.changes().fire();
        });
    }

    private void tell() {
        if (isSolving()) {
            long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
            told = Optional.of(stage.of("Solving on the " + MeshNames.mesh(level) + ", " + seconds + " s so far"));
            tick.restart();
            runs.changes().fire();
        }
    }

    private void correct() {
        Optional<Result> last = runs.verification().map(Verification::result);
        // Another drive leaves the solution, and so the correction, as it is.
        if (!last.flatMap(Result::solution).equals(corrector.flatMap(Result::solution))) {
            corrector = last;
            correcting.submit(
                    "Correcting the cavity model",
                    progress -> last.flatMap(result -> CorrectedCavity.by(result, progress)),
                    outcome -> analysis.correct(
                            outcome instanceof Outcome.Done<Optional<CorrectedCavity>> done
                                    ? done.value()
                                    : Optional.empty()));
        }
    }

    /** Its variables; without any, what sets its frequency and match. */
    private static List<String> usual(Design design) {
        return design.formulas().free().isEmpty()
                ? design.tuners()
                : design.formulas().free();
    }

    /** The variables that differ; if none does, the numbers. */
    private static List<String> changed(Design before, Design after) {
        Map<String, Double> old = Parameters.values(before);
        List<Parameter> changed = Parameters.of(after).stream()
                .filter(it -> old.getOrDefault(it.id(), it.value()) != it.value())
                .toList();
        boolean byVariable = changed.stream().anyMatch(Parameter::isVariable);
        return changed.stream()
                .filter(it -> it.isVariable() == byVariable)
                .map(Parameter::id)
                .toList();
    }
}
