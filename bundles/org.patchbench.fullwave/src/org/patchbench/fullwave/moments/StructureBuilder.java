package org.patchbench.fullwave.moments;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.LayerMesh;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.MeshFace;
import org.patchbench.fullwave.mesh.VerticalConductor;

/** Numbers the basis functions of a mesh: first those that stand upright, then one across each inner side. */
final class StructureBuilder {

    final LayeredMedium medium;
    final Mesh mesh;

    /** Outside all enclosures, and then in each. */
    final List<RegionBuilder> regions;

    private final Layout layout;
    private final Media media;
    private final List<Port> ports;
    /** By node, from the top down. */
    private final Map<Integer, SheetTopology> sheets = new LinkedHashMap<>();

    private final List<Map<Integer, Double>> drives;
    private final Set<Integer> fedByCurrent = new HashSet<>();
    private int unknowns;

    StructureBuilder(Layout layout, Mesh mesh, Density density) {
        this.layout = layout;
        this.mesh = mesh;
        media = Media.of(layout, mesh, density);
        medium = media.whole();
        regions = media.regions().stream()
                .map(region -> new RegionBuilder(region, mesh.mirrored()))
                .toList();
        ports = layout.ports();
        drives = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(ports.size())
                .toList();
        for (LayerMesh sheet : mesh.sheets()) {
            sheets.put(medium.node(sheet.layer()), new SheetTopology(sheet.faces()));
        }
    }

    Structure build(OptionalDouble launch) {
        for (VerticalConductor conductor : mesh.verticals()) {
            List<VerticalFunctions.Driven> driven = new VerticalFunctions(this, conductor).add();
            if (!driven.isEmpty()
                    && launch.isPresent()
                    && ports.get(conductor.port()) instanceof Port.Line line
                    && LineContinuation.suits(layout, line)) {
                new LineContinuation(this, conductor, line, driven).add(layout.stack(), launch.getAsDouble());
            } else {
                driven.forEach(part -> drive(conductor.port(), part.unknown(), part.weight(), false));
            }
        }
        List<EnclosureFunctions> enclosures = IntStream.range(1, regions.size())
                .mapToObj(region ->
                        new EnclosureFunctions(this, region, media.rows().get(region - 1)))
                .toList();
        enclosures.forEach(EnclosureFunctions::addWall);
        sheets.forEach(this::addSheet);
        enclosures.forEach(EnclosureFunctions::addCaps);
        List<Structure.Excitation> excitations =
                IntStream.range(0, ports.size()).mapToObj(this::excitation).toList();
        List<Structure> enclosed = regions.stream()
                .skip(1)
                .map(region -> region.build(excitations, unknowns, List.of()))
                .toList();
        return regions.getFirst().build(excitations, unknowns, enclosed);
    }

    /** The sheets that are copper, not openings. */
    Map<Integer, SheetTopology> copper() {
        Map<Integer, SheetTopology> copper = new LinkedHashMap<>(sheets);
        copper.keySet().removeIf(medium::hasInfinitePlane);
        return copper;
    }

    int copies() {
        return mesh.mirrored() ? 2 : 1;
    }

    int newUnknown() {
        unknowns++;
        return unknowns - 1;
    }

    /** The region of a triangle on the copper at a node. */
    int regionOf(int node, MeshFace face) {
        String layer = medium.foil(node).name();
        return mesh.regionAt(face.centre(), body -> body.spans(layout.stack(), layer, layer));
    }

    RegionBuilder regionOf(VerticalConductor conductor) {
        return regions.get(mesh.regionAt(
                conductor.feet().getFirst().middle(),
                body -> body.spans(layout.stack(), conductor.from(), conductor.to())));
    }

    /** @param weight of the unknown in the port's current, or in its voltage if it is a magnetic current */
    void drive(int port, int unknown, double weight, boolean magnetic) {
        drives.get(port).merge(unknown, magnetic ? -weight : weight, Double::sum);
        if (magnetic) {
            fedByCurrent.add(port);
        }
    }

    /** A magnetic current crosses the mirror line, which an electric current does not. */
    void addCrossings(SheetTopology sheet, boolean magnetic, Predicate<List<SheetTopology.Rim>> direct) {
        for (List<SheetTopology.Rim> rims : sheet.sides.values()) {
            if (rims.size() == 2 && direct.test(rims)) {
                int unknown = newUnknown();
                rims.getFirst().add(unknown, 1);
                rims.getLast().add(unknown, -1);
            } else if (magnetic
                    && mesh.mirrored()
                    && Mesh.onMirror(rims.getFirst().side())) {
                rims.getFirst().add(newUnknown(), 1);
            }
        }
    }

    private void addSheet(int node, SheetTopology sheet) {
        boolean slot = medium.hasInfinitePlane(node);
        addCrossings(
                sheet,
                slot,
                rims -> regionOf(node, rims.getFirst().face())
                        == regionOf(node, rims.getLast().face()));
        addGapPorts(node, sheet);
        SourceType type = slot ? new SourceType.Slot(node) : new SourceType.Horizontal(node);
        sheet.faces.forEach((face, halves) -> regions.get(regionOf(node, face)).add(type, face, halves));
    }

    /** A uniform field along a gap in copper; across an opening in an infinite plane, a uniform current. */
    private void addGapPorts(int node, SheetTopology sheet) {
        for (int port = 0; port < ports.size(); port++) {
            if (ports.get(port) instanceof Port.Across across
                    && medium.node(across.gap().layer()) == node) {
                Gap gap = across.gap();
                boolean magnetic = medium.hasInfinitePlane(node);
                Point along = gap.span()
                        .to()
                        .minus(gap.span().from())
                        .times(1 / gap.span().length());
                Point weight = magnetic
                        ? along.turned().times(1 / gap.width())
                        : along.times(1 / gap.span().length());
                int driven = port;
                sheet.faces.forEach((face, halves) -> {
                    for (HalfRwg half : gap.contains(face.centre()) ? halves : List.<HalfRwg>of()) {
                        Point moment = face.centre()
                                .minus(face.corner(half.corner()).at())
                                .times(half.sign() / 2);
                        drive(driven, half.unknown(), moment.dot(weight), magnetic);
                    }
                });
            }
        }
    }

    private Structure.Excitation excitation(int port) {
        if (drives.get(port).values().stream().allMatch(weight -> weight == 0)) {
            throw new SolveException("Port " + (port + 1)
                    + " does not end on an edge of the copper: move it clear of other conductors.");
        }
        return new Structure.Excitation(drives.get(port), fedByCurrent.contains(port));
    }
}
