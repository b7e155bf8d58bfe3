package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.text.Text;

/** Which pieces of a board's copper are joined, which is the ground, and which the antenna. */
final class Conductors {
    /** A piece under the top is the ground unless the top has one that is this many times larger. */
    private static final double OUTWEIGHED = 3;

    /** A piece that spans this share of the board both ways is a pour. */
    private static final double POUR = 0.85;

    /** A piece with this share of the antenna's area is part of it, or another antenna. */
    private static final double SIZEABLE = 0.15;

    final Optional<EtchedBoard.Piece> ground;
    final EtchedBoard.Piece antenna;

    private final EtchedBoard board;
    private final Map<EtchedBoard.Piece, EtchedBoard.Piece> parents = new HashMap<>();
    private final Map<EtchedBoard.Piece, Double> areas = new LinkedHashMap<>();

    Conductors(EtchedBoard board) {
        this.board = board;
        board.pieces().forEach(piece -> areas.put(piece, piece.size()));
        if (areas.isEmpty()) {
            throw new Refusal("No copper is left.");
        }
        for (Drill drill : board.drills) {
            // A ground that is added has no clearances, so its holes say nothing.
            List<EtchedBoard.Piece> joined = board.joinedBy(drill).stream()
                    .filter(piece -> !piece.foil().assumed
                            || piece.area() != piece.foil().pieces().getFirst())
                    .toList();
            joined.forEach(piece -> parents.put(root(piece), root(joined.getFirst())));
        }
        EtchedLayer top = board.foils.getFirst();
        ground = areas.keySet().stream()
                .filter(piece -> board.foils.size() > 1)
                .max(Comparator.comparingDouble(piece -> area(piece) * (piece.foil() == top ? 1 : OUTWEIGHED)));
        antenna = areas.keySet().stream()
                .max(Comparator.comparing((EtchedBoard.Piece piece) -> !isPlane(piece))
                        .thenComparingDouble(piece -> area(piece) * (isGrounded(piece) ? 0.05 : 1)))
                .orElseThrow();
    }

    double area(EtchedBoard.Piece piece) {
        return areas.getOrDefault(piece, 0.0);
    }

    /** The ground, or a pour on another layer. */
    boolean isPlane(EtchedBoard.Piece piece) {
        Envelope box = piece.area().getEnvelopeInternal();
        Envelope all = board.outline.getEnvelopeInternal();
        return ground.equals(Optional.of(piece))
                || box.getWidth() > POUR * all.getWidth()
                        && box.getHeight() > POUR * all.getHeight()
                        && (isGrounded(piece)
                                || area(piece) > Grounding.PLANE * all.getArea()
                                || piece.area().getNumInteriorRing() > 0
                                        && piece.foil().pieces().size() > 1);
    }

    boolean isGrounded(EtchedBoard.Piece piece) {
        return ground.filter(it -> root(it).equals(root(piece))).isPresent();
    }

    boolean isSizeable(EtchedBoard.Piece piece) {
        return !isPlane(piece)
                && area(piece) >= SIZEABLE * area(antenna)
                && (!isGrounded(piece) || isGrounded(antenna));
    }

    /** Whether a piece is no more than the ring of a hole. */
    boolean isLand(EtchedBoard.Piece piece, double drill) {
        return Areas.size(piece.area()) <= 2 * drill + 1.5 && !isSizeable(piece) && !isPlane(piece);
    }

    /** All that is not ground, by name and with the largest first. Pieces of one name are one net, even if apart. */
    Map<String, List<EtchedBoard.Piece>> nets() {
        Map<EtchedBoard.Piece, String> names = new HashMap<>();
        for (EtchedBoard.Label label : board.labels) {
            board.foils.stream()
                    .filter(foil -> foil.role.equals(label.layer()))
                    .forEach(foil -> foil.at(label.at())
                            .ifPresent(area -> names.putIfAbsent(
                                    root(new EtchedBoard.Piece(foil, area)), Text.oneLine(label.net()))));
        }
        Map<String, List<EtchedBoard.Piece>> nets = new LinkedHashMap<>();
        Map<EtchedBoard.Piece, String> numbers = new HashMap<>();
        areas.keySet().stream()
                .filter(piece -> !isPlane(piece) && (!isGrounded(piece) || piece.equals(antenna)))
                .sorted(Comparator.comparingDouble((EtchedBoard.Piece piece) -> -Math.rint(10 * area(piece)))
                        .thenComparingDouble(
                                piece -> piece.area().getEnvelopeInternal().getMinX()))
                .forEach(piece -> {
                    String name = Optional.ofNullable(names.get(root(piece)))
                            .orElseGet(() ->
                                    numbers.computeIfAbsent(root(piece), key -> String.valueOf(numbers.size() + 1)));
                    nets.computeIfAbsent(name, key -> new ArrayList<>()).add(piece);
                });
        return nets;
    }

    private EtchedBoard.Piece root(EtchedBoard.Piece piece) {
        EtchedBoard.Piece root = piece;
        while (!parents.getOrDefault(root, root).equals(root)) {
            root = parents.getOrDefault(root, root);
        }
        parents.put(piece, root);
        return root;
    }
}
