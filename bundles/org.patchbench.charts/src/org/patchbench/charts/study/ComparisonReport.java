package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Comparison;
import org.patchbench.studies.Comparison.Entry;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Metric;

/** Antennas side by side. */
public final class ComparisonReport {
    private final List<Entry> entries;
    private final Scales scales;
    private final List<TextTable.Line> lines = new ArrayList<>();

    private ComparisonReport(List<Entry> entries, Unit unit) {
        this.entries = entries;
        scales = new Scales(unit);
    }

    public static StudyReport of(Comparison comparison, Unit unit) {
        List<Entry> entries = comparison.entries();
        PlotInput input = PlotInput.of(entries.stream()
                .map(entry -> new Source(name(entry), entry.result()))
                .toList());

        return new StudyReport(
                summary(entries),
                Verdict.NONE,
                List.of(new ComparisonReport(entries, unit).table()),
                RequirementReport.overlaid(input),
                entries.stream()
                        .flatMap(entry -> Stream.concat(
                                        entry.assessment().stream().flatMap(it -> it.obstacles().stream()),
                                        entry.result().warnings().stream().map(Problem::message))
                                .map(warning -> name(entry) + ": " + warning))
                        .toList());
    }

    /** The figures of each antenna, in SI, after a row of headings. */
    public static List<List<Object>> numbers(Comparison comparison) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(SweepReport.row(Stream.of("name"), List.of(Metric.values()), Metric::id, "passes"));
        for (Entry entry : comparison.entries()) {
            Map<Metric, Double> figures = Metric.read(entry.result(), entry.assessment());
            rows.add(SweepReport.row(
                    Stream.of(name(entry)),
                    List.of(Metric.values()),
                    metric -> figures.getOrDefault(metric, Double.NaN),
                    entry.assessment().map(it -> String.valueOf(it.passes())).orElse("")));
        }
        return rows;
    }

    private static String summary(List<Entry> entries) {
        long judged =
                entries.stream().filter(entry -> entry.assessment().isPresent()).count();
        long passing = entries.stream()
                .filter(entry -> Verdict.of(entry.assessment()) == Verdict.PASS)
                .count();
        return (entries.size() == 1 ? "One antenna: add a variant to compare it with." : entries.size() + " antennas.")
                + (judged == 0 || entries.size() == 1
                        ? ""
                        : " Requirements are met by " + passing + " of " + judged + ".");
    }

    private static String name(Entry entry) {
        return entry.result().design().name();
    }

    private TextTable table() {
        add("Requirements", entry -> Verdict.of(entry.assessment()).word());
        addMargins();
        addDifferences();
        Map<Entry, Map<String, String>> figures = new IdentityHashMap<>();
        entries.forEach(entry -> figures.put(
                entry,
                ResultTable.of(entry.result(), Optional.empty()).rows().stream()
                        .collect(Collectors.toMap(
                                ResultTable.Row::label, ResultTable.Row::value, (first, second) -> first))));
        ResultTable.labels(entries.stream().map(Entry::result).toList())
                .forEach(label -> add(
                        label, entry -> figures.getOrDefault(entry, Map.of()).getOrDefault(label, "")));
        add("Solver", entry -> new Source(entry.result()).label());
        return new TextTable(
                "Table",
                Stream.concat(Stream.of(""), entries.stream().map(ComparisonReport::name))
                        .toList(),
                lines);
    }

    /** In the antenna's band with the least. */
    private void addMargins() {
        for (Criterion criterion : Criterion.values()) {
            add(
                    (criterion == Criterion.SENSE ? "Hand" : criterion.label()) + " margin",
                    entry -> entry.assessment()
                            .flatMap(it -> it.findings().stream()
                                    .filter(found -> found.criterion() == criterion)
                                    .max(Comparator.comparingDouble(found -> -found.margin()))
                                    .map(least -> scales.margin(least)
                                            + RequirementReport.place(least.requirement(), it.requirements())))
                            .orElse(""));
        }
    }

    /** What the variants are made of, where they are not all alike. */
    private void addDifferences() {
        Map<String, String> labels = new LinkedHashMap<>();
        Map<Entry, Map<String, String>> texts = new IdentityHashMap<>();
        for (Entry entry : entries) {
            for (Parameter it : Parameters.of(entry.result().design())) {
                labels.putIfAbsent(it.id(), it.label());
                texts.computeIfAbsent(entry, key -> new HashMap<>()).put(it.id(), scales.text(it.kind(), it.value()));
            }
        }
        labels.forEach((id, label) -> {
            Function<Entry, String> text =
                    entry -> texts.getOrDefault(entry, Map.of()).getOrDefault(id, "");
            if (entries.stream().map(text).distinct().count() > 1) {
                add(label, text);
            }
        });
    }

    private void add(String label, Function<Entry, String> text) {
        List<String> cells = entries.stream().map(text).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            lines.add(new TextTable.Line(
                    Stream.concat(Stream.of(label), cells.stream()).toList(), Verdict.NONE));
        }
    }
}
