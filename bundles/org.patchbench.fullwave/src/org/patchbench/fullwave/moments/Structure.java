package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.Mesh;

/**
 * The basis functions of a mesh in its medium. Where dielectrics end, this is what lies outside their enclosures.
 *
 * @param images the mirror image of each facet, or none
 * @param enclosed the same for what lies in each enclosure; all share one numbering of the unknowns
 */
public record Structure(
        LayeredMedium medium,
        List<SourceType> types,
        List<Facet> facets,
        List<Facet> images,
        List<WallBasis> walls,
        List<Excitation> ports,
        int unknowns,
        boolean mirrored,
        List<Structure> enclosed) {

    /**
     * What a unit drive at a port puts on each unknown.
     *
     * @param weights by unknown, rising
     * @param byCurrent whether the port lies in a magnetic current. Its drive is then a current of 1/{@link SourceType#VOLT}
     *     amperes, and its response is its voltage in units of −{@link SourceType#VOLT}. Any other is driven by a volt
     */
    public record Excitation(Map<Integer, Double> weights, boolean byCurrent) {}

    /** @param launch the frequency for which lines' ports get a {@link LineContinuation}, if they are to have one */
    public static Structure of(Layout layout, Mesh mesh, Density density, OptionalDouble launch) {
        return new StructureBuilder(layout, mesh, density).build(launch);
    }

    /** This one, and then those that it encloses. */
    public List<Structure> regions() {
        return Stream.concat(Stream.of(this), enclosed.stream()).toList();
    }

    public Structure withPorts(List<Excitation> more) {
        List<Excitation> all = Stream.concat(ports.stream(), more.stream()).toList();
        return new Structure(medium, types, facets, images, walls, all, unknowns, mirrored, enclosed);
    }

    /** How many times the meshed part stands in the whole. */
    public int copies() {
        return mirrored() ? 2 : 1;
    }

    public Box bounds() {
        Stream<Point> corners =
                allFacets().stream().flatMap(facet -> IntStream.range(0, 3).mapToObj(facet.forCurrent()::corner));
        Stream<Point> feet = allWalls().stream()
                .flatMap(strip -> Stream.of(strip.foot().from(), strip.foot().to()));
        return Box.around(Stream.concat(corners, feet).toList());
    }

    /** The meshed part's facets, and then its feet. */
    List<Cell> cells() {
        return cells(facets, walls);
    }

    /** With their images. */
    public List<Cell> allCells() {
        return cells(allFacets(), allWalls());
    }

    /** The meshed part alone, or its mirror image alone. */
    Structure side(boolean image) {
        return with(image ? images : facets, List.of(), image ? mirroredWalls().toList() : walls, unknowns, false);
    }

    /** Other currents in the same medium, with no ports. */
    Structure with(List<Facet> triangles, List<Facet> theirImages, List<WallBasis> upright, int count, boolean mirror) {
        return new Structure(medium, types, triangles, theirImages, upright, List.of(), count, mirror, List.of());
    }

    boolean isMagnetic(Facet facet) {
        return types.get(facet.type()).isMagnetic();
    }

    int node(Facet facet) {
        return types.get(facet.type()).low();
    }

    List<Facet> allFacets() {
        return Stream.concat(facets.stream(), images.stream()).toList();
    }

    List<Cell> allFeet() {
        return Stream.concat(
                        Cell.of(walls, types).stream(),
                        Cell.of(mirrored ? mirroredWalls().toList() : List.of(), types).stream())
                .toList();
    }

    private List<WallBasis> allWalls() {
        return mirrored() ? Stream.concat(walls.stream(), mirroredWalls()).toList() : walls;
    }

    private Stream<WallBasis> mirroredWalls() {
        return walls.stream()
                .map(strip -> strip.mirrored(types.get(strip.type()).isMagnetic() ? -1 : 1));
    }

    private List<Cell> cells(List<Facet> triangles, List<WallBasis> upright) {
        return Stream.concat(triangles.stream().map(Cell::of), Cell.of(upright, types).stream())
                .toList();
    }
}
