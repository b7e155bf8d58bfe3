package org.patchbench.exchange.board;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Makes upright conductors: a plated hole in each board on their way, with pads, and clear of what they do not join. */
record Drilling(Additions made) {
    private static final double WALL_VIA = 0.4e-3;

    /** From a hole without a pad to the copper of an inner layer, in metres, which allows for the drill's wander. */
    private static final double INNER_GAP = 0.2e-3;

    /** What a hole is for. */
    enum Use {
        /** A via of the layout. */
        VIA,
        /** A connector's via or leg. */
        GROUND,
        /** A connector's pin. */
        PIN
    }

    void via(Via via) {
        Pile pile = made.pile;
        add(PlatedHole.via(via.centre(), via.diameter()), pile.foil(via.from()), pile.foil(via.to()), Use.VIA);
        if (made.isPost(via)) {
            made.notes.add("A via of " + Additions.length(via.diameter()) + " between two boards is a metal post, or a"
                    + " screw in a spacer of that diameter. It is in the simulation.");
        }
    }

    /** A row of vias of diameter d and pitch p acts as a wall d²/1.9p in front of their centres (Cassivi, 2002). */
    void wall(Wall wall) {
        Foil from = made.pile.foil(wall.from());
        Foil to = made.pile.foil(wall.to());
        Segment line = wall.line();
        Point normal = line.to().minus(line.from()).turned().times(1 / line.length());
        int side = Integer.signum(copperSide(from, line.middle(), normal) + copperSide(to, line.middle(), normal));
        LineLaunch launch =
                new LineLaunch(to, from, line.middle(), side < 0 ? normal.times(-1) : normal, line.length(), 0);
        double pad = WALL_VIA + 2 * PlatedHole.RING;
        double span = Math.max(0, line.length() - pad);
        // On two boards the vias also have pads that no strip joins, and that must keep their distance.
        double apart = made.pile.areApart(from, to) ? pad + 1.01 * made.rules.leastGap() : 0;
        int gaps = (int) (span / Math.max(2 * WALL_VIA, apart));
        double behind = Math.abs(side) * WALL_VIA * WALL_VIA / (1.9 * (gaps == 0 ? line.length() : span / gaps));
        Stream.of(from, to)
                .filter(end -> copperSide(end, line.middle(), normal) != 0)
                .forEach(end -> end.signal.add(launch.strip(-behind - pad / 2, pad / 100)));
        for (int i = 0; i <= gaps; i++) {
            double across = gaps == 0 ? 0 : span * ((double) i / gaps - 0.5);
            add(PlatedHole.via(launch.at(-behind, across), WALL_VIA), from, to, Use.VIA);
        }
        made.notes.add("A shorting wall is made as a row of vias"
                + (side == 0 ? "." : ", just behind its place so that they act there."));
    }

    /** 1 if a layer has copper only ahead of a point, −1 if only behind it, and otherwise 0. */
    private static int copperSide(Foil foil, Point point, Point ahead) {
        Point step = ahead.times(LineLaunch.TOUCH / 10);
        return Boolean.compare(foil.drawn.covers(point.plus(step)), foil.drawn.covers(point.minus(step)));
    }

    void add(PlatedHole hole, Foil from, Foil to, Use use) {
        if (made.pile.areApart(from, to)) {
            made.wires.add(new Additions.Wire(hole, hole.diameter(), from, to, 0));
            if (!hole.soldered()) {
                made.wire("Wire or post", hole.centre(), hole.diameter(), from, to);
            }
        }
        drill(hole, hole.diameter(), made.pile.span(from, to), use);
    }

    /** @param conductor its diameter in the layout, which decides what it joins */
    void drill(PlatedHole hole, double conductor, List<Foil> span, Use use) {
        for (Blank board : span.stream().map(made.pile::boardOf).distinct().toList()) {
            List<Foil> own = span.stream().filter(board.foils::contains).toList();
            if (!hole.soldered() && (own.size() < span.size() || use == Use.PIN)) {
                own.forEach(foil -> foil.bare.add(hole.padArea()));
            }
            Foil end = own.getFirst();
            if (board.isSheet() && !end.signal.meets(hole.centre(), conductor / 2)) {
                clear(end, hole, conductor, false);
                continue;
            }
            if (own.size() == 1 && !board.isSheet()) {
                if (use == Use.PIN || !canGoOn(hole, board, end)) {
                    made.joints.add(end);
                    end.bare.add(hole.padArea());
                    continue;
                }
                own = board.foils;
            }
            for (Foil foil : own) {
                boolean padded = foil == own.getFirst() || foil == own.getLast();
                if (foil.clearances.isClearOf(PlatedHole.disc(hole.centre(), conductor), LineLaunch.TOUCH)) {
                    padded |= foil.signal.meets(hole.centre(), conductor / 2);
                    clear(foil, hole, conductor, padded);
                }
                if (padded) {
                    (use == Use.GROUND ? foil.groundPads : foil.signal).add(hole.padArea());
                }
            }
            board.add(hole, own, !board.foils.contains(span.getFirst()), use == Use.PIN);
        }
    }

    /** A wire that ends on a plane may go on through the board behind it, unless it would meet copper there. */
    private boolean canGoOn(PlatedHole hole, Blank board, Foil end) {
        double gap = Math.max(1.01 * made.rules.leastGap(), LineLaunch.TOUCH);
        return end.isPlane()
                && board.foils.stream().allMatch(foil -> foil == end || foil.signal.isClearOf(hole.padArea(), gap));
    }

    /** Takes back the copper that a conductor passes without joining it. */
    private void clear(Foil foil, PlatedHole hole, double conductor, boolean padded) {
        double gap = Math.max(1.01 * made.rules.leastGap(), 10 * LineLaunch.TOUCH);
        double size = padded ? hole.pad() + 2 * gap : hole.diameter() + 2 * Math.max(gap, INNER_GAP);
        Region disc = PlatedHole.disc(hole.centre(), size);
        for (Region piece : foil.signal.piecesNear(disc)) {
            double distance = Patchwork.distance(piece, hole.centre());
            if (distance <= conductor / 2 || distance > size / 2 - LineLaunch.TOUCH) {
                continue;
            }
            foil.clearances.add(piece.intersection(disc).grown(LineLaunch.TOUCH));
            String where = "The hole at " + Additions.place(hole.centre()) + " needs a clearance of "
                    + Additions.length(size) + ", which cuts ";
            if (foil.isPlane() && piece == Foil.largest(foil.signal.pieces())) {
                made.notes.add("Openings in " + Additions.name(foil) + " are widened to " + Additions.length(size)
                        + " round holes of " + Additions.length(hole.diameter()) + " that must not join it.");
            } else if (piece.minus(disc).separated().size() == 1) {
                made.warn(where + "into the copper of " + Additions.name(foil) + ". That is not simulated.");
            } else {
                made.error(where + "through the copper of " + Additions.name(foil) + ". Move them apart.");
            }
        }
    }
}
