package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.exchange.artwork.AreaIndex;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Wording;
import org.patchbench.exchange.board.PlatedHole;

/** Finds where a pin passes through the ground. */
record Probes(EtchedBoard board, Conductors conductors) {
    /** An SMA's pin. */
    private static final double USUAL_PIN = 1e3 * StandardSizes.SMA_PIN;

    /** An N connector's opening is 10 mm. */
    private static final double WIDEST_CLEARANCE = 12;

    /** More empty round openings than this are a pattern in the ground. */
    private static final int MOST_UNDRILLED = 4;

    /** The opening in a piece round a place, if it is no larger than a connector's. */
    static Optional<Polygon> clearance(EtchedBoard.Piece piece, Coordinate at, double drill) {
        return piece.foil()
                .holeAt(piece.area(), at)
                .filter(hole ->
                        Areas.size(hole) <= WIDEST_CLEARANCE && Areas.size(hole) > drill + 10 * EtchedBoard.TOUCH);
    }

    List<FeedSite> all() {
        List<FeedSite> found = new ArrayList<>();
        conductors.ground.ifPresent(ground -> {
            Map<EtchedBoard.Piece, Long> holes = board.drills.stream()
                    .flatMap(drill -> board.joinedBy(drill).stream())
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
            boolean sketched = ground.foil().assumed && !hasClearance(ground);
            board.drills.stream()
                    .filter(drill -> !drill.isSlot())
                    .forEach(drill -> drilled(drill, ground, holes, sketched).ifPresent(found::add));
            found.addAll(undrilled(ground));
        });
        return found;
    }

    /** One that the user places. */
    FeedSite at(Coordinate at) {
        EtchedBoard.Piece ground = conductors.ground.orElseThrow(
                () -> new Refusal("A probe needs a ground, and the board has one copper layer."));
        EtchedBoard.Piece fed = over(ground, at)
                .orElseThrow(() -> new Refusal("There is no copper for a probe at " + Wording.place(at) + "."));
        return new FeedSite.Pin(
                at,
                USUAL_PIN,
                false,
                ground.foil(),
                fed.foil(),
                clearance(ground, at, 0).map(Geometry.class::cast).orElse(Areas.NONE),
                true,
                conductors.area(fed));
    }

    /** @param sketched whether the ground was added, and shows no clearance for any hole */
    private Optional<FeedSite> drilled(
            Drill drill, EtchedBoard.Piece ground, Map<EtchedBoard.Piece, Long> holes, boolean sketched) {
        List<EtchedBoard.Piece> joined = board.joinedBy(drill);
        List<EtchedBoard.Piece> fed = joined.stream()
                .filter(piece -> !conductors.isLand(piece, drill.diameter()) && !conductors.isPlane(piece))
                .toList();
        int level = board.foils.indexOf(ground.foil());
        Comparator<EtchedBoard.Piece> byDistance =
                Comparator.comparingInt(piece -> Math.abs(board.foils.indexOf(piece.foil()) - level));
        if (fed.stream()
                                .map(piece -> Integer.signum(board.foils.indexOf(piece.foil()) - level))
                                .distinct()
                                .count()
                        > 1
                || fed.stream().anyMatch(piece -> piece.foil() == ground.foil())) {
            // A via, which takes a track from one side of the ground to the other.
            return Optional.empty();
        }
        Optional<Polygon> opening = clearance(ground, drill.at(), drill.diameter());
        // A pin may end on a land that couples to the antenna across a gap.
        Optional<EtchedBoard.Piece> to = fed.stream()
                .max(byDistance)
                .or(() -> joined.stream()
                        .filter(piece -> opening.isPresent()
                                && piece.foil() != ground.foil()
                                && !conductors.isPlane(piece)
                                && isBesideAntenna(piece))
                        .max(byDistance));
        return to.filter(piece -> opening.isPresent()
                        || conductors.isSizeable(piece)
                                && ground.foil().at(drill.at()).isPresent()
                                && holes.getOrDefault(piece, 0L) <= (ground.foil().assumed ? MOST_UNDRILLED : 1))
                .map(piece -> new FeedSite.Pin(
                        drill.at(),
                        1e3
                                * PlatedHole.pinOf(
                                                drill.diameter() / 1e3,
                                                opening.map(Areas::size).orElse(0.0) / 1e3)
                                        .orElse(drill.diameter() / 1e3),
                        true,
                        ground.foil(),
                        piece.foil(),
                        opening.map(Geometry.class::cast).orElse(Areas.NONE),
                        opening.isPresent()
                                ? conductors.isSizeable(piece) || isConnector(drill.at()) && !fed.isEmpty()
                                : sketched && holes.getOrDefault(piece, 0L) == 1,
                        conductors.area(piece)));
    }

    /** Without a drill file, a round opening in the ground shows the pin; in a sketch, a small circle on the patch. */
    private List<FeedSite> undrilled(EtchedBoard.Piece ground) {
        List<FeedSite> found = new ArrayList<>();
        List<Polygon> openings = emptyCircles(ground.area(), WIDEST_CLEARANCE);
        for (Polygon opening : openings) {
            Coordinate at = opening.getEnvelopeInternal().centre();
            Optional<Polygon> land = ground.foil().at(at);
            double diameter =
                    Math.min(USUAL_PIN, land.map(it -> 0.75 * Areas.size(it)).orElse(Areas.size(opening) / 2));
            over(ground, at)
                    .ifPresent(piece -> found.add(new FeedSite.Pin(
                            at,
                            diameter,
                            false,
                            ground.foil(),
                            piece.foil(),
                            opening,
                            conductors.isSizeable(piece) && (land.isPresent() || openings.size() <= MOST_UNDRILLED),
                            conductors.area(piece))));
        }
        EtchedBoard.Piece antenna = conductors.antenna;
        List<Polygon> circles = antenna.foil() == ground.foil()
                ? List.of()
                : emptyCircles(
                        antenna.area(),
                        Math.min(
                                3.5, 0.25 * antenna.area().getEnvelopeInternal().minExtent()));
        for (Polygon circle : circles) {
            Coordinate at = circle.getEnvelopeInternal().centre();
            found.removeIf(feed -> feed.at().distance(at) < Areas.size(circle));
            Optional<Polygon> opening = clearance(ground, at, 0);
            found.add(new FeedSite.Pin(
                    at,
                    Areas.size(circle),
                    true,
                    ground.foil(),
                    antenna.foil(),
                    opening.map(Geometry.class::cast).orElse(Areas.NONE),
                    opening.isPresent()
                            && circles.size() <= MOST_UNDRILLED
                            && Areas.size(opening.get()) > 1.2 * Areas.size(circle),
                    conductors.area(antenna)));
        }
        return found;
    }

    private List<Polygon> emptyCircles(Polygon piece, double widest) {
        AreaIndex<Geometry> drills = new AreaIndex<>(
                board.drills.stream().map(drill -> Areas.point(drill.at())).toList());
        return Areas.holes(piece).stream()
                .filter(hole -> Areas.isRound(hole)
                        && Areas.size(hole) <= widest
                        && drills.meeting(hole).findAny().isEmpty())
                .toList();
    }

    private Optional<EtchedBoard.Piece> over(EtchedBoard.Piece ground, Coordinate at) {
        return board.foils.stream()
                .filter(foil -> foil != ground.foil())
                .flatMap(foil -> foil.at(at).map(area -> new EtchedBoard.Piece(foil, area)).stream())
                .filter(piece -> !conductors.isPlane(piece) || piece.equals(conductors.antenna))
                .findFirst();
    }

    private boolean isBesideAntenna(EtchedBoard.Piece land) {
        return land.area().isWithinDistance(conductors.antenna.area(), Areas.size(land.area()));
    }

    private boolean isConnector(Coordinate at) {
        return board.connectors.stream().anyMatch(pad -> pad.distance(at) < EtchedBoard.TOUCH);
    }

    private boolean hasClearance(EtchedBoard.Piece ground) {
        return board.drills.stream()
                .anyMatch(
                        drill -> clearance(ground, drill.at(), drill.diameter()).isPresent());
    }
}
