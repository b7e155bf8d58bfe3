package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.FitReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.document.Transfers;
import org.patchbench.editor.measure.ImportWizard;
import org.patchbench.editor.measure.PatternWizard;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.FitOutcome;
import org.patchbench.studies.fit.FittedLayer;
import org.patchbench.studies.solvers.Solvers;

/** The measured boards of an antenna, the substrate that explains the chosen one, and the design corrected for it. */
final class MeasurePage extends StudyPage<FitOutcome> {
    private final FitForm asked = new FitForm(this::fitUnasked);
    private final MeasureForm settings = new MeasureForm(session(), asked, this::fitUnasked);

    MeasurePage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ImportWizard.PAGE_ID, "Measure");
    }

    @Override
    List<?> structure(Subject antenna) {
        Optional<MeasuredBoard> board = settings.board(antenna);
        return List.of(
                board,
                board.map(MeasuredBoard::getBuilt),
                antenna.getMeasurements().size(),
                List.copyOf(antenna.getPatterns()));
    }

    @Override
    void build(SettingsPane form, Subject antenna) {
        form.body().getDisplay().asyncExec(() -> {
            if (!form.body().isDisposed()) {
                fitUnasked();
            }
        });
        settings.build(
                form,
                antenna,
                () -> ImportWizard.open(getSite().getWorkbenchWindow(), ""),
                () -> current().flatMap(found -> found.fit().delay()));
        PatternsForm.build(
                form, document(), antenna, () -> PatternWizard.open(getSite().getWorkbenchWindow(), ""));
    }

    @Override
    Optional<StudySolver> solver() {
        return document().antenna().flatMap(settings::board).flatMap(board -> super.solver());
    }

    @Override
    void addButtons(RunBar buttons) {
        buttons.add(
                "lot",
                "Save &Substrate",
                "Adds the fitted substrate to the project, for other designs on this lot",
                () -> current()
                        .map(FitOutcome::fit)
                        .filter(fit -> fit.first().layer().isLaminate() && fit.isBelieved(asked.options(fit.nominal())))
                        .isPresent(),
                () -> current().ifPresent(this::saveLot));
        buttons.add(
                "correct",
                "&Correct the Design",
                "Gives the antenna the fitted substrate and the corrected dimensions, as one edit",
                () -> corrected().isPresent(),
                () -> corrected().ifPresent(design -> apply("Correct the Design", design)));
    }

    @Override
    Checked<Task<FitOutcome>> plan(Subject antenna, Design design) {
        return settings.board(antenna)
                .map(board -> {
                    try {
                        return new Checked<>(Optional.of(task(antenna, design, board)), List.of());
                    } catch (IllegalArgumentException damaged) {
                        return new Checked<Task<FitOutcome>>(
                                Optional.empty(),
                                List.of(new ModelProblem(
                                        Problem.Severity.ERROR, board, null, String.valueOf(damaged.getMessage()))));
                    }
                })
                .orElseGet(Checked::absent);
    }

    @Override
    StudyReport report(FitOutcome found) {
        return FitReport.of(found, Settings.lengthUnit());
    }

    /** The cavity model takes seconds, which need no asking; the full-wave solver waits for Run. */
    private void fitUnasked() {
        refresh();
        boolean quick = session()
                .analysis()
                .design()
                .flatMap(design -> solver().map(chosen -> Solvers.forFit(chosen.getLiteral(), design)))
                .filter(Solver::isQuick)
                .isPresent();
        if (quick && current().isEmpty()) {
            start("Fit", this::plan);
        }
    }

    private Task<FitOutcome> task(Subject antenna, Design design, MeasuredBoard board) {
        Design built = MeasuredBoards.built(board);
        if (!built.getClass().equals(design.getClass())) {
            throw new IllegalArgumentException(
                    "It was built from another kind of design, so it cannot correct this one. Import its sweep anew.");
        }
        Measurement measurement = MeasuredBoards.measurement(board);
        String name = Elements.name(board);
        FitOptions options = asked.options(built);
        OptionalDouble target = asked.target(antenna);
        StudySolver chosen = solver().orElseThrow();
        Solver solver = Solvers.forFit(chosen.getLiteral(), built);
        return new Task<>(
                List.of(built, board.getData(), board.getReference(), name, options, target, chosen),
                false,
                (progress, interim) -> FitOutcome.of(built, name, measurement, options, target, solver, progress));
    }

    private Optional<Design> corrected() {
        return current().flatMap(FitOutcome::correction).flatMap(correction -> asked.corrected(correction, session()));
    }

    private void saveLot(FitOutcome found) {
        Project carrier = ProjectFactory.eINSTANCE.createProject();
        org.patchbench.model.mapping.ElementFactory elements =
                new org.patchbench.model.mapping.ElementFactory(carrier, Settings.lengthUnit());
        for (FittedLayer layer : found.fit().layers()) {
            if (layer.layer().isLaminate()) {
                org.patchbench.model.project.Substrate lot = elements.substrate(layer.material(found.board()));
                lot.setSource(
                        "Fitted to a measured board with the " + found.fit().solver() + " solver.");
                carrier.getSubstrates().add(lot);
            }
        }
        Transfers.merge(document(), "Save Substrate", carrier);
    }
}
