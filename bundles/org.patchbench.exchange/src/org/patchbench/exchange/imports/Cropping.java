package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.core.geometry.Box;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Wording;

/** Keeps a part of a board. */
final class Cropping {
    /** Ground pads this near to a net belong to its connector. */
    private static final double BESIDE = 5;

    private Cropping() {}

    /** With the ground, and the ground pads beside them. */
    static void toNets(EtchedBoard board, Map<String, List<EtchedBoard.Piece>> nets, Set<String> wanted) {
        Set<EtchedBoard.Piece> unwanted = new HashSet<>();
        List<String> others = new ArrayList<>();
        for (String name : wanted) {
            if (!nets.containsKey(name)) {
                throw new Refusal("There is no net " + Refusal.quote(name) + "; the board has "
                        + Wording.list(nets.keySet()) + ".");
            }
        }
        nets.forEach((name, pieces) -> {
            if (!wanted.contains(name)) {
                unwanted.addAll(pieces);
                others.add(name);
            }
        });
        Map<EtchedLayer, List<Geometry>> clearances = new HashMap<>();
        Conductors conductors = new Conductors(board);
        Geometry kept = Areas.union(wanted.stream()
                .flatMap(name -> nets.getOrDefault(name, List.of()).stream())
                .map(EtchedBoard.Piece::area)
                .toList());
        board.pieces()
                .filter(piece -> !conductors.isPlane(piece) && !piece.area().isWithinDistance(kept, BESIDE))
                .forEach(unwanted::add);
        for (Drill drill : List.copyOf(board.drills)) {
            List<EtchedBoard.Piece> joined = board.joinedBy(drill);
            if (joined.stream().anyMatch(unwanted::contains)) {
                board.drills.remove(drill);
                conductors.ground.ifPresent(ground -> Probes.clearance(ground, drill.at(), drill.diameter())
                        .ifPresent(hole -> clearances
                                .computeIfAbsent(ground.foil(), key -> new ArrayList<>())
                                .add(hole)));
            }
        }
        board.foils.forEach(foil -> foil.remove(piece -> unwanted.contains(new EtchedBoard.Piece(foil, piece))));
        clearances.forEach((foil, holes) -> foil.add(
                holes.stream().filter(hole -> foil.meeting(hole).count() == 1).toList()));
        board.foils.removeIf(foil -> foil.copper().isEmpty());
        if (!others.isEmpty()) {
            board.notes.add("These nets are left out, with their holes and pads: " + Wording.list(others) + ".");
        }
    }

    /** @param crop in metres */
    static void toBox(EtchedBoard board, Box crop) {
        Envelope box = new Envelope(1e3 * crop.minX(), 1e3 * crop.maxX(), 1e3 * crop.minY(), 1e3 * crop.maxY());
        Envelope whole = board.outline.getEnvelopeInternal();
        board.outline = Areas.intersection(board.outline, Areas.box(box));
        board.bounded = true;
        double before = board.foils.stream()
                .mapToDouble(foil -> foil.copper().getArea())
                .sum();
        board.foils.forEach(foil -> foil.set(Areas.intersection(foil.copper(), Areas.box(box))));
        board.foils.removeIf(foil -> foil.copper().isEmpty());
        if (board.foils.stream().allMatch(foil -> foil.assumed) || board.outline.isEmpty()) {
            throw new Refusal("The crop holds no copper. It is measured from the centre of the board, which is "
                    + Wording.size(whole) + ".");
        }
        board.drills.removeIf(drill -> !box.covers(drill.at()));
        double after = board.foils.stream()
                .mapToDouble(foil -> foil.copper().getArea())
                .sum();
        board.notes.add("The board is cropped to " + Wording.size(board.outline.getEnvelopeInternal())
                + ", which leaves out " + Math.round(100 * (1 - after / before))
                + " % of its copper. A smaller ground changes the pattern.");
    }

    /** The router takes away what passes the edge. Bare slots are cut from the board first. */
    static void toEdge(EtchedBoard board) {
        List<Drill> slots = board.drills.stream()
                .filter(drill -> drill.isSlot() && board.joinedBy(drill).size() < 2)
                .toList();
        board.drills.removeIf(new HashSet<>(slots)::contains);
        board.outline = Areas.minus(
                board.outline, Areas.union(slots.stream().map(Drill::area).toList()));
        Geometry generous = Areas.grown(board.outline, EtchedBoard.TOUCH);
        for (EtchedLayer foil : board.foils) {
            List<Polygon> beyond = Areas.pieces(Areas.minus(foil.copper(), generous));
            if (!beyond.isEmpty()) {
                board.notes.add("Cut off at the board's edge: " + EtchedBoard.describe(beyond, "piece", foil) + ".");
            }
            foil.set(Areas.intersection(foil.copper(), board.outline));
        }
        board.foils.removeIf(foil -> foil.copper().isEmpty());
    }
}
