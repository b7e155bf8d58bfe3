package org.patchbench.charts.draw;

/** A place on a surface, in points from its top left corner. */
public record Spot(double x, double y) {
    public double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public Spot moved(double right, double down) {
        return new Spot(x + right, y + down);
    }
}
