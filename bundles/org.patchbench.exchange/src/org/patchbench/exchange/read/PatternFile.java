package org.patchbench.exchange.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/**
 * What a file of a radiation pattern held: MSI Planet, or a table of angles and levels.
 *
 * @param pattern under the file's name, with its angles as the file has them
 * @param notices whole sentences on what was left out or had to be assumed
 */
public record PatternFile(String format, MeasuredPattern pattern, List<String> notices) {
    public static final int MAX_ROWS = 200_000;

    /** In hertz. A lower frequency in a file is taken for one in another unit. */
    static final double LEAST_FREQUENCY = 1e7;

    private static final int MAX_LINE = 20_000;
    private static final int MAX_LINES = 2 * MAX_ROWS;

    /**
     * What a table may leave unsaid.
     *
     * @param plane of the columns whose headings name none
     * @param column the heading of the one to read, or its number from 1
     */
    public record Options(Optional<MeasuredCut.Plane> plane, Optional<String> column) {
        public static final Options NONE = new Options(Optional.empty(), Optional.empty());
    }

    public PatternFile {
        notices = List.copyOf(notices);
    }

    /** Whether its name or its head says that it holds a pattern, and no sweep. */
    public static boolean isOne(Path file) {
        if (!Files.isRegularFile(file) || !file.toString().matches("(?is).*\\.(msi|pln|csv|tsv|txt|dat)")) {
            return false;
        }
        try (InputStream stream = Files.newInputStream(file)) {
            Lines lines = new Lines(stream, file.toString());
            return lines.headHas(MsiReader.SIGNATURE)
                    || lines.headHas(PatternHeading.SIGNATURE)
                    || file.toString().matches("(?is).*\\.(msi|pln)");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** @throws UnreadableException naming the line and the cause */
    public static PatternFile read(Path file, Options options) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, file.toString(), options);
        }
    }

    /**
     * @param name of the file, for messages
     * @throws UnreadableException naming the line and the cause
     */
    public static PatternFile read(InputStream stream, String name, Options options) throws IOException {
        Lines lines = new Lines(stream, name);
        return lines.headHas(MsiReader.SIGNATURE) || name.matches("(?is).*\\.(msi|pln)")
                ? new MsiReader(lines).read(name, options)
                : new PatternTable(lines, options).read(name);
    }

    /** Null at the end. */
    static @Nullable String next(Lines lines) throws IOException {
        String line = lines.next();
        if (line != null && (line.length() > MAX_LINE || lines.number() > MAX_LINES)) {
            throw lines.fault("A pattern has at most " + MAX_LINES + " lines of " + MAX_LINE + " characters.");
        }
        return line;
    }

    /** A few lines for people. */
    public List<String> summary() {
        String unit = pattern.relative() ? " dB" : " dBi";
        return Stream.concat(
                        Stream.of(format
                                + (pattern.relative() ? ", relative levels" : ", gain in dBi")
                                + pattern.frequency().stream()
                                        .mapToObj(hertz -> ", at " + Quantity.display(hertz, Kind.FREQUENCY))
                                        .collect(Collectors.joining())),
                        pattern.cuts().stream()
                                .map(cut -> cut.label() + ": " + cut.levels().size() + " angles from "
                                        + degrees(cut.levels().getFirst()) + " to "
                                        + degrees(cut.levels().getLast()) + "; peak "
                                        + Numbers.fixed(cut.peak().decibels(), 2) + unit + " at "
                                        + degrees(cut.peak())))
                .toList();
    }

    private static String degrees(MeasuredCut.Level level) {
        return Numbers.trimmed(level.degrees(), 4) + "°";
    }
}
