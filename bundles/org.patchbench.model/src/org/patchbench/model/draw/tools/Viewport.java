package org.patchbench.model.draw.tools;

import java.util.List;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.draw.Terms;

/** The part of the board that is in sight, on a surface whose y runs downwards. Its sizes are in points. */
public final class Viewport {
    /** How near a pointer must come to something. */
    public static final double REACH = 6;

    /** In points to a metre: from 10 m to a few µm across a window. */
    private static final double LEAST_SCALE = 30;

    private static final double MOST_SCALE = 1e8;
    private static final double MARGIN = 34;
    private static final double LEAST_GRID = 2;

    private double width = 1;
    private double height = 1;
    private double scale = 1000;
    private Point centre = Point.ORIGIN;
    private boolean fitted = true;

    public void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
    }

    /** Whether it has been neither zoomed nor panned since it was fitted. */
    boolean isFitted() {
        return fitted;
    }

    void fit(Box box) {
        double across = Math.max(width - 2 * MARGIN, width / 2) / box.length();
        double up = Math.max(height - 2 * MARGIN, height / 2) / box.width();
        scale = Math.clamp(Math.min(across, up), LEAST_SCALE, MOST_SCALE);
        // The hint lies along the foot.
        lookAt(box.centre().minus(new Point(0, MARGIN / 4 / scale)));
        fitted = true;
    }

    public void zoom(double factor, Point fixed) {
        double next = Math.clamp(scale * factor, LEAST_SCALE, MOST_SCALE);
        lookAt(fixed.towards(centre, scale / next));
        scale = next;
        fitted = false;
    }

    /** The board goes with the pointer. */
    public void pan(double right, double down) {
        lookAt(centre.plus(new Point(-right / scale, down / scale)));
        fitted = false;
    }

    /** Pans to a place that is out of sight. */
    void reveal(Point place) {
        if (Double.isFinite(place.length()) && !window().contains(place)) {
            lookAt(place);
            fitted = false;
        }
    }

    public double x(Point place) {
        return width / 2 + (place.x() - centre.x()) * scale;
    }

    public double y(Point place) {
        return height / 2 - (place.y() - centre.y()) * scale;
    }

    public Point point(double x, double y) {
        return centre.plus(new Point(x - width / 2, height / 2 - y).times(1 / scale));
    }

    public Box window() {
        return Box.around(List.of(point(0, 0), point(width, height)));
    }

    /** In metres. */
    public double metres(double points) {
        return points / scale;
    }

    /** In metres: the least of 1 and 5 times a power of ten of a unit that spans some points. */
    public double step(double points, Unit unit) {
        double least = metres(points) / Terms.size(unit);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return Terms.size(unit) * decade * (least <= decade ? 1 : least <= 5 * decade ? 5 : 10);
    }

    /** No further out than a part may lie, whatever a wrong number says. */
    private void lookAt(Point place) {
        double limit = 2 * Limits.MAX_LENGTH;
        centre = new Point(Math.clamp(place.x(), -limit, limit), Math.clamp(place.y(), -limit, limit));
    }

    double grid(Unit unit) {
        return step(LEAST_GRID, unit);
    }
}
