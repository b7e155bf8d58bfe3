package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Result;

/** The plots of an antenna's own ports over frequency. */
final class PortPlots {
    /** Up to this many ports, every S-parameter fits in one plot. */
    private static final int MOST_FOR_ALL = 4;

    /** The S matrix of a larger array takes too long to sweep. */
    private static final int MOST_OF_ARRAY = 16;

    /** In dB. */
    private static final double DEEPEST_SHOWN = -70;

    /** @param coupling whether it is between two ports */
    private record Curve(String label, boolean coupling, IntFunction<Complex> value) {}

    private PortPlots() {}

    /** The antenna is reciprocal, so half of the matrix says all. */
    static Plot scattering(PlotInput input) {
        return plot(input, PlotKind.S_PARAMETERS, "|S|", (result, matrix) -> {
            List<Curve> curves = new ArrayList<>();
            boolean all = input.port() == PlotInput.ANY_PORT && matrix.ports() <= MOST_FOR_ALL;
            IntStream columns = all
                    ? IntStream.range(0, matrix.ports())
                    : IntStream.of(Math.clamp(input.port(), 0, matrix.ports() - 1));
            columns.forEach(column -> IntStream.range(all ? column : 0, matrix.ports())
                    .forEach(row -> curves.add(new Curve(
                            result.ports().label(row, column), row != column, i -> matrix.s(i, row, column)))));
            return curves;
        });
    }

    static Plot activeReflection(PlotInput input) {
        return plot(input, PlotKind.ACTIVE_REFLECTION, "Active reflection", (result, matrix) -> {
            Drive drive = LadderCircuit.built(result.design());
            List<Waves> waves = IntStream.range(0, matrix.size())
                    .mapToObj(i -> new Waves(drive, matrix, i))
                    .toList();
            List<Curve> curves = new ArrayList<>();
            drive.feeds().stream()
                    .filter(feed -> feed.amplitude() > 0)
                    .forEach(feed -> curves.add(new Curve(
                            "At " + result.ports().label(feed.port()),
                            false,
                            i -> waves.get(i).activeReflection(feed.port()))));
            if (curves.size() > 1) {
                curves.add(new Curve("Total", false, i -> waves.get(i).totalActiveReflection()));
            }
            return curves;
        });
    }

    private static Plot plot(
            PlotInput input, PlotKind kind, String quantity, BiFunction<Result, Network, List<Curve>> reader) {
        List<Integer> couplings = new ArrayList<>();
        TraceCollector curves = new TraceCollector(input);
        for (Source source : input.sources()) {
            matrix(source.result()).ifPresent(matrix -> {
                int index = 0;
                for (Curve curve : reader.apply(source.result(), matrix)) {
                    if (curve.coupling && source.equals(input.sources().getFirst())) {
                        couplings.add(curves.traces().size());
                    }
                    Look look = curves.look(source, index);
                    curves.add(
                            source,
                            curve.label,
                            look,
                            TraceCollector.frequencies(matrix),
                            Samples.of(
                                    matrix.size(),
                                    i -> Decibels.ofAmplitude(
                                            curve.value.apply(i).norm())));
                    index++;
                }
            });
        }
        if (curves.traces().isEmpty()) {
            return new MessagePlot(
                    "For an array, this plot needs at most " + MOST_OF_ARRAY + " ports, with coupling counted.");
        }
        if (kind == PlotKind.S_PARAMETERS) {
            curves.traces()
                    .addAll(Overlays.matrices(input, curves.frequencyAxis().range()));
        }
        AxisRange range = new AxisRange(
                Math.clamp(curves.values().min().orElse(0) - 1, DEEPEST_SHOWN, -20),
                Math.max(0, curves.values().max().orElse(0)));
        List<Limit> limits = input.limitsOf(kind).stream()
                .filter(any -> !couplings.isEmpty())
                .map(limit -> limit.on(couplings))
                .toList();
        return new XyPlot(
                input.caption(kind, limits.isEmpty() ? List.of() : List.of("Hatched: the limit on coupling")),
                curves.frequencyAxis(),
                Axis.plain(quantity, "dB", 2, range.rounded(10)),
                curves.traces(),
                List.of(),
                List.of(),
                List.of(),
                limits);
    }

    private static Optional<Network> matrix(Result result) {
        return result.design() instanceof Arrayed && result.ports().count() > MOST_OF_ARRAY
                ? Optional.empty()
                : result.ports().sweep().get();
    }
}
