package org.patchbench.exchange.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.core.geometry.BoxIndex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.PcbLayer;
import org.patchbench.exchange.board.PlatedHole;

/** Which net each piece of a board's copper is on: that of a port, the ground, or none. */
final class Nets {
    static final int NONE = 0;
    static final int GROUND = Pcb.Terminal.GROUND;

    /** A connected piece of copper on one layer. */
    record Island(int layer, Region area) {}

    private final List<Island> islands = new ArrayList<>();
    private final List<Island> all = new ArrayList<>();
    private final BoxIndex<Island> boxes;

    /** The islands that holes join share one set. */
    private final Map<Island, Set<Island>> groups = new HashMap<>();

    private final Map<Island, Integer> nets = new HashMap<>();

    /** Copper that a pin joins to the ground is ground, as it is at DC, even if a port drives it. */
    Nets(Pcb board) {
        List<Island> planes = new ArrayList<>();
        for (int layer = 0; layer < board.faces().size(); layer++) {
            PcbLayer face = board.faces().get(layer);
            for (Region area : face.copper().minus(face.plane()).separated()) {
                islands.add(new Island(layer, area));
            }
            if (!face.plane().isEmpty()) {
                planes.add(new Island(layer, face.plane()));
            }
        }
        all.addAll(planes);
        all.addAll(islands);
        boxes = new BoxIndex<>(all, island -> island.area.bounds());
        all.forEach(island -> groups.put(island, new HashSet<>(Set.of(island))));
        board.holes().forEach(hole -> join(met(hole).toList()));
        for (Island plane : planes) {
            // A pad that reaches into an opening leaves a sliver on the plane's edge.
            islands.stream()
                    .filter(island ->
                            island.layer == plane.layer && island.area.distance(plane.area) < 10 * Region.RESOLUTION)
                    .forEach(island -> join(List.of(plane, island)));
        }
        planes.forEach(plane -> name(plane, GROUND));
        board.terminals().stream()
                .sorted(Comparator.comparingInt(Pcb.Terminal::port))
                .forEach(terminal -> at(terminal.place())
                        .filter(island -> island.layer == terminal.layer())
                        .forEach(island -> name(island, terminal.port())));
    }

    /** All but the planes. */
    List<Island> islands() {
        return islands;
    }

    int of(Island island) {
        return nets.getOrDefault(island, NONE);
    }

    int of(PlatedHole hole) {
        return met(hole).findFirst().map(this::of).orElse(NONE);
    }

    private Stream<Island> met(PlatedHole hole) {
        return at(hole.centre()).filter(island -> hole.passes(island.layer));
    }

    /** On any layer, with the planes first. */
    private Stream<Island> at(Point place) {
        return boxes.at(place).filter(island -> island.area.contains(place));
    }

    private void join(List<Island> joined) {
        for (Island island : joined) {
            Set<Island> first = group(joined.getFirst());
            if (!first.contains(island)) {
                Set<Island> other = group(island);
                Set<Island> larger = first.size() < other.size() ? other : first;
                for (Island member : first.size() < other.size() ? first : other) {
                    larger.add(member);
                    groups.put(member, larger);
                }
            }
        }
    }

    private void name(Island island, int net) {
        group(island).forEach(member -> nets.putIfAbsent(member, net));
    }

    private Set<Island> group(Island island) {
        return Objects.requireNonNull(groups.get(island));
    }
}
