package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.SolidPlot;
import org.patchbench.charts.plot.Vector;

/** A solid plot in parallel projection, turned by dragging. */
final class SolidPicture extends Picture {

    /** Wires are tested against the skin at steps of this many points. */
    private static final double WIRE_STEP = 4;

    private final SolidPlot plot;
    private final ColourBar bar;
    private final Camera camera;
    private final UnaryOperator<Vector> projection;
    private final double scale;
    private final Spot origin;

    SolidPicture(SolidPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), 1.5);
        this.plot = plot;
        bar = new ColourBar(metrics, key.rest(), plot.value(), ColourScale.SPECTRUM);
        camera = scene.view().camera();
        projection = camera.projection();
        // Fitted to the solid of revolution, so that the size holds while it turns about z.
        double reach = 1e-9;
        double low = 0;
        double high = 1e-9;
        double sin = Math.abs(Math.sin(camera.elevation()));
        double cos = Math.cos(camera.elevation());
        for (Vector place : places().toList()) {
            double radius = Math.sqrt(place.x() * place.x() + place.y() * place.y());
            reach = Math.max(reach, radius);
            low = Math.min(low, place.z() * cos - radius * sin);
            high = Math.max(high, place.z() * cos + radius * sin);
        }
        Rect room = bar.rest().inset(4, metrics.lineHeight() / 2, 4, 2);
        scale = camera.magnification() * Math.min(room.width() / (2 * reach), room.height() / (high - low));
        origin = room.centre().moved(0, scale * (low + high) / 2);
    }

    @Override
    void paintPlot(Surface surface) {
        List<Vector> nodes =
                plot.nodes().stream().map(node -> seen(node.place())).toList();
        Rect area = extent(nodes);
        SolidShader skin = new SolidShader(plot, nodes, area, surface.pixelRatio());
        surface.clipped(bar.rest(), () -> {
            boolean fromAbove = camera.elevation() >= 0;
            if (fromAbove) {
                plot.plates().forEach(plate -> paintPlate(surface, plate));
            }
            surface.image(skin.raster(), area);
            paintWires(surface, skin);
            if (!fromAbove) {
                plot.plates().reversed().forEach(plate -> paintPlate(surface, plate));
            }
            LabelPlacer labels = new LabelPlacer(surface, bar.rest(), palette);
            for (SolidPlot.Label label : plot.labels()) {
                Vector place = seen(label.place());
                if (!skin.hides(place, 0)) {
                    labels.at(label.text(), new Spot(place.x(), place.y()), Anchor.CENTRE, palette.text());
                }
            }
        });
        bar.paint(surface, palette);
    }

    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        scene.view().setCamera(camera.magnified(tied(alongX, alongY)));
    }

    @Override
    public void drag(double right, double down) {
        scene.view().setCamera(camera.turned(right, down));
    }

    private Stream<Vector> places() {
        return Stream.of(
                        plot.nodes().stream().map(SolidPlot.Node::place),
                        plot.plates().stream()
                                .flatMap(plate -> plate.rings().stream())
                                .flatMap(List::stream),
                        plot.wires().stream().flatMap(wire -> wire.points().stream()),
                        plot.labels().stream().map(SolidPlot.Label::place))
                .flatMap(Function.identity());
    }

    /** The whole points round the skin that are in view. */
    private Rect extent(List<Vector> nodes) {
        Rect room = bar.rest();
        double left = room.right();
        double right = room.left();
        double top = room.bottom();
        double bottom = room.top();
        for (Vector node : nodes) {
            left = Math.min(left, Math.max(room.left(), node.x()));
            right = Math.max(right, Math.min(room.right(), node.x()));
            top = Math.min(top, Math.max(room.top(), node.y()));
            bottom = Math.max(bottom, Math.min(room.bottom(), node.y()));
        }
        return Rect.between(
                new Spot(Math.floor(left), Math.floor(top)), new Spot(Math.floor(right) + 1, Math.floor(bottom) + 1));
    }

    private void paintPlate(Surface surface, SolidPlot.Plate plate) {
        List<double[]> rings = plate.rings().stream()
                .map(ring -> line(ring.stream().map(this::seen).toList()))
                .toList();
        surface.fill(plate.copper() ? palette.copper() : palette.substrate(), rings);
        surface.outline(Stroke.thin(plate.copper() ? palette.copperEdge() : palette.frame()), rings);
    }

    private void paintWires(Surface surface, SolidShader skin) {
        for (SolidPlot.Role role : SolidPlot.Role.values()) {
            List<double[]> lines = new ArrayList<>();
            double tolerance = role == SolidPlot.Role.RIB ? 0.03 * scale : 0;
            plot.wires().stream()
                    .filter(wire -> wire.role() == role)
                    .forEach(wire -> addVisible(lines, wire, skin, tolerance));
            Colour colour = switch (role) {
                case AXIS -> palette.muted();
                case GRID -> palette.frame().withOpacity(0.45);
                case RIB -> Colour.of(0).withOpacity(0.25);
            };
            surface.lines(Stroke.thin(colour), lines);
        }
    }

    private void addVisible(List<double[]> lines, SolidPlot.Wire wire, SolidShader skin, double tolerance) {
        List<Vector> points = wire.points().stream().map(this::seen).toList();
        List<Vector> run = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Vector from = points.get(i - 1);
            Vector to = points.get(i);
            int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / WIRE_STEP);
            for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
                Vector place = from.towards(to, (double) step / steps);
                if (skin.hides(place, tolerance)) {
                    endRun(lines, run);
                } else {
                    // Within a straight piece only the last visible place matters.
                    if (step > 1 && run.size() > 1) {
                        run.removeLast();
                    }
                    run.add(place);
                }
            }
        }
        endRun(lines, run);
    }

    private static void endRun(List<double[]> lines, List<Vector> run) {
        if (run.size() > 1) {
            lines.add(line(run));
        }
        run.clear();
    }

    private Vector seen(Vector place) {
        Vector turned = projection.apply(place);
        return new Vector(origin.x() + scale * turned.x(), origin.y() - scale * turned.y(), scale * turned.z());
    }

    private static double[] line(List<Vector> places) {
        double[] line = new double[2 * places.size()];
        Arrays.setAll(
                line,
                i -> i % 2 == 0 ? places.get(i / 2).x() : places.get(i / 2).y());
        return line;
    }
}
