package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;

/** A smoothed Delaunay triangulation whose sides include the constraints, split further wherever they must be. */
final class Triangulation {
    private static final int SMOOTHING_PASSES = 4;
    private static final int MAX_PASSES = 40;

    private static final int MAX_EDGES = 12_000;

    /** So many more may come of splitting them; a slit far narrower than the cells would be split without end. */
    private static final int MAX_SPLITS = 3000;

    /** As a share of the whole size. */
    private static final double SHAKE = 1e-8;

    private final Box bounds;
    private final Predicate<Point> inside;
    private List<Constraint> edges = new ArrayList<>();
    private List<Point> interior;
    private List<List<Point>> triangles = List.of();

    Triangulation(List<Constraint> lines, Box bounds, SizeField sizes, Predicate<Point> inside, Progress progress) {
        this.bounds = bounds;
        this.inside = inside;
        for (Constraint line : lines) {
            List<Point> points = sizes.divide(line.segment());
            for (int i = 1; i < points.size(); i++) {
                edges.add(line.between(points.get(i - 1), points.get(i)));
            }
        }
        int most = edges.size() < MAX_EDGES ? edges.size() + MAX_SPLITS : 0;
        interior = most > 0 ? InteriorPoints.scatter(bounds, sizes, inside, edges, progress) : List.of();
        for (int pass = 0; pass < MAX_PASSES && edges.size() < most; pass++) {
            progress.checkCancelled();
            boolean conforms = triangulate();
            if (pass < SMOOTHING_PASSES) {
                smooth();
            } else if (conforms) {
                return;
            }
        }
        throw new SolveException("The outline cannot be meshed: it has too many edges, or a gap, strip or point far"
                + " narrower than a board house can etch. Widen or remove the finest features.");
    }

    List<Constraint> edges() {
        return edges;
    }

    List<List<Point>> triangles() {
        return triangles;
    }

    /** Halves each constraint that is not a side; true if there was none. */
    private boolean triangulate() {
        Set<Point> sites = new LinkedHashSet<>(interior);
        edges.forEach(edge ->
                sites.addAll(List.of(edge.segment().from(), edge.segment().to())));
        // A frame far outside keeps rows of collinear points off the convex hull.
        double margin = 3 * bounds.diagonal();
        for (int corner = 0; corner < 4; corner++) {
            sites.add(new Point(
                    corner % 2 == 0 ? bounds.minX() - margin : bounds.maxX() + margin,
                    corner < 2 ? bounds.minY() - margin : bounds.maxY() + margin));
        }
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        Map<Coordinate, Point> shaken = shake(sites);
        builder.setSites(shaken.keySet());
        Set<Segment> sides = new HashSet<>();
        triangles = new ArrayList<>();
        for (Object item : builder.getSubdivision().getTriangleCoordinates(false)) {
            List<Point> corners =
                    Arrays.stream((Coordinate[]) item, 0, 3).map(shaken::get).toList();
            for (int i = 0; i < 3; i++) {
                sides.add(new Segment(corners.get(i), corners.get((i + 1) % 3)));
            }
            if (inside.test(
                    corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1.0 / 3))) {
                triangles.add(corners);
            }
        }
        List<Constraint> followed = new ArrayList<>();
        for (Constraint edge : edges) {
            Segment line = edge.segment();
            if (sides.contains(line)) {
                followed.add(edge);
            } else {
                followed.add(edge.between(line.from(), line.middle()));
                followed.add(edge.between(line.middle(), line.to()));
            }
        }
        boolean conforms = followed.size() == edges.size();
        edges = followed;
        return conforms;
    }

    /** JTS's tests fail on points that are in line to within rounding, so it sees each one slightly out of place. */
    private Map<Coordinate, Point> shake(Set<Point> sites) {
        Map<Coordinate, Point> shaken = new LinkedHashMap<>();
        double reach = SHAKE * bounds.diagonal();
        for (Point site : sites) {
            double angle = Math.pow(shaken.size(), 2);
            shaken.put(new Coordinate(site.x() + reach * Math.cos(angle), site.y() + reach * Math.sin(angle)), site);
        }
        return shaken;
    }

    /** Moves each interior point to the mean of its neighbours. */
    private void smooth() {
        Map<Point, List<Point>> neighbours = new HashMap<>();
        for (List<Point> corners : triangles) {
            for (int i = 0; i < 3; i++) {
                neighbours
                        .computeIfAbsent(corners.get(i), point -> new ArrayList<>())
                        .add(corners.get((i + 1) % 3));
            }
        }
        interior = interior.stream()
                .map(point -> {
                    List<Point> ring = neighbours.getOrDefault(point, List.of(point));
                    Point mean = ring.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / ring.size());
                    return inside.test(mean) ? mean : point;
                })
                .toList();
    }
}
