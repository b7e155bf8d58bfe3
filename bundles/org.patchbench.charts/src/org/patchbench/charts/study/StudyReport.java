package org.patchbench.charts.study;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Plot;

/**
 * What a study found.
 *
 * @param summary the answer, in a sentence or two
 * @param plots the most telling first
 */
public record StudyReport(
        String summary, Verdict verdict, List<TextTable> tables, List<Picture> plots, List<String> warnings) {
    /** @param id its name on the command line */
    public record Picture(String id, String title, Plot plot) {}

    /** All but the plots, indented to stand under a title. */
    public Stream<String> toText() {
        return Stream.of(
                        Stream.of(summary),
                        tables.stream().flatMap(table -> Stream.concat(Stream.of(""), table.toText())),
                        warnings.stream().map(warning -> "Warning: " + warning))
                .flatMap(lines -> lines)
                .map(line -> ("  " + line.replaceAll("\\p{Cc}", " ")).stripTrailing());
    }
}
