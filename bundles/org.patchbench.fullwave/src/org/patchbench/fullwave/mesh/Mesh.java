package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.solver.MeshCell;

/**
 * The triangles of a layout.
 *
 * @param sheets the ground's are its copper on a finite board, and its slots on an infinite one
 * @param mirrored whether only y ≥ 0 is meshed, the rest being its mirror image
 */
public record Mesh(Map<MeshCell.Layer, List<Face>> sheets, List<Wall> walls, boolean mirrored, Repeats repeats) {
    public Mesh(Map<MeshCell.Layer, List<Face>> sheets, List<Wall> walls, boolean mirrored) {
        this(sheets, walls, mirrored, Repeats.NONE);
    }

    public static boolean onMirror(Segment line) {
        return Math.max(Math.abs(line.from().y()), Math.abs(line.to().y())) <= Constraint.TOLERANCE;
    }

    List<Face> top() {
        return sheets.getOrDefault(MeshCell.Layer.TOP, List.of());
    }

    /** Both halves, as they are drawn. */
    public List<MeshCell> cells() {
        List<MeshCell> cells = new ArrayList<>();
        sheets.forEach((layer, faces) -> {
            for (Face face : faces) {
                Point a = face.a().at();
                Point b = face.b().at();
                Point c = face.c().at();
                cells.add(new MeshCell(layer, a, b, c));
                if (mirrored) {
                    cells.add(new MeshCell(layer, Mesher.mirror(a), Mesher.mirror(c), Mesher.mirror(b)));
                }
            }
        });
        return cells;
    }
}
