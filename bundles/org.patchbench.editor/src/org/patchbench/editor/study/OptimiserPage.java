package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.OptimiserReport;
import org.patchbench.charts.study.SensitivityReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.project.OptimiserStudy;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.OptimiserPlan;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Optimiser;
import org.patchbench.studies.Sensitivity;

/** Searches for the dimensions that meet the requirements with the widest margin. */
final class OptimiserPage extends SavedStudyPage<OptimiserStudy, OptimiserPage.Found> {
    /** What either of the page's runs has found. */
    sealed interface Found {}

    /** @param curves of the best design and the first; empty until the search has ended */
    private record Searched(Optimisation run, List<Result> curves) implements Found {}

    private record Stepped(Sensitivity table) implements Found {}

    OptimiserPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "Optimiser", ProjectPackage.Literals.SUBJECT__OPTIMISER, OptimiserStudy.class);
    }

    @Override
    String purpose() {
        return "Find the dimensions, within your bounds, that meet the requirements with the widest margin.";
    }

    @Override
    OptimiserStudy newStudy(Subject antenna) {
        return NewStudies.optimiser(antenna);
    }

    @Override
    void addButtons(RunBar buttons) {
        buttons.add(
                "sensitivity",
                "Sensiti&vity",
                "Shows what a step of 1 % in each variable does to each requirement",
                this::isReady,
                () -> start("Sensitivity", this::sensitivity));
        buttons.add(
                "apply",
                "&Apply",
                "Gives the antenna the best values, as one step that can be undone",
                () -> searched()
                        .filter(found -> !values(found.run.spans())
                                .equals(found.run.best().values()))
                        .isPresent(),
                () -> searched()
                        .ifPresent(found -> apply(
                                "Apply Optimum",
                                found.run.spans(),
                                found.run.best().values())));
    }

    @Override
    void build(SettingsPane form, Subject antenna, OptimiserStudy study) {
        new VariableList(form, document(), antenna, study, study.getVariables()).build(Optimiser.MAX_PARAMETERS);
        form.fields(study, List.of(ProjectPackage.Literals.OPTIMISER_STUDY__TRIALS));
    }

    @Override
    Checked<Task<Found>> plan(Subject antenna, Design design) {
        return OptimiserPlan.of(antenna)
                .map(plan -> Task.<Found>stored(inputs(antenna, design, plan), store -> (progress, interim) -> {
                    Bench bench = bench(plan.solver(), design, store);
                    Optimisation run = plan.run(
                            design,
                            bench,
                            new Ledger(store),
                            sofar -> interim.accept(new Searched(sofar, List.of())),
                            progress);
                    return new Searched(run, run.curves(bench, progress));
                }));
    }

    @Override
    StudyReport report(Found found) {
        return switch (found) {
            case Searched(Optimisation run, List<Result> curves) ->
                OptimiserReport.of(run, curves, Settings.lengthUnit());
            case Stepped(Sensitivity table) -> SensitivityReport.of(table, Settings.lengthUnit());
        };
    }

    /** Unlike a search, a table holds only for the very design that it was made of. */
    @Override
    Optional<Found> current() {
        return super.current()
                .filter(found -> !(found instanceof Stepped(Sensitivity table))
                        || session()
                                .analysis()
                                .design()
                                .map(Task::inputs)
                                .equals(Optional.of(Task.inputs(table.design()))));
    }

    private Optional<Searched> searched() {
        return current().filter(Searched.class::isInstance).map(Searched.class::cast);
    }

    private Checked<Task<Found>> sensitivity(Subject antenna, Design design) {
        return OptimiserPlan.of(antenna)
                .map(plan -> Task.<Found>stored(
                        inputs(antenna, design, plan),
                        store -> (progress, interim) -> new Stepped(plan.sensitivity(
                                design, true, bench(plan.solver(), design, store), new Ledger(store), progress))));
    }

    private static Object inputs(Subject antenna, Design design, OptimiserPlan plan) {
        return List.of(Task.inputs(Task.without(design, plan.spans()), antenna.getOptimiser()), plan.requirements());
    }
}
