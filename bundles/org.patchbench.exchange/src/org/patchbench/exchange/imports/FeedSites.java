package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Wording;

/**
 * The places where a board could be fed.
 *
 * @param found the sure ones, by the copper that they feed; then the best guesses
 * @param used in the order of the ports
 */
record FeedSites(List<FeedSite> found, List<FeedSite> used) {
    /** One more than a layout holds, which is enough to refuse the board. */
    private static final int MOST_PORTS = DrawnLimits.MAX_ITEMS + 1;

    private static final int MOST_GUESSES = 6;

    static FeedSites of(EtchedBoard board, Choices choices) {
        Conductors conductors = new Conductors(board);
        Probes probes = new Probes(board, conductors);
        List<FeedSite> pins = probes.all();
        // A line that ends in a pin is fed by the pin.
        List<FeedSite.Tip> tips = new LineTips(board, conductors, 1e3 * choices.tolerance())
                .all().stream()
                        .filter(tip -> pins.stream()
                                .noneMatch(pin -> pin.sure()
                                        && pin.at().distance(tip.at())
                                                < 4 + tip.end().getLength()))
                        .sorted(Comparator.comparing((FeedSite.Tip tip) -> !tip.alone())
                                .thenComparingDouble(FeedSite.Tip::edge))
                        .toList();
        List<FeedSite> sure = Stream.concat(pins.stream(), tips.stream())
                .filter(FeedSite::sure)
                .sorted(Comparator.comparingDouble((FeedSite feed) -> -Math.rint(feed.served()))
                        .thenComparingDouble(feed -> feed.at().x)
                        .thenComparingDouble(feed -> feed.at().y))
                .limit(MOST_PORTS)
                .toList();
        List<FeedSite> guessed = sure.isEmpty() ? guesses(pins, tips) : List.of();
        List<FeedSite> others = Stream.concat(pins.stream(), tips.stream())
                .filter(feed -> !feed.sure() && !guessed.contains(feed))
                .limit(MOST_GUESSES)
                .toList();
        List<FeedSite> found =
                Stream.of(sure, guessed, others).flatMap(List::stream).toList();
        List<FeedSite> used = new ArrayList<>();
        choices.probe().ifPresent(at -> used.add(probes.at(new Coordinate(1e3 * at.x(), 1e3 * at.y()))));
        if (choices.ports().isPresent()) {
            choices.ports().get().stream().distinct().forEach(index -> used.add(chosen(found, index)));
        } else if (used.isEmpty() && !sure.isEmpty()) {
            used.addAll(sure);
        } else if (used.isEmpty() && !guessed.isEmpty()) {
            used.addAll(guessed);
            board.notes.add("No connector shows where the board is fed, so the port is a guess. "
                    + guessed.getFirst().description()
                    + (guessed.size() > 1 ? ", and the same on each copy of that antenna." : "."));
        }
        if (used.isEmpty()) {
            board.notes.add(
                    "The layout has no port" + (found.isEmpty() ? ", since no probe or end of a line was found" : "")
                            + ". Add one before solving.");
        }
        return new FeedSites(
                Stream.concat(found.stream(), used.stream()).distinct().toList(), used);
    }

    /** Changes the copper so that the solver can feed it. Each layer is changed once, however many ports it has. */
    void prepare(EtchedBoard board) {
        Map<EtchedLayer, List<Geometry>> added = new LinkedHashMap<>();
        used.forEach(feed -> feed.prepare(
                board,
                (layer, copper) ->
                        added.computeIfAbsent(layer, key -> new ArrayList<>()).add(copper)));
        added.forEach(EtchedLayer::add);
    }

    /** The end of a line that is nearest to the edge, with that of each copy of its copper; or else the first pin. */
    private static List<FeedSite> guesses(List<FeedSite> pins, List<FeedSite.Tip> tips) {
        Set<EtchedBoard.Piece> fed = new HashSet<>();
        List<FeedSite.Tip> alone =
                tips.stream().filter(tip -> tip.alone() && fed.add(tip.piece())).toList();
        return alone.isEmpty()
                ? pins.stream().limit(1).toList()
                : alone.stream()
                        .filter(tip -> Math.abs(tip.served() / alone.getFirst().served() - 1) < 0.01)
                        .sorted(Comparator.comparingDouble((FeedSite.Tip tip) -> tip.at().x)
                                .thenComparingDouble(tip -> tip.at().y))
                        .limit(MOST_PORTS)
                        .map(FeedSite.class::cast)
                        .toList();
    }

    private static FeedSite chosen(List<FeedSite> found, int index) {
        if (index < 0 || index >= found.size()) {
            throw new Refusal("There is no port " + (index + 1) + "; the board has "
                    + Wording.count(found.size(), "place") + " for one.");
        }
        return found.get(index);
    }
}
