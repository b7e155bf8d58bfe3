package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.patchbench.core.geometry.Point;

/** Numbers the points of a triangulation, and notes for each where it lies against the free edges. */
final class Vertices {
    /** An edge grows by at most this share of the sides that meet it, so that no triangle turns over. */
    private static final double MAX_GROWTH = 0.3;

    private final Map<Point, Vertex> byPlace = new HashMap<>();
    private final Map<Point, Double> shortestSide = new HashMap<>();
    private final List<Constraint> freeEdges;
    private final List<Sheet> sheets;
    private final boolean mirrored;
    private final List<Face> faces = new ArrayList<>();

    Vertices(Triangulation triangulation, List<Sheet> sheets, boolean mirrored) {
        this.sheets = sheets;
        this.mirrored = mirrored;
        freeEdges = triangulation.edges().stream()
                .filter(edge -> edge.edgeOf() != 0)
                .toList();
        for (List<Point> corners : triangulation.triangles()) {
            for (int i = 0; i < 3; i++) {
                Point corner = corners.get(i);
                double side =
                        Math.min(corner.distance(corners.get((i + 1) % 3)), corner.distance(corners.get((i + 2) % 3)));
                shortestSide.merge(corner, side, Math::min);
            }
        }
        for (List<Point> corners : triangulation.triangles()) {
            faces.add(new Face(at(corners.get(0)), at(corners.get(1)), at(corners.get(2))));
        }
    }

    List<Face> faces() {
        return faces;
    }

    int count() {
        return byPlace.size();
    }

    Set<Long> freeEdgeKeys() {
        Set<Long> keys = new HashSet<>();
        for (Constraint edge : freeEdges) {
            keys.add(Face.key(
                    at(edge.segment().from()).id(), at(edge.segment().to()).id()));
        }
        return keys;
    }

    private Vertex at(Point point) {
        return byPlace.computeIfAbsent(point, this::create);
    }

    private Vertex create(Point point) {
        int edgeOf = 0;
        double clearance = Double.MAX_VALUE;
        List<Point> normals = new ArrayList<>();
        for (Constraint edge : freeEdges) {
            clearance = Math.min(clearance, edge.segment().distance(point));
            if (edge.segment().from().equals(point) || edge.segment().to().equals(point)) {
                edgeOf |= edge.edgeOf();
                if (edge.outwards().length() > 0) {
                    normals.add(edge.outwards());
                }
            }
        }
        Point forCurrent = point;
        Point forCharge = point;
        for (Sheet sheet : sheets) {
            if ((edgeOf & sheet.bit()) != 0 && sheet.currentGrowth() > 0 && !normals.isEmpty()) {
                double limit = MAX_GROWTH * shortestSide.getOrDefault(point, 0.0);
                forCurrent = point.plus(mitre(point, normals).times(Math.min(limit, sheet.currentGrowth())));
                forCharge = point.plus(mitre(point, normals).times(Math.min(limit, sheet.chargeGrowth())));
            }
        }
        return new Vertex(byPlace.size(), point, forCurrent, forCharge, edgeOf, clearance);
    }

    /** Where a corner goes when both its edges move out by one; sharp points are blunted. */
    private Point mitre(Point point, List<Point> normals) {
        Point first = normals.getFirst();
        Point last = normals.getLast();
        Point move = first.plus(last).times(1 / Math.max(0.7, 1 + first.dot(last)));
        return mirrored && Math.abs(point.y()) <= Constraint.TOLERANCE ? new Point(move.x(), 0) : move;
    }
}
