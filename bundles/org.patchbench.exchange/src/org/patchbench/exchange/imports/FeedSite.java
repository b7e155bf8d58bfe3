package org.patchbench.exchange.imports;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Wording;

/** A place where a board could be fed. */
sealed interface FeedSite {
    Coordinate at();

    /** Whether the files leave little doubt that a connector goes there. */
    boolean sure();

    /** The area of the copper that it feeds. */
    double served();

    String description();

    /** @param added takes the copper that a layer needs so that the solver can feed it */
    void prepare(EtchedBoard board, BiConsumer<EtchedLayer, Geometry> added);

    /**
     * A pin through the ground.
     *
     * @param drilled whether a hole gives its diameter
     * @param opening the clearance in the ground
     */
    record Pin(
            Coordinate at,
            double diameter,
            boolean drilled,
            EtchedLayer from,
            EtchedLayer to,
            Geometry opening,
            boolean sure,
            double served)
            implements FeedSite {
        @Override
        public String description() {
            return "Probe of " + Wording.length(diameter) + " at " + Wording.place(at) + ", from " + from.name()
                    + " to " + to.name();
        }

        @Override
        public void prepare(EtchedBoard board, BiConsumer<EtchedLayer, Geometry> added) {
            board.drills.removeIf(drill -> drill.at().distance(at) < diameter / 2);
            for (EtchedLayer foil : opening.isEmpty() ? List.of(from, to) : List.of(to)) {
                if (foil.at(at).isEmpty()) {
                    foil.pieces().forEach(piece -> foil.holeAt(piece, at).ifPresent(hole -> added.accept(foil, hole)));
                }
            }
            if (!opening.isEmpty()) {
                added.accept(from, opening);
                board.notes.add("A probe's clearance of " + Wording.length(Areas.size(opening)) + " in " + from.name()
                        + " is replaced by the opening of a 50 Ω line.");
            }
            if (!drilled) {
                board.notes.add(
                        "No hole gives the probe's diameter, so it is taken to be " + Wording.length(diameter) + ".");
            }
        }
    }

    /**
     * The end of a line.
     *
     * @param end across it, with the line on its left
     * @param corners what makes a rounded end square
     * @param alone whether it stands out from the rest of its copper, as a feed does
     * @param edge its distance from the board's edge
     */
    record Tip(
            LineSegment end,
            EtchedBoard.Piece piece,
            EtchedLayer reference,
            Geometry corners,
            boolean alone,
            double edge,
            boolean sure,
            double served)
            implements FeedSite {
        /** The reference is carried on this far, if it ends before the line does. */
        static final double REACH = 3;

        EtchedLayer layer() {
            return piece.foil();
        }

        @Override
        public Coordinate at() {
            return end.midPoint();
        }

        @Override
        public String description() {
            return "Line of " + Wording.length(end.getLength()) + " that ends at " + Wording.place(at()) + " on "
                    + layer().name();
        }

        @Override
        public void prepare(EtchedBoard board, BiConsumer<EtchedLayer, Geometry> added) {
            if (!corners.isEmpty()) {
                added.accept(layer(), corners);
                board.notes.add("The rounded end of a line is made square for its port.");
            }
            if (Stream.of(0.0, 0.5, 1.0)
                    .anyMatch(along -> reference
                            .at(end.pointAlongOffset(along, Chords.SAG))
                            .isEmpty())) {
                Geometry strip = Areas.polygon(List.of(
                        end.pointAlong(-1),
                        end.pointAlong(2),
                        end.pointAlongOffset(2, REACH + EtchedBoard.TOUCH),
                        end.pointAlongOffset(-1, REACH + EtchedBoard.TOUCH)));
                added.accept(reference, Areas.intersection(strip, board.outline));
                board.notes.add("The ground on " + reference.name() + " is carried on to the port at "
                        + Wording.place(at()) + ", as a connector's body would.");
            }
        }
    }
}
