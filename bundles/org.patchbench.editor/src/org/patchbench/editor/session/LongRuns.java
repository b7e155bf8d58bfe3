package org.patchbench.editor.session;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.compute.Computation;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.compute.Stage;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.support.Listeners;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.Convergence;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.FrequencyScaling;
import org.patchbench.studies.fit.MatchAndRefine;
import org.patchbench.studies.solvers.Solvers;

/** The computations that the user starts and may cancel, one at a time, and what they left behind. */
public final class LongRuns {
    private final Document document;
    private final LiveAnalysis analysis;
    private final Listeners changes = new Listeners();
    private final LatestJob<Runnable> job;
    private final Map<Subject, Verification> verifications = new WeakHashMap<>();

    /** Those for which another mesh has been chosen since their result came. */
    private final Set<Subject> remeshed = Collections.newSetFromMap(new WeakHashMap<>());

    private final Redriving redriving;
    private final Recalling recalling;
    private final RunLog log;

    /** Of a plain solve, which starts anew on another mesh. Any other computation goes on with the mesh that it has. */
    private Optional<Subject> solving = Optional.empty();

    private String name = "";
    private Stage stage = new Stage("", 0);
    private Optional<Report> report = Optional.empty();

    /** A word on the last run, shown for as long as the design is the one that it is about. */
    public record Report(String message, boolean failure, Optional<Design> subject) {}

    LongRuns(Document document, LiveAnalysis analysis, RunLog log, Display display) {
        this.log = log;
        this.document = document;
        this.analysis = analysis;
        job = new LatestJob<>(new UiThread(display), LatestJob.Kind.LONG, reached -> {
            stage = reached;
            changes.fire();
        });
        redriving = new Redriving(display);
        recalling = new Recalling(display);
        analysis.changes().add(this::redrive);
        analysis.changes().add(this::recall);
        recall();
    }

    Listeners changes() {
        return changes;
    }

    public MeshLevel level() {
        return analysis.live().truth().level();
    }

    public void setLevel(MeshLevel value) {
        if (value == level()) {
            return;
        }
        analysis.setLevel(value);
        remeshed.clear();
        verifications.forEach((antenna, found) -> {
            if (found.level() != value) {
                remeshed.add(antenna);
            }
        });
        report = Optional.empty();
        if (job.isBusy() && solving.isPresent() && solving.equals(document.antenna())) {
            verify();
        }
        recall();
        changes.fire();
    }

    /** The name of the running computation with what it is doing. */
    public Optional<Stage> running() {
        return job.isBusy() ? Optional.of(stage.of(name)) : Optional.empty();
    }

    public Optional<Report> report() {
        return report.filter(last -> last.subject().equals(analysis.design()));
    }

    /** The last of the selected antenna, stale or not. */
    public Optional<Verification> verification() {
        return document.antenna().map(verifications::get);
    }

    /** That one, if its curves hold for the antenna as it is. */
    public Optional<Verification> current() {
        return verification().filter(found -> standing() != Verification.Standing.STALE);
    }

    /** Whether that result is yet to be replaced by one on the mesh that has been chosen since. */
    public boolean isRemeshed() {
        return document.antenna().filter(remeshed::contains).isPresent();
    }

    Verification.Standing standing() {
        return verification()
                .flatMap(found -> analysis.design().map(design -> found.standing(design, analysis.fieldFrequency())))
                .orElse(Verification.Standing.STALE);
    }

    public void verify() {
        document.antenna()
                .ifPresent(antenna ->
                        analysis.design().ifPresent(design -> verify(antenna, design, analysis.matchingRequest())));
    }

    public void converge() {
        Request request = analysis.matchingRequest();
        OptionalDouble fixed = analysis.fieldFrequency();
        start("Convergence run", (antenna, design) -> {
            Consumer<Verification> keeper = keeper(antenna);
            return progress -> {
                Verification found =
                        Verification.of(Convergence.run(Solvers::fullWave, design, request, progress), fixed);
                return () -> keeper.accept(found);
            };
        });
    }

    /** Changes the dimensions until the live solver is matched at the frequency. */
    public void match(double hertz) {
        Solver solver = analysis.isLive() ? analysis.live() : new CavitySolver();
        Optional<Requirements> saved = requirements();
        change("Match to Frequency", (design, progress) -> MatchAndRefine.to(hertz, design, saved, solver, progress));
    }

    /** The same by the full-wave solver, whose curve for the new dimensions follows. */
    public void refine(double hertz) {
        Solver solver = analysis.isLive() ? analysis.live() : analysis.live().truth();
        Optional<Requirements> saved = requirements();
        start("Refining with full wave", (antenna, design) -> progress -> {
            Proposal<?> proposal = MatchAndRefine.to(hertz, design, saved, solver, progress);
            return () -> {
                if (apply("Refine with Full Wave", antenna, design, proposal)) {
                    Optional<Report> notes = report;
                    verify(antenna, Designs.of(antenna), analysis.matchingRequest());
                    report = notes;
                }
            };
        });
    }

    /** Scales all the copper until the antenna works at the frequency. */
    public void scale(double hertz) {
        Solver solver = Solvers.fullWave(level());
        change("Scale to Frequency", (design, progress) -> FrequencyScaling.to(hertz, design, solver, progress));
    }

    /** Replaces the selected design by a proposal, as one undo step. */
    public void change(String label, BiFunction<Design, Progress, Proposal<?>> proposer) {
        start(label, (antenna, design) -> progress -> {
            Proposal<?> proposal = proposer.apply(design, progress);
            return () -> apply(label, antenna, design, proposal);
        });
    }

    /** Reports on work that was done elsewhere, such as an export. */
    public void tell(String message) {
        tell(message, false);
        changes.fire();
    }

    void cancel() {
        job.drop();
        changes.fire();
    }

    void dispose() {
        job.drop();
        redriving.drop();
        recalling.drop();
    }

    /** Whether the last result holds for a design and the chosen mesh, or will once its drive is applied. */
    boolean answers(Design design, Request request) {
        return !isRemeshed()
                && (standing() == Verification.Standing.FRESH
                        || verification()
                                .filter(found -> found.answers(design, request))
                                .isPresent());
    }

    /** Takes the result of a solve that starts now, and adds it to the history. */
    Consumer<Verification> keeper(Subject antenna) {
        return log.awaiting(antenna).andThen(found -> keep(antenna, found));
    }

    private void keep(Subject antenna, Verification found) {
        verifications.put(antenna, found);
        // A solve of an antenna that was not selected went on with its mesh.
        if (found.level().compareTo(level()) < 0) {
            remeshed.add(antenna);
        } else {
            remeshed.remove(antenna);
        }
    }

    /** Whether the store is being searched for a result of the antenna as it is. */
    boolean isRecalling() {
        return recalling.isBusy();
    }

    private void recall() {
        Request request = analysis.matchingRequest();
        Optional<Design> wanted = analysis.design().filter(design -> !analysis.isTuning() && !answers(design, request));
        if (wanted.isEmpty()) {
            recalling.drop();
            return;
        }
        List<MeshLevel> levels = List.of(MeshLevel.values()).reversed().stream()
                .filter(stored -> isRemeshed() ? stored == level() : stored.compareTo(level()) >= 0)
                .toList();
        recalling.seek(wanted.get(), request, levels, found -> {
            found.filter(any -> !answers(wanted.get(), request))
                    .ifPresent(result -> document.antenna().ifPresent(antenna -> keep(antenna, result)));
            changes.fire();
        });
    }

    private Optional<Requirements> requirements() {
        return document.antenna().flatMap(antenna -> RequirementPlan.of(antenna).value());
    }

    private void redrive() {
        document.antenna()
                .ifPresent(antenna -> verification()
                        .ifPresent(found -> analysis.design()
                                .ifPresent(
                                        design -> redriving.follow(found, design, analysis.matchingRequest(), again -> {
                                            verifications.replace(antenna, found, again);
                                            changes.fire();
                                        }))));
    }

    private void verify(Subject antenna, Design design, Request request) {
        MeshLevel mesh = level();
        OptionalDouble fixed = analysis.fieldFrequency();
        Consumer<Verification> keeper = keeper(antenna);
        submit("Solving on the " + MeshNames.mesh(mesh), design, progress -> {
            Result result = Solvers.fullWave(mesh).solve(design, request, progress);
            return () -> keeper.accept(new Verification(result, mesh, fixed, Optional.empty()));
        });
        solving = Optional.of(antenna);
    }

    private void start(String title, BiFunction<Subject, Design, Computation<Runnable>> work) {
        document.antenna()
                .ifPresent(antenna ->
                        analysis.design().ifPresent(design -> submit(title, design, work.apply(antenna, design))));
    }

    /** @param work reads only the snapshot, and returns what is then to be done on the UI thread */
    private void submit(String title, Design design, Computation<Runnable> work) {
        name = title;
        solving = Optional.empty();
        stage = new Stage("", 0);
        report = Optional.empty();
        job.submit(title + " (" + design.name() + ")", work, outcome -> {
            if (outcome instanceof Outcome.Done<Runnable> done) {
                done.value().run();
                redrive();
            } else if (outcome instanceof Outcome.Failed<Runnable> failed) {
                tell(failed.message(), true);
            }
            changes.fire();
        });
        changes.fire();
    }

    private boolean apply(String label, Subject antenna, Design start, Proposal<?> proposal) {
        if (!document.project().equals(antenna.eContainer())
                || !Designs.of(antenna).equals(start)) {
            tell("The antenna was edited meanwhile, so the new dimensions were not applied.", true);
            return false;
        }
        document.select(antenna);
        document.execute(label, Edits.apply(document.domain(), antenna, proposal.design(), label));
        tell(String.join(" ", proposal.notes()), false);
        return true;
    }

    private void tell(String message, boolean failure) {
        report = message.isEmpty() ? Optional.empty() : Optional.of(new Report(message, failure, analysis.design()));
    }
}
