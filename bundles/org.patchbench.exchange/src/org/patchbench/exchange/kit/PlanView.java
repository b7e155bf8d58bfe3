package org.patchbench.exchange.kit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.board.Prism;
import org.patchbench.exchange.text.Text;

/** The assembly from above, with its layers seen through and the line of the section. */
record PlanView(List<Prism> bodies, SideView.Scale scale) {
    private static final double CLEAR = 0.25;

    /** Returns the y below it. */
    double draw(DrawingSheet sheet, double top) {
        Box box = bounds(bodies);
        sheet.text(
                "From the top, with the layers seen through. Overall " + Text.number(box.length() * 1e3, 4) + " × "
                        + Text.number(box.width() * 1e3, 4) + " mm",
                new Point(DrawingSheet.MARGIN, top),
                "start",
                true);
        double axis = top + 3 * DrawingSheet.LINE + box.maxY() * scale.pixels();
        UnaryOperator<Point> spot = point -> new Point(scale.x(point.x()), axis - point.y() * scale.pixels());
        Labels labels = new Labels();
        for (Prism body : bodies) {
            boolean layer = body.material().isLayer();
            paint(sheet, body, spot, layer ? CLEAR : 0.8);
            if (!layer && body.material() != Prism.Material.CHIP) {
                labels.add(body.reference(), spot.apply(middle(body)));
            }
        }
        labels.row(sheet, top + 1.5 * DrawingSheet.LINE);
        Point from = new Point(scale.x(box.minX()) - 14, axis);
        Point to = new Point(scale.x(box.maxX()) + 14, axis);
        sheet.line(from, to, true);
        sheet.text("A", from.minus(new Point(4, 0)), "end", true);
        sheet.text("A", to.plus(new Point(4, 0)), "start", true);
        return axis - box.minY() * scale.pixels() + 2 * DrawingSheet.LINE;
    }

    static void paint(DrawingSheet sheet, Prism body, UnaryOperator<Point> spot, double opacity) {
        sheet.shape(
                body.plan().rings().stream()
                        .map(ring -> ring.stream().map(spot).toList())
                        .toList(),
                DrawingSheet.colour(body.material()),
                true,
                opacity);
    }

    static Point middle(Prism body) {
        return body.plan().bounds().centre();
    }

    static Box bounds(List<Prism> bodies) {
        return bodies.stream()
                .map(body -> body.plan().bounds())
                .reduce(Box::and)
                .orElseThrow();
    }
}
