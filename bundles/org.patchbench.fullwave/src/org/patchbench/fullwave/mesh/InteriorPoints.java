package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Progress;

/** Scatters points inside a domain at the local size: an equilateral lattice where the size is plain, darts elsewhere. */
final class InteriorPoints {
    private final SizeField sizes;
    private final Predicate<Point> inside;
    private final List<Constraint> edges;
    private final List<Point> points = new ArrayList<>();

    private record Candidate(Point at, double size) {}

    private InteriorPoints(SizeField sizes, Predicate<Point> inside, List<Constraint> edges) {
        this.sizes = sizes;
        this.inside = inside;
        this.edges = edges;
    }

    static List<Point> scatter(
            Box bounds, SizeField sizes, Predicate<Point> inside, List<Constraint> edges, Progress progress) {
        InteriorPoints scatter = new InteriorPoints(sizes, inside, edges);
        scatter.addLattice(bounds, progress);
        List<Candidate> darts = new ArrayList<>();
        Point centre = new Point(bounds.minX() + bounds.maxX(), bounds.minY() + bounds.maxY()).times(0.5);
        scatter.collect(centre, Math.max(bounds.length(), bounds.width()), darts, progress);
        darts.sort(Comparator.comparingDouble(Candidate::size));
        for (Candidate dart : darts) {
            progress.checkCancelled();
            scatter.offer(dart, 0.82, 0.62);
        }
        return scatter.points;
    }

    /** Edge elements on equilateral triangles carry a wave with almost no phase error. */
    private void addLattice(Box bounds, Progress progress) {
        double cell = sizes.cell();
        int rows = Math.max(1, (int) Math.round(bounds.width() / (cell * Math.sqrt(0.75))));
        int columns = Math.max(1, (int) (bounds.length() / cell + 0.65));
        for (int row = 1; row < rows; row++) {
            progress.checkCancelled();
            for (int column = 0; column < columns; column++) {
                Point point = new Point(
                        bounds.minX() + bounds.length() * (column + row % 2 / 2.0) / columns,
                        bounds.minY() + bounds.width() * row / rows);
                if (inside.test(point) && Math.abs(sizes.at(point) / cell - 1) < 0.1) {
                    offer(new Candidate(point, cell), 0.5, 0.42);
                }
            }
        }
    }

    private void collect(Point centre, double side, List<Candidate> darts, Progress progress) {
        progress.checkCancelled();
        boolean within = inside.test(centre);
        if (!within && !nearEdge(centre, side)) {
            return;
        }
        double size = sizes.at(centre);
        if (side > size / 2.5) {
            for (int quarter = 0; quarter < 4; quarter++) {
                collect(
                        centre.plus(new Point(quarter % 2 - 0.5, (quarter >> 1) - 0.5).times(side / 2)),
                        side / 2,
                        darts,
                        progress);
            }
        } else if (within) {
            darts.add(new Candidate(centre, size));
        }
    }

    private void offer(Candidate candidate, double pointGap, double edgeGap) {
        for (Point point : points) {
            if (point.distance(candidate.at) < pointGap * candidate.size) {
                return;
            }
        }
        if (!nearEdge(candidate.at, edgeGap * candidate.size)) {
            points.add(candidate.at);
        }
    }

    private boolean nearEdge(Point point, double distance) {
        for (Constraint edge : edges) {
            if (edge.segment().distance(point) < distance) {
                return true;
            }
        }
        return false;
    }
}
