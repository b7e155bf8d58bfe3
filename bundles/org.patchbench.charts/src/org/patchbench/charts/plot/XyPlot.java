package org.patchbench.charts.plot;

import java.util.List;
import java.util.Optional;

/**
 * Curves over two straight axes.
 *
 * @param marks points worth naming, such as the deepest match
 * @param bands shaded stretches of x
 * @param levels values of y that get a dashed line, such as −10 dB
 */
public record XyPlot(
        Caption caption,
        Axis along,
        Axis value,
        List<Trace> traces,
        List<Mark> marks,
        List<Band> bands,
        List<Double> levels,
        List<Limit> limits,
        List<Area> areas)
        implements TracePlot {

    /** A labelled point. */
    public record Mark(double x, double y, String label, Look look) {}

    /** A stretch of x. */
    public record Band(AxisRange range, Look look) {}

    /**
     * A fill between two curves, such as an envelope.
     *
     * @param stepped whether each x is the middle of a level step, as in a histogram
     */
    public record Area(String label, Look look, Samples x, Samples low, Samples high, boolean stepped) {}

    public XyPlot {
        areas = List.copyOf(areas);
        traces = List.copyOf(traces);
        marks = List.copyOf(marks);
        bands = List.copyOf(bands);
        levels = List.copyOf(levels);
        limits = List.copyOf(limits);
    }

    /** With no areas. */
    public XyPlot(
            Caption caption,
            Axis along,
            Axis value,
            List<Trace> traces,
            List<Mark> marks,
            List<Band> bands,
            List<Double> levels,
            List<Limit> limits) {
        this(caption, along, value, traces, marks, bands, levels, limits, List.of());
    }

    /** Curves alone. */
    public XyPlot(Caption caption, Axis along, Axis value, List<Trace> traces) {
        this(caption, along, value, traces, List.of(), List.of(), List.of(), List.of());
    }

    public XyPlot withAreas(List<Area> fills) {
        return new XyPlot(caption, along, value, traces, marks, bands, levels, limits, fills);
    }

    /** Neighbouring values that differ by more are not joined: an angle has wrapped. */
    public double jump() {
        return value.kind() == Axis.Kind.ANGLE ? 180 : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Reading> read(int index, double position) {
        Trace trace = traces.get(index);
        double y = trace.at(position);
        int above = trace.x().ceiling(position);
        if (Double.isFinite(y)
                && above > 0
                && Math.abs(trace.y().get(above) - trace.y().get(above - 1)) > jump()) {
            y = trace.y().get(trace.x().nearest(position));
        }
        return Double.isFinite(y) ? Optional.of(new Reading(trace, position, y, value.format(y))) : Optional.empty();
    }

    @Override
    public String difference(Reading reading, Reading reference) {
        String text = value.formatDifference(reading.y() - reference.y());
        return text.replace("dBic", "dB").replace("dBi", "dB");
    }
}
