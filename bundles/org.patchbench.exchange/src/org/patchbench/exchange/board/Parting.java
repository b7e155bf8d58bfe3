package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;

/** Finds where a stack falls into boards: at air, foam and covers, and where the outline of its laminates changes. */
record Parting(Layout layout) {
    /** Outlines that differ by less than this, in square metres, are the same. */
    private static final double SAME = 1e-12;

    /** From the top down. */
    List<Blank> blanks() {
        List<Layer> layers = layout.stack().layers();
        List<Blank> blanks = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < layers.size(); end++) {
            if (end + 1 == layers.size() || !isBonded(end)) {
                blanks.addAll(boards(start, end));
                start = end + 1;
            }
        }
        return blanks.reversed();
    }

    /** A board ends at its outer copper; a laminate beyond that is a part of its own. */
    private List<Blank> boards(int start, int end) {
        int[] at = IntStream.rangeClosed(start, end)
                .filter(i -> layer(i) instanceof Copper)
                .toArray();
        if (at.length < 2) {
            return Arrays.stream(at)
                    .mapToObj(only -> only > start ? blank(start, only) : blank(only, end))
                    .toList();
        }
        if (at.length == 3 && isSandwich(copper(at[0]), copper(at[1]), copper(at[2]))) {
            return List.of(blank(at[0], at[1]), blank(at[1] + 1, at[2]));
        }
        return List.of(blank(at[0], at[at.length - 1]));
    }

    /** Two laminates that only share a plane are two ordinary boards, which cost far less than a bonded one. */
    private boolean isSandwich(Copper lower, Copper middle, Copper upper) {
        return middle.plane()
                && !lower.plane()
                && !upper.plane()
                && layout.ports().stream().noneMatch(Port.Probe.class::isInstance)
                && Stream.concat(
                                layout.vias().stream().map(via -> layout.stack().span(via.from(), via.to())),
                                layout.walls().stream()
                                        .map(wall -> layout.stack().span(wall.from(), wall.to())))
                        .noneMatch(span -> span.contains(lower));
    }

    /** Whether a layer and the next above are of one board. Copper stays on the laminate under it if it can. */
    private boolean isBonded(int lower) {
        if (layer(lower) instanceof Copper copper) {
            return carries(lower + 1, copper) && (!carries(lower - 1, copper) || areAlike(lower - 1, lower + 1));
        }
        return layer(lower + 1) instanceof Copper copper ? carries(lower, copper) : areAlike(lower, lower + 1);
    }

    /** A block does not carry copper that lies mostly beside it. */
    private boolean carries(int index, Copper copper) {
        Region area = copper.region();
        return laminate(index)
                .map(slab -> slab.block()
                        .map(block -> !copper.plane() && area.minus(block).area() <= area.area() / 2)
                        .orElse(true))
                .orElse(false);
    }

    private boolean areAlike(int first, int second) {
        Optional<Region> one = laminate(first).map(slab -> slab.block().orElse(Region.EMPTY));
        Optional<Region> other = laminate(second).map(slab -> slab.block().orElse(Region.EMPTY));
        return one.isPresent()
                && other.isPresent()
                && one.get().minus(other.get()).area()
                                + other.get().minus(one.get()).area()
                        < SAME;
    }

    private Optional<Slab> laminate(int index) {
        return index >= 0 && layer(index) instanceof Slab slab && slab.role() == Slab.Role.LAMINATE
                ? Optional.of(slab)
                : Optional.empty();
    }

    private Blank blank(int low, int high) {
        return new Blank(
                layout.stack(), low, high, Region.of(BoardEdge.extent(layout).grown(1)));
    }

    private Copper copper(int index) {
        return (Copper) layer(index);
    }

    private Layer layer(int index) {
        return layout.stack().layers().get(index);
    }
}
