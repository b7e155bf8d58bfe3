package org.patchbench.charts.study;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.history.Margin;
import org.patchbench.studies.history.Run;

/** Past runs in words: listed, or side by side. */
public final class HistoryReport {
    public static final List<String> HEADINGS =
            List.of("Date", "Name", "Antenna", "Dimensions", "Solver", "Mesh", "Match", "Verdict");

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH);
    private static final int LONGEST_LABEL = 24;
    private static final int MOST_DIMENSIONS = 4;

    /** A redrawn outline changes hundreds of numbers. */
    private static final int MOST_CHANGES = 30;

    private final List<Run> runs;
    private final List<Result> results;
    private final Scales scales;
    private final List<TextTable.Line> lines = new ArrayList<>();

    private HistoryReport(List<Run> runs, Unit unit) {
        this.runs = runs;
        results = runs.stream().map(Run::result).toList();
        scales = new Scales(unit);
    }

    /** One line for each, under the {@link #HEADINGS}. */
    public static List<TextTable.Line> lines(List<Run> runs, Unit unit) {
        return runs.stream()
                .map(run -> {
                    Result result = run.result();
                    return new TextTable.Line(
                            List.of(
                                    date(run),
                                    run.name(),
                                    result.design().name(),
                                    dimensions(run, runs, new Scales(unit)),
                                    new Source(result).label(),
                                    run.mesh(),
                                    match(result),
                                    verdict(run).word()),
                            verdict(run));
                })
                .toList();
    }

    /** What differs between some runs, what that did to their figures, and their curves. */
    public static StudyReport compare(List<Run> runs, Unit unit) {
        HistoryReport report = new HistoryReport(runs, unit);
        List<String> changed = changes(runs);
        PlotInput input = PlotInput.of(IntStream.range(0, runs.size())
                .mapToObj(i -> new Source(label(runs.get(i), runs), report.results.get(i)))
                .toList());

        return new StudyReport(
                runs.size() == 1
                        ? "One run."
                        : changed.isEmpty()
                                ? "The runs are of one design."
                                : "The runs differ in "
                                        + (changed.size() == 1 ? changed.getFirst() : changed.size() + " values") + ".",
                Verdict.NONE,
                List.of(report.table(changed)),
                RequirementReport.overlaid(input),
                List.of());
    }

    /** In SI or dB, by their keys in JSON. */
    public static Map<String, Double> figures(Result result) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("match_hz", result.match().frequency());
        figures.put("match_db", result.match().decibels());
        figures.put("bandwidth_hz", result.match().bandwidth());
        figures.put("pattern_hz", result.fields().frequency());
        figures.put("gain_dbi", Decibels.ofPower(result.fields().gain()));
        return figures;
    }

    /** Those of one run or more, after a row of headings. */
    public static List<List<Object>> numbers(List<Run> runs) {
        Stream<List<Object>> rows = runs.stream()
                .map(run -> Stream.<Object>concat(
                                Stream.of(run.name(), run.date().toString()), figures(run.result()).values().stream())
                        .toList());
        return Stream.concat(
                        Stream.of(Stream.<Object>concat(
                                        Stream.of("name", "date"),
                                        figures(runs.getFirst().result()).keySet().stream())
                                .toList()),
                        rows)
                .toList();
    }

    /** The paths of the fields that are not the same in all. */
    public static List<String> changes(List<Run> runs) {
        return runs.stream()
                .flatMap(run -> run.draft().values().keySet().stream())
                .distinct()
                .filter(path ->
                        runs.stream().map(run -> value(run, path)).distinct().count() > 1)
                .toList();
    }

    /** Its name; or else the first value that tells it from all the others; or else its time. */
    public static String label(Run run, List<Run> among) {
        if (run.isKept()) {
            return run.name();
        }
        List<Run> others =
                among.stream().filter(it -> !it.date().equals(run.date())).toList();
        return run.draft().values().keySet().stream()
                .filter(path -> !others.isEmpty()
                        && others.stream().noneMatch(other -> value(other, path).equals(value(run, path))))
                .map(path -> brief(path) + " " + value(run, path))
                .filter(label -> label.length() <= LONGEST_LABEL)
                .findFirst()
                .orElseGet(() -> TIME.format(run.date().atZone(ZoneId.systemDefault())));
    }

    private static String brief(String path) {
        return path.replaceFirst("^shape\\.", "");
    }

    public static Verdict verdict(Run run) {
        if (run.margins().stream().anyMatch(it -> it.amount() < 0)) {
            return Verdict.FAIL;
        }
        return run.margins().isEmpty()
                ? Verdict.NONE
                : run.margins().stream().allMatch(it -> it.amount() >= 0) ? Verdict.PASS : Verdict.UNJUDGED;
    }

    private TextTable table(List<String> changed) {
        changed.stream().limit(MOST_CHANGES).forEach(path -> add(path, runs, run -> value(run, path)));
        if (changed.size() > MOST_CHANGES) {
            add("and " + (changed.size() - MOST_CHANGES) + " more", runs, run -> "…");
        }
        add("Requirements", runs, run -> verdict(run).word());
        boolean bands = runs.stream().flatMap(run -> run.margins().stream()).anyMatch(it -> it.band() > 0);
        runs.stream()
                .flatMap(run -> run.margins().stream())
                .map(it -> label(it, bands))
                .distinct()
                .forEach(label -> add(
                        label,
                        runs,
                        run -> run.margins().stream()
                                .filter(it -> label(it, bands).equals(label))
                                .map(it -> scales.margin(it.criterion(), it.amount()))
                                .collect(Collectors.joining())));
        add("Match", results, HistoryReport::match);
        add(
                "−10 dB band",
                results,
                it -> it.match().band().map(Numbers::bandAndWidth).orElse("none"));
        add("Pattern at", results, it -> Numbers.frequency(it.fields().frequency()));
        add("Gain", results, it -> Numbers.fixed(Decibels.ofPower(it.fields().gain()), 2) + " dBi");
        add("Efficiency", results, it -> Numbers.percent(it.fields().budget().efficiency()));
        add(
                "Best axial ratio",
                results,
                it -> Readings.isCircular(it)
                        ? Numbers.fixed(it.mostCircular().field().axialRatio(), 2) + " dB"
                        : "");
        add("Antenna", results, it -> it.design().name());
        add("Solver", results, it -> new Source(it).label());
        add("Mesh", runs, Run::mesh);
        add("Date", runs, HistoryReport::date);
        return new TextTable(
                "Table",
                Stream.concat(Stream.of(""), runs.stream().map(run -> label(run, runs)))
                        .toList(),
                lines);
    }

    private <T> void add(String label, List<T> columns, Function<T, String> text) {
        if (!columns.stream().map(text).allMatch(String::isEmpty)) {
            lines.add(new TextTable.Line(
                    Stream.concat(Stream.of(label), columns.stream().map(text)).toList(), Verdict.NONE));
        }
    }

    private static String label(Margin margin, boolean bands) {
        return margin.criterion().label() + " margin"
                + (bands && !margin.criterion().isSize() ? ", band " + (margin.band() + 1) : "");
    }

    /** Those that differ among the runs of its antenna; if none does, its variables or what tunes it. */
    private static String dimensions(Run run, List<Run> all, Scales scales) {
        Design design = run.draft().design();
        List<String> usual = design.formulas().free().isEmpty()
                ? design.tuners()
                : design.formulas().free();
        List<Run> kin = all.stream()
                .filter(it -> it.draft().design().name().equals(design.name()))
                .toList();
        return Parameters.of(design).stream()
                .filter(it -> usual.contains(it.id()) || differs(it.id(), run, kin))
                .sorted((a, b) -> Boolean.compare(differs(b.id(), run, kin), differs(a.id(), run, kin)))
                .limit(MOST_DIMENSIONS)
                .map(it -> brief(it.id()) + " " + scales.text(it.kind(), it.value()))
                .collect(Collectors.joining(", "));
    }

    private static boolean differs(String path, Run run, List<Run> others) {
        return others.stream().anyMatch(other -> !value(other, path).equals(value(run, path)));
    }

    private static String value(Run run, String path) {
        return run.draft().values().getOrDefault(path, "none");
    }

    private static String match(Result result) {
        return Numbers.fixed(result.match().decibels(), 1) + " dB at "
                + Numbers.frequency(result.match().frequency());
    }

    private static String date(Run run) {
        return DATE.format(run.date().atZone(ZoneId.systemDefault()));
    }
}
