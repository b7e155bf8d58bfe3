package org.patchbench.editor.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.CorrectedCavity;
import org.patchbench.cavity.ideal.IdealSolver;
import org.patchbench.compute.Computation;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.Listeners;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.solvers.Referrals;
import org.patchbench.studies.solvers.Solvers;

/** Solves the selected antenna after every edit. */
public final class LiveAnalysis {
    /** The last result gives way to a note if its successor takes longer than this. */
    public static final int PATIENCE_MILLIS = 400;

    /** The reason for there being no result yet. */
    public static final String SOLVING = "Solving…";

    /** No two values of S differ by more, so a guess with a greater expected error says nothing. */
    private static final double WORTHLESS = 2;

    private static final String OTHER_TOPOLOGY =
            "The copper has changed its topology: a piece or a hole has come or gone, or a pin joins other layers. Solving anew…";

    private final Document document;
    private final LatestJob<Answer> job;
    private final Delay patience;
    private final Listeners changes = new Listeners();
    private final Map<Subject, OptionalDouble> fieldFrequencies = new WeakHashMap<>();
    private Solver solver = new CavitySolver();

    private LiveSolver live = new LiveSolver(Solvers.fullWave(MeshLevel.NORMAL));
    private Optional<CorrectedCavity> corrected = Optional.empty();
    private Request request = Request.DEFAULT;
    private Optional<Design> design = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private List<ModelProblem> checks = List.of();
    private List<Problem> findings = List.of();
    private String reason = "";
    private boolean beyondSolver;
    private boolean byLiveModel;
    private double doubt;
    private boolean tuning;

    /** @param reason why there is no result */
    private record Answer(Optional<Result> result, double doubt, String reason) {}

    LiveAnalysis(Document document, Display display) {
        this.document = document;
        job = LatestJob.live(new UiThread(display));
        patience = new Delay(display, PATIENCE_MILLIS, this::stopShowingLastResult);
        document.changes().add(this::update);
        update();
    }

    public Listeners changes() {
        return changes;
    }

    /** The selected antenna, if it has no errors. */
    public Optional<Design> design() {
        return design;
    }

    /** While {@link #isBusy() busy}, this is for a moment still the answer to the edit before. */
    public Optional<Result> result() {
        return result;
    }

    /** Why there is no result. */
    public String reason() {
        return reason;
    }

    public boolean isBusy() {
        return job.isBusy();
    }

    /** Whether the design is possible, but not one that the cavity model or the ideal resonator can do. */
    public boolean isBeyondSolver() {
        return beyondSolver;
    }

    /** Whether it is left to the live full-wave model. */
    public boolean isLive() {
        return byLiveModel;
    }

    LiveSolver live() {
        return live;
    }

    /** The error in S that this model states of the result. */
    double doubt() {
        return doubt;
    }

    void setLevel(MeshLevel level) {
        if (level != live.truth().level()) {
            live = new LiveSolver(Solvers.fullWave(level));
            design.filter(any -> byLiveModel).ifPresent(this::solve);
        }
    }

    /** After the live model has learned. */
    void guessAgain() {
        design.filter(any -> byLiveModel && !job.isBusy()).ifPresent(this::solve);
    }

    void correct(Optional<CorrectedCavity> value) {
        corrected = value;
        design.filter(any -> !byLiveModel && !isIdeal() && (value.isPresent() || isCorrected()))
                .ifPresent(this::solve);
    }

    /** Whether the result is the cavity model's, corrected by a full-wave run of a design nearby. */
    public boolean isCorrected() {
        return result.filter(it -> CorrectedCavity.NAME.equals(it.solver())).isPresent();
    }

    /** Impossible values in the selected antenna and its substrates, then the solver's warnings. */
    public List<ModelProblem> problems() {
        return Stream.concat(checks.stream(), solverProblems().stream()).toList();
    }

    List<ModelProblem> solverProblems() {
        return document.antenna().stream()
                .flatMap(antenna -> findings.stream().map(finding -> ModelChecks.locate(antenna, finding)))
                .filter(located ->
                        checks.stream().noneMatch(check -> check.message().equals(located.message())))
                .toList();
    }

    public boolean isIdeal() {
        return solver instanceof IdealSolver;
    }

    public void setIdeal(boolean ideal) {
        solver = ideal ? new IdealSolver() : new CavitySolver();
        design = Optional.empty();
        update();
    }

    /** Of the patterns and currents, if the user has fixed it for the selected antenna. */
    public OptionalDouble fieldFrequency() {
        return request.fieldFrequency();
    }

    OptionalDouble fieldFrequency(Subject antenna) {
        return fieldFrequencies.getOrDefault(antenna, OptionalDouble.empty());
    }

    public void setFieldFrequency(OptionalDouble hertz) {
        document.antenna().ifPresent(antenna -> setFieldFrequency(antenna, hertz));
    }

    void setFieldFrequency(Subject antenna, OptionalDouble hertz) {
        fieldFrequencies.put(antenna, hertz);
        update();
    }

    /** What another solver is to be asked, so that its patterns are taken by the same rule. */
    public Request matchingRequest() {
        return request;
    }

    /** Whether a dimension is being dragged or stepped, so that axes should hold still. */
    public boolean isTuning() {
        return tuning;
    }

    void setTuning(boolean value) {
        if (tuning != value) {
            tuning = value;
            changes.fire();
        }
    }

    void dispose() {
        job.drop();
        patience.cancel();
    }

    private void update() {
        Optional<Subject> antenna = document.antenna();
        Request before = request;
        request = antenna.map(fieldFrequencies::get).map(Request::new).orElse(Request.DEFAULT);
        checks = antenna.map(ModelChecks::of).orElse(List.of());
        Optional<ModelProblem> error =
                checks.stream().filter(ModelProblem::isError).findFirst();
        Optional<Design> next = antenna.filter(valid -> error.isEmpty()).map(Designs::of);
        if (next.isEmpty()) {
            design = next;
            findings = List.of();
            beyondSolver = false;
            byLiveModel = false;
            fail(
                    error.isPresent()
                            ? "No results until the marked value is corrected."
                            : "This project has no antenna.");
        } else if (!next.equals(design) || !request.equals(before)) {
            design = next;
            solve(next.get());
        }
        changes.fire();
    }

    private void solve(Design snapshot) {
        Solver chosen = new Referrals(corrected
                .filter(cavity -> !isIdeal() && cavity.corrects(snapshot))
                .map(Solver.class::cast)
                .orElse(solver));
        Request wanted = request;
        Optional<Problem> refusal =
                chosen.check(snapshot).stream().filter(Problem::isError).findFirst();
        beyondSolver = refusal.isPresent();
        byLiveModel = beyondSolver
                && !Solvers.automatic(snapshot).isQuick()
                && FullWaveSolver.needs(snapshot).isEmpty();
        if (beyondSolver && !byLiveModel) {
            findings = List.of();
            fail(refusal.orElseThrow().message());
            return;
        }
        reason = result.isEmpty() && OTHER_TOPOLOGY.equals(reason) ? reason : SOLVING;
        if (!job.isBusy()) {
            patience.restart();
        }
        Optional<Result> earlier = result;
        LiveSolver model = live;
        Computation<Answer> quick = progress -> new Answer(
                Optional.of(earlier.map(last -> chosen.again(last, snapshot, wanted, progress))
                        .orElseGet(() -> chosen.solve(snapshot, wanted, progress))),
                0,
                SOLVING);
        job.submit(
                "Solving", byLiveModel ? progress -> guess(model, snapshot, wanted, progress) : quick, this::finished);
    }

    private static Answer guess(LiveSolver model, Design design, Request request, Progress progress) {
        SolveException.rejectErrors(model.check(design));
        double error = model.error(design);
        if (error > WORTHLESS) {
            return new Answer(Optional.empty(), 0, model.changesTopology(design) ? OTHER_TOPOLOGY : SOLVING);
        }
        try {
            return new Answer(Optional.of(model.guessing().solve(design, request, progress)), error, SOLVING);
        } catch (SolveException modeOutOfBand) {
            return new Answer(Optional.empty(), 0, SOLVING);
        }
    }

    private void finished(Outcome<Answer> outcome) {
        patience.cancel();
        findings = List.of();
        switch (outcome) {
            case Outcome.Done<Answer> done -> {
                result = done.value().result;
                doubt = done.value().doubt;
                reason = done.value().reason;
                findings = result.map(Result::warnings).orElse(List.of());
            }
            case Outcome.Failed<Answer> failed -> fail(failed.message());
            case Outcome.Cancelled<Answer> cancelled -> fail("Solving was cancelled.");
        }
        changes.fire();
    }

    private void fail(String why) {
        dispose();
        result = Optional.empty();
        reason = why;
    }

    private void stopShowingLastResult() {
        result = Optional.empty();
        findings = List.of();
        changes.fire();
    }
}
