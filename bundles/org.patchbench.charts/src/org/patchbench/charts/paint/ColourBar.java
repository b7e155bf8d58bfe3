package org.patchbench.charts.paint;

import java.util.Arrays;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Raster;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;

/** A colour scale with its ticks, at the right of a picture. */
final class ColourBar {
    private static final double WIDTH = 10;
    private static final int LEVELS = 128;

    private final Axis axis;
    private final ColourScale scale;
    private final Rect bar;
    private final Rect rest;
    private final double step;

    ColourBar(TextMetrics metrics, Rect room, Axis axis, ColourScale scale) {
        this.axis = axis;
        this.scale = scale;
        double line = metrics.lineHeight();
        double height = Math.min(room.height() - 2 * line, 16 * line);
        step = axis.step(axis.range().span() * Math.max(0.12, 1.4 * line / Math.max(height, line)));
        double labels = Math.max(
                metrics.width(axis.formatTick(axis.range().low(), step)),
                metrics.width(axis.formatTick(axis.range().high(), step)));
        double width = Math.max(WIDTH + 5 + labels, metrics.width(heading(axis)));
        double spare = (room.height() - 2 * line - height) / 2;
        bar = room.inset(room.width() - width, spare + 1.5 * line, width - WIDTH, spare + 0.5 * line);
        rest = room.inset(0, 0, width + 8, 0);
    }

    private static String heading(Axis axis) {
        return axis.unit().isEmpty() ? axis.name() : axis.unit();
    }

    /** What is left for the picture. */
    Rect rest() {
        return rest;
    }

    void paint(Surface surface, Palette palette) {
        Raster raster = new Raster((int) WIDTH, LEVELS);
        Arrays.setAll(
                raster.pixels(), pixel -> Raster.OPAQUE | scale.rgb(1 - (Math.floor(pixel / WIDTH) + 0.5) / LEVELS));
        surface.image(raster, bar);
        surface.border(palette.frame(), bar);
        surface.text(
                heading(axis),
                new Spot(bar.left() - 1, bar.top() - surface.lineHeight() / 2 + 1),
                Anchor.BOTTOM_LEFT,
                palette.text());
        for (double value : axis.range().multiples(step)) {
            double y = Surface.crisp(bar.bottom() - axis.range().fraction(value) * bar.height());
            surface.line(Stroke.thin(palette.frame()), bar.right(), y, bar.right() + 3, y);
            surface.text(axis.formatTick(value, step), new Spot(bar.right() + 5, y), Anchor.LEFT, palette.muted());
        }
    }
}
