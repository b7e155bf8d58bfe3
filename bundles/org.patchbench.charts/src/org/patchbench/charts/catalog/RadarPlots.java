package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.VirtualArray;

/** The pictures of a radar's channels. */
final class RadarPlots {
    /** With more channels, their names would hide their places. */
    private static final int MOST_NAMED = 16;

    private static final double DYNAMIC_RANGE = 30;

    private RadarPlots() {}

    /** In wavelengths from the first channel; a dotted line joins the channels of one transmitter. */
    static Plot virtualArray(PlotInput input) {
        return withRadar(input, (source, radar) -> {
            List<Trace> traces = new ArrayList<>();
            List<XyPlot.Mark> marks = new ArrayList<>();
            boolean named = radar.channels().size() <= MOST_NAMED;
            for (VirtualArray.Aerial transmitter : radar.transmitters()) {
                Look look = Looks.of(input, source, 2 * traces.size());
                List<Point> places = new ArrayList<>();
                for (VirtualArray.Aerial receiver : radar.receivers()) {
                    VirtualArray.Channel channel = new VirtualArray.Channel(transmitter, receiver);
                    Point place = radar.inWavelengths(channel);
                    places.add(place);
                    marks.add(new XyPlot.Mark(place.x(), place.y(), named ? channel.label() : "", look));
                }
                places.sort(Comparator.comparingDouble(Point::x));
                String label = "From " + source.result().ports().label(transmitter.port());
                traces.add(new Trace(
                        label,
                        look.dotted().keyed(label),
                        Samples.of(places.size(), i -> places.get(i).x()),
                        Samples.of(places.size(), i -> places.get(i).y())));
            }
            return new XyPlot(
                    caption(input, PlotKind.VIRTUAL_ARRAY, source, radar, marks.size() + " channels"),
                    placeAxis("Along the scan", marks.stream().mapToDouble(XyPlot.Mark::x)),
                    placeAxis("Across it", marks.stream().mapToDouble(XyPlot.Mark::y)),
                    traces,
                    marks,
                    List.of(),
                    List.of(),
                    List.of());
        });
    }

    static Plot phaseErrors(PlotInput input) {
        return withRadar(input, (source, radar) -> {
            if (radar.channels().size() == 1) {
                return new MessagePlot("The radar has one channel only.");
            }
            Map<String, IntToDoubleFunction> curves = new LinkedHashMap<>();
            radar.channels().stream()
                    .skip(1)
                    .forEach(it -> curves.put(it.label(), degrees -> Math.toDegrees(radar.phaseError(it, degrees))));
            List<Trace> traces = traces(input, source, radar.reach(), curves);
            String worst = "Up to " + Numbers.fixed(Math.toDegrees(radar.worstPhaseError()), 1) + "° between channels";
            return new XyPlot(
                    caption(input, PlotKind.CHANNEL_PHASE, source, radar, worst),
                    scanAxis(radar.reach()),
                    Axis.angle(
                            "Phase error against " + radar.channels().getFirst().label(), aboutZero(traces, 2)),
                    traces);
        });
    }

    static Plot angleError(PlotInput input) {
        return withRadar(input, (source, radar) -> {
            double worst = Math.toDegrees(radar.worst(radar::angleError));
            if (Double.isNaN(worst)) {
                return new MessagePlot("The channels do not lie apart along the scan, so they measure no angle there.");
            }
            List<Trace> traces = traces(
                    input,
                    source,
                    radar.reach(),
                    Map.of("Angle error", degrees -> Math.toDegrees(radar.angleError(degrees))));
            return new XyPlot(
                    caption(input, PlotKind.ANGLE_ERROR, source, radar, "Up to " + Numbers.fixed(worst, 2) + "°"),
                    scanAxis(radar.reach()),
                    Axis.plain("Measured less true angle", "°", 2, aboutZero(traces, 0.5)),
                    traces);
        });
    }

    static Plot patterns(PlotInput input) {
        return withRadar(input, (source, radar) -> {
            Map<String, IntToDoubleFunction> curves = new LinkedHashMap<>();
            Stream.concat(radar.transmitters().stream(), radar.receivers().stream())
                    .forEach(aerial -> curves.put(
                            "At " + source.result().ports().label(aerial.port()),
                            degrees -> Decibels.ofAmplitude(aerial.at(degrees).norm())));
            List<Trace> traces = traces(input, source, 90, curves);
            double peak = values(traces).max().orElse(0);
            return new XyPlot(
                    caption(input, PlotKind.PORT_PATTERNS, source, radar, "Peak " + Numbers.fixed(peak, 2) + " dBi"),
                    scanAxis(90),
                    Axis.plain(
                            "Co-polar realised gain", "dBi", 2, new AxisRange(peak - DYNAMIC_RANGE, peak).rounded(5)),
                    traces);
        });
    }

    private static List<Trace> traces(
            PlotInput input, Source source, int reach, Map<String, IntToDoubleFunction> curves) {
        Samples angles = Samples.of(2 * reach + 1, i -> i - reach);
        List<Trace> traces = new ArrayList<>();
        curves.forEach((label, curve) -> traces.add(new Trace(
                label,
                Looks.of(input, source, traces.size()).keyed(traces.size() < MOST_NAMED ? label : ""),
                angles,
                Samples.of(angles.size(), i -> curve.applyAsDouble(i - reach)))));
        return traces;
    }

    private static DoubleStream values(List<Trace> traces) {
        return traces.stream().flatMapToDouble(trace -> trace.y().finite());
    }

    private static AxisRange aboutZero(List<Trace> traces, double least) {
        double most = values(traces).map(Math::abs).reduce(least, Math::max);
        return new AxisRange(-most, most).rounded();
    }

    private static Axis scanAxis(int reach) {
        return Axis.angle("θ", new AxisRange(-reach, reach));
    }

    private static Axis placeAxis(String name, DoubleStream places) {
        return Axis.plain(
                name,
                "λ",
                3,
                AxisRange.of(places.flatMap(at -> DoubleStream.of(at - 0.3, at + 0.3)))
                        .rounded(0.25));
    }

    private static Caption caption(PlotInput input, PlotKind kind, Source source, VirtualArray radar, String finding) {
        return input.caption(
                kind,
                source,
                finding,
                Numbers.frequency(radar.frequency()),
                "Scan in φ " + Numbers.trimmed(Math.toDegrees(radar.plane()), 4) + "°");
    }

    private static Plot withRadar(PlotInput input, BiFunction<Source, VirtualArray, Plot> builder) {
        Source source = input.finest();
        return source.result()
                .ports()
                .radar()
                .map(radar -> builder.apply(source, radar))
                .orElse(new MessagePlot("This picture is for a radar: say which ports transmit and which receive."));
    }
}
