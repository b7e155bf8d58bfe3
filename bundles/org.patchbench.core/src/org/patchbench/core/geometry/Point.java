package org.patchbench.core.geometry;

import org.patchbench.core.quantity.Declared;

/** A place on the board in metres, seen from above: x along the patch length, origin at the patch centre. */
public record Point(@Declared("x") double x, @Declared("y") double y) {
    public static final Point ORIGIN = new Point(0, 0);

    /** Its image in the x axis. */
    public Point mirrored() {
        return new Point(x, -y);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive when the other vector lies anticlockwise of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** This vector turned a quarter anticlockwise. */
    public Point turned() {
        return new Point(-y, x);
    }

    /** The point at a fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }

    /** This vector turned anticlockwise by an angle in radians; exactly so for quarter turns. */
    public Point rotated(double angle) {
        double quarters = angle / (Math.PI / 2);
        boolean square = Math.abs(quarters - Math.rint(quarters)) < 1e-9;
        double cos = square ? Math.rint(Math.cos(angle)) : Math.cos(angle);
        double sin = square ? Math.rint(Math.sin(angle)) : Math.sin(angle);
        return new Point(x * cos - y * sin, x * sin + y * cos);
    }
}
