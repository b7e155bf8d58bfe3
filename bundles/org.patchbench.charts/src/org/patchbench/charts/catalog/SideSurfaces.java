package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.ideal.IdealCavity;
import org.patchbench.cavity.ideal.Sides;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.SolidPlot;
import org.patchbench.charts.plot.Vector;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Result;

/** The amplitude √g of one pair of the ideal cavity's sides, over the directions that exist: an ellipse of (νx, νy). */
final class SideSurfaces {
    private static final int ROWS = 21;
    private static final int COLUMNS = 73;
    private static final double HEIGHT = 1.1;

    private SideSurfaces() {}

    static Plot radiating(PlotInput input) {
        return of(input, PlotKind.SIDES_13, Sides.RADIATING, "√g13");
    }

    static Plot nonRadiating(PlotInput input) {
        return of(input, PlotKind.SIDES_24, Sides.NON_RADIATING, "√g24");
    }

    private static Plot of(PlotInput input, PlotKind kind, Sides sides, String name) {
        Result result = input.first();
        Optional<IdealCavity> found = result.design() instanceof PatchDesign patch
                ? IdealCavity.of(patch, result.fields().frequency())
                : Optional.empty();
        if (found.isEmpty()) {
            return new MessagePlot("Only a single rectangular patch has the four sides that this picture shows.");
        }
        IdealCavity cavity = found.get();
        Samples values = Samples.of(
                ROWS * COLUMNS, node -> Math.sqrt(cavity.gain(sides, Math.asin(radius(node)), azimuth(node))));
        double peak = values.finite().max().orElseThrow();
        AxisRange range = new AxisRange(0, Math.max(peak, 1e-6) * (1 - 1e-9)).rounded();
        double longer = Math.max(cavity.length(), cavity.width());
        List<SolidPlot.Node> nodes = new ArrayList<>();
        for (int node = 0; node < values.size(); node++) {
            double x = cavity.length() * radius(node) * Math.cos(azimuth(node));
            double y = cavity.width() * radius(node) * Math.sin(azimuth(node));
            nodes.add(new SolidPlot.Node(
                    new Vector(x / longer, y / longer, HEIGHT * range.fraction(values.get(node))),
                    x,
                    y,
                    values.get(node)));
        }
        Axis first = Axis.plain("νx", "", 3, new AxisRange(-cavity.length(), cavity.length()));
        Axis second = Axis.plain("νy", "", 3, new AxisRange(-cavity.width(), cavity.width()));
        List<SolidPlot.Wire> wires = new ArrayList<>(Ribs.of(nodes, COLUMNS, 4, 6));
        List<SolidPlot.Label> labels = new ArrayList<>();
        addFloor(
                first,
                cavity.length() / longer,
                cavity.width() / longer,
                (along, off) -> new Vector(along, off, 0),
                wires,
                labels);
        addFloor(
                second,
                cavity.width() / longer,
                cavity.length() / longer,
                (along, off) -> new Vector(off, along, 0),
                wires,
                labels);
        Caption caption = input.caption(
                kind,
                input.sources().getFirst(),
                "Peak " + Numbers.fixed(Decibels.ofAmplitude(peak), 1) + " dB re broadside",
                "L " + Numbers.fixed(cavity.length(), 4) + " λ, W " + Numbers.fixed(cavity.width(), 4) + " λ");
        return new SolidPlot(
                caption, first, second, Axis.plain(name, "", 3, range), COLUMNS, nodes, List.of(), wires, labels);
    }

    /** One axis of the floor, along the edge that faces the eye at first, with its grid lines. */
    private static void addFloor(
            Axis axis,
            double half,
            double edge,
            BiFunction<Double, Double, Vector> place,
            List<SolidPlot.Wire> wires,
            List<SolidPlot.Label> labels) {
        wires.add(new SolidPlot.Wire(SolidPlot.Role.AXIS, List.of(place.apply(-half, edge), place.apply(half, edge))));
        wires.add(
                new SolidPlot.Wire(SolidPlot.Role.GRID, List.of(place.apply(-half, -edge), place.apply(half, -edge))));
        double step = axis.step(axis.range().span() / 5);
        for (double value : axis.range().multiples(step)) {
            double along = half * value / axis.range().high();
            wires.add(new SolidPlot.Wire(
                    SolidPlot.Role.GRID, List.of(place.apply(along, -edge), place.apply(along, edge + 0.05))));
            labels.add(new SolidPlot.Label(place.apply(along, edge + 0.24), axis.formatTick(value, step)));
        }
        labels.add(new SolidPlot.Label(place.apply(0.0, edge + 0.75), axis.name()));
    }

    /** sin θ. */
    private static double radius(int node) {
        int row = node / COLUMNS;
        return row / (ROWS - 1.0);
    }

    private static double azimuth(int node) {
        return 2 * Math.PI * (node % COLUMNS) / (COLUMNS - 1);
    }
}
