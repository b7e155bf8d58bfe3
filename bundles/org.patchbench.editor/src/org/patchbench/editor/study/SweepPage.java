package org.patchbench.editor.study;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.SweepReport;
import org.patchbench.core.design.Design;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.SweepStudy;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.model.study.SweepPlan;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Metric;
import org.patchbench.studies.ParameterSweep;

/** Sweeps one or two parameters. A click on a point gives the antenna its values. */
final class SweepPage extends SavedStudyPage<SweepStudy, ParameterSweep> {
    private static final Field FIGURE = new Field(ProjectPackage.Literals.SWEEP_STUDY__FIGURE);

    SweepPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "Sweep", ProjectPackage.Literals.SUBJECT__PARAMETER_SWEEP, SweepStudy.class);
    }

    @Override
    String purpose() {
        return "See what a dimension does: a family of curves for one parameter, or a map for two.";
    }

    @Override
    SweepStudy newStudy(Subject antenna) {
        return NewStudies.sweep(antenna);
    }

    @Override
    void build(SettingsPane form, Subject antenna, SweepStudy study) {
        new VariableList(form, document(), antenna, study, study.getVariables()).build(2);
        form.heading("Show");
        Chooser<Metric> figures = form.chooser(
                form.body(),
                "figure",
                FIGURE.tooltip(),
                Metric::label,
                metric -> document().set(study, FIGURE, metric.id()));
        form.onUpdate(() -> figures.show(
                SweepPlan.figures(RequirementPlan.of(antenna).value()),
                SweepPlan.figure(study).orElse(null)));
        form.hint("Click a point of the figure or the map, or double-click a line of the table, to apply it.");
    }

    @Override
    Checked<Task<ParameterSweep>> plan(Subject antenna, Design design) {
        return SweepPlan.of(antenna)
                .map(plan -> Task.<ParameterSweep>stored(
                        List.of(
                                Task.inputs(Task.without(design, plan.spans()), antenna.getParameterSweep()),
                                plan.requirements()),
                        store -> (progress, interim) -> plan.on(design, bench(plan.solver(), design, store))
                                .run(new Ledger(store), progress)));
    }

    @Override
    Object viewpoint() {
        return List.of(study().flatMap(SweepPlan::figure), found().map(sweep -> values(sweep.spans())));
    }

    @Override
    StudyReport report(ParameterSweep sweep) {
        Metric figure = study().flatMap(SweepPlan::figure)
                .filter(SweepPlan.figures(sweep.requirements())::contains)
                .orElse(Metric.MATCH_FREQUENCY);
        return SweepReport.of(sweep, figure, values(sweep.spans()), Settings.lengthUnit());
    }

    @Override
    public void point(String plot, double x, double y) {
        found().flatMap(sweep -> SweepReport.pointAt(
                        sweep, plot, study().flatMap(SweepPlan::figure).orElse(Metric.MATCH_FREQUENCY), x, y))
                .ifPresent(this::apply);
    }

    @Override
    public void line(int index) {
        found().map(sweep -> sweep.points().get(index)).ifPresent(this::apply);
    }

    private void apply(ParameterSweep.Variant point) {
        found().filter(sweep -> point.isSolved())
                .ifPresent(sweep -> apply("Apply Sweep Point", sweep.spans(), point.values()));
    }
}
