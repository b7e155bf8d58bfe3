package org.patchbench.exchange.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.study.LotReport;
import org.patchbench.charts.study.PatternReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.VariantsReport;
import org.patchbench.charts.study.YieldReport;
import org.patchbench.studies.history.Run;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.LotOutcome;
import org.patchbench.studies.review.Evidence;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

/** The report's sections on the yield, the variants and the measurements. */
record EvidencePart(Html page, Dossier dossier) {
    /** Beside the antenna itself, so many columns fit on a page. */
    private static final int ABREAST = 3;

    void write() {
        Evidence evidence = dossier.evidence();
        section("Yield", Evidence.Part.YIELD, evidence.tolerance().isEmpty(), "No tolerance study is set up.");
        evidence.tolerance().ifPresent(this::tolerance);
        section(
                "Variants",
                Evidence.Part.VARIANTS,
                evidence.variants().isEmpty(),
                "The project has no other antenna to compare, and no run is kept.");
        variants(evidence.variants());
        section(
                "Measurements",
                Evidence.Part.MEASUREMENTS,
                evidence.lots().isEmpty() && dossier.plots().patterns().isEmpty(),
                "There are none.");
        evidence.lots().forEach(this::lot);
        if (!dossier.plots().patterns().isEmpty()) {
            page.subheading("Patterns");
            study(PatternReport.of(dossier.plots()), plot -> false);
        }
    }

    private void section(String title, Evidence.Part part, boolean empty, String none) {
        page.heading(title);
        List<String> missing = dossier.evidence().missing(part);
        missing.forEach(page::warning);
        if (empty && missing.isEmpty()) {
            page.paragraph(none);
        }
    }

    private void tolerance(Yield found) {
        StudyReport report = YieldReport.of(found, dossier.plots().unit());
        Tolerances drawn = found.tolerances();
        page.lead("Solver: " + new Source(found.nominal()).label() + ". "
                + (drawn.uniform()
                        ? "All values within a tolerance are as likely"
                        : "Each tolerance is three standard deviations")
                + "; the seed is " + drawn.seed() + ".");
        study(report, plot -> plot.id().matches("envelope.*|histogram"));
    }

    private void variants(List<Run> runs) {
        for (int from = 1; from < runs.size(); from += ABREAST) {
            List<Run> shown = Stream.concat(
                            Stream.of(runs.getFirst()), runs.stream().skip(from).limit(ABREAST))
                    .toList();
            StudyReport report = VariantsReport.of(shown, dossier.plots().unit());
            study(report, report.plots().subList(0, 2)::contains);
        }
    }

    private void lot(JudgedLot lot) {
        page.subheading(lot.lot().name() + (dossier.isOfThisDesign(lot) ? "" : " (other dimensions)"));
        if (!dossier.isOfThisDesign(lot)) {
            page.lead("This was made from an earlier design, so its verdict is not that of the drawing above.");
        }
        StudyReport report =
                LotReport.of(LotOutcome.uncorrected(lot), dossier.plots().unit());
        String last = report.plots().getLast().id();
        study(report, plot -> lot.boards().size() > 1 && ("s11".equals(plot.id()) || last.equals(plot.id())));
    }

    private void study(StudyReport report, Predicate<StudyReport.Picture> shown) {
        page.lead(report.summary());
        report.tables().forEach(page::table);
        page.plots(report.plots().stream()
                .filter(shown)
                .map(StudyReport.Picture::plot)
                .toList());
        report.warnings().forEach(page::warning);
    }
}
