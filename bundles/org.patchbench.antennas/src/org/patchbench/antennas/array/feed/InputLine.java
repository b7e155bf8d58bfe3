package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;

/** Runs a line from a network's root to the board's edge, and etches the whole. */
final class InputLine {
    /** From lines behind the ground to the board's edge, in their heights. */
    private static final double RIM = 6;

    /** The board's sides are whole numbers of this from the origin, in metres. */
    private static final double BOARD_GRAIN = 0.1e-3;

    private InputLine() {}

    /** @param stated the board, if it is not to follow the copper */
    static Wiring attach(
            LineCalculator calculator,
            FeedDraft draft,
            ElementFootprint element,
            double reference,
            double margin,
            Optional<Box> stated) {
        double own = draft.lineWidth().orElseGet(() -> calculator.width(reference));
        Optional<Port.Section> step = calculator.between(calculator.wave(own).impedance(), reference);
        double portWidth = step.isEmpty() ? own : calculator.width(reference);
        FeedPoint root = draft.root();
        Point start = root.at()
                .plus(draft.outwards().times(root.reach() + (root.lead().isPresent() ? 0 : own)));
        List<Track> tracks = new ArrayList<>(root.fedFrom(List.of(start), Optional.empty(), own, 0));
        List<Port.Section> sections = new ArrayList<>(step.stream().toList());
        calculator.network().matcher().ifPresent(matcher -> {
            sections.add(new Port.Section(portWidth, matcher.distance()));
            sections.add(new Port.Section(matcher.width(), matcher.length()));
        });
        for (Port.Section section : sections) {
            prepend(tracks, draft.outwards(), section);
        }
        Point end = tracks.getFirst().path().getFirst();
        Point leastReach = end.plus(draft.outwards().times(portWidth + 2 * calculator.height()));
        Point reach = element.behind() ? root.at().plus(draft.outwards().times(margin)) : leastReach;
        Box board = stated.orElseGet(() -> board(
                        draft, element, margin, element.behind() ? Math.min(margin, RIM * calculator.height()) : margin)
                .and(Box.around(List.of(leastReach, reach)))
                .roundedOut(BOARD_GRAIN));
        // A stated board that is too small is reported with all the copper drawn.
        prepend(
                tracks,
                draft.outwards(),
                new Port.Section(
                        portWidth,
                        Math.max(board.extent(draft.outwards()), leastReach.dot(draft.outwards()))
                                - end.dot(draft.outwards())));
        int input = Math.max(root.node() + 1, draft.terminals() * draft.sites().size());
        List<Branch> branches = Stream.concat(
                        draft.branches().stream(), Stream.of(new Branch(input, root.node(), tracks)))
                .map(branch -> new Branch(
                        branch.from(),
                        branch.to(),
                        branch.tracks().stream()
                                .map(track -> track.etched(calculator.network().etch()))
                                .toList()))
                .toList();
        return new Wiring(
                draft.sites(),
                draft.patches(),
                draft.terminals(),
                branches,
                draft.resistors().stream()
                        .map(it -> it.etched(calculator.network().etch()))
                        .toList(),
                board);
    }

    private static void prepend(List<Track> tracks, Point outwards, Port.Section section) {
        if (section.length() > 0) {
            Point end = tracks.getFirst().path().getFirst();
            tracks.addFirst(Track.straight(end.plus(outwards.times(section.length())), end, section.width(), 0));
        }
    }

    private static Box board(FeedDraft draft, ElementFootprint element, double margin, double rim) {
        Box elements = draft.patches().isEmpty()
                ? element.boundsAt(draft.sites())
                : IntStream.range(0, draft.sites().size())
                        .mapToObj(
                                i -> draft.sites().get(i).place(draft.patches().get(i)))
                        .reduce(Box::and)
                        .orElseThrow();
        return draft.branches().stream()
                .flatMap(branch -> branch.tracks().stream())
                .map(track -> Box.around(track.path()).grown(rim))
                .reduce(elements.grown(margin), Box::and);
    }
}
