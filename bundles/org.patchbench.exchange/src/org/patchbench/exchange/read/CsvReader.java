package org.patchbench.exchange.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.read.UnreadableException.Remedy;

/** Finds the first table of a CSV export that holds a reflection, below any titles and comments. */
final class CsvReader {
    /** In the order in which they are tried; a blank stands for any run of them. */
    private static final String DELIMITERS = ";\t,| ";

    /** No analyser's sweep ends below this many hertz, so lower numbers are in an unknown unit. */
    private static final double LOWEST_TOP = 1e6;

    private static final int MAX_COLUMNS = 2000;
    private static final int HEADER_LINES = 3;

    private final Lines lines;
    private final ReadOptions options;
    private final Decimals decimals;
    private final List<String> notices = new ArrayList<>();

    /** The last lines of text before the numbers, the nearest first. */
    private final Deque<String> above = new ArrayDeque<>();

    private char delimiter;

    CsvReader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
        decimals = new Decimals(lines);
    }

    MeasurementFile read() throws IOException {
        UnreadableException refusal = lines.fault(0, "The file is not Touchstone, and has no table of numbers.");
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (!startsTable(line)) {
                above.addFirst(line);
                if (above.size() > HEADER_LINES) {
                    above.removeLast();
                }
            } else if (!above.isEmpty() || options.columns().isPresent() || refusal.remedy() == Remedy.NONE) {
                List<Heading> headings = headings(cells(line).size());
                Optional<CsvTable> table = CsvTable.of(headings, options);
                if (table.isPresent()) {
                    return read(table.get(), line);
                }
                refusal = unclear(headings);
                above.clear();
            }
        }
        throw refusal;
    }

    private MeasurementFile read(CsvTable table, String firstLine) throws IOException {
        Rows rows = new Rows(lines, 1);
        int width = filled(cells(firstLine));
        int named = filled(table.headings().stream().map(Heading::text).toList());
        if (delimiter == ',' && named > 0 && width > named && !firstLine.contains(".")) {
            throw lines.fault("The row has " + width + " values under " + named + " headings. If its commas are"
                    + " decimal ones, save the file with semicolons between the values.");
        }
        String line = firstLine;
        for (; line != null && !endsTable(line); line = nextLine()) {
            List<String> cells = cells(line);
            if (isComment(line) || repeatsHeadings(cells, table)) {
                continue;
            }
            if (filled(cells) != width || cells.size() <= Math.max(table.first(), table.second())) {
                throw lines.fault("The row has " + filled(cells) + " values, but the first has " + width + ": "
                        + UnreadableException.quote(line) + ".");
            }
            rows.add(
                    lines.number(),
                    decimals.read(cell(cells, table.frequency())),
                    decimals.read(cells.get(table.first())),
                    table.second() < 0 ? 0 : decimals.read(cells.get(table.second())));
        }
        if (rows.size() == 0) {
            throw lines.fault("The table has headings, but no rows.");
        }
        if (line != null && nextLine() != null) {
            notices.add("The file has more than one block; the first that holds the reflection is used.");
        }
        Network network = table.network(rows, hertz(table, rows), lines, notices);
        if (table.second() < 0) {
            notices.add("The file has no phase, so there is no Smith chart or impedance, and a fit uses |S11| alone.");
        }
        return new MeasurementFile("CSV", network, List.of(network.reference()), table.second() >= 0, 0, notices);
    }

    private double hertz(CsvTable table, Rows rows) throws UnreadableException {
        if (options.frequencyUnit().isPresent()) {
            return new Quantity(BigDecimal.ONE, options.frequencyUnit().get()).si();
        }
        OptionalDouble stated = table.headings().get(table.frequency()).hertz();
        if (stated.isEmpty() && IntStream.range(0, rows.size()).allMatch(row -> rows.frequency(row) < LOWEST_TOP)) {
            throw lines.fault(
                    rows.line(0),
                    "The frequencies have no unit, and " + rows.frequency(0) + " is too low to be in hertz.",
                    Remedy.FREQUENCY_UNIT);
        }
        return stated.orElse(1);
    }

    /** From the nearest line that names a frequency first or at all, joined with a row of units below it. */
    private List<Heading> headings(int columns) {
        List<String> texts = new ArrayList<>(Collections.nCopies(columns, ""));
        for (String line : above) {
            List<String> cells = cells(line.replaceFirst("^\\s*[!#%]", ""));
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
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .setTrim(true)
                    .get();
            try (CSVParser parser = CSVParser.parse(line, format)) {
                return parser.stream()
                        .flatMap(CSVRecord::stream)
                        .limit(MAX_COLUMNS)
                        .toList();
            } catch (IOException | UncheckedIOException e) {
                // Text with a stray quote is one cell: a title, or a row that is then refused.
                return List.of(line);
            }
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

    private static boolean repeatsHeadings(List<String> cells, CsvTable table) {
        String heading = table.headings().get(table.first()).text();
        return !heading.isEmpty()
                && Double.isNaN(Decimals.valueOf(cell(cells, table.frequency())))
                && heading.equals(cell(cells, table.first()));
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
