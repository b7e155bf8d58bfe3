package org.patchbench.core.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A rectangle with sides along the axes, in metres. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** Centred on the origin, with its length along x. */
    public static Box centred(double length, double width) {
        return new Box(-length / 2, -width / 2, length / 2, width / 2);
    }

    public double length() {
        return maxX - minX;
    }

    public double width() {
        return maxY - minY;
    }

    public double diagonal() {
        return Math.hypot(length(), width());
    }

    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Needs one point or more. */
    public static Box around(List<Point> points) {
        return points.stream()
                .map(at -> new Box(at.x(), at.y(), at.x(), at.y()))
                .reduce(Box::and)
                .orElseThrow();
    }

    /** The least box that holds both. */
    public Box and(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    /** With each side moved outwards to a whole number of steps from the origin. */
    public Box roundedOut(double step) {
        DoubleUnaryOperator up = value -> step * Math.ceil(value / step - 1e-6);
        return new Box(
                -up.applyAsDouble(-minX), -up.applyAsDouble(-minY), up.applyAsDouble(maxX), up.applyAsDouble(maxY));
    }

    /** Whether the gaps to another box along both axes are less than a distance. */
    public boolean isWithin(double distance, Box other) {
        return minX - other.maxX < distance
                && other.minX - maxX < distance
                && minY - other.maxY < distance
                && other.minY - maxY < distance;
    }

    public boolean contains(Point point) {
        return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }

    /** Zero if they overlap. */
    public double distance(Box other) {
        return Math.hypot(
                Math.max(0, Math.max(minX - other.maxX, other.minX - maxX)),
                Math.max(0, Math.max(minY - other.maxY, other.minY - maxY)));
    }

    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    /** How far it reaches from the origin along a unit vector. */
    public double extent(Point direction) {
        return Math.max(minX * direction.x(), maxX * direction.x())
                + Math.max(minY * direction.y(), maxY * direction.y());
    }

    /** What it shares with another box, or the gap between them. */
    public Box meeting(Box other) {
        return around(List.of(
                new Point(Math.max(minX, other.minX), Math.max(minY, other.minY)),
                new Point(Math.min(maxX, other.maxX), Math.min(maxY, other.maxY))));
    }
}
