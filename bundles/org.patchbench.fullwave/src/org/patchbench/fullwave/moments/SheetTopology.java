package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.patchbench.core.geometry.Segment;
import org.patchbench.fullwave.mesh.MeshFace;

/** The triangles of one layer by their sides, while basis functions are laid on them. */
final class SheetTopology {

    /** For each triangle, in order, the halves of basis functions on it. */
    final Map<MeshFace, List<HalfRwg>> faces = new LinkedHashMap<>();
    /** Each side has one rim on the sheet's edge, and two inside it. */
    final Map<Long, List<Rim>> sides = new LinkedHashMap<>();

    /** A side of one triangle, by the corner opposite it. */
    record Rim(MeshFace face, int corner, List<HalfRwg> halves) {

        /** @param current out of the triangle across this side, per unit of the unknown */
        void add(int unknown, double current) {
            halves.add(new HalfRwg(unknown, corner, current));
        }

        Segment side() {
            return face.side(corner);
        }

        Segment sideForCurrent() {
            return new Segment(
                    face.corner(corner + 1).forCurrent(),
                    face.corner(corner + 2).forCurrent());
        }
    }

    SheetTopology(List<MeshFace> triangles) {
        for (MeshFace face : triangles) {
            List<HalfRwg> halves = new ArrayList<>();
            for (int corner = 0; corner < 3; corner++) {
                // Taken out and put back, so that sides are in the order of the last triangle that has them.
                List<Rim> rims = Objects.requireNonNullElseGet(sides.remove(face.sideKey(corner)), ArrayList::new);
                rims.add(new Rim(face, corner, halves));
                sides.put(face.sideKey(corner), rims);
            }
            faces.put(face, halves);
        }
    }
}
