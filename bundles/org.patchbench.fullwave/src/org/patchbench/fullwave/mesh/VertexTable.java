package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;

/** Numbers the points of a triangulation, and notes for each where it lies against the free edges. */
final class VertexTable {
    /** An edge grows by at most this share of the way to the next one, so that no gap closes. */
    private static final double MAX_GROWTH = 0.4;

    /** Growth is halved round a triangle until it keeps this share of its area. */
    private static final double LEAST_AREA = 0.2;

    /** Of 1 + cos of a corner's turn, the least that counts: a point sharper than about 73° is blunted. */
    private static final double SHARPEST = 0.7;

    private final Map<Point, Vertex> byPlace = new HashMap<>();
    private final List<Constraint> freeEdges;

    /** For each side, the third corner of the triangle on its left. */
    private final Map<Segment, Point> apexes = new HashMap<>();

    private final Set<Point> onEdges = new HashSet<>();
    private final List<Domain> domains;
    private final boolean mirrored;
    private final int edgeLayers;
    private final ToDoubleFunction<Point> leeway;
    private final List<List<Point>> triangles;

    /** @param leeway how far an edge may grow at a point  */
    VertexTable(
            Triangulation triangulation,
            List<Domain> domains,
            boolean mirrored,
            int edgeLayers,
            ToDoubleFunction<Point> leeway) {
        this.edgeLayers = edgeLayers;
        this.leeway = leeway;
        this.domains = domains;
        this.mirrored = mirrored;
        freeEdges = triangulation.edges().stream()
                .filter(edge -> edge.edgeOf() != 0)
                .toList();
        triangles = triangulation.triangles();
        freeEdges.forEach(edge ->
                onEdges.addAll(List.of(edge.segment().from(), edge.segment().to())));
        for (List<Point> corners : triangles) {
            for (int i = 0; i < 3; i++) {
                apexes.put(new Segment(corners.get(i), corners.get((i + 1) % 3)), corners.get((i + 2) % 3));
            }
        }
        for (List<Point> corners : triangles) {
            corners.forEach(this::at);
        }
        for (List<MeshFace> crushed = crushed(); !crushed.isEmpty(); crushed = crushed()) {
            crushed.forEach(face -> List.of(face.a(), face.b(), face.c()).forEach(this::halveGrowth));
        }
    }

    List<MeshFace> faces() {
        return triangles.stream()
                .map(corners -> new MeshFace(at(corners.get(0)), at(corners.get(1)), at(corners.get(2))))
                .toList();
    }

    int count() {
        return byPlace.size();
    }

    Set<Long> freeEdgeKeys() {
        Set<Long> keys = new HashSet<>();
        for (Constraint edge : freeEdges) {
            keys.add(MeshFace.key(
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
        double room = Double.MAX_VALUE;
        List<Point> normals = new ArrayList<>();
        double depths = 0;
        for (Constraint edge : freeEdges) {
            clearance = Math.min(clearance, edge.segment().distance(point));
            if (edge.segment().from().equals(point) || edge.segment().to().equals(point)) {
                edgeOf |= edge.edgeOf();
                if (edge.outwards().length() > 0) {
                    normals.add(edge.outwards());
                    depths += depth(edge);
                }
            } else {
                room = Math.min(room, edge.segment().distance(point));
            }
        }
        Point forCurrent = point;
        Point forCharge = point;
        for (Domain domain : domains) {
            if ((edgeOf & domain.bit()) != 0 && !normals.isEmpty()) {
                double limit = Math.min(MAX_GROWTH * room, leeway.applyAsDouble(point));
                double cell = depths / normals.size();
                forCurrent = point.plus(mitre(point, normals)
                        .times(Math.min(limit, domain.current().growth(cell, edgeLayers))));
                forCharge = point.plus(mitre(point, normals)
                        .times(Math.min(limit, domain.charge().growth(cell, edgeLayers))));
            }
        }
        return new Vertex(byPlace.size(), point, forCurrent, forCharge, edgeOf, clearance);
    }

    /** From an edge to the first corner inside; one on another edge leaves each of them half the way. */
    private double depth(Constraint edge) {
        Segment side = edge.segment();
        boolean insideOnLeft = side.to().minus(side.from()).cross(edge.outwards()) < 0;
        Point apex = apexes.getOrDefault(insideOnLeft ? side : new Segment(side.to(), side.from()), side.middle());
        double height = Math.abs(apex.minus(side.from()).dot(edge.outwards()));
        return Math.max(Constraint.TOLERANCE, onEdges.contains(apex) ? height / 2 : height);
    }

    private List<MeshFace> crushed() {
        return faces().stream()
                .filter(face -> face.area(Vertex::at) > 0)
                .filter(face -> Math.min(face.area(Vertex::forCurrent), face.area(Vertex::forCharge))
                        < LEAST_AREA * face.area(Vertex::at))
                .toList();
    }

    private void halveGrowth(Vertex vertex) {
        Point at = vertex.at();
        byPlace.put(
                at,
                new Vertex(
                        vertex.id(),
                        at,
                        at.towards(vertex.forCurrent(), 0.5),
                        at.towards(vertex.forCharge(), 0.5),
                        vertex.edgeOf(),
                        vertex.clearance()));
    }

    /** Where a corner goes when both its edges move out by one; sharp points are blunted. */
    private Point mitre(Point point, List<Point> normals) {
        Point first = normals.getFirst();
        Point last = normals.getLast();
        Point move = first.plus(last).times(1 / Math.max(SHARPEST, 1 + first.dot(last)));
        return mirrored && Math.abs(point.y()) <= Constraint.TOLERANCE ? new Point(move.x(), 0) : move;
    }
}
