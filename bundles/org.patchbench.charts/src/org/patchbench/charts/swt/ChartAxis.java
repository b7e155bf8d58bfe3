package org.patchbench.charts.swt;

import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Samples;

/**
 * The scale of one of SWTChart's axes.
 *
 * @param step between ticks
 * @param pixels from one tick to the next
 */
record ChartAxis(Axis axis, double step, int pixels) {
    /** As wide as a digit. */
    private static final String FIGURE_SPACE = "\u2007";

    /** Labels are padded to this many characters at least, so that the plot keeps its place as they change. */
    private static final int LEAST_DIGITS = 3;

    static ChartAxis level(Axis axis, double length, TextMetrics metrics) {
        AxisRange range = axis.range();
        double fine = axis.step(range.span() / 12);
        double label = Math.max(
                metrics.width(axis.formatTick(range.low(), fine)), metrics.width(axis.formatTick(range.high(), fine)));
        return of(axis, length, Math.max(label + metrics.lineHeight(), length / 13));
    }

    static ChartAxis upright(Axis axis, double length, TextMetrics metrics) {
        return of(axis, length, Math.max(1.35 * metrics.lineHeight(), 0.09 * length));
    }

    private static ChartAxis of(Axis axis, double length, double gap) {
        AxisRange range = axis.range();
        double room = Math.max(1, length);
        double step = axis.step(range.span() * Math.max(gap, IAxisTick.MIN_GRID_STEP_HINT) / room);
        return new ChartAxis(axis, step, (int) Math.ceil(room * step / range.span()));
    }

    /** What 1 stands for in the chart. SWTChart steps by 1, 2 or 5, so for ticks at 30° an angle counts in steps. */
    double unit() {
        return axis.kind() == Axis.Kind.ANGLE ? step : axis.unitSize();
    }

    double[] inUnits(Samples values) {
        return values.finite().map(value -> value / unit()).toArray();
    }

    /** @param crowded whether a label at the very end has no room */
    void applyTo(IAxis target, boolean crowded) {
        AxisRange range = axis.range();
        // A hair wider, so that rounding does not lose the tick at either end.
        AxisRange shown = range.scaled(1 + 1e-9, range.at(0.5));
        target.setRange(new org.eclipse.swtchart.Range(shown.low() / unit(), shown.high() / unit()));
        target.getTick().setTickMarkStepHint(pixels);
        // SWTChart sets the labels of an upright axis flush left.
        int digits = target.getDirection() == IAxis.Direction.X
                ? 0
                : Math.max(
                        LEAST_DIGITS,
                        Math.max(
                                label(range.low()).length(), label(range.high()).length()));
        target.getTick().setFormat(new TickFormat(value -> {
            String label = crowded && range.high() - value * unit() < step / 3 ? "" : label(value * unit());
            return FIGURE_SPACE.repeat(Math.max(0, digits - label.length())) + label;
        }));
    }

    private String label(double value) {
        return axis.formatTick(value, step);
    }
}
