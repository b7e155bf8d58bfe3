package org.patchbench.exchange.artwork;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A hole, or a slot if its ends differ.
 *
 * @param first the depth of the highest copper that it reaches: see {@link Role}
 * @param last that of the lowest
 */
public record Drill(Coordinate at, Coordinate end, double diameter, Plating plating, int first, int last) {
    /** Old drill files and drawings do not say. */
    public enum Plating {
        PLATED,
        BARE,
        UNKNOWN
    }

    public static Drill through(Coordinate at, Coordinate end, double diameter, Plating plating) {
        return new Drill(at, end, diameter, plating, 0, Role.LOWEST);
    }

    public Drill between(int highest, int lowest) {
        return new Drill(at, end, diameter, plating, Math.min(highest, lowest), Math.max(highest, lowest));
    }

    public Drill moved(AffineTransformation move) {
        return new Drill(
                move.transform(at, new Coordinate()),
                move.transform(end, new Coordinate()),
                diameter,
                plating,
                first,
                last);
    }

    public boolean isSlot() {
        return at.distance(end) > Chords.SAG;
    }

    public Geometry area() {
        return isSlot() ? Areas.stroked(Areas.line(List.of(at, end)), diameter) : Areas.disc(at, diameter);
    }
}
