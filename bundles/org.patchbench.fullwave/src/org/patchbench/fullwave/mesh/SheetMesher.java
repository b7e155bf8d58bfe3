package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.Progress;

/**
 * Meshes sheets on one triangulation. Over a finite ground the triangles of copper and ground then lie one above the
 * other, and the errors in their nearly opposite fields cancel.
 */
final class SheetMesher {
    private final List<Sheet> sheets;
    private final List<Wall> walls;
    private final List<Segment> seams;
    private final Region slots;
    private final boolean mirrored;
    private final Density density;
    private final List<Outline> outlines;

    /** @param slots in a ground that is not among the sheets */
    SheetMesher(
            List<Sheet> sheets,
            List<Wall> walls,
            List<Segment> seams,
            Region slots,
            boolean mirrored,
            Density density) {
        this.sheets = sheets;
        this.walls = walls;
        this.seams = seams;
        this.slots = slots;
        this.mirrored = mirrored;
        this.density = density;
        outlines = sheets.stream()
                .map(sheet -> new Outline(sheet.region(), density.cell()))
                .toList();
    }

    Map<MeshCell.Layer, List<Face>> mesh(Progress progress) {
        Box bounds = sheets.stream()
                .map(Sheet::region)
                .reduce(Region.EMPTY, Region::union)
                .bounds();
        List<Constraint> lines = constraints();
        Triangulation triangulation = new Triangulation(
                lines,
                bounds,
                sizes(lines),
                point -> outlines.stream().anyMatch(outline -> outline.contains(point)),
                progress);
        Vertices vertices = new Vertices(triangulation, sheets, mirrored);
        Set<Long> freeEdges = vertices.freeEdgeKeys();
        EdgeLayers layers = new EdgeLayers(vertices.count());
        List<Face> base = layers.separate(vertices.faces(), freeEdges);
        Map<MeshCell.Layer, List<Face>> meshes = new TreeMap<>();
        for (int i = 0; i < sheets.size(); i++) {
            Outline outline = outlines.get(i);
            Sheet sheet = sheets.get(i);
            List<Face> faces = base.stream()
                    .filter(face -> outline.contains(face.centre()))
                    .sorted(Comparator.comparingDouble(face -> face.centre().x()))
                    .toList();
            for (int layer = 0; layer < density.edgeLayers(); layer++) {
                faces = layers.addLayer(faces, (edge, inner) -> needsCut(sheet, edge, inner));
            }
            meshes.put(sheet.layer(), faces);
        }
        return meshes;
    }

    /** A sheet is graded into its own edges, and a ground also into the copper's, down to the copper's height. */
    private boolean needsCut(Sheet sheet, Vertex edge, Vertex inner) {
        Segment side = new Segment(edge.at(), inner.at());
        if ((edge.edgeOf() & sheet.bit()) != 0 || walls.stream().anyMatch(wall -> wall.standsOn(side))) {
            return true;
        }
        return sheet.isGround()
                && sheets.stream()
                        .anyMatch(other -> (edge.edgeOf() & other.bit()) != 0 && inner.clearance() > other.height());
    }

    private List<Constraint> constraints() {
        List<Constraint> lines = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            for (Segment segment : outlines.get(i).segments()) {
                Point inwards = segment.to().minus(segment.from()).turned();
                Point outwards = sheets.get(i).isGround() ? Point.ORIGIN : inwards.times(-1 / inwards.length());
                lines.add(new Constraint(segment, sheets.get(i).bit(), outwards));
            }
        }
        walls.forEach(wall -> lines.add(new Constraint(wall.foot(), 0, Point.ORIGIN)));
        return Constraint.node(lines).stream()
                .map(line -> isFree(line.segment()) ? line : new Constraint(line.segment(), 0, Point.ORIGIN))
                .toList();
    }

    private boolean isFree(Segment line) {
        return !(mirrored && Mesh.onMirror(line))
                && walls.stream().noneMatch(wall -> wall.standsOn(line))
                && seams.stream().noneMatch(seam -> Constraint.liesOn(line, seam));
    }

    private SizeField sizes(List<Constraint> lines) {
        List<Outline> copper = IntStream.range(0, sheets.size())
                .filter(i -> !sheets.get(i).isGround())
                .mapToObj(outlines::get)
                .toList();
        SizeField sizes = new SizeField(density, sheets.size() > 1 ? copper : List.of(), seams);
        walls.stream()
                .filter(Wall::ofPin)
                .map(Wall::foot)
                .forEach(face -> sizes.refineAt(face.middle(), face.length()));
        copper.forEach(sizes::refineInnerCorners);
        for (Sheet sheet : sheets) {
            List<Segment> edges = new ArrayList<>();
            for (Constraint line : lines) {
                if ((line.edgeOf() & sheet.bit()) != 0) {
                    edges.add(line.segment());
                    if (mirrored) {
                        edges.add(Mesher.mirror(line.segment()));
                    }
                }
            }
            sizes.refineNarrows(edges);
            sizes.refineFacing(new Outline(slots, density.cell()).segments(), sheet.height());
        }
        return sizes;
    }
}
