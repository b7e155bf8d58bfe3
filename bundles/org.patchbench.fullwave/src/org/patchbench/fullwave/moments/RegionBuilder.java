package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.MeshFace;

/** Gathers the currents that radiate into one region's medium. */
final class RegionBuilder {
    final LayeredMedium medium;
    private final boolean mirrored;
    private final List<SourceType> types = new ArrayList<>();
    private final List<Facet> facets = new ArrayList<>();
    private final List<Facet> images = new ArrayList<>();
    private final List<WallBasis> walls = new ArrayList<>();

    RegionBuilder(LayeredMedium medium, boolean mirrored) {
        this.medium = medium;
        this.mirrored = mirrored;
    }

    void add(SourceType type, MeshFace face, List<HalfRwg> halves) {
        facets.add(Facet.of(indexOf(type), face, halves));
        if (mirrored) {
            images.add(facets.getLast().mirrored(type.isMagnetic() ? -1 : 1));
        }
    }

    void add(WallBasis strip) {
        walls.add(strip);
    }

    int indexOf(SourceType type) {
        if (!types.contains(type)) {
            types.add(type);
        }
        return types.indexOf(type);
    }

    Structure build(List<Structure.Excitation> ports, int unknowns, List<Structure> enclosed) {
        return new Structure(medium, types, facets, images, walls, ports, unknowns, mirrored, enclosed);
    }
}
