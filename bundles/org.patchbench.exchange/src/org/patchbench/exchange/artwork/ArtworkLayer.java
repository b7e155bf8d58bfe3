package org.patchbench.exchange.artwork;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * One layer of a file.
 *
 * @param guessed whether neither the file nor the name states its role
 * @param negative whether its marks are where there is no copper
 * @param drills its holes, or those that it would give as a drill layer
 * @param keepOuts where a ground that is added to it must stay open
 */
public record ArtworkLayer(
        String name,
        Role role,
        boolean guessed,
        boolean negative,
        List<Mark> marks,
        List<Drill> drills,
        List<Geometry> keepOuts) {
    public static ArtworkLayer of(String name, Role role, List<Mark> marks) {
        return new ArtworkLayer(name, role, false, false, marks, List.of(), List.of());
    }

    public static ArtworkLayer ofDrills(String name, List<Drill> drills) {
        return new ArtworkLayer(name, Role.DRILL, false, false, List.of(), drills, List.of());
    }

    public ArtworkLayer as(Role value, boolean guess) {
        return new ArtworkLayer(name, value, guess, negative, marks, drills, keepOuts);
    }

    public ArtworkLayer with(List<Mark> value) {
        return new ArtworkLayer(name, role, guessed, negative, value, drills, keepOuts);
    }

    public Envelope bounds() {
        return Areas.bounds(marks.stream().map(Mark::shape));
    }
}
