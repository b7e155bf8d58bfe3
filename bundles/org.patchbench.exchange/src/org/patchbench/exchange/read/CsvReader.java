package org.patchbench.exchange.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.read.UnreadableException.Remedy;

/** Finds the first table of a CSV export that holds a reflection, below any titles and comments. */
final class CsvReader {
    /** In the order in which they are tried; a blank stands for any run of them. */
    private static final String DELIMITERS = ";\t,| ";

    /** A patch is hardly ever measured below this many hertz, whereas a sweep in kilohertz ends there. */
    private static final double LOWEST_TOP = 1e8;

    private static final Pattern REFERENCE = Pattern.compile(
            "(?iu)\\b(?:z0|zref|(?:ref\\w{0,6}|system|port)\\.? impedance)[\\s:=,;]{0,9}([1-9]\\d{0,2}(?:[.,]\\d{1,9})?) ?(?:ohm|Ω)");

    private static final int MAX_COLUMNS = 2000;
    private static final int HEADER_LINES = 3;

    private final Lines lines;
    private final ReadOptions options;
    private final Decimals decimals;
    private final List<String> notices = new ArrayList<>();

    /** The last lines of text before the numbers, the nearest first. */
    private final Deque<String> above = new ArrayDeque<>();

    private char delimiter;
    private double reference = Design.DEFAULT_REFERENCE;

    CsvReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
        decimals = new Decimals(lines);
    }

    MeasurementFile read() throws IOException {
        UnreadableException refusal = lines.fault(0, "The file is not Touchstone, and has no table of numbers.");
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (!startsTable(line)) {
                remember(line);
            } else if (!above.isEmpty() || options.columns().isPresent() || refusal.remedy() == Remedy.NONE) {
                List<Heading> headings = headings(cells(line).size());
                Optional<CsvLayout> layout = CsvLayout.of(headings, options);
                if (layout.isPresent()) {
                    return read(layout.get(), line);
                }
                refusal = unclear(headings);
                above.clear();
            }
        }
        throw refusal;
    }

    /** A ruled line parts headings from numbers, and says nothing. */
    private void remember(String line) {
        Matcher stated = REFERENCE.matcher(line);
        if (stated.find()) {
            reference = Decimals.valueOf(stated.group(1));
        }
        if (!line.matches("[-=#!%\\s]+")) {
            above.addFirst(line);
        }
        if (above.size() > HEADER_LINES) {
            above.removeLast();
        }
    }

    private MeasurementFile read(CsvLayout layout, String firstLine) throws IOException {
        Rows rows = new Rows(lines, 1);
        int width = filled(cells(firstLine));
        int named = filled(layout.headings().stream().map(Heading::text).toList());
        if (delimiter == ',' && named > 0 && width > named && !firstLine.contains(".")) {
            throw lines.fault("The row has " + width + " values under " + named + " headings. If its commas are"
                    + " decimal ones, save the file with semicolons between the values.");
        }
        String line = firstLine;
        for (; line != null && !endsTable(line); line = nextLine()) {
            List<String> cells = cells(line);
            if (isComment(line) || repeatsHeadings(cells, layout)) {
                continue;
            }
            if (filled(cells) != width || cells.size() <= Math.max(layout.first(), layout.second())) {
                throw lines.fault("The row has " + filled(cells) + " values, but the first has " + width + ": "
                        + UnreadableException.quote(line) + ".");
            }
            requireNoRival(layout, cells);
            rows.add(
                    lines.number(),
                    decimals.read(cell(cells, layout.frequency())),
                    decimals.read(cells.get(layout.first())),
                    layout.second() < 0 ? 0 : decimals.read(cells.get(layout.second())));
        }
        if (rows.size() == 0) {
            throw lines.fault("The table has headings, but no rows.");
        }
        if (line != null && nextLine() != null) {
            notices.add("The file has more than one block; the first that holds the reflection is used.");
        }
        Network network =
                new CsvTable(layout, options.columns(), reference).network(rows, hertz(layout, rows), lines, notices);
        if (layout.second() < 0) {
            notices.add("The file has no phase, so there is no Smith chart or impedance, and a fit uses |S11| alone.");
        }
        return new MeasurementFile("CSV", network, List.of(network.reference()), layout.second() >= 0, 0, notices);
    }

    /** The same trace may well be saved twice. */
    private void requireNoRival(CsvLayout layout, List<String> cells) throws UnreadableException {
        for (int rival : layout.rivals()) {
            if (!cell(cells, rival).equals(cells.get(layout.first()))) {
                throw lines.fault("The columns "
                        + UnreadableException.quote(
                                layout.headings().get(layout.first()).text()) + " and "
                        + UnreadableException.quote(layout.headings().get(rival).text())
                        + " could each hold the reflection, and differ. Keep only one in the file.");
            }
        }
    }

    private double hertz(CsvLayout layout, Rows rows) throws UnreadableException {
        if (options.frequencyUnit().isPresent()) {
            return new Quantity(BigDecimal.ONE, options.frequencyUnit().get()).si();
        }
        OptionalDouble stated = layout.headings().get(layout.frequency()).hertz();
        if (stated.isEmpty() && IntStream.range(0, rows.size()).allMatch(row -> rows.frequency(row) < LOWEST_TOP)) {
            throw lines.fault(
                    rows.line(0),
                    "The frequencies have no unit, and " + rows.frequency(0) + " is hardly in hertz.",
                    Remedy.FREQUENCY_UNIT);
        }
        return stated.orElse(1);
    }

    /** From the nearest line that names a frequency first or at all, joined with a row of units below it. */
    private List<Heading> headings(int columns) {
        List<String> texts = new ArrayList<>(Collections.nCopies(columns, ""));
        for (String line : above) {
            String text = line.replaceFirst("^\\s*[!#%]", "");
            List<String> cells = cells(text);
            if (delimiter == ' ' && cells.size() != columns) {
                // Headings of several words are told apart by the wider gaps between them.
                cells = List.of(text.strip().split("\\s{2,}", MAX_COLUMNS));
            }
            if (filled(cells) < 2 || delimiter == ' ' && cells.size() != columns) {
                continue;
            }
            for (int i = 0; i < columns; i++) {
                texts.set(i, (cell(cells, i) + " " + texts.get(i)).strip());
            }
            if (!cells.stream()
                    .allMatch(cell -> cell.matches("(?i)[(\\[]?([kmg]?hz|db|deg|rad|°|ohms?|u|-|)[)\\]]?"))) {
                break;
            }
        }
        return texts.stream().map(Heading::of).toList();
    }

    private UnreadableException unclear(List<Heading> headings) {
        String names = headings.stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .limit(5)
                .map(UnreadableException::quote)
                .collect(Collectors.joining(", "));
        String wanted = options.port().isPresent()
                ? "the reflection of port " + options.port().getAsInt()
                : "a reflection";
        return lines.fault(
                lines.number(),
                names.isEmpty()
                        ? "The table has no headings, so the meaning of its columns is unknown."
                        : "The headings " + names + " do not say which columns hold " + wanted + ", and in what form.",
                Remedy.COLUMNS);
    }

    /** Finds the delimiter that makes the line two numbers or more, with little else. */
    private boolean startsTable(String line) {
        if (isComment(line)) {
            return false;
        }
        for (char candidate : DELIMITERS.toCharArray()) {
            delimiter = candidate;
            List<String> cells = line.indexOf(candidate) < 0 ? List.of() : cells(line);
            long numbers = cells.stream()
                    .filter(cell -> !Double.isNaN(Decimals.valueOf(cell)))
                    .count();
            long words = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
            if (numbers >= 2 && (words == 0 || candidate != ' ' && words < numbers && !above.isEmpty())) {
                return true;
            }
        }
        return false;
    }

    private List<String> cells(String line) {
        if (delimiter == ' ') {
            return List.of(line.strip().split("\\s+(?![(\\[])", MAX_COLUMNS));
        }
        if (line.indexOf('"') >= 0) {
            List<String> quoted = Cells.of(line, delimiter, MAX_COLUMNS);
            // Text with a stray quote is one cell: a title, or a row that is then refused.
            return quoted.isEmpty() ? List.of(line) : quoted;
        }
        return Arrays.stream(line.split(delimiter == '|' ? "\\|" : String.valueOf(delimiter), MAX_COLUMNS))
                .map(String::strip)
                .toList();
    }

    /** Skips lines that hold nothing but delimiters. */
    private @Nullable String nextLine() throws IOException {
        String line = lines.next();
        while (line != null && line.chars().allMatch(c -> c == '"' || DELIMITERS.indexOf(c) >= 0)) {
            line = lines.next();
        }
        return line;
    }

    private static boolean repeatsHeadings(List<String> cells, CsvLayout layout) {
        String heading = layout.headings().get(layout.first()).text();
        return !heading.isEmpty()
                && Double.isNaN(Decimals.valueOf(cell(cells, layout.frequency())))
                && heading.equals(cell(cells, layout.first()));
    }

    private static boolean endsTable(String line) {
        return line.stripLeading().regionMatches(true, 0, "END", 0, 3);
    }

    private static boolean isComment(String line) {
        return "!#%"
                        .indexOf(
                                line.stripLeading().isEmpty()
                                        ? '!'
                                        : line.stripLeading().charAt(0))
                >= 0;
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }
}
