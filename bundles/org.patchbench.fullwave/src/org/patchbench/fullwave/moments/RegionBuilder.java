package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.fullwave.green.Carrier;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.mesh.Face;

/** Gathers the currents that radiate into one region's medium. */
final class RegionBuilder {
    final LayeredMedium medium;
    private final boolean mirrored;
    private final List<Carrier> carriers = new ArrayList<>();
    private final List<Facet> facets = new ArrayList<>();
    private final List<Facet> images = new ArrayList<>();
    private final List<Strip> strips = new ArrayList<>();

    RegionBuilder(LayeredMedium medium, boolean mirrored) {
        this.medium = medium;
        this.mirrored = mirrored;
    }

    void add(Carrier carrier, Face face, List<HalfRwg> halves) {
        facets.add(Facet.of(indexOf(carrier), face, halves));
        if (mirrored) {
            images.add(facets.getLast().mirrored(carrier.isMagnetic() ? -1 : 1));
        }
    }

    void add(Strip strip) {
        strips.add(strip);
    }

    int indexOf(Carrier carrier) {
        if (!carriers.contains(carrier)) {
            carriers.add(carrier);
        }
        return carriers.indexOf(carrier);
    }

    Structure build(List<Structure.Excitation> ports, int unknowns, List<Structure> enclosed) {
        return new Structure(medium, carriers, facets, images, strips, ports, unknowns, mirrored, enclosed);
    }
}
