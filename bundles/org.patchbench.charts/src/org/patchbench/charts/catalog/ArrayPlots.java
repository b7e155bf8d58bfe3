package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.GainBudget;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.BarPlot;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Result;

/** The pictures of an array's beam and drive. */
final class ArrayPlots {
    private static final double DYNAMIC_RANGE = 40;

    /** Cells of the u-v map from the middle to the horizon. */
    private static final int LEAST_REACH = 50;

    private static final int MOST_REACH = 160;
    private static final double CELLS_PER_LOBE = 5;

    private ArrayPlots() {}

    /** A builder that needs an array's result. */
    static Function<PlotInput, Plot> forArrays(Function<PlotInput, Plot> builder) {
        return input -> input.first().fields().array().isPresent()
                ? builder.apply(input)
                : new MessagePlot("This picture is for arrays.");
    }

    static Plot uvMap(PlotInput input) {
        Source source = input.finest();
        FieldSolution fields = source.result().fields();
        int reach = Math.clamp(
                Math.round(CELLS_PER_LOBE
                        / Math.min(fields.beam().ePlaneWidth(), fields.beam().hPlaneWidth())),
                LEAST_REACH,
                MOST_REACH);
        int side = 2 * reach + 1;
        Samples cosines = Samples.of(side, i -> (double) (i - reach) / reach);
        double peak = Decibels.ofPower(fields.gain());
        double[] gains = IntStream.range(0, side * side)
                .parallel()
                .mapToDouble(cell -> {
                    Point direction = new Point(cosines.get(cell % side), cosines.get(cell / side));
                    return direction.length() > 1
                            ? Double.NaN
                            : Decibels.ofPower(
                                    fields.farField().towards(direction).power()
                                            * fields.budget().efficiency());
                })
                .toArray();
        List<String> notes = new ArrayList<>(
                List.of(Numbers.frequency(fields.frequency()), "Peak " + Numbers.fixed(peak, 2) + " dBi"));
        notes.addAll(beamNotes(fields));
        AxisRange unit = new AxisRange(-1, 1);
        return new HeatPlot(
                input.caption(PlotKind.UV_MAP, source, notes.toArray(String[]::new)),
                Axis.plain("u = sin θ cos φ", "", 3, unit),
                Axis.plain("v = sin θ sin φ", "", 3, unit),
                Axis.plain("Gain", "dBi", 2, new AxisRange(peak - DYNAMIC_RANGE, peak)),
                cosines,
                cosines,
                Samples.of(gains),
                List.of(),
                List.of());
    }

    /** Empty unless the fields are an array's. */
    static List<String> beamNotes(FieldSolution fields) {
        return fields.array().stream()
                .flatMapToDouble(array -> array.sideLobe().stream())
                .mapToObj(level -> "Side lobes " + Numbers.fixed(Decibels.ofPower(level), 1) + " dB")
                .toList();
    }

    static Plot amplitudes(PlotInput input) {
        TraceCollector curves = perElement(
                input, values -> values.stream().mapToDouble(Complex::norm).toArray());
        return new XyPlot(
                input.caption(
                        PlotKind.AMPLITUDES,
                        List.of(Numbers.frequency(input.first().fields().frequency()))),
                elementAxis(input.first()),
                Axis.plain("Amplitude", "", 3, new AxisRange(0, 1.1)),
                curves.traces());
    }

    /** Against the strongest elements' mean, once the phases that are asked for are taken away. */
    static Plot phases(PlotInput input) {
        List<Complex> wanted = wanted(input.first());
        TraceCollector curves = perElement(input, values -> {
            List<Complex> errors = IntStream.range(0, values.size())
                    .mapToObj(i -> values.get(i).multiply(wanted.get(i).conjugate()))
                    .toList();
            Complex mean = errors.stream().reduce(Complex.ZERO, Complex::add);
            return errors.stream()
                    .mapToDouble(error -> error.isZero()
                            ? Double.NaN
                            : Math.toDegrees(error.divide(mean).getArgument()))
                    .toArray();
        });
        return new XyPlot(
                input.caption(
                        PlotKind.PHASES,
                        List.of(Numbers.frequency(input.first().fields().frequency()))),
                elementAxis(input.first()),
                Axis.angle(
                        "Phase error",
                        AxisRange.of(DoubleStream.concat(curves.values(), DoubleStream.of(-10, 10)))
                                .rounded()),
                curves.traces());
    }

    static Plot budget(PlotInput input) {
        Source source = input.finest();
        FieldSolution fields = source.result().fields();
        GainBudget budget = GainBudget.of(fields);
        boolean apart = fields.array().orElseThrow().feedLoss().isPresent();
        List<BarPlot.Bar> bars = new ArrayList<>(List.of(new BarPlot.Bar("Directivity", budget.directivity())));
        if (apart) {
            bars.add(new BarPlot.Bar("Feed network", budget.feed()));
        }
        bars.addAll(List.of(
                new BarPlot.Bar(apart ? "Heat in the patches" : "Heat", budget.heat()),
                new BarPlot.Bar("Surface wave", budget.surfaceWave()),
                new BarPlot.Bar("Gain", budget.gain()),
                new BarPlot.Bar("Mismatch", budget.mismatch()),
                new BarPlot.Bar("Realised gain", budget.realisedGain())));
        return new BarPlot(
                input.caption(PlotKind.GAIN_BUDGET, source, Numbers.frequency(fields.frequency())),
                Axis.plain(
                        "Gains over isotropic, and the losses between them",
                        "dB",
                        2,
                        AxisRange.of(bars.stream().mapToDouble(BarPlot.Bar::value))),
                bars);
    }

    static Axis elementAxis(Result result) {
        return Axis.plain("Element", "", 0, new AxisRange(0.5, wanted(result).size() + 0.5));
    }

    static Samples numbers(int count) {
        return Samples.of(count, i -> i + 1);
    }

    /** Of each result with as many elements as the first, and of the plan. */
    private static TraceCollector perElement(PlotInput input, Function<List<Complex>, double[]> figure) {
        List<Complex> wanted = wanted(input.first());
        Samples x = numbers(wanted.size());
        TraceCollector curves = new TraceCollector(input);
        for (Source source : input.sources()) {
            source.result()
                    .fields()
                    .array()
                    .map(ArraySolution::excitations)
                    .filter(values -> values.size() == wanted.size())
                    .ifPresent(values ->
                            curves.add(source, "Current", curves.look(source, 0), x, Samples.of(figure.apply(values))));
        }
        curves.add(input.sources().getFirst(), "Asked for", Looks.PLAN, x, Samples.of(figure.apply(wanted)));
        return curves;
    }

    private static List<Complex> wanted(Result result) {
        return ArrayDesign.planOf(result.design()).orElseThrow().sites().stream()
                .map(Site::weight)
                .toList();
    }
}
