package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.cavity.array.ActivePorts;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Arrayed;

/** The pictures of how an array's elements act on each other. */
final class CouplingPlots {
    private static final AxisRange LEVELS = new AxisRange(-60, 0);
    private static final AxisRange ACTIVE_LEVELS = new AxisRange(-30, 0);
    private static final Samples SCAN = Samples.of(65, i -> 2.5 * i - 80);

    /** Impedances are shown up to this many times the reference. */
    private static final double HIGHEST = 6;

    private CouplingPlots() {}

    static Plot scattering(PlotInput input) {
        Source finest = input.finest();
        if (finest.result().design() instanceof Arrayed) {
            return withMatrix(input, (source, matrix) -> heatMap(input, source, matrix, "element"));
        }
        return finest.result()
                .ports()
                .operating()
                .filter(matrix -> matrix.ports() > 1)
                .map(matrix -> heatMap(input, finest, matrix, "port"))
                .orElse(new MessagePlot("This picture is for an array, or a layout with several ports."));
    }

    private static Plot heatMap(PlotInput input, Source source, Network matrix, String noun) {
        int ports = matrix.ports();
        Axis axis = Axis.plain("", "", 0, new AxisRange(0.5, ports + 0.5));
        String limit = input.limitsOf(PlotKind.COUPLING).stream()
                .filter(line -> line.range().contains(matrix.frequency(0)))
                .map(Limit::value)
                .min(Double::compare)
                .map(level -> ", limit " + Numbers.fixed(level, 1) + " dB")
                .orElse("");
        return new HeatPlot(
                input.caption(
                        PlotKind.COUPLING,
                        source,
                        Numbers.frequency(matrix.frequency(0)),
                        "Strongest coupling " + Numbers.fixed(Decibels.ofAmplitude(matrix.strongestCoupling(0)), 1)
                                + " dB" + limit),
                axis.named("From " + noun),
                axis.named("To " + noun),
                Axis.plain("|S|", "dB", 1, LEVELS),
                ArrayPlots.numbers(ports),
                ArrayPlots.numbers(ports),
                Samples.of(
                        ports * ports,
                        cell -> Decibels.ofAmplitude(
                                matrix.s(0, cell / ports, cell % ports).norm())),
                List.of(),
                List.of());
    }

    /** Of the middle element, over the spread of all. */
    static Plot activeImpedance(PlotInput input) {
        return withMatrix(input, (source, matrix) -> {
            ActivePorts ports = activePorts(source, matrix);
            List<List<Complex>> scan = scan(ports).stream()
                    .map(all -> all.stream()
                            .map(value -> Reflection.impedance(value, matrix.reference()))
                            .toList())
                    .toList();
            int central = ports.central();
            List<Trace> traces = new ArrayList<>();
            List<XyPlot.Area> spreads = new ArrayList<>();
            for (String name : List.of("R", "X")) {
                ToDoubleFunction<Complex> part = "R".equals(name) ? Complex::getReal : Complex::getImaginary;
                Look look = Looks.of(input, source, traces.size());
                List<DoubleSummaryStatistics> all = scan.stream()
                        .map(values -> values.stream()
                                .mapToDouble(part)
                                .filter(Double::isFinite)
                                .summaryStatistics())
                        .toList();
                String label = name + " of element " + (central + 1);
                traces.add(new Trace(
                        label,
                        look.keyed(label),
                        SCAN,
                        Samples.of(
                                SCAN.size(), i -> part.applyAsDouble(scan.get(i).get(central)))));
                spreads.add(new XyPlot.Area(
                        name + " of all",
                        look.keyed(name + " of all"),
                        SCAN,
                        Samples.of(SCAN.size(), i -> all.get(i).getMin()),
                        Samples.of(SCAN.size(), i -> all.get(i).getMax()),
                        false));
            }
            double limit = HIGHEST * matrix.reference();
            AxisRange range = AxisRange.of(spreads.stream()
                    .flatMapToDouble(area ->
                            DoubleStream.concat(area.low().finite(), area.high().finite()))
                    .map(ohms -> Math.clamp(ohms, -limit, limit)));
            return new XyPlot(
                            caption(input, PlotKind.ACTIVE_IMPEDANCE, source),
                            scanAxis(),
                            Axis.plain("Active impedance", "Ω", 1, range.rounded()),
                            traces)
                    .withAreas(spreads);
        });
    }

    static Plot activeMatch(PlotInput input) {
        return withMatrix(input, (source, matrix) -> {
            List<List<Complex>> scan = scan(activePorts(source, matrix));
            return new HeatPlot(
                    caption(input, PlotKind.ACTIVE_MATCH, source),
                    scanAxis(),
                    ArrayPlots.elementAxis(source.result()),
                    Axis.plain("Active S11", "dB", 1, ACTIVE_LEVELS),
                    SCAN,
                    ArrayPlots.numbers(matrix.ports()),
                    Samples.of(
                            SCAN.size() * matrix.ports(),
                            cell -> Decibels.ofAmplitude(scan.get(cell % SCAN.size())
                                    .get(cell / SCAN.size())
                                    .norm())),
                    List.of(),
                    List.of());
        });
    }

    /** Only an array has a matrix among its fields. */
    private static ActivePorts activePorts(Source source, Network matrix) {
        if (source.result().design() instanceof ArrayDesign array) {
            return new ActivePorts(array, matrix);
        }
        throw new IllegalArgumentException(source.result().design().name() + " is no array.");
    }

    private static List<List<Complex>> scan(ActivePorts ports) {
        return SCAN.finite().map(Math::toRadians).mapToObj(ports::reflections).toList();
    }

    private static Axis scanAxis() {
        return Axis.angle("Scan angle θ", AxisRange.of(SCAN.finite()));
    }

    private static Caption caption(PlotInput input, PlotKind kind, Source source) {
        double plane = Math.toDegrees(ArrayDesign.planOf(source.result().design())
                .orElseThrow()
                .steering()
                .phi());
        return input.caption(
                kind,
                source,
                Numbers.frequency(source.result().fields().frequency()),
                "Scan in φ " + Numbers.trimmed(plane, 4) + "°");
    }

    private static Plot withMatrix(PlotInput input, BiFunction<Source, Network, Plot> builder) {
        return Stream.of(input.finest(), input.sources().getFirst())
                .flatMap(source -> source
                        .result()
                        .fields()
                        .array()
                        .flatMap(ArraySolution::scattering)
                        .map(matrix -> builder.apply(source, matrix))
                        .stream())
                .findFirst()
                .orElse(new MessagePlot("This picture needs coupled elements with one port each: at most "
                        + ArrayPlan.MAX_COUPLED + ", with coupling counted, and not fed in series."));
    }
}
