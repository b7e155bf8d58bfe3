package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.solver.Progress;

/** Lays the wall round one body before the copper is meshed, and divides it and its caps afterwards. */
final class EnclosureMesher {
    /** In cells. Copper that ends with the body then lies just inside the wall. */
    static final double GAP = 0.002;

    /** Of a ground's cell, the share that resolves a wave in air on a wall, which has half the unknowns of a mesh. */
    private static final double IN_AIR = 0.7;

    /** The least number of cells across a body. */
    private static final double WALL_CELLS = 10;

    private static final double CAP_CELLS = 5;

    /** From a cap to the layers, in the cap's cells. */
    private static final double CLEARANCE = 0.7;

    /** Of the height over or under it, the share that the row at a plane's edge takes. */
    private static final double AT_PLANE = 0.25;

    /** Beside copper that ends with the body, a row takes this share of the width of the row along its edge. */
    private static final double AT_COPPER = 0.1;

    final DielectricBody body;
    private final Mesher whole;
    private final Density density;
    private final List<Domain> domains;
    private final Region outline;
    private final List<Segment> sides;

    /** @param inner those of the bodies that lie within this one */
    EnclosureMesher(
            Mesher whole, DielectricBody body, List<Domain> domains, List<EnclosureMesher> inner, Density density) {
        this.whole = whole;
        this.body = body;
        this.density = density;
        this.domains = domains.stream()
                .filter(domain -> body.spans(whole.layout.stack(), domain.layer(), domain.layer()))
                .toList();
        Region own = half(body.outline());
        // The mesh redraws curves as chords, which may stand out of the true curve.
        List<Region> held = new ArrayList<>(List.of(redrawn(own)));
        inner.forEach(other -> held.add(other.outline));
        this.domains.stream()
                .flatMap(domain -> domain.region().separated().stream())
                .filter(piece -> piece.isWithin(own))
                .forEach(piece -> held.add(redrawn(piece)));
        double foil = this.domains.stream()
                .mapToDouble(
                        domain -> domain.ground() ? 0 : domain.charge().growth(density.cell(), density.edgeLayers()))
                .reduce(0, Math::max);
        outline = half(Region.unionOf(held).grown(foil + GAP * density.cell()));
        sides = new ChordOutline(outline, 0)
                .segments().stream()
                        .filter(side -> !whole.mirrored || !Mesh.onMirror(side))
                        .toList();
    }

    /** The wall, if it reaches a layer. */
    List<Segment> sidesAt(String layer) {
        return body.spans(whole.layout.stack(), layer, layer) ? sides : List.of();
    }

    /** @param below the clearance of the highest cap within this one */
    Enclosure mesh(List<LayerMesh> sheets, double below, Progress progress) {
        double across = body.outline().bounds().diagonal();
        double capCell = Math.min(density.groundCell(), across / CAP_CELLS);
        double inAir = Math.min(IN_AIR * density.groundCell(), across / WALL_CELLS);
        List<MeshFace> crossing = sheets.stream()
                .filter(sheet -> !sidesAt(sheet.layer()).isEmpty())
                .flatMap(sheet -> sheet.faces().stream())
                .toList();
        List<ChordOutline> copper = domains.stream()
                .filter(domain -> !domain.ground())
                .map(domain -> new ChordOutline(domain.region(), density.cell()))
                .toList();
        SizeField sizes =
                new SizeField(density, Math.min(inAir, IN_AIR * density.groundCell() / guidedIndex()), copper);
        whole.verticals.stream()
                .filter(conductor -> conductor.pin().isPresent())
                .forEach(pin -> sizes.refineAt(pin.feet().getFirst().middle(), density.cell() / 2));
        List<Segment> wall = new ArrayList<>();
        List<Constraint> rim = new ArrayList<>();
        for (Segment side : sides) {
            List<Point> points = new ArrayList<>(List.of(side.from()));
            for (Segment stretch : split(side, crossing)) {
                List<Point> divided = sizes.divide(stretch);
                points.addAll(divided.subList(1, divided.size()));
            }
            wall.addAll(joined(points));
            joined(thinned(points, capCell)).forEach(line -> rim.add(new Constraint(line, 1, Point.ORIGIN)));
        }
        List<MeshFace> cap = cap(rim, capCell, progress);
        return new Enclosure(
                body,
                outline,
                wall.stream().flatMap(piece -> split(piece, cap).stream()).toList(),
                cap,
                Math.max(CLEARANCE * capCell, 1.5 * below),
                edges(),
                2 * inAir);
    }

    /** About that of the slowest wave along the body, which is air's if it is thin and the material's if it is thick. */
    private double guidedIndex() {
        return body.slabs().stream()
                .mapToDouble(slab -> {
                    double index = Math.sqrt(slab.dielectric().permittivity());
                    double thickness = slab.thickness() * index / (2 * density.groundCell());
                    return 1 + (index - 1) * Math.min(1, thickness * thickness);
                })
                .reduce(1, Math::max);
    }

    private List<MeshFace> cap(List<Constraint> rim, double cell, Progress progress) {
        ChordOutline shape = new ChordOutline(outline, 0);
        List<Constraint> lines = new ArrayList<>(rim);
        shape.segments().stream()
                .filter(side -> !sides.contains(side))
                .forEach(side -> lines.add(new Constraint(side, 0, Point.ORIGIN)));
        SizeField sizes = new SizeField(density.withCell(cell), cell, List.of());
        return new VertexTable(
                        new Triangulation(lines, outline.bounds(), sizes, shape::contains, progress),
                        List.of(),
                        whole.mirrored,
                        0,
                        point -> 0)
                .faces();
    }

    /** Fields are singular at the edges of copper, and as sharp at the wall as those are near to it. */
    private Map<String, Double> edges() {
        Map<String, Double> edges = new HashMap<>();
        for (Copper copper : whole.layout.stack().coppers()) {
            if (body.isBoard() && whole.grounds.isGround(copper)) {
                double beside = whole.layout.stack().coppers().stream()
                        .mapToDouble(other -> whole.grounds.spacing(copper, other))
                        .filter(spacing -> spacing > 0)
                        .min()
                        .orElse(density.cell());
                edges.put(copper.name(), AT_PLANE * density.growth() * Math.min(beside, density.cell()));
            }
        }
        double finest = AT_COPPER * density.cell() * Math.pow(EdgeLayers.RATIO, density.edgeLayers());
        for (Domain domain : domains) {
            boolean ends = body.isBoard() && whole.grounds.isGround(domain.copper());
            for (Segment edge :
                    ends ? List.<Segment>of() : new ChordOutline(domain.region(), density.cell()).segments()) {
                boolean free = !(whole.mirrored && Mesh.onMirror(edge))
                        && whole.verticals.stream().noneMatch(conductor -> conductor.standsOn(edge));
                double distance = sides.stream()
                        .mapToDouble(side -> side.distance(edge.middle()))
                        .min()
                        .orElseThrow();
                if (free) {
                    edges.merge(domain.layer(), Math.max(finest, density.growth() * distance / 2), Math::min);
                }
            }
        }
        return edges;
    }

    /** At the corners of those sides of triangles that lie on it. */
    private static List<Segment> split(Segment line, List<MeshFace> faces) {
        List<Point> points = new ArrayList<>(List.of(line.from(), line.to()));
        for (MeshFace face : faces) {
            for (int corner = 0; corner < 3; corner++) {
                Point point = face.corner(corner).at();
                if (line.distance(point) <= Constraint.TOLERANCE
                        && points.stream().allMatch(other -> other.distance(point) > Constraint.TOLERANCE)) {
                    points.add(point);
                }
            }
        }
        points.sort(Comparator.comparingDouble(line.from()::distance));
        return joined(points);
    }

    /** The ends, and those between that lie nearest to an even division. */
    private static List<Point> thinned(List<Point> points, double cell) {
        Segment line = new Segment(points.getFirst(), points.getLast());
        int count = (int) Math.ceil(line.length() / cell);
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> line.from().towards(line.to(), (double) i / count))
                .map(even -> points.stream()
                        .min(Comparator.comparingDouble(even::distance))
                        .orElseThrow())
                .distinct()
                .toList();
    }

    private static List<Segment> joined(List<Point> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
                .toList();
    }

    private Region half(Region region) {
        return whole.mirrored ? Symmetry.half(region) : region;
    }

    private Region redrawn(Region region) {
        return ChordOutline.redrawn(region, density.cell());
    }
}
