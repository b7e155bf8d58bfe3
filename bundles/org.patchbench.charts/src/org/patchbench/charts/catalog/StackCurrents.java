package org.patchbench.charts.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Lattice;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.StackPlot;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FieldSolution;

/** The current on every copper layer, on one scale. */
final class StackCurrents {
    private static final int CELLS = 4000;

    private StackCurrents() {}

    static Plot of(PlotInput input) {
        Source source = input.finest();
        FieldSolution fields = source.result().fields();
        PlotArtwork artwork = PlotArtwork.of(source.result().design().layout());
        Box ground = DesignDrawing.ground(artwork.layout(), artwork.bounds());
        Map<String, Currents> layers = fields.currents().byLayer().isEmpty()
                ? Map.of(artwork.top().copper().name(), fields.currents())
                : fields.currents().byLayer();
        Map<String, StackPlot.Density> currents = new HashMap<>();
        double top = 0;
        for (PlotArtwork.Sheet sheet : artwork.sheets()) {
            Copper copper = sheet.copper();
            Currents own = layers.get(copper.name());
            if (own != null && (copper.plane() || !copper.region().isEmpty())) {
                Lattice lattice =
                        Lattice.over(copper.plane() ? ground : copper.region().bounds(), CELLS);
                Predicate<Point> inRings = FieldMaps.inside(sheet.rings());
                Samples values = Samples.of(
                        lattice.size(),
                        cell -> inRings.test(lattice.centre(cell)) == copper.plane()
                                ? Double.NaN
                                : size(own.at(lattice.centre(cell))));
                double[] sizes = values.finite().sorted().toArray();
                if (sizes.length > 0) {
                    double high = sizes[(int) (FieldMaps.TOP_RANK * (sizes.length - 1))];
                    currents.put(
                            copper.name(),
                            new StackPlot.Density(
                                    lattice,
                                    values,
                                    AxisRange.of(DoubleStream.of(0, high)).rounded()));
                    top = Math.max(top, high);
                }
            }
        }
        boolean whole = artwork.sheets().stream()
                .allMatch(it -> currents.containsKey(it.copper().name())
                        || it.rings().isEmpty() && !it.copper().plane());
        Caption caption = input.caption(
                PlotKind.STACK,
                source,
                Numbers.frequency(fields.frequency()),
                "Peak for 1 W accepted",
                whole ? "Heights not to scale" : "Plain copper: not computed");
        return new StackPlot(
                caption,
                artwork,
                ground,
                Axis.plain(
                        "|J|", "A/m", 2, AxisRange.of(DoubleStream.of(0, top)).rounded()),
                currents);
    }

    /** Exactly zero means that the solver has no sheet there. */
    private static double size(Currents.Density density) {
        return Currents.Density.ZERO.equals(density) ? Double.NaN : density.magnitude();
    }
}
