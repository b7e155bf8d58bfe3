package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Point;

/** Sets dimensions in lanes round the drawing, the short ones innermost, so that no two lines or labels meet. */
final class DimensionLanes {
    /** The length of an arrow outside a dimension too short to hold it. */
    static final double TAIL = 9;

    private static final double CLEARANCE = 4;

    private final List<Placed> placed = new ArrayList<>();
    private final int[] counts = new int[Edge.values().length];

    /** A side of the drawing. */
    enum Edge {
        TOP,
        BOTTOM,
        LEFT,
        RIGHT
    }

    /**
     * A dimension in its lane. Positions along the lane are on the surface, in points.
     *
     * @param label where the text lies
     * @param taken where the line, its arrows and the text lie
     */
    record Placed(
            DimensionLine dimension,
            String text,
            Edge edge,
            int lane,
            double from,
            double to,
            AxisRange label,
            AxisRange taken) {}

    DimensionLanes(
            List<DimensionLine> dimensions,
            Function<DimensionLine, String> text,
            Mapping mapping,
            Rect room,
            TextMetrics metrics) {
        List<DimensionLine> shortestFirst = new ArrayList<>(dimensions);
        shortestFirst.sort(Comparator.comparingDouble(DimensionLanes::span));
        for (DimensionLine dimension : shortestFirst) {
            place(dimension, text.apply(dimension), mapping, room, metrics);
        }
    }

    List<Placed> placed() {
        return placed;
    }

    int count(Edge edge) {
        return counts[edge.ordinal()];
    }

    private void place(DimensionLine dimension, String text, Mapping mapping, Rect room, TextMetrics metrics) {
        boolean alongX = dimension.alongX();
        double from = alongX
                ? mapping.x(dimension.from().x())
                : mapping.y(dimension.from().y());
        double to = alongX
                ? mapping.x(dimension.to().x())
                : mapping.y(dimension.to().y());
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double width = Math.max(1, metrics.width(text));
        double tails = high - low < 2 * TAIL ? TAIL : 0;
        Point middle = dimension.from().towards(dimension.to(), 0.5);
        double start = (low + high - width) / 2;
        if (width + CLEARANCE > high - low) {
            // Too long to sit between its extension lines: it goes beside them, outwards if there is room.
            double gap = Math.max(CLEARANCE, tails);
            double before = low - gap - width;
            boolean fitsBefore = before >= (alongX ? room.left() : room.top());
            boolean fitsAfter = high + gap + width <= (alongX ? room.right() : room.bottom());
            boolean outwardsIsBefore = alongX ? middle.x() < 0 : middle.y() > 0;
            if (fitsBefore || fitsAfter) {
                start = fitsBefore && (outwardsIsBefore || !fitsAfter) ? before : high + gap;
            }
        }
        AxisRange label = new AxisRange(start, start + width);
        AxisRange taken =
                new AxisRange(Math.min(low - tails, label.low() - 2), Math.max(high + tails, label.high() + 2));
        Edge edge = alongX ? middle.y() >= 0 ? Edge.TOP : Edge.BOTTOM : middle.x() > 0 ? Edge.RIGHT : Edge.LEFT;
        int lane = 0;
        for (Placed other : placed) {
            if (other.edge == edge
                    && other.taken.low() < taken.high() - 0.5
                    && taken.low() < other.taken.high() - 0.5) {
                lane = Math.max(lane, other.lane + 1);
            }
        }
        placed.add(new Placed(dimension, text, edge, lane, from, to, label, taken));
        counts[edge.ordinal()] = Math.max(count(edge), lane + 1);
    }

    private static double span(DimensionLine dimension) {
        Point step = dimension.to().minus(dimension.from());
        return Math.abs(dimension.alongX() ? step.x() : step.y());
    }
}
