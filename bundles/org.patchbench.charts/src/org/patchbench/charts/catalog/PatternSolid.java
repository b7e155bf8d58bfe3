package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.charts.plot.SolidPlot;
import org.patchbench.charts.plot.Vector;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.FieldSolution;

/** The gain in every direction, with distance from the origin linear in dB, above the board. */
final class PatternSolid {
    /** In dB. Back and side lobes need more than a lone main lobe does. */
    private static final double HALF_SPACE_RANGE = 20;

    private static final double WHOLE_SPACE_RANGE = 30;
    /** Steps in a right angle of θ and in a turn of φ; a narrow beam gets a multiple of each. */
    private static final int THETA_STEPS = 18;

    private static final int PHI_STEPS = 48;
    private static final int FINEST = 4;

    /** Of the board's diagonal, beside a pattern of radius 1. */
    private static final double BOARD_SIZE = 1.9;

    private PatternSolid() {}

    static SolidPlot of(PlotInput input) {
        Source source = input.finest();
        FieldSolution fields = source.result().fields();
        double peak = Decibels.ofPower(fields.gain());
        boolean backwards = fields.farField().radiatesBackwards();
        AxisRange range = new AxisRange(
                peak - (backwards || fields.array().isPresent() ? WHOLE_SPACE_RANGE : HALF_SPACE_RANGE), peak);
        int fineness = Math.clamp(
                Math.round(Math.toRadians(45)
                        / Math.min(fields.beam().ePlaneWidth(), fields.beam().hPlaneWidth())),
                1,
                FINEST);
        double thetaStep = 90.0 / (fineness * THETA_STEPS);
        int columns = fineness * PHI_STEPS + 1;
        int rows = 1 + (backwards ? 2 : 1) * fineness * THETA_STEPS;
        List<SolidPlot.Node> nodes = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double theta = row * thetaStep;
                double phi = column * 360.0 / (columns - 1);
                double power = fields.farField()
                        .at(Math.toRadians(theta), Math.toRadians(phi))
                        .power();
                double gain = Decibels.ofPower(power * fields.budget().efficiency());
                Vector place =
                        Vector.spherical(Math.max(0, range.fraction(gain)), Math.toRadians(theta), Math.toRadians(phi));
                nodes.add(new SolidPlot.Node(place, theta, phi, gain));
            }
        }
        // Low enough to be seen past the pattern from the first viewpoint.
        double floor = nodes.stream()
                        .map(SolidPlot.Node::place)
                        .mapToDouble(place -> place.z() - 0.35 * Math.hypot(place.x(), place.y()))
                        .min()
                        .orElse(0)
                - 0.25;
        List<SolidPlot.Wire> wires = new ArrayList<>(Ribs.of(nodes, columns, 3 * fineness, 4 * fineness));
        wires.add(new SolidPlot.Wire(SolidPlot.Role.AXIS, List.of(new Vector(0, 0, floor), new Vector(0, 0, 1.14))));
        wires.add(new SolidPlot.Wire(SolidPlot.Role.AXIS, List.of(new Vector(0, 0, 0), new Vector(1.05, 0, 0))));
        wires.add(new SolidPlot.Wire(SolidPlot.Role.AXIS, List.of(new Vector(0, 0, 0), new Vector(0, 1.05, 0))));
        List<SolidPlot.Label> labels = List.of(
                new SolidPlot.Label(new Vector(1.15, 0, 0), "x"),
                new SolidPlot.Label(new Vector(0, 1.15, 0), "y"),
                new SolidPlot.Label(new Vector(0, 0, 1.22), "z"));
        return new SolidPlot(
                input.caption(
                        PlotKind.PATTERN_3D,
                        source,
                        "Peak gain " + Numbers.fixed(peak, 2) + " dBi",
                        Numbers.frequency(fields.frequency())),
                Axis.angle("θ", new AxisRange(0, (rows - 1) * thetaStep)),
                Axis.angle("φ", new AxisRange(0, 360)),
                Axis.plain("Gain", "dBi", 2, range),
                columns,
                nodes,
                board(source.result().design().layout(), floor),
                wires,
                labels);
    }

    private static List<SolidPlot.Plate> board(Layout layout, double height) {
        Box box = DesignDrawing.ground(layout, layout.bounds());
        double reach = Math.hypot(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
        double scale = BOARD_SIZE / 2 / reach;
        Function<Region, List<List<Vector>>> rings = region -> region.rings().stream()
                .map(ring -> ring.stream()
                        .map(point -> new Vector(point.x() * scale, point.y() * scale, height))
                        .toList())
                .toList();
        return List.of(
                new SolidPlot.Plate(false, rings.apply(layout.board().orElseGet(() -> Region.of(box)))),
                new SolidPlot.Plate(
                        true, rings.apply(PlotArtwork.of(layout).top().copper().region())));
    }
}
