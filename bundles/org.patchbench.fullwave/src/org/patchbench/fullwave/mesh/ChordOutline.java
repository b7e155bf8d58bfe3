package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/** The rings of a region, with curves redrawn in as few chords as the mesh needs. */
final class ChordOutline {
    /** A sharper turn, in radians, is a corner. */
    private static final double CORNER = Math.toRadians(12);

    private static final double TURN_PER_CHORD = Math.toRadians(24);

    private final List<Segment> segments = new ArrayList<>();

    ChordOutline(Region region, double cell) {
        for (List<Point> ring : region.rings()) {
            List<Point> points = coarsen(ring, cell);
            for (int i = 0; i < points.size(); i++) {
                segments.add(new Segment(points.get(i), points.get((i + 1) % points.size())));
            }
        }
    }

    /** The region that those rings bound. */
    static Region redrawn(Region region, double cell) {
        return Region.unionOf(region.pieces().stream()
                .map(piece -> piece.holes().stream()
                        .map(hole -> Region.polygon(coarsen(hole, cell)))
                        .reduce(Region.polygon(coarsen(piece.outline(), cell)), Region::minus))
                .toList());
    }

    /** The stretches of a line that lie inside. */
    List<Segment> clip(Segment line) {
        List<Point> points = new ArrayList<>(List.of(line.from(), line.to()));
        segments.forEach(edge -> Constraint.crossing(line, edge).ifPresent(points::add));
        points.sort(Comparator.comparingDouble(line.from()::distance));
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
                .filter(stretch -> stretch.length() > Constraint.TOLERANCE && contains(stretch.middle()))
                .toList();
    }

    /** Each has the region on its left. */
    List<Segment> segments() {
        return segments;
    }

    boolean contains(Point point) {
        boolean inside = false;
        for (Segment segment : segments) {
            Point a = segment.from();
            Point b = segment.to();
            if (a.y() > point.y() != b.y() > point.y()
                    && point.x() < a.x() + (b.x() - a.x()) * (point.y() - a.y()) / (b.y() - a.y())) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** Zero inside. */
    double distance(Point point) {
        double least = contains(point) ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < segments.size() && least > 0; i++) {
            least = Math.min(least, segments.get(i).distance(point));
        }
        return least;
    }

    /** The angle from one direction to the next; positive to the left. */
    static double turn(Point before, Point at, Point after) {
        return Math.atan2(
                at.minus(before).cross(after.minus(at)), at.minus(before).dot(after.minus(at)));
    }

    private static List<Point> coarsen(List<Point> ring, double cell) {
        int size = ring.size();
        IntPredicate kept = i -> {
            Point before = ring.get((i + size - 1) % size);
            Point at = ring.get(i % size);
            Point after = ring.get((i + 1) % size);
            return Math.abs(turn(before, at, after)) > CORNER
                    || Math.max(at.distance(before), at.distance(after)) > cell / 2;
        };
        int start = IntStream.range(0, size).filter(kept).findFirst().orElse(0);
        List<Point> points = new ArrayList<>();
        List<Point> curve = new ArrayList<>(List.of(ring.get(start)));
        for (int i = start + 1; i <= start + size; i++) {
            curve.add(ring.get(i % size));
            if (i == start + size || kept.test(i)) {
                points.addAll(chords(curve, cell));
                curve = new ArrayList<>(List.of(ring.get(i % size)));
            }
        }
        return points;
    }

    /** Even chords, pushed outwards until they enclose the curve's area. The last point is left out. */
    private static List<Point> chords(List<Point> curve, double cell) {
        double[] along = new double[curve.size()];
        double turning = 0;
        for (int i = 1; i < curve.size(); i++) {
            along[i] = along[i - 1] + curve.get(i).distance(curve.get(i - 1));
            turning += i > 1 ? Math.abs(turn(curve.get(i - 2), curve.get(i - 1), curve.get(i))) : 0;
        }
        double length = along[curve.size() - 1];
        int count = (int) Math.ceil(Math.max(2, Math.max(length / cell, turning / TURN_PER_CHORD)));
        if (count >= curve.size() - 1) {
            return curve.subList(0, curve.size() - 1);
        }
        List<Point> even = new ArrayList<>();
        int at = 1;
        for (int i = 0; i < count; i++) {
            double wanted = length * i / count;
            while (along[at] <= wanted) {
                at++;
            }
            even.add(curve.get(at - 1).towards(curve.get(at), (wanted - along[at - 1]) / (along[at] - along[at - 1])));
        }
        even.add(curve.getLast());
        double push = (sweptArea(curve) - sweptArea(even)) / (length * (count - 1) / count);
        List<Point> pushed = new ArrayList<>(List.of(even.get(0)));
        for (int i = 1; i < count; i++) {
            Point inwards = even.get(i + 1).minus(even.get(i - 1)).turned();
            pushed.add(even.get(i).minus(inwards.times(push / inwards.length())));
        }
        return pushed;
    }

    private static double sweptArea(List<Point> path) {
        double area = 0;
        for (int i = 1; i < path.size(); i++) {
            area += path.get(i - 1).cross(path.get(i)) / 2;
        }
        return area;
    }
}
