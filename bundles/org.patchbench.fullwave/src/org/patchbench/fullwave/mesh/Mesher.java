package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.solver.Progress;

/** Turns a layout into a mesh, of one half only where the layout is its own mirror image in the x axis. */
public final class Mesher {

    final Layout layout;
    final Grounds grounds;
    final PinTubes pins;
    final boolean mirrored;
    final List<VerticalConductor> verticals;
    private final Density density;

    /** Each before those within it. */
    private final List<EnclosureMesher> enclosures = new ArrayList<>();

    Mesher(Layout layout, Density density, boolean mirrored) {
        this.layout = PinTubes.padded(layout);
        this.density = density;
        this.mirrored = mirrored;
        grounds = new Grounds(this.layout, density.enclosesBoard());
        pins = new PinTubes(this.layout);
        verticals = VerticalConductors.of(this.layout, grounds, pins, density.cell(), mirrored);
    }

    /** Copies of one element on infinite layers are meshed once, where that is possible. */
    public static Mesh mesh(Layout layout, Density density, boolean useSymmetry, Progress progress) {
        return layout.copies()
                .flatMap(copies -> ArrayMesher.mesh(layout, copies, density, progress))
                .orElseGet(() -> new Mesher(layout, density, useSymmetry && Symmetry.holds(layout)).mesh(progress));
    }

    /** A lower bound on the number of triangles, known without meshing. */
    public static double leastFaces(Layout layout, Density density) {
        Grounds grounds = new Grounds(layout, density.enclosesBoard());
        double faces = 0;
        for (Copper copper : layout.stack().coppers()) {
            boolean coarse = grounds.isGround(copper) && !grounds.isInfinite(copper);
            double area = layout.board()
                    .filter(board -> !grounds.isInfinite(copper))
                    .map(copper::on)
                    .orElse(copper.region())
                    .area();
            faces += area / Math.pow(coarse ? density.groundCell() : density.cell(), 2);
        }
        return faces;
    }

    Mesh mesh(Progress progress) {
        Map<String, List<MeshFace>> faces = new HashMap<>();
        List<List<Domain>> groups = new Domains(layout, grounds, pins, density.cell(), mirrored).groups(verticals);
        List<Domain> domains = groups.stream().flatMap(List::stream).toList();
        for (DielectricBody body :
                DielectricBody.of(layout, density.enclosesBoard()).reversed()) {
            List<EnclosureMesher> inner =
                    enclosures.stream().filter(other -> body.holds(other.body)).toList();
            enclosures.addFirst(new EnclosureMesher(this, body, domains, inner, density));
        }
        for (List<Domain> group : groups) {
            // The field in an opening varies faster than the current on copper.
            Density own =
                    grounds.isInfinite(group.getFirst().copper()) ? density.withCell(density.cell() / 2) : density;
            new SheetMesher(this, group, own)
                    .mesh(progress)
                    .forEach((domain, found) -> faces.computeIfAbsent(domain.layer(), key -> new ArrayList<>())
                            .addAll(found));
        }
        List<LayerMesh> sheets = layout.stack().coppers().reversed().stream()
                .filter(copper -> faces.containsKey(copper.name()))
                .map(copper -> new LayerMesh(
                        copper.name(), grounds.isGround(copper), faces.getOrDefault(copper.name(), List.of())))
                .toList();
        List<Enclosure> meshed = new ArrayList<>();
        for (EnclosureMesher enclosure : enclosures.reversed()) {
            double below = meshed.stream()
                    .filter(other -> enclosure.body.holds(other.body()))
                    .mapToDouble(Enclosure::clearance)
                    .reduce(0, Math::max);
            meshed.addFirst(enclosure.mesh(sheets, below, progress));
        }
        return new Mesh(sheets, verticals, mirrored, Mesh.ONE_PIECE, meshed);
    }

    /** The walls of enclosures, where they reach a layer. */
    List<Segment> wallsAt(String layer) {
        return enclosures.stream()
                .flatMap(enclosure -> enclosure.sidesAt(layer).stream())
                .toList();
    }
}
