package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.exchange.artwork.AreaIndex;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Wording;

/** Takes away detail that has next to no effect on an antenna, but would take most of its mesh. */
final class Tidying {
    /** A speck is shorter than this share of the antenna's narrower side. */
    private static final double SPECK = 0.15;

    /** A thermal relief lies within this distance of its hole's rim. */
    private static final double RELIEF = 1.6;

    private Tidying() {}

    static void run(EtchedBoard board) {
        board.foils.forEach(foil -> fillReliefs(board, foil));
        dropSpecks(board);
        board.foils.forEach(foil -> fillSpecks(board, foil));
        if (board.bounded) {
            board.foils.stream().skip(1).forEach(foil -> Grounding.fillRim(board, foil));
        }
    }

    /** The gaps between the spokes that join a pad to the copper round it. */
    private static void fillReliefs(EtchedBoard board, EtchedLayer foil) {
        AreaIndex<Polygon> holes = new AreaIndex<>(foil.pieces().stream()
                .flatMap(piece -> Areas.holes(piece).stream())
                .toList());
        List<Polygon> gaps = new ArrayList<>();
        int pads = 0;
        for (Drill drill : board.drills) {
            Geometry reach = Areas.disc(drill.at(), 1.5 * drill.diameter() + 2 * RELIEF);
            List<Polygon> round = foil.joinedBy(drill).isEmpty()
                    ? List.of()
                    : holes.meeting(reach)
                            .filter(hole -> reach.covers(hole)
                                    && !Areas.isRound(hole)
                                    && foil.meeting(hole).count() == 1)
                            .toList();
            if (round.size() > 1
                    && Areas.bounds(round.stream()).centre().distance(drill.at())
                            < 0.25 * Areas.bounds(round.stream()).minExtent()) {
                gaps.addAll(round);
                pads++;
            }
        }
        foil.add(gaps);
        if (pads > 0) {
            board.notes.add("Filled: the thermal relief of " + Wording.count(pads, "pad") + " on " + foil.name() + ".");
        }
    }

    private static double speck(Conductors conductors) {
        return SPECK * conductors.antenna.area().getEnvelopeInternal().minExtent();
    }

    /** Lettering and lone pads. What stands on a hole or lies close to the antenna stays. */
    private static void dropSpecks(EtchedBoard board) {
        Conductors conductors = new Conductors(board);
        double speck = speck(conductors);
        Set<EtchedBoard.Piece> drilled = board.drills.stream()
                .flatMap(drill -> board.joinedBy(drill).stream())
                .collect(Collectors.toSet());
        AreaIndex<Polygon> antennas = new AreaIndex<>(board.pieces()
                .filter(conductors::isSizeable)
                .map(EtchedBoard.Piece::area)
                .toList());
        for (EtchedLayer foil : board.foils) {
            List<Polygon> specks = foil.remove(area -> {
                Envelope near = area.getEnvelopeInternal().copy();
                near.expandBy(speck / 2);
                return Areas.size(area) < speck
                        && !drilled.contains(new EtchedBoard.Piece(foil, area))
                        && antennas.meeting(Areas.box(near)).findAny().isEmpty();
            });
            if (!specks.isEmpty()) {
                board.notes.add("Left out, as small and joined to nothing: "
                        + EtchedBoard.describe(specks, "piece", foil) + ".");
            }
        }
        board.foils.removeIf(foil -> foil.copper().isEmpty());
    }

    /** Small openings in a plane, such as lettering, that are away from the antenna and have nothing in them. */
    private static void fillSpecks(EtchedBoard board, EtchedLayer foil) {
        Conductors conductors = new Conductors(board);
        double speck = speck(conductors);
        AreaIndex<Geometry> inUse = new AreaIndex<>(Stream.concat(
                        board.pieces()
                                .filter(piece -> !conductors.isPlane(piece))
                                .map(EtchedBoard.Piece::area),
                        board.drills.stream().map(drill -> Areas.point(drill.at())))
                .toList());
        List<Polygon> specks = foil.pieces().stream()
                .filter(piece -> conductors.isPlane(new EtchedBoard.Piece(foil, piece)))
                .flatMap(piece -> Areas.holes(piece).stream())
                .filter(hole -> Areas.size(hole) < speck
                        && inUse.meeting(hole).findAny().isEmpty())
                .toList();
        foil.add(specks);
        if (!specks.isEmpty()) {
            board.notes.add("Filled, as small and away from the antenna: "
                    + EtchedBoard.describe(specks, "opening", foil) + ".");
        }
    }
}
