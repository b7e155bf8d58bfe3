package org.patchbench.fullwave.mesh;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Via;

/**
 * Round pins as hexagonal tubes, and how they meet the copper on their way. Where many vias stand on one piece of copper, each is a
 * triangular tube with no finer mesh round it: it then takes a fifth of the unknowns, and still blocks a magnetic field
 * as the round one does.
 */
final class PinTubes {

    /** More vias than this on one piece of copper are a fence. */
    private static final int FEW = 12;

    /** The greatest size of a pad, in its via's diameters. */
    private static final double PAD = 5;

    /** A pad that is added is this many times as wide as its tube, which leaves a ring of copper to mesh. */
    private static final double LAND = 1.25;

    private static final int SIDES = 6;
    /** A hexagon's capacity radius over its circumradius: Γ(7/6) / (Γ(4/3) Γ(5/6)). */
    private static final double EQUIVALENT_RADIUS = 0.92037;
    /** The geometric mean distance of a triangle's rim from itself, over its circumradius: √3 exp(π/√27 − 3/2). */
    private static final double TRIANGLE_RADIUS = 0.70745;

    /** Of the way to the nearest edge of copper, the share that a tube may take. */
    private static final double ROOM = 0.95;
    /** Nearer to an edge than this share of its radius, a pin reaches over it. */
    private static final double GRAZING = 0.99;

    private final Layout padded;
    private final Set<Via> fences;

    PinTubes(Layout padded) {
        this.padded = padded;
        fences = new HashSet<>(padded.vias().size() > FEW ? padded.vias() : List.of());
        for (Copper copper :
                fences.isEmpty() ? List.<Copper>of() : padded.stack().coppers()) {
            List<Via> passing = padded.vias().stream()
                    .filter(via -> padded.stack().span(via.from(), via.to()).contains(copper))
                    .toList();
            for (Region piece :
                    copper.plane() ? List.<Region>of() : copper.region().separated()) {
                List<Via> standing = passing.stream()
                        .filter(via -> piece.contains(via.centre()))
                        .toList();
                // A via's own pad is no resonator.
                if (standing.size() <= FEW
                        && standing.stream().anyMatch(via -> piece.bounds().diagonal() > PAD * via.diameter())) {
                    standing.forEach(fences::remove);
                }
            }
        }
        List<Via> all = padded.pins();
        fences.removeIf(via -> all.stream()
                .anyMatch(other -> !other.centre().equals(via.centre())
                        && other.centre().distance(via.centre())
                                < (via.diameter() + other.diameter()) / 2 / TRIANGLE_RADIUS));
    }

    /** With a small pad wherever a pin reaches over an edge, so that each tube lies wholly on or off each layer. */
    static Layout padded(Layout layout) {
        return layout.withStack(layout.stack().withRegions(copper -> {
            List<Region> pads = layout.pins().stream()
                    .filter(pin ->
                            layout.stack().span(pin.from(), pin.to()).contains(copper) && reachesOver(pin, copper))
                    .map(pin -> Region.regularPolygon(pin.centre(), LAND * circumradius(pin), SIDES))
                    .toList();
            return pads.isEmpty()
                    ? copper.region()
                    : copper.plus(Region.unionOf(pads)).region();
        }));
    }

    /** It has the inductance of the round pin, unless it must be narrowed to keep off an edge. */
    Region tube(Via pin) {
        double room = Stream.concat(
                        padded.stack().span(pin.from(), pin.to()).stream().map(Copper::region), padded.board().stream())
                .filter(region -> !region.isEmpty())
                .mapToDouble(region -> region.distanceToEdge(pin.centre()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return isFence(pin)
                ? Region.regularPolygon(pin.centre(), Math.min(pin.diameter() / 2 / TRIANGLE_RADIUS, ROOM * room), 3)
                : Region.regularPolygon(pin.centre(), Math.min(circumradius(pin), ROOM * room), SIDES);
    }

    boolean isFence(Via pin) {
        return fences.contains(pin);
    }

    private static boolean reachesOver(Via pin, Copper copper) {
        return !copper.region().isEmpty()
                && copper.region().distanceToEdge(pin.centre()) < GRAZING * pin.diameter() / 2;
    }

    private static double circumradius(Via pin) {
        return pin.diameter() / 2 / EQUIVALENT_RADIUS;
    }
}
