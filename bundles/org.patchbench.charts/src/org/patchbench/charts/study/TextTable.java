package org.patchbench.charts.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures in words. Every line has a cell for each heading. */
public record TextTable(String title, List<String> headings, List<Line> lines) {
    /** The verdict colours the line; a cell says it too. */
    public record Line(List<String> cells, Verdict verdict) {
        Line(String... cells) {
            this(List.of(cells), Verdict.NONE);
        }
    }

    /** With only these columns, in this order. */
    TextTable arranged(String... wanted) {
        return new TextTable(
                title,
                List.of(wanted),
                lines.stream()
                        .map(line -> new Line(
                                Stream.of(wanted)
                                        .map(heading -> line.cells().get(headings.indexOf(heading)))
                                        .toList(),
                                line.verdict()))
                        .toList());
    }

    /** In aligned columns. */
    public Stream<String> toText() {
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> rows().mapToInt(cells -> cells.get(column).length())
                                .max()
                                .orElse(0)
                        + 2)
                .toArray();
        return rows().map(cells -> IntStream.range(0, widths.length)
                .mapToObj(
                        i -> cells.get(i) + " ".repeat(widths[i] - cells.get(i).length()))
                .collect(Collectors.joining())
                .stripTrailing());
    }

    /** The headings, then the lines, with no control character that a name may have brought. */
    public Stream<List<String>> rows() {
        return Stream.concat(Stream.of(headings), lines.stream().map(Line::cells))
                .map(cells -> cells.stream()
                        .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                        .toList());
    }
}
