package org.patchbench.charts.plot;

import java.util.stream.DoubleStream;

/**
 * A quantity and the range that is shown of it. Frequencies are in hertz, lengths in metres and angles in degrees.
 *
 * @param unit as shown, such as GHz
 * @param unitSize the value that one such unit stands for
 * @param decimals of a value in a read-out
 */
public record Axis(String name, String unit, double unitSize, int decimals, Kind kind, AxisRange range) {

    /** Markers are shared between plots along the same kind of axis. */
    public enum Kind {
        FREQUENCY,
        ANGLE,
        PLAIN
    }

    public static Axis plain(String name, String unit, int decimals, AxisRange range) {
        return new Axis(name, unit, 1, decimals, Kind.PLAIN, range);
    }

    public static Axis angle(String name, AxisRange range) {
        return new Axis(name, "°", 1, 1, Kind.ANGLE, range);
    }

    public static Axis frequency(AxisRange range) {
        boolean giga = range.at(0.5) >= 1e9;
        return new Axis("Frequency", giga ? "GHz" : "MHz", giga ? 1e9 : 1e6, giga ? 4 : 2, Kind.FREQUENCY, range);
    }

    public Axis with(AxisRange other) {
        return new Axis(name, unit, unitSize, decimals, kind, other);
    }

    public Axis named(String other) {
        return new Axis(other, unit, unitSize, decimals, kind, range);
    }

    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** With its unit. */
    public String format(double value) {
        return Numbers.withUnit(Numbers.fixed(value / unitSize, decimals), unit);
    }

    /** With its sign and unit. */
    public String formatDifference(double difference) {
        return kind == Kind.FREQUENCY
                ? Numbers.offset(difference)
                : Numbers.withUnit(Numbers.signed(difference / unitSize, decimals), unit);
    }

    /** A round distance between ticks that is not below the given one. */
    public double step(double least) {
        if (kind == Kind.ANGLE && least > 10) {
            return DoubleStream.of(15, 30, 45, 90, 180)
                    .filter(step -> step >= least)
                    .findFirst()
                    .orElse(360);
        }
        boolean counts = decimals == 0 && unit.isEmpty();
        return unitSize * AxisRange.roundStep(Math.max(least / unitSize, counts ? 1 : 0));
    }

    /** With as many decimals as the step between ticks needs. */
    public String formatTick(double value, double step) {
        return Numbers.fixed(value / unitSize, (int) Math.max(0, Math.ceil(-Math.log10(step / unitSize) - 1e-6)));
    }
}
