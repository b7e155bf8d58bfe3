package org.patchbench.exchange.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Turns curves into chords. Angles are anticlockwise and in radians. */
public final class Chords {
    /** How far a chord may lie from its curve, in millimetres. */
    public static final double SAG = 1e-3;

    private static final int LEAST_PER_QUARTER = 8;
    private static final int MOST_PER_QUARTER = 360;
    private static final int MOST_HALVINGS = 8;

    private Chords() {}

    public static int stepsPerQuarter(double radius) {
        return (int) Math.clamp(
                Math.ceil(Math.PI / 2 / Math.sqrt(8 * SAG / Math.abs(radius))), LEAST_PER_QUARTER, MOST_PER_QUARTER);
    }

    /** Closed, with a vertex at each point of the compass. */
    public static List<Coordinate> circle(Coordinate centre, double radius) {
        return regular(centre, radius, 4 * stepsPerQuarter(radius), 0);
    }

    /** Closed, with its first vertex at an angle. */
    public static List<Coordinate> regular(Coordinate centre, double radius, int sides, double angle) {
        return IntStream.rangeClosed(0, sides)
                .mapToObj(i -> polar(centre, radius, angle + 2 * Math.PI * (i % sides) / sides))
                .toList();
    }

    public static Coordinate polar(Coordinate centre, double radius, double angle) {
        return new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
    }

    public static double bearing(Coordinate from, Coordinate to) {
        return Math.atan2(to.y - from.y, to.x - from.x);
    }

    /** From one angle to another in one sense; a whole turn if they are equal. */
    public static double sweep(double from, double to, boolean anticlockwise) {
        double turn = (anticlockwise ? to - from : from - to) % (2 * Math.PI);
        double positive = turn <= 1e-12 ? turn + 2 * Math.PI : turn;
        return anticlockwise ? positive : -positive;
    }

    public static List<Coordinate> arc(Coordinate centre, double radius, double start, double sweep) {
        return arc(centre, polar(centre, radius, start), polar(centre, radius, start + sweep), sweep);
    }

    /** With both ends as they are. Rounding in a file makes their radii differ, so the radius changes evenly. */
    public static List<Coordinate> arc(Coordinate centre, Coordinate from, Coordinate to, double sweep) {
        double first = centre.distance(from);
        double last = centre.distance(to);
        double start = bearing(centre, from);
        int steps = (int) Math.ceil(Math.min(4, Math.abs(sweep) / (Math.PI / 2)) * stepsPerQuarter(first) - 1e-6);
        List<Coordinate> points = new ArrayList<>(List.of(from));
        for (int i = 1; i < steps; i++) {
            points.add(polar(centre, first + (last - first) * i / steps, start + sweep * i / steps));
        }
        points.add(to);
        return points;
    }

    /** The arc between two points that turns through an angle. */
    public static List<Coordinate> bent(Coordinate from, Coordinate to, double sweep) {
        if (Math.abs(sweep) < 1e-6 || from.equals2D(to)) {
            return List.of(from, to);
        }
        double off = 0.5 / Math.tan(sweep / 2);
        Coordinate centre = new Coordinate(
                Decimal.bounded((from.x + to.x) / 2 - off * (to.y - from.y)),
                Decimal.bounded((from.y + to.y) / 2 + off * (to.x - from.x)));
        return arc(centre, from, to, sweep);
    }

    /** The arc through three points; a whole circle if it ends where it starts. */
    public static List<Coordinate> through(Coordinate from, Coordinate middle, Coordinate to) {
        if (from.distance(to) < SAG / 10) {
            return arc(new LineSegment(from, middle).midPoint(), from, to, 2 * Math.PI);
        }
        return bent(from, to, 2 * Math.IEEEremainder(bearing(middle, to) - bearing(from, middle), 2 * Math.PI));
    }

    /** Closed and centred on the origin, with rounded corners. */
    public static List<Coordinate> rounded(double length, double width, double radius) {
        double fitting = Math.max(0, Math.min(radius, Math.min(length, width) / 2));
        List<Coordinate> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Coordinate centre = new Coordinate(
                    (corner % 3 == 0 ? 1 : -1) * (length / 2 - fitting), (corner < 2 ? 1 : -1) * (width / 2 - fitting));
            points.addAll(fitting > 0 ? arc(centre, fitting, corner * Math.PI / 2, Math.PI / 2) : List.of(centre));
        }
        points.add(points.getFirst());
        return points;
    }

    /** Any smooth curve from 0 to 1, halved until its chords are close. */
    public static List<Coordinate> sampled(DoubleFunction<Coordinate> curve, int leastSteps) {
        List<Coordinate> points = new ArrayList<>(List.of(curve.apply(0)));
        for (int i = 0; i < leastSteps; i++) {
            halve(curve, (double) i / leastSteps, (i + 1.0) / leastSteps, MOST_HALVINGS, points);
            Budget.require(points.size());
        }
        return points;
    }

    private static void halve(
            DoubleFunction<Coordinate> curve, double from, double to, int left, List<Coordinate> points) {
        Coordinate end = curve.apply(to);
        double middle = (from + to) / 2;
        if (left > 0 && new LineSegment(points.getLast(), end).distance(curve.apply(middle)) > SAG) {
            halve(curve, from, middle, left - 1, points);
            halve(curve, middle, to, left - 1, points);
        } else {
            points.add(end);
        }
    }
}
