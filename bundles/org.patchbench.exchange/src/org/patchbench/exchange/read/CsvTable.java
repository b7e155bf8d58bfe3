package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.read.Heading.Meaning;

/**
 * Which columns of a CSV table hold the reflection.
 *
 * @param second −1 if there is only one
 * @param stated the format, if the user gave it
 */
record CsvTable(List<Heading> headings, int frequency, int first, int second, Optional<Columns> stated) {
    private static final List<List<Meaning>> PREFERRED = Stream.of(
                    Stream.of(List.of(Meaning.REAL, Meaning.IMAGINARY)),
                    Stream.of(Meaning.DECIBELS, Meaning.LINEAR, Meaning.MAGNITUDE, Meaning.RETURN_LOSS)
                            .flatMap(size -> Stream.of(Meaning.DEGREES, Meaning.RADIANS, Meaning.PHASE)
                                    .map(angle -> List.of(size, angle))),
                    Stream.of(List.of(Meaning.RESISTANCE, Meaning.REACTANCE)),
                    Stream.of(Meaning.DECIBELS, Meaning.LINEAR, Meaning.RETURN_LOSS, Meaning.VSWR, Meaning.MAGNITUDE)
                            .map(List::of))
            .flatMap(choices -> choices)
            .toList();

    /** A linear magnitude is under this even with a poor calibration. */
    private static final double MAX_LINEAR = 1.2;

    /** Empty if the headings do not tell, or name no reflection of the port. */
    static Optional<CsvTable> of(List<Heading> headings, ReadOptions options) {
        int frequency = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).meaning() == Meaning.FREQUENCY)
                .findFirst()
                .orElse(0);
        int port = options.port()
                .orElse(headings.stream()
                        .mapToInt(Heading::port)
                        .filter(number -> number > 0)
                        .min()
                        .orElse(1));
        boolean named = headings.stream().anyMatch(heading -> heading.port() == port);
        boolean others =
                headings.stream().anyMatch(heading -> heading.port() != Heading.ANY_PORT && heading.port() != port);
        // A column that names no parameter belongs to the one on its left, as in "S11 (dB), Phase", or to the only one.
        List<Integer> usable = new ArrayList<>();
        int current = others || !named && port > 1 ? Heading.ANY_PORT : port;
        for (int i = 0; i < headings.size(); i++) {
            current = headings.get(i).port() == Heading.ANY_PORT
                    ? current
                    : headings.get(i).port();
            if (current == port && i != frequency && headings.get(i).meaning() != Meaning.FREQUENCY) {
                usable.add(i);
            }
        }
        if (options.columns().isPresent()) {
            boolean two = options.columns().get().hasPhase();
            return usable.size() < (two ? 2 : 1)
                    ? Optional.empty()
                    : Optional.of(new CsvTable(
                            headings, frequency, usable.get(0), two ? usable.get(1) : -1, options.columns()));
        }
        return PREFERRED.stream()
                .map(meanings -> meanings.stream()
                        .map(meaning -> usable.stream()
                                .filter(i -> headings.get(i).meaning() == meaning)
                                .findFirst()
                                .orElse(-1))
                        .toList())
                .filter(found -> !found.contains(-1))
                .findFirst()
                .map(found -> new CsvTable(
                        headings, frequency, found.get(0), found.size() > 1 ? found.get(1) : -1, Optional.empty()));
    }

    /** Where a heading leaves the scale open, the values settle it or the file is refused. */
    Network network(Rows rows, double hertz, Lines lines, List<String> notices) throws UnreadableException {
        Columns format = stated.isPresent() ? stated.get() : format(rows, lines, notices);
        boolean inferred = stated.isEmpty();
        double sign = inferred
                        && headings.get(first).meaning() == Meaning.RETURN_LOSS
                        && values(rows, 0).getAverage() > 0
                ? -1
                : 1;
        double degrees =
                inferred && second >= 0 && headings.get(second).meaning() == Meaning.RADIANS ? Math.toDegrees(1) : 1;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.value(row, 0) < format.least()) {
                throw lines.fault(
                        rows.line(row),
                        rows.value(row, 0) + " is too low to be read as " + format.description() + ".",
                        UnreadableException.Remedy.COLUMNS);
            }
        }
        return rows.network(
                hertz,
                Design.DEFAULT_REFERENCE,
                (i, row, column) -> format.value(sign * rows.value(i, 0), degrees * rows.value(i, 1)),
                notices);
    }

    private Columns format(Rows rows, Lines lines, List<String> notices) throws UnreadableException {
        if (second >= 0 && headings.get(second).meaning() == Meaning.PHASE) {
            DoubleSummaryStatistics angles = values(rows, 1);
            if (angles.getMin() > -Math.PI - 0.01 && angles.getMax() < 2 * Math.PI + 0.01) {
                throw lines.fault(
                        0,
                        "The column "
                                + UnreadableException.quote(headings.get(second).text())
                                + " could be in degrees or radians. Add \"deg\" or \"rad\" to its heading.");
            }
        }
        boolean decibels = switch (headings.get(first).meaning()) {
            case DECIBELS, RETURN_LOSS -> true;
            case MAGNITUDE -> isInDecibels(values(rows, 0), lines, notices);
            default -> false;
        };
        return switch (headings.get(first).meaning()) {
            case REAL -> Columns.REAL_IMAGINARY;
            case RESISTANCE -> Columns.IMPEDANCE;
            case VSWR -> Columns.VSWR;
            default ->
                second >= 0
                        ? decibels ? Columns.DB_PHASE : Columns.LINEAR_PHASE
                        : decibels ? Columns.DB : Columns.LINEAR;
        };
    }

    private boolean isInDecibels(DoubleSummaryStatistics values, Lines lines, List<String> notices)
            throws UnreadableException {
        String column =
                "The column " + UnreadableException.quote(headings.get(first).text());
        boolean decibels = values.getMin() < -MAX_LINEAR;
        if (values.getMax() > MAX_LINEAR || !decibels && values.getMin() < 0) {
            throw lines.fault(
                    0, column + " has no unit, and its values do not tell.", UnreadableException.Remedy.COLUMNS);
        }
        notices.add(column + " has no unit; by its values it is " + (decibels ? "in dB." : "linear."));
        return decibels;
    }

    private static DoubleSummaryStatistics values(Rows rows, int index) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.value(row, index))
                .summaryStatistics();
    }
}
