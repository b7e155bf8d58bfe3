package org.patchbench.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.study.RequirementReport;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Match;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.StackUp;
import org.patchbench.exchange.kit.PartsList;
import org.patchbench.exchange.kit.SectionDrawing;
import org.patchbench.studies.Assessment;

/** The design report: all that a reviewer or a colleague needs to judge and rebuild an antenna. */
public final class Report {
    private final Html page;
    private final Dossier dossier;
    private final Result result;

    private Report(String name, Dossier dossier) {
        page = new Html(name);
        this.dossier = dossier;
        result = dossier.plots().first();
    }

    public static String of(Fabrication fabrication, Dossier dossier) {
        Report report = new Report(fabrication.name(), dossier);
        report.summary();
        report.board(fabrication);
        report.dispersion();
        report.variables();
        report.drive();
        report.requirements();
        report.results();
        report.plots();
        report.measurements();
        return report.page.text();
    }

    private void summary() {
        page.paragraph("Patchbench design report. At "
                + Numbers.frequency(result.operating().frequency()) + ", S11 is "
                + Numbers.fixed(result.operating().decibels(), 1) + " dB; the best match is " + match(result.match())
                + ". The gain at " + Numbers.frequency(result.fields().frequency()) + " is "
                + Numbers.fixed(Decibels.ofPower(result.fields().gain()), 1) + " dBi.");
        if (!dossier.notes().isBlank()) {
            page.paragraph(dossier.notes().strip());
        }
        page.heading("Drawing");
        page.plot(PlotKind.DRAWING.build(dossier.plots()), 760, 560);
        // The patches of a series feed differ from their element.
        if (result.design() instanceof ArrayDesign array && !array.plan().isRow()) {
            page.plot(DesignDrawing.of(
                    array.element().withName("Element"), dossier.plots().unit()));
        }
    }

    private void board(Fabrication fabrication) {
        page.heading("Stack-up");
        for (Pcb board : fabrication.boards()) {
            page.table(
                    List.of(board.part().isEmpty() ? "Board" : "The " + board.part() + " board", ""),
                    StackUp.of(board).stream()
                            .map(row -> List.of(row.item(), row.description()))
                            .toList());
        }
        page.heading("Assembly");
        page.picture("Section", SectionDrawing.picture(fabrication));
        page.table(PartsList.HEADINGS, PartsList.rows(fabrication.kit()));
        fabrication.notes().forEach(page::paragraph);
        fabrication.problems().forEach(problem -> page.warning(problem.message()));
    }

    private void dispersion() {
        List<Slab> laminates = result.design().layout().stack().slabs().stream()
                .filter(slab -> slab.dielectric().isDispersive())
                .toList();
        if (laminates.isEmpty()) {
            return;
        }
        double frequency = result.operating().frequency();
        page.paragraph("These laminates vary with frequency. The solver takes these values at "
                + Numbers.frequency(frequency) + ".");
        page.table(
                List.of("Laminate", "Curve", "Permittivity", "Loss tangent"),
                laminates.stream()
                        .map(slab -> List.of(
                                slab.name(),
                                slab.dielectric().dispersion().points().isEmpty()
                                        ? "Djordjevic–Sarkar"
                                        : "Fitted to its table",
                                Numbers.fixed(slab.at(frequency).dielectric().permittivity(), 3),
                                Numbers.fixed(slab.at(frequency).dielectric().lossTangent(), 4)))
                        .distinct()
                        .toList());
    }

    private void variables() {
        Formulas formulas = result.design().formulas();
        if (!formulas.variables().isEmpty()) {
            Scope scope = formulas.scope();
            page.heading("Variables");
            page.table(
                    List.of("Name", "Value", "Expression"),
                    formulas.variables().entrySet().stream()
                            .map(it -> List.of(
                                    it.getKey(),
                                    scope.display(it.getValue()),
                                    it.getValue() instanceof Formula formula ? formula.toString() : ""))
                            .toList());
        }
    }

    private void drive() {
        Drive drive = result.design().setup().drive();
        if (!drive.equals(Drive.FIRST_PORT)) {
            page.heading("Drive");
            page.paragraph("The figures hold with these at the ports.");
            page.table(List.of("At", "Connected"), DriveTable.rows(drive, result.ports()));
        }
    }

    private void requirements() {
        page.heading("Requirements");
        dossier.assessment().ifPresentOrElse(this::findings, () -> page.paragraph("None are set."));
    }

    private void findings(Assessment assessment) {
        page.paragraph(RequirementReport.summary(assessment, dossier.plots().unit()));
        TextTable table = RequirementReport.table(assessment, dossier.plots().unit());
        page.table(
                table.headings(),
                table.lines().stream().map(TextTable.Line::cells).toList());
    }

    private void results() {
        page.heading("Results");
        List<Source> sources = dossier.plots().sources();
        page.paragraph(
                "Solver: " + sources.stream().map(Source::label).collect(Collectors.joining("; "))
                        + ". The solver's error holds for the antenna exactly as drawn. A built board also moves with the laminate's tolerance, which is usually the larger.");
        ResultTable table = ResultTable.of(
                result, sources.stream().skip(1).map(Source::result).findFirst(), Optional.of(dossier.tolerance()));
        table.warnings().forEach(page::warning);
        int columns = table.secondHeading().isEmpty() ? 2 : 3;
        for (ResultTable.Section section : table.sections()) {
            page.table(
                    List.of(section.title(), columns > 2 ? table.heading() : "", table.secondHeading())
                            .subList(0, columns),
                    section.rows().stream()
                            .map(row -> List.of(row.label(), row.value(), row.second())
                                    .subList(0, columns))
                            .toList());
        }
    }

    private void plots() {
        page.heading("Plots");
        List<PlotKind> kinds = new ArrayList<>(List.of(
                PlotKind.S11, PlotKind.SMITH, PlotKind.IMPEDANCE, PlotKind.GAIN, PlotKind.POLAR, PlotKind.CUTS));
        if (ArrayDesign.planOf(result.design()).isPresent()) {
            kinds.addAll(List.of(PlotKind.UV_MAP, PlotKind.GAIN_BUDGET, PlotKind.AMPLITUDES, PlotKind.PHASES));
            result.fields()
                    .array()
                    .flatMap(ArraySolution::scattering)
                    .ifPresent(matrix -> kinds.addAll(List.of(PlotKind.COUPLING, PlotKind.ACTIVE_IMPEDANCE)));
        } else if (result.ports().count() > 1) {
            kinds.add(PlotKind.S_PARAMETERS);
        }
        if (Readings.polarization(result) != Polarization.LINEAR) {
            kinds.addAll(List.of(PlotKind.AXIAL_RATIO, PlotKind.AXIAL_RATIO_ANGLE));
        }
        kinds.forEach(kind -> page.plot(kind.build(dossier.plots())));
    }

    private void measurements() {
        page.heading("Measurements");
        List<MeasuredCurve> curves = dossier.plots().measured();
        if (curves.isEmpty()) {
            page.paragraph("There are none.");
            return;
        }
        page.table(
                List.of("Board", "Sweep", "Best match", "From the prediction", "−10 dB band", "Port extension"),
                curves.stream().map(this::row).toList());
        curves.forEach(
                curve -> curve.measurement().warnings().forEach(text -> page.warning(curve.name() + ": " + text)));
    }

    private List<String> row(MeasuredCurve curve) {
        Measurement sweep = curve.measurement();
        double predicted = result.match().frequency();
        Optional<Match> match = curve.matchNear(predicted);
        return List.of(
                curve.label(),
                Numbers.band(sweep.first(), sweep.last()) + ", "
                        + sweep.network().size() + " points",
                match.map(Report::match).orElse("not measured near the prediction"),
                match.map(found -> Numbers.offset(found.frequency() - predicted))
                        .orElse(""),
                match.flatMap(Match::band).map(Numbers::bandAndWidth).orElse("none"),
                sweep.hasPhase() ? Numbers.fixed(curve.extension() * 1e12, 1) + " ps" : "no phase");
    }

    private static String match(Match match) {
        return Numbers.fixed(match.decibels(), 1) + " dB at " + Numbers.frequency(match.frequency());
    }
}
