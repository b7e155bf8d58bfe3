package org.patchbench.exchange.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The numbers of a table of a pattern, under their headings. Titles above them and lines that start with # are passed over.
 *
 * @param headings empty ones if the table has none
 */
record PatternRows(List<PatternHeading> headings, List<Row> rows) {
    private static final int MAX_TITLE_LINES = 200;
    private static final int MAX_VALUES = 4_000_000;

    /** @param values NaN for an empty cell, and for text in a column that has no use */
    record Row(int line, double[] values) {}

    static PatternRows read(Lines lines) throws IOException {
        List<String> titles = new ArrayList<>();
        int lastTitle = 0;
        String line = PatternFile.next(lines);
        Optional<Delimiter> found = Optional.empty();
        while (line != null && lines.number() <= MAX_TITLE_LINES) {
            found = Delimiter.of(line.strip(), !titles.isEmpty());
            if (found.isPresent()) {
                break;
            }
            if (!line.matches("[\\s,;|\"]*")) {
                titles.add(line.replaceFirst("^\\s*[#!%]", ""));
                lastTitle = lines.number();
            }
            line = PatternFile.next(lines);
        }
        if (line == null || found.isEmpty()) {
            throw lines.fault(0, "No line near the top holds an angle and a level.");
        }
        Delimiter delimiter = found.get();
        List<PatternHeading> headings = headings(titles, delimiter, Cells.filled(delimiter.cells(line)));
        if (headings.stream().noneMatch(it -> it.isAngle() || it.isAzimuth())
                && titles.stream().map(delimiter::cells).anyMatch(PatternRows::namesAngle)) {
            // A damaged first row has been taken for the headings' units.
            throw lines.fault(lastTitle, "\"" + titles.getLast().strip() + "\" is not a row of numbers.");
        }
        boolean named = headings.stream().anyMatch(it -> !it.text().isEmpty());
        List<Boolean> used = headings.stream()
                .map(it -> !named || it.isAngle() || it.isAzimuth() || it.isFrequency() || it.isLevel())
                .toList();
        Decimals decimals = new Decimals(lines);
        List<Row> rows = new ArrayList<>();
        for (; line != null; line = PatternFile.next(lines)) {
            if (!line.matches("[\\s,;|\"]*|\\s*[#!%].*")) {
                rows.add(row(delimiter.cells(line), used, lines, decimals));
            }
            if (rows.size() > Math.min(PatternFile.MAX_ROWS, MAX_VALUES / headings.size())) {
                throw lines.fault(
                        "A pattern has at most " + PatternFile.MAX_ROWS + " rows, and " + MAX_VALUES + " values.");
            }
        }
        return new PatternRows(headings, rows);
    }

    DoubleStream column(int index) {
        return rows.stream().mapToDouble(row -> row.values[index]).filter(value -> !Double.isNaN(value));
    }

    /** The last title that names an angle, with the units in a line below it. */
    private static List<PatternHeading> headings(List<String> titles, Delimiter delimiter, int width) {
        for (int i = titles.size() - 1; i >= 0; i--) {
            List<String> cells = delimiter.cells(titles.get(i));
            boolean units = cells.stream()
                    .allMatch(cell -> cell.matches("(?i)[(\\[]?(|°|\uFFFD|deg\\w*|rad|db\\w*|[kmg]?hz)[)\\]]?"));
            boolean hasAbove = i > 0 && namesAngle(delimiter.cells(titles.get(i - 1)));
            if (namesAngle(cells) && !(units && hasAbove)) {
                List<String> below = i + 1 < titles.size() ? delimiter.cells(titles.get(i + 1)) : List.of();
                return IntStream.range(0, Cells.filled(cells))
                        .mapToObj(n -> PatternHeading.of((cells.get(n) + " " + Cells.at(below, n)).strip()))
                        .toList();
            }
        }
        List<String> last = titles.isEmpty() ? List.of() : delimiter.cells(titles.getLast());
        return IntStream.range(0, width)
                .mapToObj(n -> PatternHeading.of(Cells.filled(last) == width ? last.get(n) : ""))
                .toList();
    }

    private static boolean namesAngle(List<String> cells) {
        return Cells.filled(cells) > 1
                && cells.stream().map(PatternHeading::of).anyMatch(it -> it.isAngle() || it.isAzimuth());
    }

    private static Row row(List<String> cells, List<Boolean> used, Lines lines, Decimals decimals)
            throws UnreadableException {
        if (Cells.filled(cells) > used.size()) {
            throw lines.fault(
                    "The line has more values than there are columns. With decimal commas, part the columns by semicolons.");
        }
        double[] values = new double[used.size()];
        for (int i = 0; i < values.length; i++) {
            String cell = Cells.at(cells, i);
            values[i] = cell.isEmpty() ? Double.NaN : used.get(i) ? decimals.read(cell) : Decimals.valueOf(cell);
        }
        return new Row(lines.number(), values);
    }
}
