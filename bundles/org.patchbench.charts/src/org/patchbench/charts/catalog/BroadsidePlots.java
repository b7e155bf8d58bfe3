package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Circularity;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;

/** The plots of what is radiated over frequency. */
final class BroadsidePlots {
    private BroadsidePlots() {}

    static XyPlot gain(PlotInput input) {
        TraceCollector curves = new TraceCollector(input);
        Polarization hand = Readings.polarization(input.first());
        for (Source source : input.sources()) {
            Result result = source.result();
            Samples x = TraceCollector.frequencies(result.network());
            Samples power = over(result, one -> PolarisedPower.wanted(one.field(), hand));
            curves.add(
                    source,
                    hand == Polarization.LINEAR ? "Gain" : hand.name(),
                    curves.look(source, 0),
                    x,
                    Samples.of(x.size(), i -> Decibels.ofPower(power.get(i))));
            curves.add(
                    source,
                    "Realised",
                    curves.look(source, 1),
                    x,
                    Samples.of(
                            x.size(),
                            i -> Decibels.ofPower(power.get(i)
                                    * Readings.accepted(result.network().s11(i)))));
            if (hand != Polarization.LINEAR) {
                Polarization other = PolarisedPower.opposite(hand);
                curves.add(
                        source,
                        other.name(),
                        curves.look(source, 0).dotted(),
                        x,
                        over(result, one -> Decibels.ofPower(PolarisedPower.wanted(one.field(), other))));
            }
        }
        AxisRange values = AxisRange.of(curves.values());
        AxisRange range = new AxisRange(
                        Math.clamp(values.low(), values.high() - 25, values.high() - 5), values.high() + 0.3)
                .rounded(5);
        Axis axis = Axis.plain("Broadside gain", PolarisedPower.unit(hand), 2, range);
        return new XyPlot(
                input.caption(PlotKind.GAIN, List.of()),
                curves.frequencyAxis(),
                axis,
                curves.traces(),
                List.of(),
                List.of(),
                List.of(),
                input.limitsOf(PlotKind.GAIN));
    }

    static XyPlot efficiency(PlotInput input) {
        TraceCollector curves = new TraceCollector(input);
        for (Source source : input.sources()) {
            Network network = source.result().network();
            Samples x = TraceCollector.frequencies(network);
            Samples percent = over(source.result(), one -> 100 * one.efficiency());
            curves.add(source, "Radiation", curves.look(source, 0), x, percent);
            curves.add(
                    source,
                    "With mismatch",
                    curves.look(source, 1),
                    x,
                    Samples.of(x.size(), i -> percent.get(i) * Readings.accepted(network.s11(i))));
        }
        return new XyPlot(
                input.caption(PlotKind.EFFICIENCY, List.of()),
                curves.frequencyAxis(),
                Axis.plain("Efficiency", "%", 1, new AxisRange(0, 100)),
                curves.traces(),
                List.of(),
                List.of(),
                List.of(),
                input.limitsOf(PlotKind.EFFICIENCY));
    }

    static XyPlot axialRatio(PlotInput input) {
        TraceCollector curves = new TraceCollector(input);
        List<XyPlot.Mark> marks = new ArrayList<>();
        List<XyPlot.Band> bands = new ArrayList<>();
        for (Source source : input.sources()) {
            Result result = source.result();
            Broadside best = result.mostCircular();
            Map<Double, Double> ratios = new TreeMap<>();
            Stream.concat(result.broadside().stream(), Stream.of(best))
                    .filter(one -> Readings.isSwept(result, one.frequency()))
                    .forEach(one -> ratios.put(one.frequency(), one.field().axialRatio()));
            curves.addOnly(source, "Axial ratio", samples(ratios.keySet().stream()), samples(ratios.values().stream()));
            if (source.age() == Look.Age.LIVE
                    && best.field().sense() != Polarization.LINEAR
                    && Readings.isSwept(result, best.frequency())) {
                String label = Numbers.fixed(best.field().axialRatio(), 2) + " dB "
                        + best.field().sense() + ", " + Numbers.frequency(best.frequency());
                marks.add(new XyPlot.Mark(best.frequency(), best.field().axialRatio(), label, curves.look(source, 0)));
                Readings.circularBand(result)
                        .filter(band -> band.width() > 0)
                        .ifPresent(band -> bands.add(
                                new XyPlot.Band(new AxisRange(band.low(), band.high()), curves.look(source, 0))));
            }
        }
        String note = Readings.circularBand(input.first())
                .map(band -> "3 dB: " + Numbers.bandAndWidth(band))
                .orElse(
                        input.first().mostCircular().field().sense() == Polarization.LINEAR
                                ? "Linear; values stop at 60 dB"
                                : "No 3 dB band");
        return new XyPlot(
                input.caption(PlotKind.AXIAL_RATIO, List.of(note)),
                curves.frequencyAxis(),
                axialRatioAxis(input),
                curves.traces(),
                marks,
                bands,
                List.of(Circularity.LEVEL),
                input.limitsOf(PlotKind.AXIAL_RATIO));
    }

    static Axis axialRatioAxis(PlotInput input) {
        boolean circular = input.sources().stream()
                .anyMatch(source -> source.result().mostCircular().field().sense() != Polarization.LINEAR);
        return Axis.plain("Axial ratio", "dB", 2, new AxisRange(0, circular ? 15 : FieldVector.LINEAR_AXIAL_RATIO + 5));
    }

    private static Samples over(Result result, ToDoubleFunction<Broadside> value) {
        return Samples.of(
                result.broadside().size(),
                i -> value.applyAsDouble(result.broadside().get(i)));
    }

    private static Samples samples(Stream<Double> values) {
        return Samples.of(values.mapToDouble(Double::doubleValue).toArray());
    }
}
