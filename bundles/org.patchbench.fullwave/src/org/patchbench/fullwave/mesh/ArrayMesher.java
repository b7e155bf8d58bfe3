package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copies;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.solver.Progress;

/** Meshes an element once, and repeats it. */
final class ArrayMesher {
    private ArrayMesher() {}

    /** Nothing unless the layers are infinite, and hold the copies and nothing else. */
    static Optional<Mesh> mesh(Layout layout, Copies copies, Density density, Progress progress) {
        Layout element = LineEnds.grounded(copies.element());
        List<Placement> places = copies.places();
        if (places.size() < 2
                || layout.board().isPresent()
                || !DielectricBody.blocks(layout).isEmpty()
                || !isAllOf(layout, element, places.size())) {
            return Optional.empty();
        }
        Mesh own = new Mesher(element, density, false).mesh(progress);
        List<VerticalConductor> verticals = IntStream.range(0, places.size())
                .boxed()
                .flatMap(i -> own.verticals().stream()
                        .map(conductor ->
                                conductor.at(places.get(i), i * element.ports().size())))
                .toList();
        int vertices = 1
                + own.faces().stream()
                        .flatMap(face -> Stream.of(face.a(), face.b(), face.c()))
                        .mapToInt(Vertex::id)
                        .max()
                        .orElse(0);
        List<LayerMesh> sheets = own.sheets().stream()
                .map(sheet -> repeated(sheet, places, vertices))
                .toList();
        return Optional.of(new Mesh(sheets, verticals, false, places, List.of()));
    }

    /** @param vertices more than the greatest id of one */
    private static LayerMesh repeated(LayerMesh sheet, List<Placement> places, int vertices) {
        List<MeshFace> faces = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Placement place = places.get(i);
            int first = i * vertices;
            Map<Vertex, Vertex> placed = new HashMap<>();
            sheet.faces()
                    .forEach(face -> faces.add(face.with(vertex ->
                            placed.computeIfAbsent(vertex, own -> own.at(place, first + own.id())))));
        }
        return new LayerMesh(sheet.layer(), sheet.ground(), faces);
    }

    /** Copies that touch would have fewer pieces. */
    private static boolean isAllOf(Layout layout, Layout element, int count) {
        return layout.ports().size() == count * element.ports().size()
                && layout.vias().size() == count * element.vias().size()
                && layout.walls().size() == count * element.walls().size()
                && layout.parts().size() == count * element.parts().size()
                && layout.stack().coppers().size() == element.stack().coppers().size()
                && element.stack().coppers().stream().allMatch(copper -> {
                    Region own = copper.region();
                    Region all = layout.stack().copper(copper.name()).region();
                    return all.rings().size() == count * own.rings().size()
                            && Math.abs(all.area() - count * own.area()) <= 1e-6 * own.area();
                });
    }
}
