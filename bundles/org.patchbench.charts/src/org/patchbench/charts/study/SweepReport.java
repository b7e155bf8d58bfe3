package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Metric;
import org.patchbench.studies.ParameterSweep;
import org.patchbench.studies.Span;

/** A parameter sweep in words and figures. */
public final class SweepReport {
    private static final List<Metric> ALWAYS =
            List.of(Metric.MATCH_FREQUENCY, Metric.MATCH, Metric.BANDWIDTH, Metric.OPERATING_GAIN);

    private SweepReport() {}

    /**
     * The table has a line for each point, in order.
     *
     * @param present the values that the parameters have now, which are marked
     */
    public static StudyReport of(ParameterSweep sweep, Metric figure, List<Double> present, Unit unit) {
        Scales scales = new Scales(unit);
        SweepPlots plots = new SweepPlots(sweep, figure, present, scales);
        return new StudyReport(
                summary(sweep, figure, scales),
                Verdict.NONE,
                List.of(table(sweep, figure, scales)),
                List.of(
                        sweep.spans().size() == 1
                                ? new StudyReport.Picture("family", "Curves", plots.family())
                                : new StudyReport.Picture("map", "Map", plots.map()),
                        new StudyReport.Picture("figure", "Figure", plots.figure())),
                sweep.warnings());
    }

    /** Every figure of every point, in SI, after a row of headings. */
    public static List<List<Object>> numbers(ParameterSweep sweep) {
        List<Metric> metrics = Arrays.stream(Metric.values())
                .filter(metric -> sweep.points().stream()
                        .anyMatch(point -> point.figures().containsKey(metric)))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row(sweep.spans().stream().map(span -> heading(span.parameter())), metrics, Metric::id, "passes"));
        sweep.points()
                .forEach(point -> rows.add(row(
                        point.values().stream(),
                        metrics,
                        metric -> value(point, metric),
                        point.assessment()
                                .map(it -> String.valueOf(it.passes()))
                                .orElse(""))));
        return rows;
    }

    /** The point that a click in the plot of that id means; none in the family of curves, where clicks set markers. */
    public static Optional<ParameterSweep.Variant> pointAt(
            ParameterSweep sweep, String plot, Metric figure, double x, double y) {
        if ("family".equals(plot)) {
            return Optional.empty();
        }
        if ("map".equals(plot) || sweep.spans().size() == 1) {
            return Optional.of(sweep.nearest(x, y));
        }
        Span second = sweep.spans().get(1);
        return Arrays.stream(SweepPlots.spread(second.steps()))
                .mapToObj(row -> sweep.nearest(x, second.step(row)))
                .min(Comparator.comparingDouble(point -> Math.abs(value(point, figure) - y)));
    }

    static String heading(Parameter parameter) {
        return parameter.id() + (parameter.kind() == Kind.LENGTH ? "_m" : "");
    }

    static List<Object> row(Stream<?> first, Stream<?> second, Object last) {
        return Stream.of(first, second, Stream.of(last))
                .<Object>flatMap(cells -> cells)
                .toList();
    }

    /** Some figures follow the verdict, so that scripts find each older column in its place. */
    static List<Object> row(Stream<?> first, List<Metric> metrics, Function<Metric, Object> cell, Object verdict) {
        return Stream.concat(
                        row(
                                first,
                                metrics.stream()
                                        .filter(metric -> !metric.followsVerdict())
                                        .map(cell),
                                verdict)
                                .stream(),
                        metrics.stream().filter(Metric::followsVerdict).map(cell))
                .toList();
    }

    /** NaN for a point that could not be solved, or has no such figure. */
    static double value(ParameterSweep.Variant point, Metric metric) {
        return point.figures().getOrDefault(metric, Double.NaN);
    }

    static Axis axis(ParameterSweep sweep, Metric metric) {
        return Scales.axis(metric, AxisRange.of(sweep.points().stream().mapToDouble(point -> value(point, metric))));
    }

    private static String summary(ParameterSweep sweep, Metric figure, Scales scales) {
        Axis axis = axis(sweep, figure);
        DoubleSummaryStatistics values = sweep.points().stream()
                .mapToDouble(point -> value(point, figure))
                .filter(Double::isFinite)
                .summaryStatistics();
        String range = figure.label() + ": "
                + (values.getCount() == 0
                        ? "no point has one"
                        : axis.format(values.getMin()) + " to " + axis.format(values.getMax()))
                + ".";
        if (sweep.requirements().isEmpty()) {
            return range;
        }
        List<ParameterSweep.Variant> passing =
                sweep.points().stream().filter(ParameterSweep.Variant::passes).toList();
        return range + " " + passing.size() + " of " + sweep.points().size() + " points meet the requirements"
                + passing.stream()
                        .max(Comparator.comparingDouble(
                                point -> point.assessment().orElseThrow().score()))
                        .map(best -> "; the widest margin is at " + String.join(", ", values(sweep, best, scales)))
                        .orElse("")
                + ".";
    }

    private static List<String> values(ParameterSweep sweep, ParameterSweep.Variant point, Scales scales) {
        return IntStream.range(0, sweep.spans().size())
                .mapToObj(i -> scales.text(
                        sweep.spans().get(i).parameter().kind(), point.values().get(i)))
                .toList();
    }

    private static TextTable table(ParameterSweep sweep, Metric figure, Scales scales) {
        List<Metric> metrics = Stream.of(
                        Stream.of(figure),
                        ALWAYS.stream(),
                        sweep.design().frequency().stream().mapToObj(hertz -> Metric.OPERATING_S11))
                .flatMap(some -> some)
                .distinct()
                .toList();
        List<Axis> axes = metrics.stream().map(metric -> axis(sweep, metric)).toList();
        List<String> headings = new ArrayList<>();
        sweep.spans().forEach(span -> headings.add(span.parameter().label()));
        metrics.forEach(metric -> headings.add(metric.label()));
        boolean judged = sweep.requirements().isPresent();
        if (judged) {
            headings.add("Result");
        }
        List<TextTable.Line> lines = new ArrayList<>();
        for (ParameterSweep.Variant point : sweep.points()) {
            List<String> cells = new ArrayList<>(values(sweep, point, scales));
            for (int i = 0; i < metrics.size(); i++) {
                cells.add(
                        point.figures().containsKey(metrics.get(i))
                                ? axes.get(i).format(value(point, metrics.get(i)))
                                : "n/a");
            }
            if (judged) {
                cells.add(Verdict.of(point.assessment()).word());
            }
            lines.add(new TextTable.Line(cells, point.passes() ? Verdict.PASS : Verdict.NONE));
        }
        return new TextTable("Points", headings, lines);
    }
}
