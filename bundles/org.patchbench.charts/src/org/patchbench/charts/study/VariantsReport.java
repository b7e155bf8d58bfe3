package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.history.Run;

/** Runs side by side for a reader who has no project file at hand: the figures first, then the dimensions by their labels. */
public final class VariantsReport {
    private static final int MOST_DIMENSIONS = 16;

    private VariantsReport() {}

    /** @param runs at least two */
    public static StudyReport of(List<Run> runs, Unit unit) {
        StudyReport history = HistoryReport.compare(runs, unit);
        TextTable all = history.tables().getFirst();
        List<TextTable.Line> lines = new ArrayList<>(
                all.lines().stream().dropWhile(line -> !isFigure(line)).toList());
        List<TextTable.Line> differences = differences(runs, new Scales(unit));
        lines.addAll(differences.subList(0, Math.min(MOST_DIMENSIONS, differences.size())));
        return new StudyReport(
                "The figures, and then what differs"
                        + (differences.size() > MOST_DIMENSIONS
                                ? ": the first " + MOST_DIMENSIONS + " of " + differences.size() + " values."
                                : "."),
                Verdict.NONE,
                List.of(new TextTable(all.title(), all.headings(), lines)),
                history.plots(),
                List.of());
    }

    /** A run without requirements starts with its match. */
    private static boolean isFigure(TextTable.Line line) {
        return List.of("Requirements", "Match").contains(line.cells().getFirst());
    }

    private static List<TextTable.Line> differences(List<Run> runs, Scales scales) {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int column = 1; column <= runs.size(); column++) {
            Design design = runs.get(column - 1).draft().design();
            List<Parameter> all = Parameters.of(design);
            boolean variables = all.stream().anyMatch(Parameter::isVariable);
            for (Parameter it : all) {
                // What follows a variable would only repeat it.
                if (!variables
                        || it.isVariable()
                        || !design.formulas().bindings().containsKey(it.id())) {
                    String[] cells = rows.computeIfAbsent(
                            it.id(),
                            id -> Collections.nCopies(runs.size() + 1, "").toArray(String[]::new));
                    cells[0] = it.label();
                    cells[column] = scales.text(it.kind(), it.value());
                }
            }
        }
        return rows.values().stream()
                .filter(cells -> Arrays.stream(cells).skip(1).distinct().count() > 1)
                .map(TextTable.Line::new)
                .toList();
    }
}
