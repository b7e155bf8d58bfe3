package org.patchbench.charts.paint;

import java.util.List;
import java.util.Optional;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.BarPlot;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MapPlot;
import org.patchbench.charts.plot.MeshPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.PolarPlot;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.SolidPlot;
import org.patchbench.charts.plot.StackPlot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;

/** A plot laid out for one size and view. Zooming and dragging change the view; lay the plot out again to see it. */
public abstract class Picture {
    final Scene scene;
    final Palette palette;
    final PlotKey key;
    private final boolean stale;

    Picture(Scene scene, PlotKey key, Caption caption) {
        this.scene = scene;
        this.key = key;
        palette = scene.palette();
        stale = caption.stale();
    }

    /** With no legend. */
    Picture(Scene scene, TextMetrics metrics, Caption caption, double aspect) {
        this(scene, new PlotKey(scene, metrics, caption, List.of(), List.of(), aspect), caption);
    }

    /** The metrics are used only during this call. */
    public static Picture of(Plot plot, Scene scene, TextMetrics metrics) {
        return switch (plot) {
            case XyPlot xy -> new FramedPicture(xy, scene, metrics);
            case PolarPlot polar -> new PolarPicture(polar, scene, metrics);
            case SmithPlot smith -> new SmithPicture(smith, scene, metrics);
            case SolidPlot solid -> new SolidPicture(solid, scene, metrics);
            case MapPlot map -> new MapPicture(map, scene, metrics);
            case StackPlot stack -> new StackPicture(stack, scene, metrics);
            case MeshPlot mesh -> new MeshPicture(mesh, scene, metrics);
            case DrawingPlot drawing -> new DrawingPicture(drawing, scene, metrics);
            case HeatPlot heat -> new HeatPicture(heat, scene, metrics);
            case BarPlot bars -> new BarPicture(bars, scene, metrics);
            case MessagePlot message -> new MessagePicture(message, scene, metrics);
        };
    }

    public final void paint(Surface surface) {
        paint(surface, () -> paintPlot(surface));
    }

    /** What a tip beside the pointer says there; empty for no tip. */
    public List<String> tip(Spot spot) {
        return List.of();
    }

    /** Magnifies about a place. Pictures whose axes are tied take the greater change. */
    public void zoom(Spot spot, double alongX, double alongY) {
        // Text and bars have one size.
    }

    /** Pans or turns, by a movement of the pointer. */
    public void drag(double right, double down) {
        // Text, bars and the polar plot stay where they are.
    }

    /** What a click at a place chooses, in the plot's own coordinates. */
    public Optional<Point> pick(Spot spot) {
        return Optional.empty();
    }

    abstract void paintPlot(Surface surface);

    /** What to keep for the axes to hold still. */
    Optional<Window> window() {
        return Optional.empty();
    }

    final void paint(Surface surface, Runnable plot) {
        surface.fill(palette.background(), scene.bounds());
        plot.run();
        if (stale) {
            surface.fill(palette.background().withOpacity(0.55), scene.bounds());
        }
        key.paint(surface);
    }

    final void paintTip(Surface surface, Rect within) {
        Optional<Spot> pointer = scene.view().pointer();
        List<String> lines = pointer.map(this::tip).orElse(List.of());
        if (lines.isEmpty()) {
            return;
        }
        Spot spot = pointer.orElseThrow();
        double width = lines.stream().mapToDouble(surface::width).max().orElse(0) + 8;
        double left = spot.x() + 14 + width < within.right() ? spot.x() + 14 : spot.x() - 10 - width;
        Rect box = new Rect(left, spot.y() + 12, width, lines.size() * surface.lineHeight() + 4)
                .keptIn(within.grown(-2))
                .rounded();
        surface.fill(palette.background().withOpacity(0.93), box);
        surface.border(palette.frame(), box);
        for (int i = 0; i < lines.size(); i++) {
            surface.text(
                    lines.get(i),
                    new Spot(box.left() + 4, box.top() + 2 + i * surface.lineHeight()),
                    Anchor.TOP_LEFT,
                    palette.text());
        }
    }

    final void paintDot(Surface surface, Spot spot, Look look) {
        surface.fill(palette.background(), List.of(Glyphs.circle(spot, 4.5)));
        surface.fill(scene.stroke(look).colour(), List.of(Glyphs.circle(spot, 3.2)));
    }

    final void paintMarks(Surface surface, List<XyPlot.Mark> marks, Mapping mapping, LabelPlacer labels) {
        marks.forEach(mark -> labels.avoid(mapping.spot(mark.x(), mark.y())));
        for (XyPlot.Mark mark : marks) {
            if (mapping.window().x().contains(mark.x())) {
                Spot spot = mapping.spot(mark.x(), mark.y());
                paintDot(surface, spot, mark.look());
                labels.beside(mark.label(), spot, scene.ink(mark.look()));
            }
        }
    }

    static double tied(double alongX, double alongY) {
        return alongX == 1 ? alongY : alongX;
    }
}
