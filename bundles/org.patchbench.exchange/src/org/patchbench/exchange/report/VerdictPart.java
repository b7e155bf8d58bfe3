package org.patchbench.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.study.LotReport;
import org.patchbench.charts.study.RequirementReport;
import org.patchbench.charts.study.Ruling;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.study.Verdict;
import org.patchbench.charts.study.YieldReport;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.review.Evidence;

/** The report's first page: the verdict, what it rests on, and room to sign it. */
record VerdictPart(Html page, Dossier dossier, ResultTable figures) {
    void write() {
        Dossier.Origin origin = dossier.origin();
        page.paragraph(
                "Design report of " + origin.date() + ", from " + origin.project() + " by " + origin.program() + ".");
        dossier.assessment()
                .ifPresentOrElse(
                        this::verdict, () -> page.verdict(Verdict.NONE, "No verdict", "No requirements are set."));
        page.table(new TextTable("", List.of(), basis()));
        figures.warnings().forEach(page::warning);
        if (!dossier.notes().isBlank()) {
            page.subheading("Notes");
            page.paragraph(dossier.notes().strip());
        }
        page.signatures("Checked by", "Date", "Signature");
    }

    private void verdict(Assessment assessment) {
        Unit unit = dossier.plots().unit();
        Verdict verdict = Ruling.of(assessment, unit).verdict();
        page.verdict(verdict, verdict.word() + ", as simulated", RequirementReport.summary(assessment, unit));
        page.table(RequirementReport.table(assessment, unit));
    }

    private List<TextTable.Line> basis() {
        Result result = dossier.result();
        List<TextTable.Line> rows = new ArrayList<>();
        rows.add(row(
                "Result",
                "At " + Numbers.frequency(result.operating().frequency()) + ", S11 is "
                        + Numbers.fixed(result.operating().decibels(), 1)
                        + " dB; the best match is "
                        + Numbers.fixed(result.match().decibels(), 1) + " dB at "
                        + Numbers.frequency(result.match().frequency())
                        + ". The gain at " + Numbers.frequency(result.fields().frequency()) + " is "
                        + Numbers.fixed(Decibels.ofPower(result.fields().gain()), 1) + " dBi."));
        rows.add(row(
                "Solver",
                dossier.plots().sources().stream().map(Source::label).collect(Collectors.joining("; compared with "))));
        rows.add(row("Mesh", result.mesh().isEmpty() ? "None: this solver needs none" : mesh(result)));
        rows.add(row(
                "Expected error",
                figure("Solver, frequency")
                        .map(error -> error + " in frequency"
                                + figure("Solver, resistance")
                                        .map(ohms -> " and " + ohms + " in resistance")
                                        .orElse("")
                                + ", for the antenna exactly as drawn; 19 of 20 designs stay within it")
                        .orElse("The solver states none for this antenna")));
        figure("Laminate, frequency").ifPresent(shift -> rows.add(row("Laminate", "A built board moves by " + shift)));
        Evidence evidence = dossier.evidence();
        rows.add(row(
                "Yield",
                evidence.tolerance()
                        .map(found -> YieldReport.interval(found.overall()))
                        .orElse("Not known")));
        for (JudgedLot lot : evidence.lots()) {
            boolean own = dossier.isOfThisDesign(lot);
            rows.add(new TextTable.Line(
                    List.of(
                            "Measured",
                            lot.lot().name() + (own ? "" : " (other dimensions)") + ": " + LotReport.count(lot)),
                    own ? LotReport.verdict(lot) : Verdict.NONE));
        }
        if (evidence.lots().stream().noneMatch(dossier::isOfThisDesign)) {
            rows.add(row("Measured", "No board with these dimensions"));
        }
        return rows;
    }

    private static TextTable.Line row(String label, String text) {
        return new TextTable.Line(List.of(label, text), Verdict.NONE);
    }

    private String mesh(Result result) {
        String level = dossier.origin().mesh();
        return level.substring(0, 1).toUpperCase(Locale.ROOT)
                + level.substring(1).toLowerCase(Locale.ROOT) + ", "
                + result.mesh().size() + " cells";
    }

    private Optional<String> figure(String label) {
        return figures.rows().stream()
                .filter(row -> row.label().equals(label))
                .map(ResultTable.Row::value)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
