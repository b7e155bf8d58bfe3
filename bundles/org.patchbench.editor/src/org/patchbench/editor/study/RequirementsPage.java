package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.cavity.CorrectedCavity;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.study.RequirementReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Answers;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.solvers.Rereader;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.synthesis.need.NamedBand;

/** What the antenna must do, and whether it does. The verdict follows every edit, and a full-wave check while that holds. */
final class RequirementsPage extends StudyPage<StudyReport> {
    static final String ID = "requirements";

    private static final Field FIELD = new Field(ProjectPackage.Literals.SUBJECT__REQUIREMENTS);

    RequirementsPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ID, "Requirements");
    }

    @Override
    List<?> structure(Subject antenna) {
        return List.of(Optional.ofNullable(antenna.getRequirements())
                .map(set -> List.of(
                        set, List.copyOf(set.getBands()), !set.getBands().isEmpty() && set.getStart() == null)));
    }

    @Override
    void build(SettingsPane form, Subject antenna) {
        RequirementSet set = antenna.getRequirements();
        if (set == null) {
            form.hint(
                    "Say what the antenna must do: its bands, match, gain, polarisation, pattern and size. The plots then"
                            + " show the limits, and the optimiser and the tolerance study work to them.");
            form.button("add", "&Set Up", () -> document().set(antenna, FIELD, starter()));
            return;
        }
        new BandForms(form, document(), set).build();
        form.link(
                form.body(),
                "remove",
                "Remove the requirements",
                () -> document().set(antenna, FIELD, SetCommand.UNSET_VALUE));
    }

    @Override
    Checked<Task<StudyReport>> plan(Subject antenna, Design design) {
        Unit unit = Settings.lengthUnit();
        StudySolver chosen = solver().orElseThrow();
        Answers answers = session().answers();
        Optional<Result> given = answers.best()
                .filter(any -> chosen == StudySolver.AUTOMATIC && answers.isCurrent())
                .filter(result -> !Set.of("cavity", "ideal").contains(result.solver()));
        Solver solver = given.map(result -> session()
                        .runs()
                        .current()
                        .<Solver>map(found -> Solvers.fullWave(found.level()))
                        .orElseGet(() -> new Rereader(result.solution().orElseThrow())))
                .orElseGet(() -> Solvers.named(chosen.getLiteral(), design));
        return RequirementPlan.of(antenna)
                .map(requirements -> new Task<>(
                        List.of(design, requirements, chosen, unit, given),
                        given.isPresent() || solver.isQuick(),
                        (progress, interim) -> {
                            Result result = given.orElseGet(() -> solver.solve(design, Request.DEFAULT, progress));
                            StudyReport report = RequirementReport.of(
                                    result, Assessment.of(requirements, result, solver, progress), unit);
                            return signed(report, result);
                        }));
    }

    private static StudyReport signed(StudyReport report, Result result) {
        String judge = switch (result.solver()) {
            case "fullwave" -> " Judged by the full-wave solver.";
            case LiveSolver.NAME -> " Judged by the live model.";
            case CorrectedCavity.NAME -> " Judged by the corrected cavity model.";
            default -> "";
        };
        return new StudyReport(
                report.summary() + judge, report.verdict(), report.tables(), report.plots(), report.warnings());
    }

    @Override
    boolean tableLeads() {
        return true;
    }

    @Override
    StudyReport report(StudyReport found) {
        return found;
    }

    /** The middle third of the band that the antenna has now; with no result, its frequency or the middle of its sweep. */
    private RequirementSet starter() {
        Optional<Result> result = session().answers().best();
        Polarization sense = result.map(Readings::polarization).orElse(Polarization.LINEAR);
        Optional<Match.Band> band =
                result.flatMap(it -> sense == Polarization.LINEAR ? it.match().band() : Readings.circularBand(it));
        double centre = band.map(Match.Band::centre)
                .or(() -> result.map(it -> it.match().frequency()))
                .or(() -> session()
                        .analysis()
                        .design()
                        .filter(it -> it.frequency().isPresent())
                        .map(it -> it.frequency().orElseThrow()))
                .or(() -> session().analysis().design().flatMap(Design::sweep).map(FrequencyGrid::centre))
                .orElse(NamedBand.parse("wifi-2g4").start());
        double reach = band.map(Match.Band::width).orElse(0.0) / 6;
        return NewStudies.requirements(centre - reach, centre + reach, sense);
    }
}
