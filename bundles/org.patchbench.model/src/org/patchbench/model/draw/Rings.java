package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/** Measures lines on the board. A closed one ends with its first point. */
public final class Rings {
    private static final int CIRCLE_SIDES = 48;

    private Rings() {}

    public static List<Point> closed(List<Point> ring) {
        return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
    }

    static List<List<Point>> of(Region region) {
        return region.rings().stream().map(Rings::closed).toList();
    }

    /** @param length like the width, a whole axis */
    public static List<Point> ellipse(Point centre, double length, double width) {
        return closed(IntStream.range(0, CIRCLE_SIDES)
                .mapToObj(i -> new Point(0.5, 0).rotated(2 * Math.PI * i / CIRCLE_SIDES))
                .map(at -> centre.plus(new Point(at.x() * length, at.y() * width)))
                .toList());
    }

    /** What lies outside a box is replaced by a way along its edge (Sutherland and Hodgman). */
    public static List<Point> clipped(List<Point> line, Box box) {
        List<Point> kept = inside(line, at -> at.x() - box.minX());
        kept = inside(kept, at -> box.maxX() - at.x());
        kept = inside(kept, at -> at.y() - box.minY());
        return inside(kept, at -> box.maxY() - at.y());
    }

    private static List<Point> inside(List<Point> line, ToDoubleFunction<Point> depth) {
        if (line.stream().allMatch(at -> depth.applyAsDouble(at) >= 0)) {
            return line;
        }
        List<Point> kept = new ArrayList<>();
        Point previous = line.getFirst();
        for (Point at : line) {
            double before = depth.applyAsDouble(previous);
            double now = depth.applyAsDouble(at);
            if (before >= 0 != now >= 0) {
                kept.add(previous.towards(at, before / (before - now)));
            }
            if (now >= 0) {
                kept.add(at);
            }
            previous = at;
        }
        return line.getFirst().equals(line.getLast()) ? closed(kept) : kept;
    }

    static Stream<Segment> sides(List<List<Point>> lines) {
        return lines.stream()
                .flatMap(line ->
                        IntStream.range(1, line.size()).mapToObj(i -> new Segment(line.get(i - 1), line.get(i))))
                .filter(side -> side.length() > 0);
    }

    static Optional<Segment> nearest(List<List<Point>> lines, Point point) {
        return sides(lines).min(Comparator.comparingDouble(side -> side.distance(point)));
    }

    /** By the even-odd rule. */
    static boolean enclose(List<List<Point>> rings, Point point) {
        return crossings(rings, point, new Point(1, 0)).count() % 2 == 1;
    }

    /** How far from its start a ray along a unit vector meets the lines. */
    static DoubleStream crossings(List<List<Point>> lines, Point start, Point direction) {
        return sides(lines)
                .mapToDouble(side -> {
                    double from = direction.cross(side.from().minus(start));
                    double to = direction.cross(side.to().minus(start));
                    return from > 0 == to > 0
                            ? -1
                            : side.from()
                                    .towards(side.to(), from / (from - to))
                                    .minus(start)
                                    .dot(direction);
                })
                .filter(distance -> distance > 0);
    }

    /** Positive for an anticlockwise ring. */
    static double area(List<List<Point>> rings) {
        return sides(rings).mapToDouble(side -> side.from().cross(side.to())).sum() / 2;
    }
}
