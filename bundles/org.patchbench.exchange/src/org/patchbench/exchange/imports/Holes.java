package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.antennas.drawn.HoleSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.design.Limits;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Wording;

/** The vias and mounting holes that a board's drills come to. */
final class Holes {
    /** A plated hole this wide that joins nothing is for a screw. */
    private static final double MOUNTING = 2;

    /** Of the vias that stand for a plated slot, in diameters. */
    private static final double PITCH = 1.5;

    final List<ViaSpec> vias = new ArrayList<>();
    final List<HoleSpec> bores = new ArrayList<>();

    private final EtchedBoard board;
    private final Conductors conductors;
    private final Map<EtchedLayer, List<Geometry>> fills = new HashMap<>();
    private final Set<EtchedBoard.Piece> lands = new HashSet<>();
    private final Quadtree taken = new Quadtree();
    private int idle;
    private int overlapping;

    /** In millimetres. */
    Holes(EtchedBoard board, List<FeedSite> feeds, Choices choices) {
        this.board = board;
        conductors = new Conductors(board);
        feeds.forEach(feed -> {
            if (feed instanceof FeedSite.Pin pin) {
                isFree(Drill.through(pin.at(), pin.at(), pin.diameter(), Drill.Plating.PLATED));
            }
        });
        PreparedGeometry outline = PreparedGeometryFactory.prepare(board.outline);
        board.drills.stream()
                .filter(drill -> drill.diameter() >= Chords.SAG)
                .flatMap(Holes::inRow)
                .forEach(drill -> {
                    if (outline.contains(Areas.point(drill.at()))) {
                        take(drill, choices);
                    } else {
                        idle++;
                    }
                });
        feeds.forEach(feed -> lands.removeIf(land -> land.area().intersects(Areas.point(feed.at()))));
        if (!choices.has(Choices.Option.DETAILS)) {
            board.foils.forEach(foil -> foil.remove(area -> lands.contains(new EtchedBoard.Piece(foil, area))));
        }
        fills.forEach(EtchedLayer::add);
        if (idle > 0) {
            board.notes.add("Left out, with any lone pads: " + Wording.count(idle, "hole")
                    + " off the board, or joining no two layers.");
        }
        if (overlapping > 0) {
            board.notes.add("Left out: " + Wording.count(overlapping, "via") + " overlapping another.");
        }
        if (board.drills.stream().anyMatch(Drill::isSlot)) {
            board.notes.add("Each plated slot becomes a row of vias.");
        }
        if (bores.size() > Limits.MAX_HOLES) {
            board.notes.add("Left out: " + (bores.size() - Limits.MAX_HOLES) + " unplated holes past the limit of "
                    + Limits.MAX_HOLES + ".");
            bores.subList(Limits.MAX_HOLES, bores.size()).clear();
        }
    }

    private static Stream<Drill> inRow(Drill drill) {
        int steps = (int) Math.min(drill.at().distance(drill.end()) / (PITCH * drill.diameter()), DrawnLimits.MAX_VIAS);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(
                        i -> new LineSegment(drill.at(), drill.end()).pointAlong(steps == 0 ? 0.5 : (double) i / steps))
                .map(at -> new Drill(at, at, drill.diameter(), drill.plating(), drill.first(), drill.last()));
    }

    private void take(Drill drill, Choices choices) {
        List<EtchedBoard.Piece> joined = board.joinedBy(drill);
        List<EtchedBoard.Piece> ends = joined.stream()
                .filter(piece -> choices.has(Choices.Option.DETAILS) || !conductors.isLand(piece, drill.diameter()))
                .toList();
        if (ends.size() < 2) {
            joined.stream().filter(piece -> !ends.contains(piece)).forEach(lands::add);
            if (drill.plating() != Drill.Plating.BARE && drill.diameter() < MOUNTING && !joined.isEmpty()
                    || joined.isEmpty() && drill.plating() == Drill.Plating.PLATED) {
                idle++;
            } else if (isFree(drill)) {
                bores.add(new HoleSpec(drill.at().x, drill.at().y, drill.diameter(), 0));
            }
        } else if (isFree(drill)) {
            vias.add(new ViaSpec(
                    drill.at().x,
                    drill.at().y,
                    drill.diameter(),
                    ends.getLast().foil().name(),
                    ends.getFirst().foil().name()));
            // Some files show the hole in the copper, which the via's plating closes.
            ends.stream()
                    .map(EtchedBoard.Piece::foil)
                    .filter(foil -> foil.at(drill.at()).isEmpty())
                    .forEach(foil -> fills.computeIfAbsent(foil, key -> new ArrayList<>())
                            .add(Areas.disc(drill.at(), drill.diameter() + 4 * EtchedBoard.TOUCH)));
        } else {
            overlapping++;
        }
    }

    /** Takes its place if it is. */
    private boolean isFree(Drill drill) {
        Envelope box = new Envelope(drill.at());
        box.expandBy(drill.diameter() / 2 + Chords.SAG);
        List<?> near = taken.query(box);
        if (near.stream()
                .map(Drill.class::cast)
                .anyMatch(other ->
                        other.at().distance(drill.at()) < (other.diameter() + drill.diameter()) / 2 + Chords.SAG)) {
            return false;
        }
        taken.insert(box, drill);
        return true;
    }
}
