package org.patchbench.exchange.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;

/** One copper layer of a board while it is being made ready: what was drawn, and what making it adds and takes away. */
final class Foil {
    final Copper drawn;

    /** Over the bottom of the stack, in metres. */
    final double height;

    /** The drawn copper, and all that has been joined to it. */
    final Patchwork signal;

    /** Of connectors. */
    final Patchwork groundPads = new Patchwork();

    /** Cut from the drawn copper. */
    final Patchwork clearances = new Patchwork();

    /** Where something is soldered. */
    final Patchwork bare = new Patchwork();

    /** @param everywhere larger than any board */
    Foil(Copper drawn, double height, Region everywhere) {
        this.drawn = drawn;
        this.height = height;
        signal = new Patchwork(drawn.on(everywhere));
    }

    /** The face of a laminate on which the layout has no layer. */
    static Foil blank(Metal metal, double height) {
        return new Foil(Copper.of("", Region.EMPTY, metal), height, Region.EMPTY);
    }

    boolean isPlane() {
        return drawn.plane();
    }

    boolean isBlank() {
        return !isPlane() && drawn.region().isEmpty();
    }

    PcbLayer face(Region outline, Region openings, Optional<Dielectric> mask) {
        Region cut = clearances.whole();
        Region kept = cut.isEmpty() ? drawn.on(outline) : drawn.on(outline).minus(cut);
        return new PcbLayer(
                isBlank() ? "" : drawn.name(),
                drawn.metal(),
                Patchwork.joined(List.of(kept, signal.additions())).union(groundPads.whole()),
                isPlane() ? largest(kept.separated()) : Region.EMPTY,
                openings,
                mask);
    }

    /** The rest of a plane are islands in its openings. */
    static Region largest(List<Region> pieces) {
        return pieces.stream().max(Comparator.comparingDouble(Region::area)).orElse(Region.EMPTY);
    }
}
