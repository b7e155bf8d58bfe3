package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.LimitLines;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.studies.Metric;
import org.patchbench.studies.ParameterSweep;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Span;

/**
 * The pictures of a parameter sweep.
 *
 * @param present the values that the parameters have now
 */
record SweepPlots(ParameterSweep sweep, Metric metric, List<Double> present, Scales scales) {
    /** More could not be told apart by colour. */
    private static final int MOST_CURVES = 11;

    private static final Look PASSING = Scales.look(2, "");
    private static final Look PRESENT = Scales.look(1, "");

    /** S11 for each value of the one parameter. */
    XyPlot family() {
        List<ParameterSweep.Variant> solved =
                sweep.points().stream().filter(ParameterSweep.Variant::isSolved).toList();
        List<Trace> traces = new ArrayList<>();
        for (int index : spread(solved.size())) {
            Network network = solved.get(index).network().orElseThrow();
            String label = text(0, solved.get(index).values().getFirst());
            traces.add(new Trace(
                    label,
                    Scales.look(traces.size(), label),
                    Samples.of(network.size(), network::frequency),
                    Samples.of(
                            network.size(),
                            i -> Decibels.ofAmplitude(network.s11(i).norm()))));
        }
        return new XyPlot(
                caption("S11 by " + name(0), omitted(solved.size())),
                Axis.frequency(AxisRange.of(
                        traces.stream().flatMapToDouble(trace -> trace.x().finite()))),
                reflectionAxis(
                        traces.stream().flatMapToDouble(trace -> trace.y().finite())),
                traces,
                List.of(),
                List.of(),
                List.of(-10.0),
                sweep.requirements().map(LimitLines::reflection).orElse(List.of()));
    }

    static Axis reflectionAxis(DoubleStream decibels) {
        return Axis.plain(
                "|S11|", "dB", 2, new AxisRange(Math.clamp(decibels.min().orElse(0) - 1, -50, -20), 0).rounded(10));
    }

    /** Against the first parameter, with a curve for each value of the second. */
    XyPlot figure() {
        Samples x = steps(0);
        int rows = sweep.points().size() / x.size();
        List<Trace> traces = new ArrayList<>();
        for (int row : spread(rows)) {
            String key = rows == 1 ? "" : text(1, sweep.spans().get(1).step(row));
            traces.add(new Trace(
                    rows == 1 ? metric.label() : key,
                    Scales.look(traces.size(), key),
                    x,
                    Samples.of(x.size(), i -> SweepReport.value(sweep.points().get(row * x.size() + i), metric))));
        }
        List<Double> limit = sweep.requirements().stream()
                .flatMap(set -> set.all().stream())
                .filter(it -> metric.criterion().equals(Optional.of(it.criterion())))
                .map(Requirement::limit)
                .distinct()
                .toList();
        AxisRange range = Scales.around(DoubleStream.concat(
                traces.stream().flatMapToDouble(trace -> trace.y().finite()),
                limit.stream().mapToDouble(y -> y)));
        List<String> notes = new ArrayList<>(omitted(rows));
        if (rows > 1) {
            notes.addFirst("by " + name(1));
        } else if (sweep.points().stream().anyMatch(ParameterSweep.Variant::passes)) {
            notes.add("Green points meet the requirements");
        }
        return new XyPlot(
                caption(metric.label() + " by " + name(0), notes),
                scales.axis(sweep.spans().getFirst().parameter(), Scales.around(x.finite())),
                Scales.axis(metric, range),
                traces,
                rows == 1 ? points(traces.getFirst()) : List.of(),
                List.of(),
                limit,
                List.of());
    }

    HeatPlot map() {
        Samples x = steps(0);
        Samples y = steps(1);
        List<Boolean> passing = sweep.requirements().isEmpty()
                ? List.of()
                : sweep.points().stream().map(ParameterSweep.Variant::passes).toList();
        return new HeatPlot(
                caption(
                        metric.label() + " by " + name(0) + " and " + name(1),
                        passing.contains(true)
                                ? List.of(metric.label(), "Outlined cells meet the requirements")
                                : List.of(metric.label())),
                scales.axis(
                        sweep.spans().getFirst().parameter(),
                        AxisRange.of(x.edges().finite())),
                scales.axis(
                        sweep.spans().get(1).parameter(), AxisRange.of(y.edges().finite())),
                SweepReport.axis(sweep, metric),
                x,
                y,
                Samples.of(
                        sweep.points().size(),
                        i -> SweepReport.value(sweep.points().get(i), metric)),
                passing,
                List.of(new XyPlot.Mark(present.getFirst(), present.get(1), "Now", PRESENT)));
    }

    private List<XyPlot.Mark> points(Trace curve) {
        Stream<XyPlot.Mark> solved = sweep.points().stream()
                .map(point -> new XyPlot.Mark(
                        point.values().getFirst(),
                        SweepReport.value(point, metric),
                        "",
                        point.passes() ? PASSING : Scales.FIRST));
        XyPlot.Mark now = new XyPlot.Mark(present.getFirst(), curve.at(present.getFirst()), "Now", PRESENT);
        return Stream.concat(solved, Stream.of(now))
                .filter(mark -> Double.isFinite(mark.y()))
                .toList();
    }

    /** Evenly, with both ends. */
    static int[] spread(int count) {
        int shown = Math.min(count, MOST_CURVES);
        return IntStream.range(0, shown)
                .map(i -> (int) Math.round(i * (count - 1.0) / Math.max(1, shown - 1)))
                .toArray();
    }

    private static List<String> omitted(int count) {
        return count > MOST_CURVES ? List.of(MOST_CURVES + " of " + count + " curves") : List.of();
    }

    private Samples steps(int parameter) {
        Span span = sweep.spans().get(parameter);
        return Samples.of(span.steps(), span::step);
    }

    private String text(int parameter, double value) {
        return scales.text(sweep.spans().get(parameter).parameter().kind(), value);
    }

    private String name(int parameter) {
        Parameter varied = sweep.spans().get(parameter).parameter();
        return varied.isVariable() ? varied.label() : varied.label().toLowerCase(Locale.ROOT);
    }

    private Caption caption(String title, List<String> notes) {
        return new Caption(sweep.design().name() + ": " + title, notes, false);
    }
}
