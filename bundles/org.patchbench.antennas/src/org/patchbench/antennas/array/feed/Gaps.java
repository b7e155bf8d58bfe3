package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;

/** Measures the gaps between the lines of a network and its elements. Lengths are in metres. */
public final class Gaps {
    private final List<Piece> pieces = new ArrayList<>();
    private final int elements;

    /** A gap, what it lies between in words, and where. */
    public record Gap(double width, String between, Box where) {}

    /** Copper, and the nodes at which it is meant to touch other copper. */
    private record Piece(Region copper, Box bounds, Set<Integer> nodes, String name) {
        Piece(Region copper, IntStream nodes, String name) {
            this(copper, copper.bounds(), nodes.boxed().collect(Collectors.toSet()), name);
        }
    }

    /** @param obstacles of each element, in its own coordinates */
    public Gaps(Wiring wiring, List<Region> obstacles) {
        elements = obstacles.size();
        for (int i = 0; i < elements; i++) {
            pieces.add(new Piece(
                    obstacles.get(i).moved(wiring.sites().get(i)::place),
                    IntStream.range(wiring.terminals() * i, wiring.terminals() * (i + 1)),
                    "element " + (i + 1)));
        }
        // The pads of a resistor are as close as they must be.
        Map<Integer, Integer> pads =
                wiring.resistors().stream().collect(Collectors.toMap(Resistor::second, Resistor::first));
        for (Branch branch : wiring.branches()) {
            for (Track track : branch.tracks()) {
                pieces.add(new Piece(
                        track.copper(),
                        IntStream.of(branch.from(), branch.to()).map(node -> pads.getOrDefault(node, node)),
                        "a line"));
            }
        }
    }

    /** Empty if none is narrower than the limit. */
    public Optional<Gap> narrowest(double limit) {
        return narrowest(1, limit, Limits.MIN_LENGTH);
    }

    /** Whether every line keeps this far from all that it does not join. */
    boolean areAtLeast(double least) {
        return narrowest(elements, least, least).isEmpty();
    }

    /** @param enough the search ends at a gap that is narrower than this */
    private Optional<Gap> narrowest(int first, double limit, double enough) {
        Optional<Gap> gap = Optional.empty();
        double least = limit - Region.RESOLUTION;
        for (int i = first; i < pieces.size() && (gap.isEmpty() || least >= enough); i++) {
            Piece one = pieces.get(i);
            for (Piece other : pieces.subList(0, i)) {
                double width = one.bounds.isWithin(least, other.bounds) && Collections.disjoint(one.nodes, other.nodes)
                        ? one.copper.distance(other.copper)
                        : limit;
                if (width < least) {
                    least = width;
                    gap = Optional.of(new Gap(
                            width,
                            other.name.equals(one.name) ? "two lines" : other.name + " and " + one.name,
                            one.bounds.meeting(other.bounds)));
                }
            }
        }
        return gap;
    }
}
