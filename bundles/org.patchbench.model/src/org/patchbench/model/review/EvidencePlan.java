package org.patchbench.model.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.history.PendingRun;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.measure.MeasuredPatterns;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.history.Run;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.review.Evidence;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Yield;

/**
 * All that a report takes from the model, so that the rest can be done on any thread. What the cavity model can solve is
 * solved; of the full-wave solver, only what is stored is used.
 */
public final class EvidencePlan {
    /** Besides the antenna itself; more would fill pages. */
    private static final int MOST_VARIANTS = 9;

    private final Design design;
    private final Path file;
    private final Optional<PendingRun> itself;
    private final Optional<Requirements> requirements;
    private final Optional<TolerancePlan> tolerance;
    private final List<Variant> others = new ArrayList<>();
    private final List<Lot> lots;
    private final Map<Evidence.Part, List<String>> faults = new EnumMap<>(Evidence.Part.class);

    private record Variant(Design design, PendingRun run) {}

    /**
     * @param antenna free of errors
     * @param file of its project, beside which runs are kept
     */
    public EvidencePlan(Subject antenna, Path file) {
        design = Designs.of(antenna);
        this.file = file;
        itself = PendingRun.of(antenna);
        requirements = RequirementPlan.of(antenna).value();
        Checked<TolerancePlan> study = TolerancePlan.of(antenna);
        tolerance = study.value();
        study.problems().stream()
                .limit(1)
                .forEach(it -> note(faults, Evidence.Part.YIELD, "The tolerance study cannot run. " + it.message()));
        Consumer<ModelProblem> damaged = it -> note(faults, Evidence.Part.MEASUREMENTS, it.message());
        lots = Lots.of(antenna, damaged).stream().map(Lots.Kept::lot).toList();
        MeasuredPatterns.shown(antenna, damaged);
        Project project = (Project) antenna.eContainer();
        List<Subject> compared = Projects.subjects(project).stream()
                .filter(it -> !it.equals(antenna)
                        && it.isCompared()
                        && project.getArrays().stream().noneMatch(array -> it.equals(array.getElement())))
                .toList();
        for (Subject other : compared.subList(0, Math.min(MOST_VARIANTS, compared.size()))) {
            if (ModelChecks.of(other).stream().anyMatch(ModelProblem::isError)) {
                note(faults, Evidence.Part.VARIANTS, "\"" + other.getName() + "\" is left out, since it has errors.");
            } else {
                PendingRun.of(other).ifPresent(run -> others.add(new Variant(Designs.of(other), run)));
            }
        }
        if (compared.size() > MOST_VARIANTS) {
            note(
                    faults,
                    Evidence.Part.VARIANTS,
                    "Of the project's other antennas, " + (compared.size() - MOST_VARIANTS) + " more are left out.");
        }
    }

    /**
     * @param result the antenna's own
     * @param mesh of that, if it has one
     */
    public Evidence gather(Result result, MeshLevel mesh, Progress progress) {
        Map<Evidence.Part, List<String>> missing = new EnumMap<>(faults);
        Optional<Yield> found = tolerance.flatMap(plan -> yieldOf(plan, missing, progress.part(0, 0.4)));
        List<Run> variants = variants(result, mesh, missing, progress.part(0.4, 0.6));
        return new Evidence(
                found,
                variants,
                lots.stream().map(lot -> judged(lot, progress.part(0.6, 1))).toList(),
                missing);
    }

    private Optional<Yield> yieldOf(TolerancePlan plan, Map<Evidence.Part, List<String>> missing, Progress progress) {
        try {
            Solver solver = Solvers.named(plan.solver().getLiteral(), design);
            Optional<Yield> found = solver.isQuick()
                    ? Optional.of(MonteCarlo.run(
                            design,
                            plan.requirements(),
                            plan.tolerances(),
                            new Bench(solver),
                            new Ledger(ResultStore.shared()),
                            progress))
                    : plan.recall(design, progress);
            if (found.isEmpty()) {
                note(
                        missing,
                        Evidence.Part.YIELD,
                        "The tolerance study has not been run for the design as it is. Run it, and export the report again.");
            }
            return found;
        } catch (SolveException e) {
            note(missing, Evidence.Part.YIELD, "The tolerance study cannot run. " + e.getMessage());
            return Optional.empty();
        }
    }

    private List<Run> variants(
            Result result, MeshLevel mesh, Map<Evidence.Part, List<String>> missing, Progress progress) {
        Consumer<String> omitted = text -> note(missing, Evidence.Part.VARIANTS, text);
        List<Run> runs = new ArrayList<>();
        for (Variant other : others) {
            String name = other.design.name();
            try {
                solved(other, result.mesh().isEmpty() ? Optional.empty() : Optional.of(mesh), progress)
                        .ifPresentOrElse(
                                run -> runs.add(run.named(name)),
                                () -> omitted.accept("\"" + name
                                        + "\" is left out, since the full-wave solver has not solved it yet."));
            } catch (SolveException e) {
                omitted.accept("\"" + name + "\" is left out. " + e.getMessage());
            }
        }
        List<Run> kept =
                new RunHistory(file, ResultStore.shared()).kept(omitted).reversed();
        int room = MOST_VARIANTS - runs.size();
        runs.addAll(kept.subList(0, Math.min(room, kept.size())));
        if (kept.size() > room) {
            omitted.accept("Of the kept runs, the oldest " + (kept.size() - room) + " are left out.");
        }
        if (!runs.isEmpty()) {
            itself.ifPresent(run ->
                    runs.addFirst(run.solved(result, mesh.name(), progress).named("This design")));
        }
        return runs;
    }

    /** On the antenna's own mesh if that is stored, since one solver compares best. */
    private static Optional<Run> solved(Variant other, Optional<MeshLevel> mesh, Progress progress) {
        Function<MeshLevel, Optional<Run>> stored = level -> Solvers.fullWave(level)
                .recall(other.design, Request.DEFAULT, progress)
                .map(result -> other.run.solved(result, level.name(), progress));
        Solver automatic = Solvers.automatic(other.design);
        return mesh.flatMap(stored)
                .or(() -> automatic.isQuick()
                        ? Optional.of(other.run.solved(
                                automatic.solve(other.design, Request.DEFAULT, progress), "", progress))
                        : Arrays.asList(MeshLevel.values()).reversed().stream()
                                .flatMap(level -> stored.apply(level).stream())
                                .findFirst());
    }

    private JudgedLot judged(Lot lot, Progress progress) {
        Solver solver = Solvers.forFit("automatic", lot.built());
        FitOptions options = new FitOptions(false, false, false, false, Laminate.tolerancesOf(lot.built()), List.of());
        Solver thrifty = solver instanceof FullWaveSolver fullWave
                ? fullWave.with(ResultStore.shared().recalling())
                : solver;
        return NotStored.caught(() -> JudgedLot.fitted(lot, requirements, options, thrifty, progress))
                .orElseGet(() -> JudgedLot.of(lot, requirements));
    }

    private static void note(Map<Evidence.Part, List<String>> notes, Evidence.Part part, String text) {
        notes.merge(
                part,
                List.of(text),
                (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
    }
}
