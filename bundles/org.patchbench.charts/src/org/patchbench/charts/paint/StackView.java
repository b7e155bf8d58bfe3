package org.patchbench.charts.paint;

import java.util.List;
import java.util.Optional;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;

/** The layers from the side, under the drawing: lengths to its scale, heights stretched until they can be seen. */
final class StackView {
    private static final double FOIL = 2.5;

    private final DrawingPlot plot;
    private final Scene scene;
    private final Rect room;
    private final Mapping above;
    private final double layerHeight;

    StackView(DrawingPlot plot, Scene scene, Rect room, Mapping above, TextMetrics metrics) {
        this.plot = plot;
        this.scene = scene;
        this.room = room;
        this.above = above;
        layerHeight = layerHeight(metrics);
    }

    static double height(DrawingPlot plot, TextMetrics metrics) {
        return plot.layers().size() * layerHeight(metrics) + metrics.lineHeight() + 16;
    }

    /** The field of the layer at a place. */
    Optional<String> fieldAt(Spot spot) {
        return plot.layers().stream()
                .filter(layer -> rect(layer).contains(spot))
                .map(DrawingPlot.Layer::field)
                .findFirst();
    }

    void paint(Surface surface) {
        Palette palette = scene.palette();
        for (DrawingPlot.Layer layer : plot.layers()) {
            Colour colour = switch (layer.material()) {
                case LAMINATE -> palette.substrate();
                case AIR -> palette.background();
                case COVER -> palette.substrate().towards(palette.trace(2), 0.25);
            };
            surface.fill(colour, rect(layer));
            surface.outline(Stroke.thin(palette.frame()), List.of(rect(layer).ring()));
        }
        paintMetal(surface);
        for (DrawingPlot.Layer layer : plot.layers()) {
            boolean chosen = layer.field().equals(scene.view().highlight());
            Rect rect = rect(layer);
            String text = surface.fitted(layer.label(), room.width());
            Rect box =
                    surface.box(text, new Spot(rect.right() + 6, rect.centre().y()), Anchor.LEFT);
            if (box.right() > room.right()) {
                box = surface.box(text, new Spot(rect.right() - 4, rect.centre().y()), Anchor.RIGHT)
                        .keptIn(room);
            }
            surface.text(text, box.centre(), Anchor.CENTRE, chosen ? palette.accent() : palette.text());
        }
        surface.text(
                "Side view, heights not to scale",
                new Spot(room.centre().x(), room.bottom()),
                Anchor.BOTTOM,
                palette.muted());
    }

    private void paintMetal(Surface surface) {
        Palette palette = scene.palette();
        Layout layout = plot.artwork().layout();
        plot.artwork().sheets().forEach(sheet -> paintSheet(surface, sheet));
        Colour post = palette.muted().withOpacity(0.6);
        layout.walls()
                .forEach(wall -> paintPost(surface, wall.line().middle(), level(wall.from()), level(wall.to()), post));
        layout.vias().forEach(via -> paintPost(surface, via.centre(), level(via.from()), level(via.to()), post));
        for (Port port : layout.ports()) {
            if (port instanceof Port.Probe probe) {
                double from = level(probe.pin().from());
                double to = level(probe.pin().to());
                surface.fill(
                        palette.background(),
                        new Rect(above.x(probe.pin().centre().x()) - 4, from - FOIL, 8, 2 * FOIL));
                paintPost(
                        surface,
                        probe.pin().centre(),
                        to,
                        from + Math.copySign(7, from - to),
                        palette.alarm().withOpacity(0.7));
            }
        }
    }

    private void paintSheet(Surface surface, PlotArtwork.Sheet sheet) {
        Palette palette = scene.palette();
        Colour ink = BoardPicture.ink(plot.artwork(), sheet, palette);
        double y = level(sheet.copper().name());
        boolean plane = sheet.copper().plane();
        if (plane) {
            paintFoil(surface, plot.length().range(), y, ink);
        }
        sheet.rings().forEach(ring -> paintFoil(surface, extent(ring), y, plane ? palette.background() : ink));
        Spot beside = new Spot(above.x(plot.length().range().low()) - 6, y);
        if (plot.artwork().sheets().size() > 2
                && surface.box(sheet.copper().name(), beside, Anchor.RIGHT).left() >= room.left()) {
            surface.text(sheet.copper().name(), beside, Anchor.RIGHT, ink);
        }
    }

    private void paintFoil(Surface surface, AxisRange extent, double y, Colour colour) {
        surface.fill(
                colour,
                Rect.between(
                        new Spot(above.x(extent.low()), y - FOIL / 2), new Spot(above.x(extent.high()), y + FOIL / 2)));
    }

    private void paintPost(Surface surface, Point place, double top, double bottom, Colour colour) {
        surface.line(Stroke.thick(colour), above.x(place.x()), top, above.x(place.x()), bottom);
    }

    private Rect rect(DrawingPlot.Layer layer) {
        double top = level(layer.height().high());
        return Rect.between(
                new Spot(above.x(layer.extent().low()), top),
                new Spot(above.x(layer.extent().high()), top + layerHeight));
    }

    private double level(String copper) {
        return level(plot.artwork().layout().stack().height(copper));
    }

    /** Where a face between layers is drawn. */
    private double level(double height) {
        long layersAbove = plot.layers().stream()
                .filter(layer -> layer.height().at(0.5) > height)
                .count();
        return Surface.crisp(room.top() + 7 + layersAbove * layerHeight);
    }

    private static AxisRange extent(List<Point> ring) {
        return AxisRange.of(ring.stream().mapToDouble(Point::x));
    }

    private static double layerHeight(TextMetrics metrics) {
        return Math.ceil(metrics.lineHeight()) + 4;
    }
}
