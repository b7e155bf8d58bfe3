package org.patchbench.antennas.shapes.polygon;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;

/** Changes the corners of a polygon, and keeps their order. */
final class PolygonCorners {
    private PolygonCorners() {}

    static List<Point> scaled(List<Point> points, double factor) {
        return points.stream().map(point -> point.times(factor)).toList();
    }

    /** With one more corner, halfway along the last side. */
    static List<Point> withMidpoint(List<Point> points) {
        Point middle = points.isEmpty() ? Point.ORIGIN : points.getLast().towards(points.getFirst(), 0.5);
        return Stream.concat(points.stream(), Stream.of(middle)).toList();
    }

    /** Each side moves inwards, and the corners stay sharp. */
    static List<Point> shrunk(List<Point> points, double depth) {
        List<Point> ring = IntStream.range(0, points.size())
                .filter(i -> points.get(i).distance(points.get((i + 1) % points.size())) > 0)
                .mapToObj(points::get)
                .toList();
        int count = ring.size();
        double turn = Math.signum(IntStream.range(0, count)
                .mapToDouble(i -> ring.get(i).cross(ring.get((i + 1) % count)))
                .sum());
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Point before = normal(ring.get((i + count - 1) % count), ring.get(i));
                    Point after = normal(ring.get(i), ring.get((i + 1) % count));
                    return ring.get(i).plus(before.plus(after).times(turn * depth / (1 + before.dot(after))));
                })
                .toList();
    }

    private static Point normal(Point from, Point to) {
        return to.minus(from).turned().times(1 / to.distance(from));
    }
}
