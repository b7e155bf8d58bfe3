package org.patchbench.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.board.Fabrication;

/** The design report: all that a reviewer or a colleague needs to judge and rebuild an antenna. */
public final class Report {
    private final Html page;
    private final Dossier dossier;
    private final Result result;

    private Report(String name, Dossier dossier) {
        page = new Html(name);
        this.dossier = dossier;
        result = dossier.result();
    }

    public static String of(Fabrication fabrication, Dossier dossier) {
        Report report = new Report(fabrication.name(), dossier);
        ResultTable table = ResultTable.of(
                dossier.result(),
                dossier.plots().sources().stream().skip(1).map(Source::result).findFirst(),
                Optional.of(dossier.tolerance()));
        new VerdictPart(report.page, dossier, table).write();
        new BuildPart(report.page, dossier, fabrication).write();
        report.results(table);
        report.plots();
        new EvidencePart(report.page, dossier).write();
        new AssumptionsPart(report.page, dossier).write();
        return report.page.text();
    }

    private void results(ResultTable table) {
        page.heading("Results");
        int columns = table.secondHeading().isEmpty() ? 2 : 3;
        Runnable tables = () -> table.sections()
                .forEach(section -> page.table(
                        List.of(section.title(), columns > 2 ? table.heading() : "", table.secondHeading())
                                .subList(0, columns),
                        section.rows().stream()
                                .map(row -> List.of(row.label(), row.value(), row.second())
                                        .subList(0, columns))
                                .toList()));
        if (columns > 2) {
            tables.run();
        } else {
            page.columns(tables);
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
        // A lot would bury the prediction, and has a plot of its own.
        PlotInput input = dossier.plots()
                .withMeasured(dossier.plots().measured().stream()
                        .filter(it -> it.lot().isEmpty())
                        .toList());
        page.plots(kinds.stream().map(kind -> kind.build(input)).toList());
    }
}
