package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;

/** Two straight axes with their ticks, titles and grid. */
final class AxesFrame {
    private static final double TICK = 3;

    /** With fewer lines of room than this, the x axis has no title and its unit stands in the corner. */
    private static final int ROOMY_LINES = 13;

    private final Axis across;
    private final Axis up;
    private final Rect room;
    private final boolean roomy;
    private final Mapping mapping;
    private final double xStep;
    private final double yStep;

    /** @param toScale whether both axes have one scale */
    AxesFrame(TextMetrics metrics, Rect room, Axis across, Axis up, Window window, boolean toScale) {
        this.across = across;
        this.up = up;
        this.room = room;
        double line = metrics.lineHeight();
        roomy = room.height() >= ROOMY_LINES * line;
        Rect tall = room.inset(0, line / 2 - 2, 2, TICK + line * (roomy ? 2 : 1) + 1);
        AxisRange y = (toScale
                        ? Mapping.toScale(tall.inset(3 * line, 0, 0, 0), window).window()
                        : window)
                .y();
        yStep = up.step(y.span() * Math.max(1.35 * line / tall.height(), 0.09));
        double labels = Math.max(metrics.width("−00"), widestTick(metrics, up, y, yStep));
        Rect area = tall.inset(line + labels + TICK + 4, 0, 0, 0);
        mapping = toScale ? Mapping.toScale(area, window) : new Mapping(area, window);
        AxisRange x = mapping.window().x();
        double label = widestTick(metrics, across, x, across.step(x.span() / 12));
        xStep = across.step(Math.max((label + line) / mapping.scale(), toScale ? yStep * 0.99 : x.span() / 13));
    }

    Mapping mapping() {
        return mapping;
    }

    void paintGrid(Surface surface, Palette palette) {
        Rect area = mapping.area();
        surface.lines(Stroke.thin(palette.grid()), ticks(area.top(), area.bottom(), area.left(), area.right()));
    }

    void paintAxes(Surface surface, Palette palette) {
        Rect area = mapping.area();
        surface.border(palette.frame(), area);
        surface.lines(
                Stroke.thin(palette.frame()),
                ticks(area.bottom(), area.bottom() + TICK + 1, area.left() - TICK - 1, area.left()));
        for (double y : mapping.window().y().multiples(yStep)) {
            surface.text(
                    up.formatTick(y, yStep),
                    new Spot(area.left() - TICK - 3, mapping.y(y)),
                    Anchor.RIGHT,
                    palette.muted());
        }
        String corner = roomy ? "" : corner();
        double[] xs = mapping.window().x().multiples(xStep);
        double free = Double.POSITIVE_INFINITY;
        for (int i = xs.length - 1; i >= 0; i--) {
            String text = across.formatTick(xs[i], xStep);
            Rect box = surface.box(text, new Spot(mapping.x(xs[i]), area.bottom() + TICK + 1), Anchor.TOP)
                    .keptIn(room.grown(4));
            if (box.right() + 3 < free && (roomy || box.left() > room.left() + surface.width(corner))) {
                surface.text(text, box.centre(), Anchor.CENTRE, palette.muted());
                free = box.left();
            }
        }
        String title = surface.width(up.title()) > area.height() + surface.lineHeight() / 2
                        && !up.unit().isEmpty()
                ? up.unit()
                : up.title();
        surface.turnedText(
                title,
                new Spot(
                        room.left() + surface.lineHeight() / 2 - 2,
                        area.centre().y()),
                palette.text());
        if (roomy) {
            surface.text(across.title(), new Spot(area.centre().x(), room.bottom()), Anchor.BOTTOM, palette.text());
        } else {
            surface.text(corner, new Spot(room.left() - 2, area.bottom() + TICK + 1), Anchor.TOP_LEFT, palette.text());
        }
    }

    /** Its unit, or without one its symbol. */
    private String corner() {
        if (across.kind() == Axis.Kind.ANGLE) {
            return across.title();
        }
        return across.unit().isEmpty() ? across.name().split(" = ", 2)[0] : across.unit();
    }

    /** Upright lines between two heights at each x tick, and level ones between two x at each y tick. */
    private List<double[]> ticks(double top, double bottom, double left, double right) {
        List<double[]> lines = new ArrayList<>();
        for (double value : mapping.window().x().multiples(xStep)) {
            double x = Surface.crisp(mapping.x(value) - 1e-6);
            x += value == mapping.window().x().high() ? 1 : 0;
            lines.add(new double[] {x, top, x, bottom});
        }
        for (double value : mapping.window().y().multiples(yStep)) {
            double y = Surface.crisp(mapping.y(value) - 1e-6);
            y += value == mapping.window().y().low() ? 1 : 0;
            lines.add(new double[] {left, y, right, y});
        }
        return lines;
    }

    private static double widestTick(TextMetrics metrics, Axis axis, AxisRange range, double step) {
        return Math.max(
                metrics.width(axis.formatTick(range.low(), step)), metrics.width(axis.formatTick(range.high(), step)));
    }
}
