package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.solver.Progress;

/**
 * Meshes several domains on one triangulation. They then meet a via along the same sides; and the triangles of copper
 * and ground lie one above the other, so that the errors in their nearly opposite fields cancel.
 */
final class SheetMesher {

    private final Mesher whole;
    private final List<Domain> domains;
    private final Density density;
    private final List<ChordOutline> outlines;
    private final List<VerticalConductor> standing;

    SheetMesher(Mesher whole, List<Domain> domains, Density density) {
        this.whole = whole;
        this.domains = domains;
        this.density = density;
        outlines = domains.stream()
                .map(domain -> new ChordOutline(domain.region(), density.cell()))
                .toList();
        standing = whole.verticals.stream()
                .filter(conductor -> joinedBits(conductor) != 0)
                .toList();
    }

    Map<Domain, List<MeshFace>> mesh(Progress progress) {
        Box bounds = domains.stream()
                .map(domain -> domain.region().bounds())
                .reduce(Box::and)
                .orElseThrow();
        List<Constraint> lines = constraints();
        Triangulation triangulation = new Triangulation(
                lines,
                bounds,
                new LocalSizing(whole, domains, density).sizes(outlines, lines),
                point -> outlines.stream().anyMatch(outline -> outline.contains(point)),
                progress);
        // No edge may grow through the wall of an enclosure, nor an opening under a conductor that stands beside it.
        List<Segment> walls = domains.stream()
                .flatMap(domain -> Stream.concat(
                        whole.wallsAt(domain.layer()).stream(),
                        whole.verticals.stream()
                                .filter(conductor -> whole.grounds.isInfinite(domain.copper())
                                        && conductor.joined().contains(domain.layer()))
                                .flatMap(conductor -> conductor.feet().stream())))
                .distinct()
                .toList();
        double gap = EnclosureMesher.GAP * density.cell();
        VertexTable vertices = new VertexTable(
                triangulation,
                domains,
                whole.mirrored,
                density.edgeLayers(),
                point -> Math.max(
                        0,
                        walls.stream()
                                .mapToDouble(wall -> wall.distance(point) - gap)
                                .min()
                                .orElse(Double.MAX_VALUE)));
        EdgeLayers layers = new EdgeLayers(vertices.count());
        List<MeshFace> base = layers.separate(vertices.faces(), vertices.freeEdgeKeys());
        Map<Domain, List<MeshFace>> meshes = new LinkedHashMap<>();
        for (int i = 0; i < domains.size(); i++) {
            ChordOutline outline = outlines.get(i);
            Domain domain = domains.get(i);
            List<MeshFace> faces = base.stream()
                    .filter(face -> outline.contains(face.centre()))
                    .sorted(Comparator.comparingDouble(face -> face.centre().x()))
                    .toList();
            for (int layer = 0; layer < density.edgeLayers(); layer++) {
                faces = layers.addLayer(faces, (edge, inner) -> needsCut(domain, edge, inner));
            }
            meshes.put(domain, faces);
        }
        return meshes;
    }

    /** Copper is graded into its own edges, and into those of the copper that it faces, down to their spacing. */
    private boolean needsCut(Domain domain, Vertex edge, Vertex inner) {
        Segment side = new Segment(edge.at(), inner.at());
        if ((edge.edgeOf() & domain.bit()) != 0 || standing.stream().anyMatch(conductor -> conductor.standsOn(side))) {
            return true;
        }
        return domains.stream()
                .filter(other -> (edge.edgeOf() & other.bit()) != 0 && (domain.ground() || !other.ground()))
                .anyMatch(other -> inner.clearance() > whole.grounds.spacing(domain.copper(), other.copper())
                        && !whole.grounds.parts(domain.copper(), other.copper()));
    }

    private List<Constraint> constraints() {
        List<Constraint> lines = new ArrayList<>();
        for (int i = 0; i < domains.size(); i++) {
            for (Segment segment : outlines.get(i).segments()) {
                Point inwards = segment.to().minus(segment.from()).turned();
                Point outwards = domains.get(i).ground() && isBoardsEdge(segment)
                        ? Point.ORIGIN
                        : inwards.times(-1 / inwards.length());
                lines.add(new Constraint(segment, domains.get(i).bit(), outwards));
            }
            for (Segment wall : whole.wallsAt(domains.get(i).layer())) {
                outlines.get(i).clip(wall).forEach(stretch -> lines.add(new Constraint(stretch, 0, Point.ORIGIN)));
            }
        }
        Stream<Segment> gapSides = whole.layout.gaps().stream()
                .filter(gap ->
                        domains.stream().anyMatch(domain -> domain.layer().equals(gap.layer())))
                .map(gap -> whole.mirrored ? Symmetry.half(gap.region()) : gap.region())
                .flatMap(region -> new ChordOutline(region, 0).segments().stream());
        Stream.concat(standing.stream().flatMap(conductor -> conductor.feet().stream()), gapSides)
                .forEach(line -> lines.add(new Constraint(line, 0, Point.ORIGIN)));
        return Constraint.node(lines).stream().map(this::whereFree).toList();
    }

    /** A ground's size matters too little for its edge to grow there, where ports stand. */
    private boolean isBoardsEdge(Segment edge) {
        return whole.layout
                .board()
                .filter(board -> board.distanceToEdge(edge.middle()) < edge.length() / 10)
                .isPresent();
    }

    /** An edge is not free on the mirror line, or where a conductor stands on it. */
    private Constraint whereFree(Constraint line) {
        Segment segment = line.segment();
        boolean cut = whole.mirrored && Mesh.onMirror(segment);
        int held = standing.stream()
                .filter(conductor -> conductor.standsOn(segment))
                .mapToInt(this::joinedBits)
                .reduce(cut ? -1 : 0, (a, b) -> a | b);
        return held == 0 ? line : new Constraint(segment, line.edgeOf() & ~held, Point.ORIGIN);
    }

    private int joinedBits(VerticalConductor conductor) {
        return domains.stream()
                .filter(domain -> !whole.grounds.isInfinite(domain.copper())
                        && conductor.joined().contains(domain.layer()))
                .mapToInt(Domain::bit)
                .sum();
    }
}
