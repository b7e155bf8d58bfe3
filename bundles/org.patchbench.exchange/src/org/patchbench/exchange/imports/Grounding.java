package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.Wording;

/** Gives a board the ground and the edge that its files lack, and brings a ground out to the edge. */
final class Grounding {
    /** Under the top, copper that covers less than this share of the top's is only pads. */
    private static final double PADS = 0.1;

    /** Copper that covers this share of the board is a plane, as it is to the solver. */
    static final double PLANE = 0.8;

    /** Board houses keep copper up to this far from the edge. */
    private static final double RIM = 1.05;

    /** In square millimetres: what a rounded corner leaves bare beyond the rim. */
    private static final double CORNER = 0.5;

    private Grounding() {}

    static void complete(EtchedBoard board, List<Geometry> keepOuts, Choices choices) {
        Envelope copper = Areas.bounds(board.foils.stream().map(EtchedLayer::copper));
        EtchedLayer first = board.foils.getFirst();
        double under = board.foils.stream()
                .skip(1)
                .mapToDouble(foil -> foil.copper().getArea())
                .sum();
        boolean slotted = first.copper().getArea() > PLANE * board.outline.getArea()
                && board.foils.stream()
                        .skip(1)
                        .anyMatch(foil -> Areas.size(foil.pieces().getFirst()) > 0.25 * copper.minExtent());
        boolean lacking = under < PADS * first.copper().getArea()
                && !slotted
                && !choices.has(Choices.Option.NO_GROUND)
                && !keepsLines(board);
        if (!board.bounded) {
            board.bounded = board.foils.size() > 1 && !lacking;
            copper.expandBy(board.bounded ? 0 : copper.maxExtent() / 2);
            board.outline = Areas.box(copper);
            board.notes.add("The files have no outline, so the board is "
                    + (board.bounded ? "the box round the copper, " + Wording.size(copper) + "." : "infinite."));
        }
        if (lacking) {
            boolean below = !first.role.equals(Role.BOTTOM);
            EtchedLayer ground = below
                            && board.foils.size() > 1
                            && board.foils.getLast().role.equals(Role.BOTTOM)
                    ? board.foils.removeLast()
                    : new EtchedLayer(below ? Role.BOTTOM : Role.TOP, Areas.NONE);
            ground.add(List.of(Areas.minus(board.outline, Areas.union(keepOuts))));
            ground.assumed = true;
            board.foils.add(below ? board.foils.size() : 0, ground);
            board.notes.add("The files have no ground, so a whole plane is added on " + ground.name() + ".");
        }
    }

    /** A feed line under the top is little copper too, but it is long. */
    private static boolean keepsLines(EtchedBoard board) {
        double antenna = Areas.size(board.foils.getFirst().pieces().getFirst());
        return board.pieces()
                .anyMatch(piece -> piece.foil() != board.foils.getFirst() && Areas.size(piece.area()) > 0.5 * antenna);
    }

    /** The narrow strip that a pour leaves bare would be meshed finely, for next to no effect. Slots stay open. */
    static void fillRim(EtchedBoard board, EtchedLayer foil) {
        Polygon ground = foil.pieces().getFirst();
        if (ground.getArea() < PLANE * board.outline.getArea()) {
            return;
        }
        Geometry bare = Areas.minus(board.outline, Areas.shell(ground));
        Geometry inner = Areas.grown(board.outline, -RIM);
        List<Geometry> kept = new ArrayList<>(Areas.pieces(Areas.intersection(bare, inner)).stream()
                .filter(piece -> piece.getArea() > CORNER)
                .toList());
        Areas.pieces(Areas.intersection(bare, Areas.minus(foil.copper(), ground)))
                .forEach(kept::add);
        Geometry rim = Areas.minus(
                bare,
                Areas.union(kept.stream()
                        .map(piece -> Areas.grown(piece, 1.5 * RIM))
                        .toList()));
        if (rim.getArea() > EtchedBoard.TOUCH * board.outline.getLength()) {
            board.notes.add("The ground on " + foil.name() + " ends about "
                    + Wording.length(rim.getArea() / board.outline.getLength())
                    + " short of the board's edge, and is taken to reach it.");
        }
        foil.add(List.of(Areas.intersection(Areas.grown(rim, Chords.SAG / 10), board.outline)));
    }
}
