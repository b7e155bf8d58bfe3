package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.solver.MeshCell;

/**
 * The triangles of a layout.
 *
 * @param sheets from the top down
 * @param mirrored whether only y ≥ 0 is meshed, the rest being its mirror image
 * @param places of the copies of one element that it consists of: each sheet, and the conductors, copy by copy
 * @param enclosures each before those within it. Regions are counted from 1 in this order; 0 lies outside all
 */
public record Mesh(
        List<LayerMesh> sheets,
        List<VerticalConductor> verticals,
        boolean mirrored,
        List<Placement> places,
        List<Enclosure> enclosures) {
    /** The places of a mesh that repeats nothing. */
    public static final List<Placement> ONE_PIECE = List.of(new Placement(Point.ORIGIN, 0));

    public static boolean liesOn(Segment piece, Segment line) {
        return Constraint.liesOn(piece, line);
    }

    /** @param reaches whether a body spans the layers of the point */
    public int regionAt(Point point, Predicate<DielectricBody> reaches) {
        int region = enclosures.size();
        while (region > 0
                && !(reaches.test(enclosures.get(region - 1).body())
                        && enclosures.get(region - 1).outline().contains(point))) {
            region--;
        }
        return region;
    }

    /** The region just outside an enclosed one. */
    public int regionRound(int region) {
        int outer = region - 1;
        while (outer > 0
                && !enclosures
                        .get(outer - 1)
                        .body()
                        .holds(enclosures.get(region - 1).body())) {
            outer--;
        }
        return outer;
    }

    public static boolean onMirror(Segment line) {
        return Math.max(Math.abs(line.from().y()), Math.abs(line.to().y())) <= Constraint.TOLERANCE;
    }

    List<MeshFace> faces() {
        return sheets.stream().flatMap(sheet -> sheet.faces().stream()).toList();
    }

    /** Both halves, as they are drawn. */
    public List<MeshCell> cells() {
        List<MeshCell> cells = new ArrayList<>();
        for (LayerMesh sheet : sheets) {
            for (MeshFace face : sheet.faces()) {
                Point a = face.a().at();
                Point b = face.b().at();
                Point c = face.c().at();
                cells.add(new MeshCell(sheet.layer(), sheet.ground(), a, b, c));
                if (mirrored) {
                    cells.add(new MeshCell(sheet.layer(), sheet.ground(), a.mirrored(), c.mirrored(), b.mirrored()));
                }
            }
        }
        return cells;
    }
}
