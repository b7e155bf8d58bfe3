package org.patchbench.charts.catalog;

import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Lattice;
import org.patchbench.charts.plot.MapPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.Result;

/** The maps of surface current and of a mode's field. */
final class FieldMaps {
    private static final int CELLS = 3000;

    /** The colour scale ends at this rank among the cells, since the current is singular at an edge. */
    static final double TOP_RANK = 0.96;

    private FieldMaps() {}

    static Plot currents(PlotInput input) {
        Source source = input.finest();
        FieldSolution fields = source.result().fields();
        PlotArtwork artwork = PlotArtwork.of(source.result().design().layout());
        if (artwork.drawn().isEmpty()) {
            return new MessagePlot("Currents are not shown on ground planes.");
        }
        Lattice lattice = Lattice.over(artwork.top().copper().region().bounds(), CELLS);
        Predicate<Point> onCopper = inside(artwork.top().rings());
        List<Currents.Density> densities = IntStream.range(0, lattice.size())
                .mapToObj(lattice::centre)
                .map(point -> onCopper.test(point) ? fields.currents().at(point) : Currents.Density.ZERO)
                .toList();
        Complex turn = turnToPeak(densities);
        MapPlot.Flow flow = new MapPlot.Flow(
                part(densities, one -> one.x().multiply(turn).getReal()),
                part(densities, one -> one.x().multiply(turn).getImaginary()),
                part(densities, one -> one.y().multiply(turn).getReal()),
                part(densities, one -> one.y().multiply(turn).getImaginary()));
        double[] sizes = Samples.of(lattice.size(), cell -> flow.value(cell, OptionalDouble.empty()))
                .finite()
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return new MessagePlot("This result has no current on the top copper.");
        }
        AxisRange range = AxisRange.of(DoubleStream.of(0, sizes[(int) (TOP_RANK * (sizes.length - 1))]))
                .rounded();
        return new MapPlot(
                input.caption(
                        PlotKind.CURRENTS,
                        source,
                        Numbers.frequency(fields.frequency()),
                        "Peak values for 1 W accepted"
                                + (artwork.inSight().size() > 1
                                        ? ", on layer " + artwork.top().copper().name()
                                        : "")),
                artwork,
                DesignDrawing.lengthAxis(input.unit(), lattice.box()),
                Axis.plain("|J|", "A/m", 2, range),
                lattice,
                flow);
    }

    static Plot mode(PlotInput input) {
        Result result = input.first();
        if (result.modes().isEmpty() || !(result.design() instanceof PatchDesign patch)) {
            return new MessagePlot("This result lists no modes. The cavity solver finds them.");
        }
        Mode mode = input.mode() >= 0 && input.mode() < result.modes().size()
                ? result.modes().get(input.mode())
                : operating(result);
        Region outline = patch.shape().outline();
        Lattice lattice = Lattice.over(outline.bounds(), CELLS);
        Predicate<Point> onPatch = inside(outline.rings());
        Samples values = Samples.of(
                lattice.size(),
                cell -> onPatch.test(lattice.centre(cell))
                        ? mode.field().applyAsDouble(lattice.centre(cell))
                        : Double.NaN);
        return new MapPlot(
                input.caption(
                        PlotKind.MODE,
                        input.sources().getFirst(),
                        mode.name() + " at " + Numbers.frequency(mode.frequency()),
                        "Q " + Numbers.fixed(mode.q(), 1)),
                PlotArtwork.of(result.design().layout()),
                DesignDrawing.lengthAxis(input.unit(), lattice.box()),
                Axis.plain("Ez", "", 2, new AxisRange(-1, 1)),
                lattice,
                new MapPlot.Scalar(values));
    }

    /** The one that takes most power at resonance. */
    private static Mode operating(Result result) {
        return Collections.max(result.modes(), Comparator.comparingDouble(mode -> {
            double detuning = 2 * mode.q() * (result.resonance().frequency() / mode.frequency() - 1);
            return mode.resistance() / (1 + detuning * detuning);
        }));
    }

    /** The factor that makes the sum of |Re J|² greatest at phase zero, with the flow towards +x. */
    private static Complex turnToPeak(List<Currents.Density> densities) {
        Complex squares = Complex.ZERO;
        Complex alongX = Complex.ZERO;
        for (Currents.Density one : densities) {
            squares = squares.add(one.x().square()).add(one.y().square());
            alongX = alongX.add(one.x());
        }
        double angle = -squares.getArgument() / 2;
        Complex turn = new Complex(Math.cos(angle), Math.sin(angle));
        return alongX.multiply(turn).getReal() < 0 ? turn.negate() : turn;
    }

    /** Exactly zero means that the solver has no sheet there, which is not the same as no current. */
    private static Samples part(List<Currents.Density> densities, ToDoubleFunction<Currents.Density> part) {
        return Samples.of(
                densities.size(),
                i -> Currents.Density.ZERO.equals(densities.get(i))
                        ? Double.NaN
                        : part.applyAsDouble(densities.get(i)));
    }

    /** Far quicker for thousands of points than asking the region. */
    static Predicate<Point> inside(List<List<Point>> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> ring : rings) {
            path.moveTo(ring.getLast().x(), ring.getLast().y());
            ring.forEach(point -> path.lineTo(point.x(), point.y()));
        }
        return point -> path.contains(point.x(), point.y());
    }
}
