package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Grades a mesh into its free edges, where charge and current are singular. Each side that leads away from an edge is
 * cut near that end, which lays a row of thin triangles along the edge of any outline.
 */
final class EdgeLayers {
    /** Of a side, the share that stays with the edge. */
    static final double RATIO = 0.1;

    /** Shared by all sheets of a triangulation, so that they still meet at their walls. */
    private final Map<Long, Vertex> cuts = new HashMap<>();

    private int nextId;

    EdgeLayers(int firstFreeId) {
        nextId = firstFreeId;
    }

    /** Halves the sides that run from edge to edge, so that every other side has at most one end on an edge. */
    List<MeshFace> separate(List<MeshFace> faces, Set<Long> freeEdges) {
        return split(
                faces,
                (a, b) -> a.edgeOf() != 0 && b.edgeOf() != 0 && !freeEdges.contains(MeshFace.key(a.id(), b.id())));
    }

    /** @param wanted given a side's end on an edge and its other end, whether to cut it */
    List<MeshFace> addLayer(List<MeshFace> faces, BiPredicate<Vertex, Vertex> wanted) {
        return split(
                faces,
                (a, b) -> a.edgeOf() != 0 != (b.edgeOf() != 0)
                        && (a.edgeOf() != 0 ? wanted.test(a, b) : wanted.test(b, a)));
    }

    private List<MeshFace> split(List<MeshFace> faces, BiPredicate<Vertex, Vertex> marked) {
        List<MeshFace> result = new ArrayList<>();
        for (MeshFace face : faces) {
            boolean[] cut = new boolean[3];
            int count = 0;
            for (int i = 0; i < 3; i++) {
                cut[i] = marked.test(face.corner(i + 1), face.corner(i + 2));
                count += cut[i] ? 1 : 0;
            }
            // The corner opposite the only cut side, or opposite the only whole one.
            int odd = cut[0] == cut[1] ? 2 : cut[0] == cut[2] ? 1 : 0;
            divide(face.corner(odd), face.corner(odd + 1), face.corner(odd + 2), count, result);
        }
        return result;
    }

    private void divide(Vertex a, Vertex b, Vertex c, int cutSides, List<MeshFace> result) {
        if (cutSides == 0) {
            result.add(new MeshFace(a, b, c));
        } else if (cutSides == 1) {
            result.addAll(List.of(new MeshFace(a, b, cut(b, c)), new MeshFace(a, cut(b, c), c)));
        } else {
            Vertex ab = cut(a, b);
            Vertex ac = cut(a, c);
            result.add(new MeshFace(a, ab, ac));
            if (cutSides == 3) {
                Vertex bc = cut(b, c);
                result.addAll(List.of(new MeshFace(ab, b, bc), new MeshFace(ac, bc, c), new MeshFace(ab, bc, ac)));
            } else if (ab.at().distance(c.at()) < ac.at().distance(b.at())) {
                result.addAll(List.of(new MeshFace(ab, b, c), new MeshFace(ab, c, ac)));
            } else {
                result.addAll(List.of(new MeshFace(ab, b, ac), new MeshFace(ac, b, c)));
            }
        }
    }

    private Vertex cut(Vertex first, Vertex second) {
        Vertex from = first.edgeOf() != 0 ? first : second;
        Vertex to = first.edgeOf() != 0 ? second : first;
        boolean across = to.edgeOf() != 0;
        double share = across ? 0.5 : RATIO;
        return cuts.computeIfAbsent(
                MeshFace.key(from.id(), to.id()),
                key -> new Vertex(
                        takeId(),
                        from.at().towards(to.at(), share),
                        from.forCurrent().towards(to.forCurrent(), share),
                        from.forCharge().towards(to.forCharge(), share),
                        0,
                        share * (across ? from.at().distance(to.at()) : to.clearance())));
    }

    private int takeId() {
        nextId++;
        return nextId - 1;
    }
}
