package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.green.Expansion;
import org.patchbench.fullwave.green.Kernels;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;

/** What the rows of one fill share: the sources, their kernels and their surface impedances. */
final class Couplings {
    /** The tables start at this share of the thinnest cell. */
    private static final double SHORTEST = 0.02;

    final Structure structure;
    final Expansion expansion;
    final Kernels kernels;
    final SurfaceImpedances impedances;

    /** The feet, and then their images in the same order. */
    final List<Cell> feet;

    /** The triangles of electric current with their images, if any triangle may have a magnetic one. */
    final List<Cell> electric;

    private final Map<Segment, List<WallBasis>> walls;
    private final double[] heights;

    private Couplings(Structure structure, Expansion expansion, Kernels kernels, SurfaceImpedances impedances) {
        this.structure = structure;
        this.expansion = expansion;
        this.kernels = kernels;
        this.impedances = impedances;
        feet = structure.allFeet();
        walls = structure.walls().stream().collect(Collectors.groupingBy(WallBasis::foot));
        electric = structure.types().stream().anyMatch(it -> it.isMagnetic() && it.isHorizontal())
                ? structure.allFacets().stream()
                        .filter(facet -> !structure.isMagnetic(facet))
                        .map(Cell::of)
                        .toList()
                : List.of();
        heights = structure.types().stream()
                .mapToDouble(type -> structure.medium().height(type.low()))
                .toArray();
    }

    static Couplings of(Structure structure, Expansion expansion, Progress progress) {
        double thinnest = structure.medium().layers().stream()
                .mapToDouble(LayeredMedium.Stratum::thickness)
                .min()
                .orElse(Double.MAX_VALUE);
        for (WallBasis strip : structure.walls()) {
            // A wall of an enclosure may stand right beside a port's.
            boolean wall = !strip.metal() && !(structure.types().get(strip.type()) instanceof SourceType.Radiating);
            thinnest = Math.min(thinnest, strip.foot().length() / (wall ? 100 : 4));
        }
        for (Facet facet : structure.facets()) {
            thinnest = Math.min(thinnest, facet.forCharge().area / facet.forCharge().radius);
        }
        double longest = 1.01 * structure.bounds().diagonal();
        return new Couplings(
                structure,
                expansion,
                new Kernels(structure.medium(), structure.types(), expansion, SHORTEST * thinnest, longest, progress),
                new SurfaceImpedances(structure, expansion));
    }

    /** The same kernels, with only a part of the structure as sources. */
    Couplings from(Structure part) {
        return new Couplings(part, expansion, kernels, impedances);
    }

    SourceType type(int index) {
        return structure.types().get(index);
    }

    /** Between the layers of two sheets' source types, in metres. */
    double spacing(int first, int second) {
        return Math.abs(heights[first] - heights[second]);
    }

    /** From a sheet to the nearest infinite plane with loss, whose resistance is the only one with a peak under a source. */
    double overLossyPlane(int type) {
        double least = Double.POSITIVE_INFINITY;
        for (LayeredMedium.Foil foil : structure.medium().foils()) {
            if (foil.infinite() && !foil.metal().isPerfect()) {
                least = Math.min(least, Math.abs(structure.medium().height(foil.node()) - heights[type]));
            }
        }
        return least;
    }

    /** In the order of their rows in the foot's cell. */
    List<WallBasis> wallsOn(Segment foot) {
        return walls.getOrDefault(foot, List.of());
    }
}
