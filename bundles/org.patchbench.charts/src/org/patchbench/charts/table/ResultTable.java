package org.patchbench.charts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.Source;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Result;

/**
 * The figures of a result, and perhaps those of a second one beside them.
 *
 * @param title the antenna's name
 * @param heading of the values: the solver
 * @param secondHeading empty without a second result
 */
public record ResultTable(
        String title, String heading, String secondHeading, List<Section> sections, List<String> warnings) {

    /** Rows on one topic. */
    public record Section(String title, List<Row> rows) {
        public Section {
            rows = List.copyOf(rows);
        }
    }

    /** A value is empty where its result has no such figure. The explanation is a sentence or two for a tooltip. */
    public record Row(String label, String value, String second, String explanation) {}

    public ResultTable {
        sections = List.copyOf(sections);
        warnings = List.copyOf(warnings);
    }

    /** @param second such as the full-wave check; its frequencies carry their difference from the first's */
    public static ResultTable of(Result result, Optional<Result> second) {
        return of(result, second, Optional.empty());
    }

    /** The same, with what the laminate's tolerance does beside the solver's error. */
    public static ResultTable of(Result result, Optional<Result> second, Optional<PermittivityTolerance> tolerance) {
        List<Section> sections = new ArrayList<>();
        for (Figure.Topic topic : FigureCatalog.topics(
                Stream.concat(Stream.of(result), second.stream()).toList(), tolerance)) {
            List<Row> rows = topic.figures().stream()
                    .map(figure -> figure.row(result, second))
                    .filter(row -> !row.value.isEmpty() || !row.second.isEmpty())
                    .toList();
            if (!rows.isEmpty()) {
                sections.add(new Section(topic.title(), rows));
            }
        }
        List<String> warnings = Stream.concat(Stream.of(result), second.stream())
                .flatMap(one -> one.warnings().stream())
                .map(Problem::message)
                .distinct()
                .toList();
        return new ResultTable(
                result.design().name(),
                new Source(result).label(),
                second.map(one -> new Source(one).label()).orElse(""),
                sections,
                warnings);
    }

    public List<Row> rows() {
        return sections.stream().flatMap(section -> section.rows.stream()).toList();
    }

    /** In aligned columns, each line ending in a line feed. */
    public String toText() {
        int labels = rows().stream().mapToInt(row -> row.label.length()).max().orElse(0) + 6;
        int values = rows().stream().mapToInt(row -> row.value.length()).max().orElse(0) + 2;
        String format = "%-" + labels + "s%-" + values + "s%s";
        List<String> lines = new ArrayList<>();
        lines.add(title.replaceAll("\\p{Cc}", " ")
                + (secondHeading.isEmpty() ? " (" + heading.toLowerCase(Locale.ROOT) + " solver)" : ""));
        if (!secondHeading.isEmpty()) {
            lines.add(String.format(Locale.ROOT, format, "", heading, secondHeading));
        }
        for (Section section : sections) {
            lines.add("  " + section.title);
            section.rows.forEach(
                    row -> lines.add(String.format(Locale.ROOT, format, "    " + row.label, row.value, row.second)));
        }
        warnings.forEach(warning -> lines.add("  Warning: " + warning));
        return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
    }

    /** Of all the rows that the tables of some results can have, in order. */
    public static List<String> labels(List<Result> results) {
        return FigureCatalog.topics(results, Optional.empty()).stream()
                .flatMap(topic -> topic.figures().stream())
                .map(Figure::label)
                .toList();
    }
}
