package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.LotReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.measure.LotWizard;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.UnknownLayer;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.lot.LotOutcome;
import org.patchbench.studies.solvers.Solvers;

/** The verdict on each board of a lot, its scatter and its outliers, and the substrate that explains them all. */
final class LotPage extends StudyPage<LotOutcome> {
    private final FitForm asked = new FitForm(this::refresh);
    private List<MeasuredBoard> listed = List.of();

    /** The lot that this board belongs to is shown. */
    private Optional<MeasuredBoard> chosen = Optional.empty();

    /** The inputs of the last run that nobody asked for, so that one which is cancelled stays so. */
    private Object begun = "";

    LotPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, LotWizard.PAGE_ID, "Lot");
    }

    @Override
    List<?> structure(Subject antenna) {
        return List.of(
                lots(antenna).stream().map(it -> it.lot().name()).toList(),
                lot(antenna).map(it -> List.of(it.boards(), it.lot().built())));
    }

    @Override
    boolean tableLeads() {
        return true;
    }

    @Override
    void build(SettingsPane form, Subject antenna) {
        Runnable importer = () -> LotWizard.open(getSite().getWorkbenchWindow(), List.of());
        Optional<Lots.Kept> shown = lot(antenna);
        if (shown.isEmpty()) {
            form.hint(
                    "Measure several boards of this antenna, and drop their folder here. Each gets its verdict, and the lot its mean, its scatter and its outliers.");
            form.link(form.body(), "import", "Import a folder...", importer);
            return;
        }
        Lots.Kept kept = shown.get();
        Runnable later = () -> form.body().getDisplay().asyncExec(() -> {
            if (!form.body().isDisposed() && isActive()) {
                judgeUnasked();
            }
        });
        form.onUpdate(later);
        List<Lots.Kept> all = lots(antenna);
        form.<Lots.Kept>chooser(
                        form.body(),
                        "lots",
                        "The lots of this antenna",
                        it -> it.lot().name(),
                        one -> {
                            chosen = Optional.of(one.boards().getFirst());
                            asked.distrust();
                            form.body().getDisplay().asyncExec(this::refresh);
                        })
                .show(all, kept);
        Composite links = form.line(2);
        form.link(links, "import", "Import another...", importer);
        form.link(
                links,
                "remove",
                "Remove",
                () -> document()
                        .execute(
                                "Remove Lot",
                                RemoveCommand.create(
                                        document().domain(),
                                        antenna,
                                        ProjectPackage.Literals.SUBJECT__MEASUREMENTS,
                                        kept.boards())));
        Button plotted = form.check(
                "shown",
                "Show the boards in the plots",
                on -> document()
                        .execute(
                                on ? "Show Lot" : "Hide Lot",
                                new CompoundCommand(kept.boards().stream()
                                        .map(board -> SetCommand.create(
                                                document().domain(),
                                                board,
                                                ProjectPackage.Literals.MEASURED_BOARD__HIDDEN,
                                                !on))
                                        .toList())));
        form.onUpdate(() -> plotted.setSelection(kept.boards().stream().anyMatch(board -> !board.isHidden())));
        asked.build(form, UnknownLayer.of(kept.lot().built()));
    }

    @Override
    Optional<StudySolver> solver() {
        return document().antenna().flatMap(this::lot).flatMap(lot -> super.solver());
    }

    @Override
    void addButtons(RunBar buttons) {
        buttons.add(
                "scatter",
                "Use in &Tolerance",
                "Gives the antenna the lot's mean layers, and its tolerance study their scatter, as one edit",
                () -> scatter().isPresent(),
                () -> scatter().ifPresent(command -> {
                    document().execute("Use the Lot", command);
                    getEditor().setActivePage(ProjectPackage.Literals.SUBJECT__TOLERANCE.getName());
                }));
        buttons.add(
                "correct",
                "&Correct the Design",
                "Gives the antenna the lot's mean layers and the dimensions that suit them, as one edit",
                () -> corrected().isPresent(),
                () -> corrected().ifPresent(design -> apply("Correct the Design", design)));
    }

    @Override
    Checked<Task<LotOutcome>> plan(Subject antenna, Design design) {
        return plan(antenna, design, true);
    }

    @Override
    StudyReport report(LotOutcome found) {
        StudyReport report = LotReport.of(found, Settings.lengthUnit());
        return found.judged().mean().isPresent() || !found.judged().obstacle().isEmpty()
                ? report
                : new StudyReport(
                        report.summary() + " Run fits the substrate.",
                        report.verdict(),
                        report.tables(),
                        report.plots(),
                        report.warnings());
    }

    /** The verdicts need no solver, and the cavity model takes seconds; the full-wave solver waits for Run. */
    private void judgeUnasked() {
        Optional<Subject> antenna = document().antenna();
        Optional<Object> inputs = antenna.flatMap(it -> session()
                        .analysis()
                        .design()
                        .flatMap(design -> plan(it, design).value()))
                .map(Task::inputs);
        if (inputs.isPresent() && !inputs.get().equals(begun) && current().isEmpty()) {
            begun = inputs.get();
            boolean quick =
                    solverFor(lot(antenna.orElseThrow()).orElseThrow().lot()).isQuick();
            start("Lot", (one, design) -> plan(one, design, quick));
        }
    }

    private Checked<Task<LotOutcome>> plan(Subject antenna, Design design, boolean fitted) {
        Checked<Requirements> required = RequirementPlan.of(antenna);
        Optional<Lot> shown = lot(antenna).map(Lots.Kept::lot);
        if (shown.isEmpty() || !required.problems().isEmpty()) {
            return new Checked<>(Optional.empty(), shown.isEmpty() ? List.of() : required.problems());
        }
        Lot lot = shown.get();
        try {
            OptionalDouble target = asked.target(antenna);
            FitOptions options = asked.options(lot.built());
            Solver solver = solverFor(lot);
            boolean correctable = lot.built().getClass().equals(design.getClass());
            Task.Work<LotOutcome> work = (progress, interim) -> {
                LotOutcome plain = LotOutcome.uncorrected(JudgedLot.of(lot, required.value()));
                if (!fitted) {
                    return plain;
                }
                interim.accept(plain);
                JudgedLot judged = JudgedLot.fitted(lot, required.value(), options, solver, progress.part(0, 0.8));
                return correctable
                        ? LotOutcome.corrected(judged, options, target, solver, progress.part(0.8, 1))
                        : LotOutcome.uncorrected(judged);
            };
            return new Checked<>(
                    Optional.of(
                            new Task<>(List.of(lot, required.value(), options, target, super.solver()), false, work)),
                    List.of());
        } catch (IllegalArgumentException mistyped) {
            return new Checked<>(
                    Optional.empty(),
                    List.of(new ModelProblem(
                            Problem.Severity.ERROR, antenna, null, String.valueOf(mistyped.getMessage()))));
        }
    }

    private Solver solverFor(Lot lot) {
        return Solvers.forFit(super.solver().orElseThrow().getLiteral(), lot.built());
    }

    private static List<Lots.Kept> lots(Subject antenna) {
        return Lots.of(antenna, damaged -> {});
    }

    /** The one that was chosen; after an import or a removal, the newest. */
    private Optional<Lots.Kept> lot(Subject antenna) {
        if (!listed.equals(antenna.getMeasurements())) {
            listed = List.copyOf(antenna.getMeasurements());
            chosen = Optional.empty();
            asked.reset();
        }
        return lots(antenna).reversed().stream()
                .filter(it -> chosen.stream().allMatch(it.boards()::contains))
                .findFirst();
    }

    private Optional<Design> corrected() {
        return current().flatMap(LotOutcome::correction).flatMap(correction -> asked.corrected(correction, session()));
    }

    /** Empty also once the antenna and its study have it all. */
    private Optional<Command> scatter() {
        return current()
                .map(LotOutcome::judged)
                .filter(lot -> !lot.tolerances().isEmpty())
                .flatMap(lot -> session()
                        .analysis()
                        .design()
                        .flatMap(lot::onMean)
                        .map(design -> {
                            Subject antenna = document().antenna().orElseThrow();
                            return (Command) new CompoundCommand(Stream.of(
                                            Edits.apply(document().domain(), antenna, design, ""),
                                            Lots.scatter(document().domain(), antenna, lot.tolerances()))
                                    .filter(Command::canExecute)
                                    .toList());
                        }))
                .filter(Command::canExecute);
    }
}
