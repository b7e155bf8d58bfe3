package org.patchbench.charts.draw;

/** A part of a surface, in points. */
public record Rect(double left, double top, double width, double height) {
    public static Rect between(Spot a, Spot b) {
        return new Rect(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Spot centre() {
        return new Spot(left + width / 2, top + height / 2);
    }

    /** Shrunk from each side to whole points, but never to nothing. */
    public Rect inset(double fromLeft, double fromTop, double fromRight, double fromBottom) {
        return new Rect(
                Math.rint(left + fromLeft),
                Math.rint(top + fromTop),
                Math.max(1, Math.rint(width - fromLeft - fromRight)),
                Math.max(1, Math.rint(height - fromTop - fromBottom)));
    }

    /** To whole points. */
    public Rect rounded() {
        return inset(0, 0, 0, 0);
    }

    public Rect grown(double margin) {
        return new Rect(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    /** Moved as little as it takes to lie within other bounds. */
    public Rect keptIn(Rect bounds) {
        return new Rect(
                Math.max(bounds.left, Math.min(left, bounds.right() - width)),
                Math.max(bounds.top, Math.min(top, bounds.bottom() - height)),
                width,
                height);
    }

    public boolean contains(Spot spot) {
        return spot.x() >= left && spot.x() <= right() && spot.y() >= top && spot.y() <= bottom();
    }

    public boolean overlaps(Rect other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    public double[] ring() {
        return new double[] {left, top, right(), top, right(), bottom(), left, bottom()};
    }
}
