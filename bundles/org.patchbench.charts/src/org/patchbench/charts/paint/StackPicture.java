package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Raster;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.StackPlot;
import org.patchbench.charts.plot.Vector;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** The stack in parallel projection, turned by dragging. A layer that the view highlights is shown alone, on its own scale. */
final class StackPicture extends Picture {

    /** In diagonals of the ground: from one copper layer to the next, and the height of a dielectric beyond them all. */
    private static final double SPACING = 0.36;

    private static final double OUTER = 0.06;

    private final StackPlot plot;
    private final AxisRange range;
    private final ColourBar bar;
    private final Camera camera;
    private final UnaryOperator<Vector> projection;
    private final List<Level> levels = new ArrayList<>();
    private final double scale;
    private final Spot origin;

    /** A layer between two heights in metres, which are equal for copper. */
    private record Level(Layer layer, double low, double high) {}

    StackPicture(StackPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), 1.3);
        this.plot = plot;
        range = Optional.ofNullable(plot.currents().get(scene.view().highlight()))
                .map(StackPlot.Density::range)
                .orElse(plot.value().range());
        bar = new ColourBar(metrics, key.rest(), plot.value().with(range), ColourScale.HEAT);
        camera = scene.view().camera();
        projection = camera.projection();
        Stack stack = plot.artwork().layout().stack();
        stack.find(scene.view().highlight())
                .ifPresentOrElse(alone -> levels.add(new Level(alone, 0, 0)), () -> pullApart(stack.layers()));
        double names = stack.coppers().stream()
                .mapToDouble(it -> metrics.width(it.name()))
                .max()
                .orElse(0);
        Rect room = bar.rest().inset(Math.min(names + 6, bar.rest().width() / 4), 4, 4, metrics.lineHeight() / 2);
        // Fitted to the cylinder round it, so that the size holds while it turns about z.
        double diagonal = plot.ground().diagonal();
        double height = levels.getLast().high * Math.cos(camera.elevation());
        scale = camera.magnification()
                * Math.min(
                        room.width() / diagonal,
                        room.height() / (height + diagonal * Math.abs(Math.sin(camera.elevation())) + 1e-9));
        origin = room.centre().moved(0, scale * height / 2);
    }

    /** The dielectrics between two copper layers share the space as they share its thickness. */
    private void pullApart(List<Layer> layers) {
        double z = 0;
        for (int i = 0; i < layers.size(); i++) {
            double height = 0;
            if (layers.get(i) instanceof Slab slab) {
                List<Layer> below = layers.subList(0, i).reversed().stream()
                        .takeWhile(Slab.class::isInstance)
                        .toList();
                List<Layer> above = layers.subList(i, layers.size()).stream()
                        .takeWhile(Slab.class::isInstance)
                        .toList();
                double run = Stream.concat(below.stream(), above.stream())
                        .mapToDouble(it -> ((Slab) it).thickness())
                        .sum();
                boolean between = below.size() < i && i + above.size() < layers.size();
                height = plot.ground().diagonal() * (between ? SPACING * slab.thickness() / run : OUTER);
            }
            levels.add(new Level(layers.get(i), z, z + height));
            z += height;
        }
    }

    @Override
    void paintPlot(Surface surface) {
        surface.clipped(bar.rest(), () -> {
            // First, so that no dielectric tints a current.
            for (Level level : levels) {
                if (level.layer instanceof Slab slab && slab.role() != Slab.Role.SPACER) {
                    surface.fill(palette.substrate().withOpacity(0.4), rings(outline(slab), level.low));
                    surface.fill(palette.substrate().withOpacity(0.4), rings(outline(slab), level.high));
                }
            }
            for (Level level : camera.elevation() >= 0 ? levels : levels.reversed()) {
                if (level.layer instanceof Slab slab) {
                    paintSlab(surface, slab, level);
                } else {
                    paintCopper(surface, (Copper) level.layer, level.low);
                }
            }
            paintNames(surface);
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

    /** With the stretch of each via, probe and wall that passes through it. */
    private void paintSlab(Surface surface, Slab slab, Level level) {
        List<List<Point>> outline = outline(slab);
        if (slab.role() != Slab.Role.SPACER) {
            Stroke edge = Stroke.thin(palette.frame().withOpacity(0.6));
            for (double z : List.of(level.low, level.high)) {

                surface.outline(edge, rings(outline, z));
            }
            paintUprights(
                    surface,
                    edge,
                    outline.stream().filter(ring -> ring.size() <= 8).flatMap(List::stream),
                    level);
        }
        Layout layout = plot.artwork().layout();
        for (Wall wall : layout.walls()) {
            if (passes(wall.from(), wall.to(), level)) {
                double[] low = line(List.of(wall.line().from(), wall.line().to()), level.low);
                double[] high = line(List.of(wall.line().to(), wall.line().from()), level.high);
                surface.fill(
                        palette.copperEdge().withOpacity(0.6),
                        List.of(DoubleStream.concat(Arrays.stream(low), Arrays.stream(high))
                                .toArray()));
            }
        }
        for (Via pin : layout.pins()) {
            if (passes(pin.from(), pin.to(), level)) {
                paintUprights(
                        surface,
                        layout.vias().contains(pin) ? Stroke.thin(palette.muted()) : Stroke.thick(palette.alarm()),
                        Stream.of(pin.centre()),
                        level);
            }
        }
    }

    private boolean passes(String from, String to, Level level) {
        double middle = (level.low + level.high) / 2;
        return levels.stream()
                        .filter(it -> it.layer instanceof Copper
                                && List.of(from, to).contains(it.layer.name())
                                && it.low < middle)
                        .count()
                == 1;
    }

    private void paintUprights(Surface surface, Stroke stroke, Stream<Point> places, Level level) {
        surface.lines(
                stroke,
                places.map(at -> Glyphs.segment(seen(at, level.low), seen(at, level.high)))
                        .toList());
    }

    private void paintCopper(Surface surface, Copper copper, double z) {
        List<List<Point>> own = plot.artwork().sheets().stream()
                .filter(it -> it.copper().equals(copper))
                .flatMap(it -> it.rings().stream())
                .toList();
        List<double[]> rings = rings(
                copper.plane() ? Stream.concat(board().stream(), own.stream()).toList() : own, z);
        surface.fill(palette.copper().towards(palette.background(), 0.35), rings);
        Optional.ofNullable(plot.currents().get(copper.name()))
                .ifPresent(density -> paintCurrent(surface, density, rings, z));
        surface.outline(Stroke.thin(palette.copperEdge()), rings);
    }

    /** Row by row of pixels, between the places at which the row crosses the copper's edges. */
    private void paintCurrent(Surface surface, StackPlot.Density density, List<double[]> rings, double z) {
        Spot zero = seen(Point.ORIGIN, z);
        Spot alongX = seen(new Point(1, 0), z).moved(-zero.x(), -zero.y());
        Spot alongY = seen(new Point(0, 1), z).moved(-zero.x(), -zero.y());
        double determinant = alongX.x() * alongY.y() - alongX.y() * alongY.x();
        Rect area = bar.rest();
        double ratio = surface.pixelRatio();
        Raster raster = new Raster((int) (area.width() * ratio), (int) (area.height() * ratio));
        for (int row = 0; row < raster.height(); row++) {
            double y = area.top() + (row + 0.5) / ratio;
            double[] edges = crossings(rings, y);
            for (int i = 0; i + 1 < edges.length; i += 2) {
                long last = Math.min(raster.width(), Math.round((edges[i + 1] - area.left()) * ratio));
                for (int column = (int) Math.max(0, Math.round((edges[i] - area.left()) * ratio));
                        column < last;
                        column++) {
                    double right = area.left() + (column + 0.5) / ratio - zero.x();
                    double down = y - zero.y();
                    double value = density.at(
                            new Point(right * alongY.y() - down * alongY.x(), down * alongX.x() - right * alongX.y())
                                    .times(1 / determinant));
                    raster.pixels()[row * raster.width() + column] =
                            Double.isNaN(value) ? 0 : Raster.OPAQUE | ColourScale.HEAT.rgb(range.fraction(value));
                }
            }
        }
        surface.image(raster, area);
    }

    private static double[] crossings(List<double[]> rings, double y) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 2) {
                int next = (i + 2) % ring.length;
                if (ring[i + 1] > y != ring[next + 1] > y) {
                    found.add(ring[i] + (ring[next] - ring[i]) * (y - ring[i + 1]) / (ring[next + 1] - ring[i + 1]));
                }
            }
        }
        return found.build().sorted().toArray();
    }

    private void paintNames(Surface surface) {
        LabelPlacer labels = new LabelPlacer(surface, bar.rest(), palette);
        for (Level level : levels.reversed()) {
            if (level.layer instanceof Copper) {
                double left = Math.max(
                        bar.rest().left(),
                        origin.x() - scale * plot.ground().diagonal() / 2 - surface.width(level.layer.name()) - 6);
                labels.at(
                        level.layer.name(),
                        new Spot(left, seen(middle(), level.low).y()),
                        Anchor.LEFT,
                        palette.text());
            }
        }
        double beyond = surface.lineHeight() / scale;
        labels.at(
                "x",
                seen(new Point(plot.ground().maxX() + 1.5 * beyond, middle().y()), 0),
                Anchor.CENTRE,
                palette.muted());
        labels.at(
                "y",
                seen(new Point(middle().x(), plot.ground().maxY() + 1.5 * beyond), 0),
                Anchor.CENTRE,
                palette.muted());
    }

    private List<List<Point>> outline(Slab slab) {
        return slab.block().map(Region::rings).orElseGet(this::board);
    }

    private List<List<Point>> board() {
        return plot.artwork().board().isEmpty()
                ? List.of(plot.ground().corners())
                : plot.artwork().board();
    }

    private Point middle() {
        return plot.ground().corners().get(0).towards(plot.ground().corners().get(2), 0.5);
    }

    private List<double[]> rings(List<List<Point>> rings, double z) {
        return rings.stream().map(ring -> line(ring, z)).toList();
    }

    private double[] line(List<Point> points, double z) {
        return points.stream()
                .map(at -> seen(at, z))
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y()))
                .toArray();
    }

    private Spot seen(Point place, double z) {
        Point offset = place.minus(middle());
        Vector turned = projection.apply(new Vector(offset.x(), offset.y(), z));
        return origin.moved(scale * turned.x(), -scale * turned.y());
    }
}
