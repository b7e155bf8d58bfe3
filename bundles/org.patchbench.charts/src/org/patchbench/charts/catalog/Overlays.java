package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;

/** Adds the measurements of an input to the plots of S11. */
final class Overlays {
    private Overlays() {}

    /** What a plot shows of a measurement. */
    enum Need {
        NOTHING,
        MAGNITUDE,
        PHASE;

        boolean isMetBy(MeasuredCurve curve) {
            return this == MAGNITUDE || this == PHASE && curve.measurement().hasPhase();
        }
    }

    /**
     * One measurement, against the reference of the first result if it has the phase for that.
     *
     * @param key in the legend; empty for all but the first board of a lot
     * @param index of its colour
     */
    record Overlay(String label, String key, Measurement measurement, int index) {
        Samples x() {
            return TraceCollector.frequencies(measurement.network());
        }

        Samples y(ToDoubleFunction<Complex> ofReflection) {
            Network network = measurement.network();
            return Samples.of(network.size(), i -> ofReflection.applyAsDouble(network.s11(i)));
        }
    }

    /** Each is cut to the range of the axis, so that a wide sweep neither sets the scale nor tangles a Smith chart. */
    static List<Overlay> of(PlotInput input, AxisRange range, Need need) {
        double reference = input.first().network().reference();
        List<Overlay> overlays = new ArrayList<>();
        List<String> legends = legends(input);
        for (MeasuredCurve curve : reflections(input)) {
            Measurement shown = curve.measurement().between(range.low(), range.high());
            if (shown.network().size() > 0 && need.isMetBy(curve)) {
                double own = shown.network().reference();
                String against = shown.hasPhase() || own == reference ? "" : ", in " + Numbers.trimmed(own, 4) + " Ω";
                int index = legends.indexOf(curve.legend());
                String key = overlays.stream().anyMatch(it -> it.index == index) ? "" : curve.legend() + against;
                overlays.add(new Overlay(curve.label() + against, key, shown.against(reference), index));
            }
        }
        return overlays;
    }

    /** The frequencies that an axis must reach to show each measured dip as it shows the predicted one. */
    static DoubleStream reach(PlotInput input, Need need) {
        Network sweep = input.first().network();
        double half = (sweep.frequency(sweep.size() - 1) - sweep.frequency(0)) / 4;
        return reflections(input).stream()
                .filter(need::isMetBy)
                .flatMapToDouble(curve -> curve.matchNear(input.first().match().frequency()).stream()
                        .flatMapToDouble(match -> DoubleStream.of(
                                Math.max(
                                        match.frequency() - half,
                                        curve.measurement().first()),
                                Math.min(
                                        match.frequency() + half,
                                        curve.measurement().last()))));
    }

    /** How far each measured match lies from the predicted one; of a lot, the lowest and the highest. */
    static Stream<String> differences(PlotInput input) {
        double predicted = input.first().match().frequency();
        return reflections(input).stream().map(MeasuredCurve::legend).distinct().map(legend -> {
            List<MeasuredCurve> curves = reflections(input).stream()
                    .filter(it -> it.legend().equals(legend))
                    .toList();
            DoubleSummaryStatistics offsets = curves.stream()
                    .flatMap(curve -> curve.matchNear(predicted).stream())
                    .mapToDouble(input.first()::offsetTo)
                    .summaryStatistics();
            MeasuredCurve first = curves.getFirst();
            return (first.lot().isEmpty() ? first.name() : first.lot()) + ": "
                    + (offsets.getCount() == 0
                            ? "not measured here"
                            : Numbers.offset(offsets.getMin())
                                    + (offsets.getCount() == 1 ? "" : " to " + Numbers.offset(offsets.getMax())));
        });
    }

    /** Each two-port, for the plot of the S matrix. */
    static List<Trace> matrices(PlotInput input, AxisRange range) {
        List<String> legends = legends(input);
        List<Trace> traces = new ArrayList<>();
        for (MeasuredCurve curve : input.measured()) {
            Measurement shown = curve.measurement().between(range.low(), range.high());
            List<Measurement.Entry> entries = shown.isTwoPort()
                    ? shown.entries().stream()
                            .filter(it -> it.row() >= it.column())
                            .toList()
                    : List.of();
            for (Measurement.Entry entry : entries) {
                String key = entry.label() + ", " + curve.legend();
                Look look = Looks.ofMeasurement(input, legends.indexOf(curve.legend()), entry.row() + entry.column());
                traces.add(new Trace(
                        entry.label() + ", " + curve.label(),
                        look.keyed(
                                traces.stream().anyMatch(it -> it.look().key().equals(key)) ? "" : key),
                        Samples.of(shown.frequencies()),
                        Samples.of(
                                shown.network().size(),
                                i -> Decibels.ofAmplitude(shown.at(i, entry).norm()))));
            }
        }
        return traces;
    }

    /** Two-port data is of the bare ports, and not of what a drive's input sees. */
    private static List<MeasuredCurve> reflections(PlotInput input) {
        boolean bare = input.first().design().drive().equals(Drive.FIRST_PORT);
        return input.measured().stream()
                .filter(curve -> bare || !curve.measurement().isTwoPort())
                .toList();
    }

    private static List<String> legends(PlotInput input) {
        return input.measured().stream().map(MeasuredCurve::legend).distinct().toList();
    }
}
