package org.patchbench.exchange.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.read.Heading.Meaning;

/**
 * Turns the chosen columns of a CSV table into a reflection.
 *
 * @param stated the format, if the user gave it
 * @param reference that the file's comments state, in ohms
 */
record CsvTable(CsvLayout layout, Optional<Columns> stated, double reference) {
    /** A linear magnitude is under this even with a poor calibration. */
    private static final double MAX_LINEAR = 1.2;

    /** No calibration is so poor that S11 stays above this many decibels. */
    private static final double MAX_FLOOR = 0.1;

    /** Where a heading leaves the scale open, the values settle it or the file is refused. */
    Network network(Rows rows, double hertz, Lines lines, List<String> notices) throws UnreadableException {
        Columns format = stated.isPresent() ? stated.get() : format(rows, lines, notices);
        boolean inferred = stated.isEmpty();
        double sign = inferred
                        && first().meaning() == Meaning.RETURN_LOSS
                        && values(rows, 0).getAverage() > 0
                ? -1
                : 1;
        double degrees =
                inferred && layout.second() >= 0 && second().meaning() == Meaning.RADIANS ? Math.toDegrees(1) : 1;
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
                format == Columns.IMPEDANCE ? Design.DEFAULT_REFERENCE : reference,
                (i, row, column) -> format.value(sign * rows.value(i, 0), degrees * rows.value(i, 1)),
                notices);
    }

    private Columns format(Rows rows, Lines lines, List<String> notices) throws UnreadableException {
        if (layout.second() >= 0 && second().meaning() == Meaning.PHASE) {
            DoubleSummaryStatistics angles = values(rows, 1);
            if (angles.getMin() > -Math.PI - 0.01 && angles.getMax() < 2 * Math.PI + 0.01) {
                throw lines.fault(
                        0,
                        "The column "
                                + UnreadableException.quote(second().text())
                                + " could be in degrees or radians. Add \"deg\" or \"rad\" to its heading.");
            }
        }
        if (first().meaning() == Meaning.DECIBELS && values(rows, 0).getMin() > MAX_FLOOR) {
            throw lines.fault(
                    0,
                    "The column " + UnreadableException.quote(first().text())
                            + " is above 0 dB throughout, so it is not S11; it may be return loss.",
                    UnreadableException.Remedy.COLUMNS);
        }
        boolean decibels = switch (first().meaning()) {
            case DECIBELS, RETURN_LOSS -> true;
            case MAGNITUDE -> isInDecibels(values(rows, 0), lines, notices);
            default -> false;
        };
        return switch (first().meaning()) {
            case REAL -> Columns.REAL_IMAGINARY;
            case RESISTANCE -> Columns.IMPEDANCE;
            case VSWR -> Columns.VSWR;
            default ->
                layout.second() >= 0
                        ? decibels ? Columns.DB_PHASE : Columns.LINEAR_PHASE
                        : decibels ? Columns.DB : Columns.LINEAR;
        };
    }

    private boolean isInDecibels(DoubleSummaryStatistics values, Lines lines, List<String> notices)
            throws UnreadableException {
        String column = "The column " + UnreadableException.quote(first().text());
        boolean decibels = values.getMin() < -MAX_LINEAR;
        if (values.getMax() > MAX_LINEAR || !decibels && values.getMin() < 0) {
            throw lines.fault(
                    0, column + " has no unit, and its values do not tell.", UnreadableException.Remedy.COLUMNS);
        }
        notices.add(column + " has no unit; by its values it is " + (decibels ? "in dB." : "linear."));
        return decibels;
    }

    private Heading first() {
        return layout.headings().get(layout.first());
    }

    private Heading second() {
        return layout.headings().get(layout.second());
    }

    private static DoubleSummaryStatistics values(Rows rows, int index) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.value(row, index))
                .summaryStatistics();
    }
}
