package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.PolarPlot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Circularity;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;

/** The plots over θ in the two principal planes. */
final class CutPlots {
    private static final double DYNAMIC_RANGE = 40;

    private CutPlots() {}

    static XyPlot gain(PlotInput input) {
        return gain(input, PlotKind.CUTS);
    }

    static PolarPlot polar(PlotInput input) {
        return new PolarPlot(gain(input, PlotKind.POLAR));
    }

    /** Co- and cross-polar by Ludwig's third definition, or the two hands of a circular antenna. */
    private static XyPlot gain(PlotInput input, PlotKind kind) {
        TraceCollector curves = new TraceCollector(input);
        Polarization hand = Readings.polarization(input.first());
        boolean alongY = hand == Polarization.LINEAR && Readings.isAlongY(input.first());
        double peak = input.sources().stream()
                .mapToDouble(source -> Decibels.ofPower(source.result().fields().gain()))
                .max()
                .orElseThrow();
        List<Trace> measured = CutOverlay.traces(input);
        double top = 10
                * Math.ceil(measured.stream()
                                        .flatMapToDouble(trace -> trace.y().finite())
                                        .reduce(peak, Math::max)
                                / 10
                        + 0.01);
        AxisRange range = new AxisRange(top - DYNAMIC_RANGE, top);
        for (Source source : input.sources()) {
            double efficiency = source.result().fields().budget().efficiency();
            List<Cut> cuts = Cut.principal(source.result());
            for (boolean wanted : List.of(true, false)) {
                for (int plane = 0; plane < 2; plane++) {
                    Cut cut = cuts.get(alongY ? 1 - plane : plane);
                    Samples y = cut.map(
                            field -> Decibels.ofPower(efficiency * power(field, cut.azimuth(), hand, wanted, alongY)));
                    Look look = curves.look(source, plane);
                    if (wanted) {
                        curves.add(source, name(cut, plane, hand, true), look, cut.degrees(), y);
                    } else if (source.age() == Look.Age.LIVE && y.finite().anyMatch(level -> level > range.low())) {
                        curves.add(source, name(cut, plane, hand, false), look.dotted(), cut.degrees(), y);
                    }
                }
            }
        }
        curves.traces().addAll(measured);
        return new XyPlot(
                input.caption(kind, notes(input)),
                angleAxis(curves),
                Axis.plain("Gain", PolarisedPower.unit(hand), 2, range),
                curves.traces());
    }

    static XyPlot axialRatio(PlotInput input) {
        TraceCollector curves = new TraceCollector(input);
        for (Source source : input.sources()) {
            List<Cut> cuts = Cut.principal(source.result());
            for (int plane = 0; plane < 2; plane++) {
                Cut cut = cuts.get(plane);
                curves.add(
                        source,
                        cut.plane(),
                        curves.look(source, plane),
                        cut.degrees(),
                        cut.map(FieldVector::axialRatio));
            }
        }
        return new XyPlot(
                input.caption(PlotKind.AXIAL_RATIO_ANGLE, List.of(frequencyNote(input))),
                angleAxis(curves),
                BroadsidePlots.axialRatioAxis(input),
                curves.traces(),
                List.of(),
                List.of(),
                List.of(Circularity.LEVEL),
                List.of());
    }

    static double power(FieldVector field, double azimuth, Polarization hand, boolean wanted, boolean alongY) {
        if (hand != Polarization.LINEAR) {
            return PolarisedPower.wanted(field, wanted ? hand : PolarisedPower.opposite(hand));
        }
        return PolarisedPower.power(wanted == alongY ? field.crossPolar(azimuth) : field.coPolar(azimuth));
    }

    private static String name(Cut cut, int plane, Polarization hand, boolean wanted) {
        if (hand != Polarization.LINEAR) {
            return (wanted ? hand : PolarisedPower.opposite(hand)) + " " + cut.plane();
        }
        return cut.isPrincipal()
                ? (plane == 0 ? "E" : "H") + (wanted ? " plane" : " cross")
                : cut.plane() + (wanted ? "" : " cross");
    }

    private static Axis angleAxis(TraceCollector curves) {
        return Axis.angle(
                "θ",
                AxisRange.of(curves.traces().stream()
                        .flatMapToDouble(trace -> trace.x().finite())));
    }

    private static List<String> notes(PlotInput input) {
        FieldSolution fields = input.first().fields();
        List<String> notes = new ArrayList<>(
                List.of(frequencyNote(input), "Peak " + Numbers.fixed(Decibels.ofPower(fields.gain()), 2) + " dBi"));
        if (Readings.polarization(input.first()) != Polarization.LINEAR) {
            notes.add("AR " + Numbers.fixed(fields.farField().at(0, 0).axialRatio(), 1) + " dB at θ 0°");
        }
        notes.addAll(ArrayPlots.beamNotes(fields));
        return notes;
    }

    /** Each result has its pattern at a frequency of its own. */
    private static String frequencyNote(PlotInput input) {
        return input.sources().stream()
                .filter(source -> source.age() == Look.Age.LIVE
                        || source.equals(input.sources().getFirst()))
                .map(source -> Numbers.frequency(source.result().fields().frequency()))
                .distinct()
                .collect(Collectors.joining(" / "));
    }
}
