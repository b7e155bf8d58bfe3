package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.LimitLines;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.studies.lot.JudgedBoard;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Trait;

/** The pictures of a lot. */
record LotPlots(JudgedLot lot, Scales scales) {
    private static final int MOST_POINTS = 801;

    /** In the order in which they are painted. */
    private enum Group {
        OTHER("Boards", 0),
        PASS("Pass", 2),
        FAIL("Fail", 1),
        OUTLIER("Outlier", 3);

        private final String key;
        private final int colour;

        Group(String key, int colour) {
            this.key = key;
            this.colour = colour;
        }
    }

    /** Over the dips and the required bands. */
    XyPlot reflections() {
        // The limit is on what the drive's input sees, which two-port data is not.
        boolean atInput = lot.lot().built().drive().equals(Drive.FIRST_PORT)
                || lot.lot().sweeps().stream().noneMatch(it -> it.measurement().isTwoPort());
        List<Limit> limits = lot.requirements()
                .filter(any -> atInput)
                .map(LimitLines::reflection)
                .orElse(List.of());
        AxisRange whole = AxisRange.of(lot.lot().sweeps().stream()
                .flatMapToDouble(it -> DoubleStream.of(
                        it.measurement().first(), it.measurement().last())));
        AxisRange wanted = Optional.ofNullable(lot.spreads().get(Trait.CENTRE))
                .map(centre -> {
                    double reach = Math.max(
                            0.01 * centre.mean(),
                            2
                                    * Stream.ofNullable(lot.spreads().get(Trait.BANDWIDTH))
                                            .mapToDouble(Statistics::most)
                                            .sum());
                    return AxisRange.of(DoubleStream.concat(
                                    values(Trait.CENTRE),
                                    limits.stream()
                                            .flatMapToDouble(it -> DoubleStream.of(
                                                    it.range().low(), it.range().high())))
                            .flatMap(hertz -> DoubleStream.of(hertz - reach, hertz + reach))
                            .map(hertz -> Math.clamp(hertz, whole.low(), whole.high())));
                })
                .orElse(whole);
        List<Trace> traces = new ArrayList<>();
        for (Group group : Group.values()) {
            int before = traces.size();
            IntStream.range(0, lot.boards().size())
                    .filter(i -> group(i) == group)
                    .mapToObj(lot.boards()::get)
                    .forEach(board -> {
                        Measurement shown = board.sweep()
                                .measurement()
                                .against(lot.lot().built().reference())
                                .between(wanted.low(), wanted.high())
                                .thinned(MOST_POINTS);
                        traces.add(new Trace(
                                board.name(),
                                Scales.look(group.colour, traces.size() == before ? group.key : ""),
                                Samples.of(shown.frequencies()),
                                Samples.of(shown.network().size(), i -> Decibels.ofAmplitude(shown.magnitude(i)))));
                    });
        }
        return new XyPlot(
                caption("S11 of all boards", List.of()),
                Axis.frequency(wanted),
                SweepPlots.reflectionAxis(
                        traces.stream().flatMapToDouble(trace -> trace.y().finite())),
                traces,
                List.of(),
                List.of(),
                limits.isEmpty() ? List.of(-10.0) : List.of(),
                limits);
    }

    /** A point for each board, with lines at the mean and three deviations to each side. */
    XyPlot byBoard(Trait trait, Statistics spread) {
        TraitScale scale = new TraitScale(trait, lot, scales);
        List<Double> levels = DoubleStream.of(-3, 0, 3)
                .mapToObj(k -> spread.mean() + k * spread.deviation())
                .distinct()
                .toList();
        List<XyPlot.Mark> marks = IntStream.range(0, lot.boards().size())
                .boxed()
                .flatMap(i -> Stream.ofNullable(lot.boards().get(i).figures().get(trait))
                        .map(value -> new XyPlot.Mark(
                                i + 1,
                                value,
                                group(i) == Group.OUTLIER ? lot.boards().get(i).name() : "",
                                Scales.look(group(i).colour, ""))))
                .toList();
        return new XyPlot(
                caption(
                        scale.label() + " by board",
                        List.of(
                                "Mean " + scale.text(spread.mean()),
                                "σ " + scale.amount(spread.deviation()),
                                "Lines at ±3 σ")),
                Axis.plain("Board", "", 0, new AxisRange(0, lot.boards().size() + 1)),
                scale.axis(Scales.around(DoubleStream.concat(
                                values(trait), levels.stream().mapToDouble(Double::doubleValue)))
                        .rounded()),
                List.of(),
                marks,
                List.of(),
                levels,
                List.of());
    }

    private DoubleStream values(Trait trait) {
        return lot.boards().stream()
                .flatMap(it -> Stream.ofNullable(it.figures().get(trait)))
                .mapToDouble(Double::doubleValue);
    }

    private Group group(int index) {
        JudgedBoard board = lot.boards().get(index);
        return lot.outlier(index).isPresent()
                ? Group.OUTLIER
                : board.passes() ? Group.PASS : board.fails() ? Group.FAIL : Group.OTHER;
    }

    private Caption caption(String title, List<String> notes) {
        return new Caption(lot.lot().name() + ": " + title, notes, false);
    }
}
