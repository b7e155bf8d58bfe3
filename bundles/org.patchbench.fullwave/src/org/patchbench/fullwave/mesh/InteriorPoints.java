package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Progress;

/** Scatters points inside a domain at the local size: an equilateral lattice where the size is plain, and Poisson-disc darts elsewhere. */
final class InteriorPoints {
    /** Chosen so that the triangles' sides come out at about the local size. A lattice already has its spacing. */
    private static final Room FOR_DART = new Room(0.82, 0.62);

    private static final Room FOR_LATTICE = new Room(0.5, 0.42);

    /** The lattice is used where the local size is within this share of a plain cell. */
    private static final double PLAIN = 0.1;

    /** So many darts are offered along the local size, of which the first that has room stays. */
    private static final double DARTS_PER_SIZE = 2.5;

    private final SizeField sizes;
    private final Predicate<Point> inside;
    private final List<Constraint> edges;
    private final List<Point> points = new ArrayList<>();

    private record Candidate(Point at, double size) {}

    /** How far a point keeps from the others and from the edges, in local sizes. */
    private record Room(double toPoint, double toEdge) {}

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
        Point centre = bounds.centre();
        scatter.collect(centre, Math.max(bounds.length(), bounds.width()), darts, progress);
        darts.sort(Comparator.comparingDouble(Candidate::size));
        for (Candidate dart : darts) {
            progress.checkCancelled();
            scatter.offer(dart, FOR_DART);
        }
        return scatter.points;
    }

    /** Edge elements on equilateral triangles carry a wave with almost no phase error. */
    private void addLattice(Box bounds, Progress progress) {
        double cell = sizes.cell();
        int rows = Math.max(1, (int) Math.round(bounds.width() / (cell * Math.sqrt(0.75))));
        int columns = SizeField.pieces(bounds.length() / cell);
        for (int row = 1; row < rows; row++) {
            progress.checkCancelled();
            for (int column = 0; column < columns; column++) {
                Point point = new Point(
                        bounds.minX() + bounds.length() * (column + row % 2 / 2.0) / columns,
                        bounds.minY() + bounds.width() * row / rows);
                if (inside.test(point) && Math.abs(sizes.at(point) / cell - 1) < PLAIN) {
                    offer(new Candidate(point, cell), FOR_LATTICE);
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
        if (side > size / DARTS_PER_SIZE) {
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

    private void offer(Candidate candidate, Room room) {
        for (Point point : points) {
            if (point.distance(candidate.at) < room.toPoint * candidate.size) {
                return;
            }
        }
        if (!nearEdge(candidate.at, room.toEdge * candidate.size)) {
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
