package org.patchbench.exchange.kit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.geometry.Point;

/** Names beside a view, each with a line to what it names. They keep their order, and do not overlap. */
final class Labels {
    private final Map<String, Point> targets = new LinkedHashMap<>();

    /** A name is given once, at its highest place. */
    void add(String name, Point target) {
        if (!name.isEmpty()) {
            targets.merge(name, target, (first, later) -> later.y() < first.y() - 1 ? later : first);
        }
    }

    /** In a column that starts at x. Returns the y below the last. */
    double column(DrawingSheet sheet, double x, double top) {
        double y = top - DrawingSheet.LINE;
        for (Map.Entry<String, Point> label : sorted(Point::y)) {
            y = Math.max(y + DrawingSheet.LINE, label.getValue().y());
            sheet.line(label.getValue(), new Point(x - 4, y), false);
            sheet.text(label.getKey(), new Point(x, y), "start", true);
        }
        return y + DrawingSheet.LINE;
    }

    /** In a row, under or over what they name. */
    void row(DrawingSheet sheet, double y) {
        double free = DrawingSheet.MARGIN;
        for (Map.Entry<String, Point> label : sorted(Point::x)) {
            double half = DrawingSheet.CHARACTER * (label.getKey().length() + 2) / 2;
            Point target = label.getValue();
            double x = Math.max(free + half, target.x());
            sheet.line(target, new Point(x, y + Math.copySign(8, target.y() - y)), false);
            sheet.text(label.getKey(), new Point(x, y), "middle", true);
            free = x + half;
        }
    }

    private List<Map.Entry<String, Point>> sorted(ToDoubleFunction<Point> place) {
        return targets.entrySet().stream()
                .sorted(Comparator.comparingDouble(label -> place.applyAsDouble(label.getValue())))
                .toList();
    }
}
