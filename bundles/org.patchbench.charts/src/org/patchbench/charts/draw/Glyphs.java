package org.patchbench.charts.draw;

import java.util.Arrays;

/** Rings and lines of common shapes. */
public final class Glyphs {
    private Glyphs() {}

    /** A ring as a line that ends where it starts. */
    public static double[] closed(double[] ring) {
        double[] line = Arrays.copyOf(ring, ring.length + 2);
        line[ring.length] = ring[0];
        line[ring.length + 1] = ring[1];
        return line;
    }

    public static double[] circle(Spot centre, double radius) {
        // Enough sides to stay within a tenth of a point of the true circle.
        int sides = (int) Math.clamp(7 * Math.sqrt(radius), 12, 720);
        double[] ring = new double[2 * sides];
        for (int i = 0; i < sides; i++) {
            ring[2 * i] = centre.x() + radius * Math.cos(2 * Math.PI * i / sides);
            ring[2 * i + 1] = centre.y() + radius * Math.sin(2 * Math.PI * i / sides);
        }
        return ring;
    }

    /** A triangle with its tip at one place, pointing away from another. */
    public static double[] arrowhead(Spot from, Spot tip, double length, double halfWidth) {
        double distance = Math.max(from.distance(tip), 1e-9);
        double x = (tip.x() - from.x()) / distance;
        double y = (tip.y() - from.y()) / distance;
        Spot base = tip.moved(-length * x, -length * y);
        return new double[] {
            tip.x(),
            tip.y(),
            base.x() - halfWidth * y,
            base.y() + halfWidth * x,
            base.x() + halfWidth * y,
            base.y() - halfWidth * x
        };
    }

    public static double[] segment(Spot from, Spot to) {
        return new double[] {from.x(), from.y(), to.x(), to.y()};
    }
}
