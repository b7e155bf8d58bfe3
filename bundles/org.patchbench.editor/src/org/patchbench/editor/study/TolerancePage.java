package org.patchbench.editor.study;

import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__DIRECT;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__DISTRIBUTION;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__SAMPLES;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__SEED;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.YieldReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.ToleranceStudy;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.tolerance.Cause;
import org.patchbench.studies.tolerance.Centring;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Scatter;
import org.patchbench.studies.tolerance.Yield;

/** How many boards will meet the requirements, why the others will not, and the design for which most do. */
final class TolerancePage extends SavedStudyPage<ToleranceStudy, TolerancePage.Found> {
    /** @param centring if that was asked for; the yield is then the centred design's */
    record Found(Yield outcome, Optional<Centring> centring) {}

    TolerancePage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "Tolerance", ProjectPackage.Literals.SUBJECT__TOLERANCE, ToleranceStudy.class);
    }

    @Override
    String purpose() {
        return "Learn how many boards will meet the requirements when the laminate, the etching and the feed vary, and"
                + " what to change so that more do.";
    }

    @Override
    ToleranceStudy newStudy(Subject antenna) {
        return ProjectFactory.eINSTANCE.createToleranceStudy();
    }

    @Override
    void addButtons(RunBar buttons) {
        buttons.add(
                "centre",
                "Ce&ntre",
                "Searches for the size of the patch and the coupling of the feed with which most boards pass",
                this::isReady,
                () -> start("Centring", (antenna, design) -> plan(antenna, design, true)));
        buttons.add(
                "apply",
                "&Apply",
                "Gives the antenna the centred dimensions, as one step that can be undone",
                () -> centred().isPresent(),
                () -> centred().ifPresent(design -> apply("Centre Design", design)));
    }

    @Override
    Object decisive(Subject antenna) {
        return causes();
    }

    @Override
    void build(SettingsPane form, Subject antenna, ToleranceStudy study) {
        form.fields(
                study, causes().stream().map(TolerancePlan::feature).distinct().toList());
        for (Cause cause : causes()) {
            form.placeholder(study, TolerancePlan.feature(cause), () -> usual(cause));
        }
        form.fields(
                study,
                List.of(
                        TOLERANCE_STUDY__DISTRIBUTION,
                        TOLERANCE_STUDY__SAMPLES,
                        TOLERANCE_STUDY__SEED,
                        TOLERANCE_STUDY__DIRECT));
    }

    @Override
    Checked<Task<Found>> plan(Subject antenna, Design design) {
        return plan(antenna, design, false);
    }

    @Override
    StudyReport report(Found found) {
        Unit unit = Settings.lengthUnit();
        return found.centring
                .map(centring -> YieldReport.of(centring, unit))
                .orElseGet(() -> YieldReport.of(found.outcome, unit));
    }

    /** The tolerances are among the inputs, since their defaults follow the substrate's name. */
    private Checked<Task<Found>> plan(Subject antenna, Design design, boolean centre) {
        return TolerancePlan.of(antenna)
                .map(plan -> Task.<Found>stored(List.of(Task.inputs(design), plan), store -> (progress, interim) -> {
                    Bench bench = bench(plan.solver(), design, store);
                    Ledger ledger = new Ledger(store);
                    if (centre) {
                        Centring centring =
                                Centring.run(design, plan.requirements(), plan.tolerances(), bench, ledger, progress);
                        return new Found(centring.after(), Optional.of(centring));
                    }
                    return new Found(
                            MonteCarlo.run(design, plan.requirements(), plan.tolerances(), bench, ledger, progress),
                            Optional.empty());
                }));
    }

    /** Unless the antenna is that already. */
    private Optional<Design> centred() {
        return current()
                .flatMap(Found::centring)
                .filter(it -> it.isBetter()
                        && session()
                                .analysis()
                                .design()
                                .map(Task::inputs)
                                .equals(Optional.of(
                                        Task.inputs(it.before().nominal().design()))))
                .map(it -> it.after().nominal().design());
    }

    private List<Cause> causes() {
        return scatters().map(Scatter::cause).distinct().toList();
    }

    private Stream<Scatter> scatters() {
        return session().analysis().design().stream().flatMap(design -> Scatter.of(design).stream());
    }

    /** Each of a layout's materials has its own. */
    private String usual(Cause cause) {
        return scatters()
                .filter(it -> it.cause() == cause)
                .map(it -> TolerancePlan.usual(it) + (TolerancePlan.isStated(it) ? " (maker's)" : " (assumed)"))
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
