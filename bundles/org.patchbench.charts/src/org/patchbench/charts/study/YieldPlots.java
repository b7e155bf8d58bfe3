package org.patchbench.charts.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.LimitLines;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.BarPlot;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.studies.Metric;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.tolerance.Envelope;
import org.patchbench.studies.tolerance.Sample;
import org.patchbench.studies.tolerance.Yield;

/** The pictures of a tolerance study. */
record YieldPlots(Yield found) {
    private static final int MOST_BINS = 40;

    XyPlot envelope(int band) {
        Envelope spread = found.envelopes().get(band);
        Samples x = Samples.of(spread.grid().toArray());
        Samples least = level(spread, Envelope.Slice::least);
        Samples nominal = level(spread, Envelope.Slice::nominal);
        return new XyPlot(
                caption(
                        "S11 of all boards" + (found.envelopes().size() > 1 ? " in band " + (band + 1) : ""),
                        ports(spread.ports())),
                Axis.frequency(AxisRange.of(x.finite())),
                SweepPlots.reflectionAxis(nominal.finite()),
                List.of(new Trace("Nominal", Scales.look(0, "Nominal"), x, nominal)),
                List.of(),
                List.of(),
                List.of(),
                LimitLines.reflection(
                        new Requirements(List.of(found.requirements().bands().get(band)), Map.of())),
                List.of(
                        new XyPlot.Area(
                                "All boards",
                                Scales.look(5, "All boards"),
                                x,
                                least,
                                level(spread, Envelope.Slice::greatest),
                                false),
                        new XyPlot.Area(
                                "90 %",
                                Scales.look(6, "90 %"),
                                x,
                                level(spread, Envelope.Slice::low),
                                level(spread, Envelope.Slice::high),
                                false)));
    }

    private static List<String> ports(List<Integer> ports) {
        String numbers = ports.stream().map(port -> String.valueOf(port + 1)).collect(Collectors.joining(", "));
        return ports.isEmpty()
                ? List.of()
                : List.of((ports.size() == 1 ? "At port " : "The worst of ports ") + numbers);
    }

    XyPlot frequencies() {
        return histogram(
                range -> Scales.axis(Metric.MATCH_FREQUENCY, range),
                Sample::matchFrequency,
                caption(
                        "Frequency of the deepest match",
                        List.of(
                                "Mean " + Numbers.frequency(found.meanFrequency()),
                                "σ " + Numbers.megahertz(found.frequencySpread()))));
    }

    /** On the requirement that most boards miss, or else that comes nearest to it. */
    Optional<XyPlot> margins() {
        return found.requirements().all().stream()
                .filter(it -> !it.criterion().isSize())
                .min(Comparator.<Requirement>comparingInt(
                                requirement -> found.of(requirement).passed())
                        .thenComparingDouble(requirement -> found.samples().stream()
                                .mapToDouble(margin(requirement))
                                .min()
                                .orElseThrow()))
                .map(requirement -> {
                    String name = RequirementReport.label(requirement, found.requirements()) + " margin";
                    return histogram(
                            range -> Axis.plain(name, "dB", 2, range), margin(requirement), caption(name, List.of()));
                });
    }

    BarPlot causes() {
        return new BarPlot(
                caption("Causes", List.of()),
                Axis.plain("Share of the margin's variance", "%", 1, new AxisRange(0, 100)),
                Stream.concat(
                                found.causes().stream()
                                        .map(it -> new BarPlot.Bar(it.scatter().label(), 100 * it.share())),
                                Stream.of(new BarPlot.Bar("Only in combination", 100 * found.interaction())))
                        .toList());
    }

    private static ToDoubleFunction<Sample> margin(Requirement requirement) {
        return sample -> sample.assessment().finding(requirement).margin();
    }

    /** Boards that fail are stacked on those that pass. Bins have round edges, so that none straddles a margin of zero. */
    private XyPlot histogram(Function<AxisRange, Axis> axis, ToDoubleFunction<Sample> figure, Caption caption) {
        List<Sample> samples = found.samples();
        AxisRange values = AxisRange.of(samples.stream().mapToDouble(figure));
        double width = AxisRange.roundStep(values.span() / Math.min(MOST_BINS, 1.5 * Math.sqrt(samples.size())));
        AxisRange covered = values.rounded(width);
        int bins = (int) Math.round(covered.span() / width);
        double[] passing = new double[bins];
        double[] all = new double[bins];
        for (Sample sample : samples) {
            int bin = Math.clamp((long) (covered.fraction(figure.applyAsDouble(sample)) * bins), 0, bins - 1);
            all[bin]++;
            passing[bin] += sample.assessment().passes() ? 1 : 0;
        }
        Samples x = Samples.of(bins, i -> covered.low() + (i + 0.5) * width);
        return new XyPlot(
                        caption,
                        axis.apply(covered),
                        Axis.plain(
                                "Boards",
                                "",
                                0,
                                new AxisRange(0, 1.05 * Arrays.stream(all).max().orElseThrow())),
                        List.of())
                .withAreas(List.of(
                        new XyPlot.Area("Fail", Scales.look(1, "Fail"), x, Samples.of(passing), Samples.of(all), true),
                        new XyPlot.Area(
                                "Pass",
                                Scales.look(2, "Pass"),
                                x,
                                Samples.of(new double[bins]),
                                Samples.of(passing),
                                true)));
    }

    private static Samples level(Envelope spread, ToDoubleFunction<Envelope.Slice> part) {
        return Samples.of(spread.slices().stream().mapToDouble(part).toArray());
    }

    private Caption caption(String title, List<String> notes) {
        return new Caption(found.nominal().design().name() + ": " + title, notes, false);
    }
}
