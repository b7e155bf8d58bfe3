package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;

/** The plots of the S-parameters. */
final class NetworkPlots {
    private static final double BAND_LEVEL = -10;
    private static final double VSWR_LEVEL = 2;

    /** A match deeper than this, in dB, runs off the axis instead of squeezing the rest of the curve. */
    private static final double DEEPEST_SHOWN = -50;

    private NetworkPlots() {}

    static XyPlot reflection(PlotInput input) {
        TraceCollector curves = new TraceCollector(input, Overlays.Need.MAGNITUDE);
        List<XyPlot.Mark> marks = new ArrayList<>();
        List<XyPlot.Band> bands = new ArrayList<>();
        for (Source source : input.sources()) {
            addMatchCurve(curves, source, "S11", Decibels::ofAmplitude);
            Match match = marked(source.result());
            if (source.age() == Look.Age.LIVE) {
                String label = Numbers.fixed(match.decibels(), 1) + " dB, " + Numbers.frequency(match.frequency());
                marks.add(new XyPlot.Mark(match.frequency(), match.decibels(), label, curves.look(source, 0)));
                source.result().dips().bands().stream()
                        .filter(band -> band.width() > 0)
                        .forEach(band -> bands.add(
                                new XyPlot.Band(new AxisRange(band.low(), band.high()), curves.look(source, 0))));
            }
        }
        curves.addOverlays(s11 -> Decibels.ofAmplitude(s11.norm()));
        boolean coupled = addCoupling(curves, input);
        double deepest = Math.clamp(curves.values().min().orElse(0) - 1, DEEPEST_SHOWN, -20);
        AxisRange range = new AxisRange(deepest, 0).rounded(10);
        List<String> notes = new ArrayList<>(differences(input));
        Overlays.differences(input).forEach(notes::add);
        notes.addAll(MatchNotes.of(input.first()));
        return new XyPlot(
                input.caption(PlotKind.S11, notes),
                curves.frequencyAxis(),
                Axis.plain(coupled ? "|S|" : "|S11|", "dB", 2, range),
                curves.traces(),
                marks,
                bands,
                List.of(BAND_LEVEL),
                input.limitsOf(PlotKind.S11));
    }

    static XyPlot vswr(PlotInput input) {
        TraceCollector curves = new TraceCollector(input, Overlays.Need.MAGNITUDE);
        input.sources().forEach(source -> addMatchCurve(curves, source, "VSWR", Reflection::vswr));
        curves.addOverlays(s11 -> Reflection.vswr(s11.norm()));
        Match match = marked(input.first());
        double least = Reflection.vswr(match.reflection());
        AxisRange range = new AxisRange(1, Math.ceil(Math.clamp(3 * least, 5, 1000)));
        XyPlot.Mark mark = new XyPlot.Mark(
                match.frequency(),
                least,
                Numbers.fixed(least, 2) + ", " + Numbers.frequency(match.frequency()),
                curves.traces().getFirst().look());
        return new XyPlot(
                input.caption(PlotKind.VSWR, differences(input)),
                curves.frequencyAxis(),
                Axis.plain("VSWR", "", 2, range),
                curves.traces(),
                List.of(mark),
                List.of(),
                List.of(VSWR_LEVEL),
                input.limitsOf(PlotKind.VSWR));
    }

    static XyPlot impedance(PlotInput input) {
        TraceCollector curves = new TraceCollector(input, Overlays.Need.PHASE);
        for (Source source : input.sources()) {
            Network network = source.result().network();
            Samples x = TraceCollector.frequencies(network);
            curves.add(
                    source,
                    "R",
                    curves.look(source, 0),
                    x,
                    Samples.of(x.size(), i -> network.impedance(i).getReal()));
            curves.add(
                    source,
                    "X",
                    curves.look(source, 1),
                    x,
                    Samples.of(x.size(), i -> network.impedance(i).getImaginary()));
        }
        double reference = input.first().network().reference();
        for (Overlays.Overlay overlay : curves.overlays()) {
            curves.add(
                    overlay, "R", 0, s11 -> Reflection.impedance(s11, reference).getReal());
            curves.add(
                    overlay, "X", 1, s11 -> Reflection.impedance(s11, reference).getImaginary());
        }
        // A line turns total reflection into poles, which must not flatten the part near the match.
        Resonance mode = input.first().resonance();
        double cap = Math.max(6 * reference, mode.exists() ? 1.5 * mode.resistance() : 0);
        AxisRange range = AxisRange.of(DoubleStream.concat(
                        curves.values().map(ohms -> Math.clamp(1.03 * ohms, -cap, cap)),
                        DoubleStream.of(0, 1.1 * reference)))
                .rounded();
        return new XyPlot(
                input.caption(PlotKind.IMPEDANCE, impedanceNotes(input)),
                curves.frequencyAxis(),
                Axis.plain("Impedance", "Ω", 1, range),
                curves.traces(),
                List.of(),
                List.of(),
                List.of(0.0, reference),
                input.limitsOf(PlotKind.IMPEDANCE));
    }

    static XyPlot phase(PlotInput input) {
        TraceCollector curves = new TraceCollector(input, Overlays.Need.PHASE);
        for (Source source : input.sources()) {
            Network network = source.result().network();
            curves.addOnly(
                    source,
                    "Phase",
                    TraceCollector.frequencies(network),
                    Samples.of(
                            network.size(), i -> Math.toDegrees(network.s11(i).getArgument())));
        }
        curves.addOverlays(s11 -> Math.toDegrees(s11.getArgument()));
        return new XyPlot(
                input.caption(PlotKind.PHASE, List.of()),
                curves.frequencyAxis(),
                Axis.angle("Phase of S11", new AxisRange(-180, 180)),
                curves.traces());
    }

    /** Every source is shown against the first one's reference, since the chart has one grid. */
    static SmithPlot smith(PlotInput input) {
        TraceCollector curves = new TraceCollector(input, Overlays.Need.PHASE);
        List<Samples> imaginary = new ArrayList<>();
        double reference = input.first().network().reference();
        for (Source source : input.sources()) {
            Network network = source.result().network();
            List<Complex> values = IntStream.range(0, network.size())
                    .mapToObj(i -> network.reference() == reference
                            ? network.s11(i)
                            : Reflection.of(network.impedance(i), reference))
                    .toList();
            curves.addOnly(
                    source,
                    "Z",
                    TraceCollector.frequencies(network),
                    Samples.of(values.size(), i -> values.get(i).getReal()));
            imaginary.add(Samples.of(values.size(), i -> values.get(i).getImaginary()));
        }
        curves.addOverlays(Complex::getReal);
        curves.overlays().forEach(overlay -> imaginary.add(overlay.y(Complex::getImaginary)));
        Axis along = curves.frequencyAxis();
        List<String> notes = new ArrayList<>(impedanceNotes(input));
        notes.add("Circle: VSWR 2");
        return new SmithPlot(
                input.caption(PlotKind.SMITH, notes),
                along,
                curves.traces(),
                imaginary,
                reference,
                VSWR_LEVEL,
                marked(input.first()).frequency());
    }

    /** The operating mode's match if the sweep shows it, or else the deepest that it does. */
    private static Match marked(Result result) {
        return Readings.isSwept(result, result.match().frequency())
                ? result.match()
                : result.dips().deepest();
    }

    /** The refined dips are put among the samples, so that the curve reaches the figures that are quoted. */
    private static void addMatchCurve(
            TraceCollector curves, Source source, String quantity, DoubleUnaryOperator ofMagnitude) {
        Network network = source.result().network();
        Map<Double, Double> magnitudes = new TreeMap<>();
        for (int i = 0; i < network.size(); i++) {
            magnitudes.put(network.frequency(i), network.s11(i).norm());
        }
        Match marked = marked(source.result());
        Stream.concat(Readings.otherDips(source.result()).stream(), Stream.of(marked))
                .forEach(dip -> magnitudes.put(dip.frequency(), dip.reflection()));
        curves.addOnly(
                source,
                quantity,
                Samples.of(magnitudes.keySet().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()),
                Samples.of(magnitudes.values().stream()
                        .mapToDouble(ofMagnitude::applyAsDouble)
                        .toArray()));
    }

    private static boolean addCoupling(TraceCollector curves, PlotInput input) {
        int before = curves.traces().size();
        for (Source source : input.sources()) {
            Network network = source.result().network();
            for (int port = 1; port < network.ports(); port++) {
                int row = port;
                Look look = curves.look(source, port);
                Samples y = Samples.of(
                        network.size(),
                        i -> Decibels.ofAmplitude(network.s(i, row, 0).norm()));
                String name = source.result().ports().label(port, 0);
                curves.add(
                        source, name, look.keyed(curves.label(source, name)), TraceCollector.frequencies(network), y);
            }
        }
        return curves.traces().size() > before;
    }

    /** How far the match of each other source lies from the first one's. A stale result's would mean nothing. */
    private static List<String> differences(PlotInput input) {
        Source first = input.sources().getFirst();
        return input.sources().stream()
                .skip(1)
                .filter(source ->
                        source.age() != Look.Age.STALE && first.age() != Look.Age.STALE && !input.isElsewhere(source))
                .map(source -> source.label() + ": "
                        + Numbers.offset(first.result().offsetTo(source.result().match())))
                .toList();
    }

    private static List<String> impedanceNotes(PlotInput input) {
        double frequency = input.first().match().frequency();
        return List.of(Numbers.impedance(Readings.matchImpedance(input.first())), "at " + Numbers.frequency(frequency));
    }
}
