package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.Enclosure;
import org.patchbench.fullwave.mesh.Mesh;

/**
 * The medium of each region of a mesh. All have the same nodes, which include those where the currents on pins and on
 * the walls of enclosures may bend.
 *
 * @param whole with every dielectric
 * @param regions outside all enclosures, and then in each
 * @param rows for each enclosure, the nodes between the rows of its wall, from the bottom up
 */
record Media(LayeredMedium whole, List<LayeredMedium> regions, List<List<Integer>> rows) {
    /** Rows at the rim of a dielectric take this share of its thickness. */
    private static final double AT_CORNER = 0.5;

    static Media of(Layout layout, Mesh mesh, Density density) {
        LayeredMedium medium = LayeredMedium.of(layout, density.cell(), density.enclosesBoard());
        double bottom = medium.height(0);
        double top = medium.height(medium.nodes() - 1);
        List<List<Double>> levels = new ArrayList<>();
        for (Enclosure enclosure : mesh.enclosures()) {
            LayeredMedium before = medium;
            double from = enclosure
                    .body()
                    .floor()
                    .map(plane -> before.height(before.node(plane)))
                    .orElse(bottom - enclosure.clearance());
            double to = enclosure
                    .body()
                    .ceiling()
                    .map(plane -> before.height(before.node(plane)))
                    .orElse(top + enclosure.clearance());
            medium = graded(medium.withNodeAt(from).withNodeAt(to), enclosure, from, to, density);
            levels.add(IntStream.rangeClosed(medium.nodeAt(from), medium.nodeAt(to))
                    .mapToObj(medium::height)
                    .toList());
        }
        LayeredMedium whole = PinSegments.divide(medium, mesh, density);
        List<LayeredMedium> regions = IntStream.rangeClosed(0, levels.size())
                .mapToObj(region -> inside(whole, mesh, region))
                .toList();
        return new Media(
                whole,
                regions,
                levels.stream()
                        .map(heights -> heights.stream().map(whole::nodeAt).toList())
                        .toList());
    }

    private static LayeredMedium inside(LayeredMedium whole, Mesh mesh, int region) {
        Set<Slab> absent = new HashSet<>();
        mesh.enclosures().forEach(enclosure -> absent.addAll(enclosure.body().slabs()));
        for (int around = region; around > 0; around = mesh.regionRound(around)) {
            absent.removeAll(mesh.enclosures().get(around - 1).body().slabs());
        }
        boolean offBoard = region == 0
                && mesh.enclosures().stream().anyMatch(it -> it.body().isBoard());
        return offBoard ? whole.without(absent).withoutPlanes() : whole.without(absent);
    }

    private static LayeredMedium graded(
            LayeredMedium medium, Enclosure enclosure, double from, double to, Density density) {
        List<Grading.Spot> spots = new ArrayList<>();
        enclosure
                .edges()
                .forEach((copper, size) -> spots.add(new Grading.Spot(medium.height(medium.node(copper)), size)));
        for (int node = 1; node < medium.nodes() - 1; node++) {
            for (int side = 0; side < 2 && !medium.hasInfinitePlane(node); side++) {
                Slab slab = medium.layers().get(node - side).material();
                if (enclosure.body().slabs().contains(slab)
                        && !slab.equals(medium.layers().get(node - 1 + side).material())
                        && slab.dielectric().permittivity() > 2) {
                    spots.add(new Grading.Spot(
                            medium.height(node),
                            AT_CORNER * density.growth() * Math.max(slab.thickness(), density.cell() / 4)));
                }
            }
        }
        LayeredMedium graded = medium;
        for (int layer = medium.nodeAt(to) - 1; layer >= medium.nodeAt(from); layer--) {
            LayeredMedium.Stratum stratum = medium.layers().get(layer);
            double index = Math.sqrt(stratum.alongZ().getReal());
            double tallest = Math.min(enclosure.row(), density.groundCell() / index);
            graded = new Grading(spots, Grading.ALONG_Z * density.growth(), tallest).divide(graded, layer);
        }
        return graded;
    }
}
