package org.patchbench.exchange.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.read.Heading.Meaning;
import org.patchbench.exchange.read.UnreadableException.Remedy;

/** Turns the chosen columns of a table into a reflection. */
final class TableValues {
    /** A linear magnitude is under this even with a poor calibration. */
    static final double MAX_LINEAR = 1.2;

    /** No calibration is so poor that S11 stays above this many decibels. */
    private static final double MAX_FLOOR = 0.1;

    /** In decibels, a patch's S11 stays above the first and somewhere rises over the second; coupling does not. */
    private static final double DEEPEST_DIP = -80;

    private static final double LOWEST_SHOULDER = -12;

    private final ReflectionColumns layout;
    private final Rows rows;
    private final Lines lines;
    private final List<String> notices;
    private double sign = 1;
    private double degrees = 1;

    TableValues(ReflectionColumns layout, Rows rows, Lines lines, List<String> notices) {
        this.layout = layout;
        this.rows = rows;
        this.lines = lines;
        this.notices = notices;
    }

    /** Where a heading leaves the scale open, the values settle it or the file is refused. */
    Columns inferred() throws UnreadableException {
        Meaning size = heading(layout.first()).meaning();
        boolean phase = hasAngles();
        sign = size == Meaning.RETURN_LOSS && values(0).getAverage() > 0 ? -1 : 1;
        if (size == Meaning.DECIBELS && values(0).getMin() > MAX_FLOOR) {
            throw unclear("is above 0 dB throughout, so it is not S11; it may be return loss.");
        }
        boolean decibels = switch (size) {
            case DECIBELS, RETURN_LOSS -> true;
            case MAGNITUDE, FORMATTED -> isInDecibels(size);
            default -> false;
        };
        return switch (size) {
            case REAL -> Columns.REAL_IMAGINARY;
            case RESISTANCE -> Columns.IMPEDANCE;
            case VSWR -> Columns.VSWR;
            default ->
                phase ? decibels ? Columns.DB_PHASE : Columns.LINEAR_PHASE : decibels ? Columns.DB : Columns.LINEAR;
        };
    }

    /** Against the rows' reference impedance if that is one resistance; otherwise renormalised. */
    Network network(Columns form, double hertz) throws UnreadableException {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.value(row, 0) < form.least()) {
                throw lines.fault(
                        rows.line(row),
                        rows.value(row, 0) + " is too low to be read as " + form.description() + ".",
                        Remedy.COLUMNS);
            }
            if (!(reference(row).getReal() > 1e-6 && reference(row).norm() < 1e9)) {
                throw lines.fault(rows.line(row), "The reference impedance has no positive resistance.");
            }
        }
        IntFunction<Complex> read = row -> form.value(sign * rows.value(row, 0), degrees * rows.value(row, 1));
        boolean fixed = values(2).getMin() == values(2).getMax()
                && values(3).getMin() == 0
                && values(3).getMax() == 0;
        if (fixed || form == Columns.IMPEDANCE || !form.hasPhase()) {
            double ohms = form == Columns.IMPEDANCE
                    ? Design.DEFAULT_REFERENCE
                    : reference(0).getReal();
            return rows.network(hertz, ohms, (i, row, column) -> read.apply(i), notices);
        }
        notices.add(
                "The data has been renormalised from the file's reference impedances, taken as those of power waves.");
        return rows.network(
                hertz,
                Design.DEFAULT_REFERENCE,
                (i, row, column) -> Scattering.ofPowerWaves(
                                new Complex[][] {{read.apply(i)}},
                                List.of(reference(i)),
                                port -> Design.DEFAULT_REFERENCE)
                        .map(matrix -> matrix[0][0])
                        .orElse(Complex.NaN),
                notices);
    }

    /** A column of angles that is zero throughout is a filler. */
    private boolean hasAngles() throws UnreadableException {
        if (layout.second() < 0 || !heading(layout.second()).meaning().isAngle()) {
            return false;
        }
        DoubleSummaryStatistics angles = values(1);
        Heading heading = heading(layout.second());
        if (rows.size() > 2 && angles.getMin() == 0 && angles.getMax() == 0) {
            return false;
        }
        if (heading.meaning() == Meaning.PHASE
                && angles.getMin() > -Math.PI - 0.01
                && angles.getMax() < 2 * Math.PI + 0.01) {
            throw lines.fault(
                    0,
                    "The column " + UnreadableException.quote(heading.text())
                            + " could be in degrees or radians. Add \"deg\" or \"rad\" to its heading.");
        }
        degrees = heading.meaning() == Meaning.RADIANS ? Math.toDegrees(1) : 1;
        return true;
    }

    private boolean isInDecibels(Meaning meaning) throws UnreadableException {
        DoubleSummaryStatistics values = values(0);
        boolean decibels = values.getMin() < -MAX_LINEAR;
        if (values.getMax() > MAX_LINEAR || !decibels && (values.getMin() < 0 || meaning == Meaning.FORMATTED)) {
            throw unclear("has no unit, and its values do not tell.");
        }
        if (meaning == Meaning.FORMATTED && (values.getMin() < DEEPEST_DIP || values.getMax() < LOWEST_SHOULDER)) {
            throw unclear("does not look like an antenna's S11 in dB; it may be a transmission or a phase.");
        }
        notices.add(column() + " has no unit; by its values it is " + (decibels ? "in dB." : "linear."));
        return decibels;
    }

    private UnreadableException unclear(String why) {
        return lines.fault(0, column() + " " + why, Remedy.COLUMNS);
    }

    private String column() {
        return "The column " + UnreadableException.quote(heading(layout.first()).text());
    }

    private Heading heading(int column) {
        return layout.headings().get(column);
    }

    private Complex reference(int row) {
        return new Complex(rows.value(row, 2), rows.value(row, 3));
    }

    private DoubleSummaryStatistics values(int index) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> rows.value(row, index))
                .summaryStatistics();
    }
}
