package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Finds a layout's vias, walls, probes and line ends, and the layers that each joins. */
final class VerticalConductors {

    private final Layout layout;
    private final Grounds grounds;
    private final PinTubes pins;
    private final double cell;
    private final boolean mirrored;

    private VerticalConductors(Layout layout, Grounds grounds, PinTubes pins, double cell, boolean mirrored) {
        this.layout = layout;
        this.grounds = grounds;
        this.pins = pins;
        this.cell = cell;
        this.mirrored = mirrored;
    }

    /** @param layout with its pins padded */
    static List<VerticalConductor> of(Layout layout, Grounds grounds, PinTubes pins, double cell, boolean mirrored) {
        VerticalConductors finder = new VerticalConductors(layout, grounds, pins, cell, mirrored);
        List<VerticalConductor> all = new ArrayList<>();
        layout.vias().forEach(via -> all.add(finder.via(via)));
        layout.walls().forEach(wall -> all.add(finder.wall(wall, VerticalConductor.SHORTED)));
        for (int i = 0; i < layout.ports().size(); i++) {
            if (layout.ports().get(i) instanceof Port.Probe probe) {
                all.add(finder.pin(probe.pin(), i, !probe.ideal()));
            } else if (layout.ports().get(i) instanceof Port.Line line) {
                all.add(finder.wall(new Wall(line.end(), line.reference(), line.layer()), i));
                int port = i;
                LineEnds.secondPlane(layout.stack(), line)
                        .ifPresent(
                                plane -> all.add(finder.wall(new Wall(line.end(), plane.name(), line.layer()), port)));
            }
        }
        return all.stream().filter(conductor -> !conductor.feet().isEmpty()).toList();
    }

    /** One no longer than a cell carries next to no charge between two layers that it shorts. */
    private VerticalConductor via(Via via) {
        double length =
                Math.abs(layout.stack().height(via.to()) - layout.stack().height(via.from()));
        return pin(via, VerticalConductor.SHORTED, length > cell);
    }

    /** In an opening of an infinite plane, a pin's own cross-section is an island of that plane, which it joins. */
    private VerticalConductor pin(Via pin, int port, boolean charged) {
        List<Copper> span = layout.stack().span(pin.from(), pin.to());
        Set<String> joined = names(span, copper -> grounds.isInfinite(copper) || copper.covers(pin.centre()));
        boolean varies = charged || joined.size() < span.size();
        List<Segment> feet = meshedHalf(new ChordOutline(pins.tube(pin), 0).segments());
        return new VerticalConductor(feet, pin.from(), pin.to(), joined, port, Optional.of(pin), varies);
    }

    private VerticalConductor wall(Wall wall, int port) {
        List<Copper> span = layout.stack().span(wall.from(), wall.to());
        Set<String> joined =
                names(span, copper -> copper.plane() || copper.region().distance(wall.line()) <= Constraint.TOLERANCE);
        // Where a mesh stands on the wall, that divides it.
        boolean meshed =
                span.stream().anyMatch(copper -> joined.contains(copper.name()) && !grounds.isInfinite(copper));
        int pieces = meshed ? 1 : (int) Math.ceil(2 * wall.line().length() / cell);
        List<Segment> feet =
                meshedHalf(pieces == 1 ? List.of(wall.line()) : wall.line().divided(pieces));
        return new VerticalConductor(feet, wall.from(), wall.to(), joined, port, Optional.empty(), false);
    }

    private List<Segment> meshedHalf(List<Segment> feet) {
        return mirrored
                ? feet.stream().flatMap(foot -> Symmetry.half(foot).stream()).toList()
                : feet;
    }

    private static Set<String> names(List<Copper> layers, Predicate<Copper> chosen) {
        return layers.stream().filter(chosen).map(Copper::name).collect(Collectors.toUnmodifiableSet());
    }
}
