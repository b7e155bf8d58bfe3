package org.patchbench.exchange.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/**
 * Reads the elements of an array from a CSV table. A heading row names the columns x and y, and perhaps rotation,
 * amplitude and phase; lines above it and lines that start with # are passed over, and other columns are named as ignored.
 */
public final class PositionsFile {
    private static final String SEPARATORS = "\t;,| ";
    private static final int MAX_TITLE_LINES = 200;
    private static final int MAX_LINE = 2000;
    private static final Pattern HEADING = Pattern.compile(
            "(?:pos(?:ition)?[ _.]?)?(x|y|rot(?:ation)?|amp(?:litude)?|mag(?:nitude)?|weight|phase)(?:[ _.]?pos(?:ition)?)?"
                    + "(?:[ _/(\\[]+(?:in )?([^)\\]]*)[)\\]]?)?");

    private final Lines lines;
    private final Decimals decimals;
    private final Map<String, Column> columns = new HashMap<>();
    private char separator;
    private List<String> headings = List.of();

    /** Of the columns that hold something, but are not read. */
    private final Set<Integer> ignored = new TreeSet<>();

    /** @param notices whole sentences on what was left out, for the user to see */
    public record Table(List<Site> sites, List<String> notices) {}

    /** @param unit as its heading has it; empty if the cells carry it, or there is none */
    private record Column(int index, String unit) {}

    private PositionsFile(Lines lines) {
        this.lines = lines;
        decimals = new Decimals(lines);
    }

    /** @throws UnreadableException naming the line and the cause */
    public static Table table(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return table(stream, file.toString());
        }
    }

    /**
     * @param name of the file, for messages
     * @throws UnreadableException naming the line and the cause
     */
    public static Table table(InputStream stream, String name) throws IOException {
        PositionsFile reader = new PositionsFile(new Lines(stream, name));
        List<Site> sites = reader.sites();
        return new Table(sites, reader.ignored.stream().map(reader::notice).toList());
    }

    private String notice(int column) {
        String heading = headings.get(column);
        String lower = heading.toLowerCase(Locale.ROOT);
        return (heading.isEmpty() ? "Column " + (column + 1) : "The column " + UnreadableException.quote(heading))
                + " is ignored"
                + (lower.matches("(z|height)\\b.*")
                        ? ": all elements lie in one plane."
                        : lower.matches("(phi|φ|psi|ang|angle)\\b.*")
                                ? ": it could be a phase or a rotation. Name it \"phase\" or \"rotation\"."
                                : ". Only x, y, rotation, amplitude and phase are read.");
    }

    private List<Site> sites() throws IOException {
        List<Site> sites = new ArrayList<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.length() > MAX_LINE) {
                throw lines.fault("The line is longer than " + MAX_LINE + " characters.");
            }
            if (columns.isEmpty() && lines.number() <= MAX_TITLE_LINES) {
                findHeadings(line.replaceFirst("^\\s*#", ""));
            } else if (!columns.isEmpty() && !line.matches("[\\s,;|\"]*|\\s*#.*")) {
                List<String> cells = cells(line, separator);
                if (sites.isEmpty() && isUnits(cells)) {
                    takeUnits(cells);
                } else {
                    sites.add(site(cells));
                }
            }
            if (sites.size() > ArrayPlan.MAX_ELEMENTS) {
                throw lines.fault("An array has at most " + ArrayPlan.MAX_ELEMENTS + " elements.");
            }
        }
        if (sites.isEmpty()) {
            throw lines.fault(
                    0,
                    columns.isEmpty()
                            ? "No line names the columns x and y, as \"x (mm), y (mm)\" does."
                            : "The table has no positions.");
        }
        return sites;
    }

    private void findHeadings(String line) throws UnreadableException {
        for (char candidate : SEPARATORS.toCharArray()) {
            List<String> cells = cells(candidate == ' ' ? line.replaceAll(" +(?=[(\\[])", "") : line, candidate);
            List<String> twice = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                MatchResult heading = Optional.of(HEADING.matcher(Spelling.plain(cells.get(i))))
                        .filter(found -> found.matches())
                        .orElse(null);
                if (heading != null
                        && columns.put(
                                        heading.group(1).substring(0, 1).replaceFirst("[mw]", "a"),
                                        new Column(
                                                i,
                                                Objects.toString(heading.group(2), "")
                                                        .strip()))
                                != null) {
                    twice.add(heading.group(1));
                }
            }
            if (columns.containsKey("x") && columns.containsKey("y")) {
                if (!twice.isEmpty()) {
                    throw lines.fault("More than one column is named " + twice.getFirst() + ".");
                }
                separator = candidate;
                headings = cells;
                return;
            }
            columns.clear();
        }
    }

    private boolean isUnits(List<String> cells) {
        return Stream.of("x", "y")
                .map(name -> Cells.at(cells, Objects.requireNonNull(columns.get(name)).index))
                .allMatch(cell -> cell.matches("(?iu)[(\\[]?([µucm]?m|mils?|in|inch)[)\\]]?"));
    }

    /** From a row below the headings. */
    private void takeUnits(List<String> cells) throws UnreadableException {
        for (Map.Entry<String, Column> entry : columns.entrySet()) {
            Column column = entry.getValue();
            String unit = Spelling.plain(Cells.at(cells, column.index)).replaceAll("[-()\\[\\]]", "");
            if (column.unit.isEmpty()) {
                entry.setValue(new Column(column.index, unit));
            } else if (!unit.isEmpty() && !unit.equals(column.unit)) {
                throw lines.fault("The unit " + UnreadableException.quote(unit) + " is not that of the heading "
                        + UnreadableException.quote(headings.get(column.index)) + ".");
            }
        }
    }

    private Site site(List<String> cells) throws UnreadableException {
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw lines.fault(
                    "The line has more values than there are headings. With decimal commas, part the columns by semicolons.");
        }
        IntStream.range(0, cells.size())
                .filter(i ->
                        !cells.get(i).isEmpty() && columns.values().stream().noneMatch(read -> read.index == i))
                .forEach(ignored::add);
        return new Site(
                new Point(value(cells, "x", Kind.LENGTH, Double.NaN), value(cells, "y", Kind.LENGTH, Double.NaN)),
                value(cells, "r", Kind.ANGLE, 0),
                value(cells, "a", Kind.NUMBER, 1),
                value(cells, "p", Kind.ANGLE, 0));
    }

    /** @param absent for a missing column or an empty cell; NaN if that is an error */
    private double value(List<String> cells, String name, Kind kind, double absent) throws UnreadableException {
        Column column = columns.get(name);
        String cell = column == null || column.index >= cells.size() ? "" : cells.get(column.index);
        if (column == null || cell.isEmpty() && !Double.isNaN(absent)) {
            return absent;
        }
        try {
            if (cell.matches(".*[^\\d.,]") && Double.isNaN(Decimals.valueOf(cell))) {
                return Quantity.parse(cell, kind).si();
            }
            double number = decimals.read(cell);
            if (kind == Kind.NUMBER && "db".equals(column.unit)) {
                return Math.sqrt(Decibels.toPower(number));
            }
            if (kind == Kind.LENGTH && column.unit.isEmpty() && number != 0) {
                throw lines.fault(
                        "The column " + name + " has no unit: name it in the heading, as in \"" + name + " (mm)\".");
            }
            return kind == Kind.ANGLE && column.unit.startsWith("rad") ? number : number * unit(column, kind);
        } catch (IllegalArgumentException e) {
            UnreadableException fault = lines.fault(String.valueOf(e.getMessage()));
            fault.initCause(e);
            throw fault;
        }
    }

    /** A degree or micro sign that was not saved as UTF-8 arrives as a replacement character. */
    private static double unit(Column column, Kind kind) {
        String symbol = column.unit.replace("\uFFFD", kind == Kind.ANGLE ? "°" : "µ");
        return symbol.isEmpty() && kind == Kind.LENGTH
                ? 0
                : Quantity.parse("1 " + symbol, kind).si();
    }

    private static List<String> cells(String line, char separator) {
        return Cells.of(separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line, separator, MAX_LINE);
    }
}
