package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.fullwave.algebra.ComplexVector;
import org.patchbench.fullwave.green.Carrier;
import org.patchbench.fullwave.green.Medium;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.Repeats;

/**
 * The basis functions of a mesh in its medium.
 *
 * @param images the mirror image of each facet, or none
 * @param ports for each port, what one volt across it puts on each unknown
 */
public record Structure(
        Medium medium,
        List<Carrier> carriers,
        List<Facet> facets,
        List<Facet> images,
        List<Strip> strips,
        List<ComplexVector> ports,
        int unknowns,
        Repeats repeats) {

    public static Structure of(Mesh mesh, Medium medium, int ports) {
        return new StructureBuilder(mesh, medium, ports).build();
    }

    public boolean mirrored() {
        return !images.isEmpty();
    }

    /** How many times the meshed part stands in the whole. */
    public int copies() {
        return mirrored() ? 2 : 1;
    }

    public Box bounds() {
        double[] limits = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        Stream.concat(facets.stream(), images.stream()).map(Facet::forCurrent).forEach(triangle -> {
            for (int i = 0; i < 3; i++) {
                limits[0] = Math.min(limits[0], triangle.x[i]);
                limits[1] = Math.min(limits[1], triangle.y[i]);
                limits[2] = Math.max(limits[2], triangle.x[i]);
                limits[3] = Math.max(limits[3], triangle.y[i]);
            }
        });
        return new Box(limits[0], limits[1], limits[2], limits[3]);
    }

    Structure withoutImages() {
        return new Structure(medium, carriers, facets, List.of(), strips, ports, unknowns, repeats);
    }

    /** The mirror image alone. */
    Structure image() {
        return new Structure(
                medium,
                carriers,
                images,
                List.of(),
                strips.stream().map(Strip::mirrored).toList(),
                ports,
                unknowns,
                repeats);
    }

    /** The facets and then the strips are the elements that are tested. */
    int elements() {
        return facets.size() + strips.size();
    }

    Share[] sharesOf(int element) {
        if (element < facets.size()) {
            return facets.get(element).shares();
        }
        Strip strip = strips.get(element - facets.size());
        return new Share[] {new Share(strip.unknown(), 0, strip.current())};
    }

    boolean isSlot(Facet facet) {
        return carriers.get(facet.carrier()) instanceof Carrier.Slot;
    }

    /** The triangles of each sheet, with their images. */
    List<List<Facet>> conductors() {
        return List.copyOf(Stream.concat(facets.stream(), images.stream())
                .filter(facet -> !isSlot(facet))
                .collect(Collectors.groupingBy(Facet::carrier))
                .values());
    }

    /** With their images. */
    public List<Strip> allStrips() {
        return mirrored()
                ? Stream.concat(strips.stream(), strips.stream().map(Strip::mirrored))
                        .toList()
                : strips;
    }
}
