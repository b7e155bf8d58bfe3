package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Caption;

/** Title, legend, notes and marker read-outs, set above a plot or beside it and never over it. */
final class PlotKey {
    private static final double MARGIN = 6;
    private static final double SWATCH = 20;
    private static final double GAP = 12;

    /** A key at the side grows in steps of this width, so that changing figures do not shake the plot. */
    private static final double COLUMN_STEP = 24;

    private final List<Placed> placed = new ArrayList<>();
    private final Rect rest;

    /** A piece of text, perhaps after a sample of a line. */
    record Item(String text, Colour colour, Optional<Stroke> swatch) {
        Item(String text, Colour colour) {
            this(text, colour, Optional.empty());
        }

        double width(TextMetrics metrics) {
            return metrics.width(text) + (swatch.isPresent() ? SWATCH : 0);
        }
    }

    private record Placed(Item item, Spot corner) {}

    /**
     * @param readouts rows that are shown before any note is
     * @param aspect the width over height at which the plot is best; the key goes beside it if that leaves more room
     */
    PlotKey(
            Scene scene,
            TextMetrics metrics,
            Caption caption,
            List<Item> legend,
            List<List<Item>> readouts,
            double aspect) {
        Palette palette = scene.palette();
        Rect room = scene.bounds().inset(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
        if (scene.titled() && !caption.title().isEmpty()) {
            String title = metrics.fitted(caption.title(), room.width());
            placed.add(new Placed(new Item(title, palette.text()), new Spot(room.left(), room.top() + 2)));
            room = room.inset(0, metrics.lineHeight() + 4, 0, 0);
        }
        List<Item> flow = new ArrayList<>();
        if (caption.stale()) {
            flow.add(new Item("Stale: the design has changed", palette.alarm()));
        }
        flow.addAll(legend);
        int essential = flow.size();
        caption.notes().forEach(note -> flow.add(new Item(note, palette.muted())));
        double widest = Stream.concat(flow.stream(), readouts.stream().flatMap(List::stream))
                .mapToDouble(item -> item.width(metrics))
                .max()
                .orElse(0);
        double column = Math.ceil(widest / COLUMN_STEP) * COLUMN_STEP;
        int rows = (int) (room.height() / metrics.lineHeight());
        List<List<Item>> above =
                rows(metrics, flow, essential, readouts, room.width(), Math.max(1, rows / 4), rows / 2);
        double headroom = above.size() * metrics.lineHeight();
        if (room.width() - column - MARGIN > aspect * (room.height() - headroom)) {
            Rect side = room.inset(room.width() - column, 0, 0, 0);
            place(metrics, rows(metrics, flow, essential, readouts, column, rows, rows), side);
            rest = room.inset(0, 0, column + MARGIN, 0);
        } else {
            place(metrics, above, room);
            rest = room.inset(0, headroom, 0, 0);
        }
    }

    /** What is left for the plot. */
    Rect rest() {
        return rest;
    }

    void paint(Surface surface) {
        for (Placed one : placed) {
            Spot corner = one.corner;
            if (one.item.swatch.isPresent()) {
                double y = Math.rint(corner.y() + surface.lineHeight() / 2);
                surface.line(one.item.swatch.get(), corner.x(), y, corner.x() + SWATCH - 4, y);
                corner = corner.moved(SWATCH, 0);
            }
            surface.text(one.item.text, corner, Anchor.TOP_LEFT, one.item.colour);
        }
    }

    /** Notes give way first when rows are short, then read-outs, from the last. */
    private static List<List<Item>> rows(
            TextMetrics metrics,
            List<Item> flow,
            int essential,
            List<List<Item>> readouts,
            double width,
            int wanted,
            int most) {
        List<List<Item>> below = new ArrayList<>();
        readouts.forEach(readout -> below.addAll(wrap(metrics, readout, width)));
        int allowed = Math.max(
                Math.min(wanted, most - below.size()),
                wrap(metrics, flow.subList(0, essential), width).size());
        return Stream.concat(wrap(metrics, flow, width).stream().limit(allowed), below.stream())
                .limit(most)
                .toList();
    }

    private static List<List<Item>> wrap(TextMetrics metrics, List<Item> items, double width) {
        List<List<Item>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Item item : items) {
            if (used + item.width(metrics) > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.getLast().add(item);
            used += item.width(metrics) + GAP;
        }
        return rows;
    }

    private void place(TextMetrics metrics, List<List<Item>> rows, Rect area) {
        double y = area.top();
        for (List<Item> row : rows) {
            double x = area.left();
            for (Item item : row) {
                String text = metrics.fitted(item.text, area.right() + 1 - x - (item.swatch.isPresent() ? SWATCH : 0));
                placed.add(new Placed(new Item(text, item.colour, item.swatch), new Spot(x, y)));
                x += item.width(metrics) + GAP;
            }
            y += metrics.lineHeight();
        }
    }
}
