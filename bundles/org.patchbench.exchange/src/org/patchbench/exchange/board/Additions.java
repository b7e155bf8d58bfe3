package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Side;
import org.patchbench.exchange.text.Text;

/** The copper, holes and mask openings that making a layout adds to it, and what there is to say about them. */
final class Additions {
    private final Map<Side, Region> signal = new EnumMap<>(Side.class);
    private final Map<Side, Region> groundPads = new EnumMap<>(Side.class);
    private final Map<Side, Region> bare = new EnumMap<>(Side.class);

    /** Cut from the ground plane. */
    Region clearances = Region.EMPTY;

    /** Of the ground plane, where a connector is soldered. */
    Region bareGround = Region.EMPTY;

    /** Holes that join the copper of a side to the ground plane. */
    final Map<Side, List<Hole>> groundHoles = new EnumMap<>(Side.class);

    /** Pins that pass through the ground plane to the copper of a side. */
    final List<Pin> pins = new ArrayList<>();

    final List<Pcb.Terminal> terminals = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();
    final Set<Problem> problems = new LinkedHashSet<>();

    /** @param clearance the diameter of the opening in the ground */
    record Pin(Side side, Hole hole, double clearance) {}

    Additions(Layout layout) {
        for (Side side : Side.values()) {
            signal.put(side, layout.copper(side));
            groundPads.put(side, Region.EMPTY);
            bare.put(side, Region.EMPTY);
            groundHoles.put(side, new ArrayList<>());
        }
    }

    /** The layout's copper and all that has been joined to it. */
    Region signal(Side side) {
        return signal.getOrDefault(side, Region.EMPTY);
    }

    Region groundPads(Side side) {
        return groundPads.getOrDefault(side, Region.EMPTY);
    }

    Region bare(Side side) {
        return bare.getOrDefault(side, Region.EMPTY);
    }

    List<Hole> groundHoles(Side side) {
        return groundHoles.computeIfAbsent(side, key -> new ArrayList<>());
    }

    void addSignal(Side side, Region copper) {
        signal.merge(side, copper, Region::union);
    }

    void addGroundPad(Side side, Region copper) {
        groundPads.merge(side, copper, Region::union);
    }

    void addBare(Side side, Region area) {
        bare.merge(side, area, Region::union);
    }

    void error(String message) {
        problems.add(Problem.error("", message));
    }

    void warn(String message) {
        problems.add(Problem.warning("", message));
    }

    static String length(double metres) {
        return Text.number(metres * 1e3, 4) + " mm";
    }

    static String place(Point point) {
        return String.format(Locale.ROOT, "(%.2f, %.2f) mm", point.x() * 1e3 + 0.0, point.y() * 1e3 + 0.0);
    }
}
