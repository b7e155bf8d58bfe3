package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Metric;
import org.patchbench.studies.tolerance.Centring;
import org.patchbench.studies.tolerance.Proportion;
import org.patchbench.studies.tolerance.Scatter;
import org.patchbench.studies.tolerance.Yield;

/** A tolerance study in words and figures. */
public final class YieldReport {
    private YieldReport() {}

    public static StudyReport of(Yield found, Unit unit) {
        return report("Yield " + interval(found.overall()) + ".", found, List.of(), new Scales(unit));
    }

    /** Of the centred design, with what was changed. */
    public static StudyReport of(Centring centring, Unit unit) {
        Scales scales = new Scales(unit);
        if (!centring.isBetter()) {
            return report(
                    "Yield " + interval(centring.before().overall()) + ". Centring found no better design.",
                    centring.before(),
                    List.of(),
                    scales);
        }
        List<TextTable.Line> changes = centring.changes().stream()
                .map(it -> new TextTable.Line(
                        it.parameter().label(),
                        scales.text(it.parameter().kind(), it.parameter().value()),
                        scales.text(it.parameter().kind(), it.to())))
                .toList();
        return report(
                "Centring raises the yield from "
                        + percent(centring.before().overall().value()) + " to "
                        + interval(centring.after().overall()) + ".",
                centring.after(),
                List.of(new TextTable("Changes", List.of("Dimension", "Before", "Centred"), changes)),
                scales);
    }

    /** The name of a band's plot of S11. */
    public static String envelopeId(int band) {
        return band == 0 ? "envelope" : "envelope" + (band + 1);
    }

    /** Every board, in SI, after a row of headings. */
    public static List<List<Object>> numbers(Yield found) {
        List<Scatter> causes = found.tolerances().scatters(found.nominal().design());
        List<List<Object>> rows = new ArrayList<>();
        rows.add(SweepReport.row(
                causes.stream().map(it -> "delta_" + it.id() + (it.cause().kind() == Kind.LENGTH ? "_m" : "")),
                Stream.concat(
                        Stream.of(Metric.MATCH_FREQUENCY.id()),
                        OptimiserReport.headings(found.samples().getFirst().assessment())),
                "passes"));
        found.samples()
                .forEach(sample -> rows.add(SweepReport.row(
                        IntStream.range(0, causes.size())
                                .mapToObj(i -> sample.deviations().get(i)
                                        * found.tolerances().limit(causes.get(i).id())),
                        Stream.concat(
                                Stream.of(sample.matchFrequency()),
                                sample.assessment().findings().stream().map(Finding::value)),
                        sample.assessment().passes())));
        return rows;
    }

    private static StudyReport report(String headline, Yield found, List<TextTable> more, Scales scales) {
        YieldPlots plots = new YieldPlots(found);
        List<TextTable> tables = new ArrayList<>(more);
        tables.add(causes(found, scales));
        tables.add(criteria(found, scales));
        List<StudyReport.Picture> pictures = new ArrayList<>();
        for (int band = 0; band < found.envelopes().size(); band++) {
            pictures.add(new StudyReport.Picture(
                    envelopeId(band), band == 0 ? "Envelope" : "Envelope " + (band + 1), plots.envelope(band)));
        }
        pictures.add(new StudyReport.Picture("histogram", "Frequency", plots.frequencies()));
        plots.margins().ifPresent(plot -> pictures.add(new StudyReport.Picture("margin", "Margin", plot)));
        pictures.add(new StudyReport.Picture("causes", "Causes", plots.causes()));
        OptionalDouble error = found.nominal().frequencyError();
        String caveat = error.isEmpty()
                ? ""
                : " The solver's own error, ±"
                        + Numbers.significant(error.getAsDouble() * found.meanFrequency() / 1e6, 2)
                        + " MHz, is not counted.";
        return new StudyReport(headline + caveat, Verdict.NONE, tables, pictures, found.warnings());
    }

    private static TextTable criteria(Yield found, Scales scales) {
        List<TextTable.Line> lines = new ArrayList<>();
        found.requirements().all().forEach(requirement -> {
            Proportion share = found.of(requirement);
            Finding worst = found.samples().stream()
                    .map(sample -> sample.assessment().finding(requirement))
                    .min(Comparator.comparingDouble(Finding::margin))
                    .orElseThrow();
            lines.add(new TextTable.Line(
                    RequirementReport.label(requirement, found.requirements()),
                    scales.limit(requirement),
                    percent(share.value()),
                    scales.text(worst)));
        });
        return new TextTable("Yields", List.of("Requirement", "Limit", "Yield", "Worst board"), lines);
    }

    private static TextTable causes(Yield found, Scales scales) {
        return new TextTable(
                "Ranking",
                List.of("Cause", "Tolerance", "Share", "Shift at +limit"),
                found.causes().stream()
                        .map(it -> new TextTable.Line(
                                it.scatter().label(),
                                "±"
                                        + scales.text(
                                                it.cause().kind(),
                                                found.tolerances()
                                                        .limit(it.scatter().id())),
                                Numbers.percent(it.share()),
                                Numbers.offset(it.shift())))
                        .toList());
    }

    /** With its confidence and the number of boards. */
    public static String interval(Proportion share) {
        return percent(share.value()) + " (95 % confidence: " + percent(share.low()) + " to " + percent(share.high())
                + ", " + share.total() + " boards)";
    }

    /** Nearly all never reads as all, nor a few as none. */
    private static String percent(double share) {
        double rest = Math.min(share, 1 - share);
        return Numbers.fixed(100 * share, rest > 0 && rest < 1e-3 ? 3 : 1) + " %";
    }
}
