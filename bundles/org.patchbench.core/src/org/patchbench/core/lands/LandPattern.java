package org.patchbench.core.lands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Placement;

/** Copper on one layer with its vias and parts, while it is being drawn. */
final class LandPattern {
    /** Copper that is to join overlaps by this much, in metres. */
    static final double OVERLAP = 1e-6;

    /** The copper round a via. */
    private static final double RING = 0.15e-3;

    final List<Region> signal = new ArrayList<>();
    final List<Region> ground = new ArrayList<>();

    /** To the ground. */
    final List<Hole> vias = new ArrayList<>();

    final List<Soldered> parts = new ArrayList<>();

    /** Round the pads of a hybrid. */
    final List<Region> hybrids = new ArrayList<>();

    /** Where the line to the source ends, with x pointing away from it. */
    Placement end = new Placement(Point.ORIGIN, 0);

    void via(Point centre, double diameter) {
        vias.add(new Hole(centre, diameter));
        ground.add(disc(centre, diameter / 2 + RING));
    }

    static Region disc(Point centre, double radius) {
        return Region.regularPolygon(centre, radius, 48);
    }

    /** Takes over the other's end too. */
    LandPattern add(LandPattern other, Placement place) {
        other.signal.forEach(area -> signal.add(place.of(area)));
        other.ground.forEach(area -> ground.add(place.of(area)));
        other.hybrids.forEach(area -> hybrids.add(place.of(area)));
        other.vias.forEach(via -> vias.add(via.at(place)));
        other.parts.forEach(part -> parts.add(part.at(place)));
        end = new Placement(place.of(other.end.shift()), place.turn() + other.end.turn());
        return this;
    }

    Region copper() {
        return Region.unionOf(Stream.concat(signal.stream(), ground.stream()).toList());
    }
}
