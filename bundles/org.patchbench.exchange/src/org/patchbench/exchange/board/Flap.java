package org.patchbench.exchange.board;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Wall;

/**
 * A wall that is bent from the edge of a sheet-metal part, with a foot that is soldered to the copper across the air.
 *
 * @param edge its x runs outwards from the part, from the middle of the wall
 * @param outwards whether the foot points away from the part
 */
record Flap(Wall wall, Foil sheet, Foil base, Region piece, Placement edge, boolean outwards) {
    /** In metres. */
    static final double FOOT = 3e-3;

    /** Empty unless the wall lies on an outer edge of sheet metal, and crosses nothing but air or foam. */
    static Optional<Flap> of(Wall wall, Region outline, Additions made) {
        Foil one = made.pile.foil(wall.from());
        Foil other = made.pile.foil(wall.to());
        boolean open = made.layout.stack().span(wall.from(), wall.to()).size() == 2
                && made.layout.stack().between(wall.from(), wall.to()).stream()
                        .allMatch(slab -> slab.role() == Slab.Role.SPACER);
        return open
                ? of(wall, other, one, outline, made).or(() -> of(wall, one, other, outline, made))
                : Optional.empty();
    }

    private static Optional<Flap> of(Wall wall, Foil sheet, Foil base, Region outline, Additions made) {
        if (!made.pile.boardOf(sheet).isSheet() || sheet.isPlane()) {
            return Optional.empty();
        }
        Point along = wall.line().to().minus(wall.line().from());
        for (int side = -1; side <= 1; side += 2) {
            Placement edge = new Placement(wall.line().middle(), Math.atan2(side * along.x(), -side * along.y()));
            for (Region piece : sheet.signal.pieces()) {
                for (boolean outwards : new boolean[] {true, false}) {
                    Flap flap = new Flap(wall, sheet, base, piece, edge, outwards);
                    if (flap.fits(outline)) {
                        return Optional.of(flap);
                    }
                }
            }
        }
        return Optional.empty();
    }

    double height() {
        return Math.abs(sheet.height - base.height);
    }

    /** The wall and its foot before they are bent. */
    Region flat() {
        return strip(-LineLaunch.TOUCH, height() + FOOT);
    }

    /** On the base. */
    Region foot() {
        return strip(0, outwards ? FOOT : -FOOT);
    }

    /** Upright. */
    Region plan(double thickness) {
        return strip(0, thickness);
    }

    List<Cutting.Bend> bends() {
        boolean up = base.height > sheet.height;
        return List.of(new Cutting.Bend(line(0), up), new Cutting.Bend(line(height()), up != outwards));
    }

    private boolean fits(Region outline) {
        double slack = 3 * LineLaunch.TOUCH * wall.line().length();
        return piece.contains(edge.of(new Point(-LineLaunch.TOUCH, 0)))
                && flat().intersection(piece).area() < slack
                && foot().minus(base.signal.inside(foot()).intersection(outline))
                                .area()
                        < slack;
    }

    private Region strip(double from, double to) {
        double half = wall.line().length() / 2;
        return edge.of(Region.of(new Box(Math.min(from, to), -half, Math.max(from, to), half)));
    }

    private Segment line(double x) {
        double half = wall.line().length() / 2;
        return edge.of(new Segment(new Point(x, -half), new Point(x, half)));
    }
}
