package org.patchbench.fullwave.mesh;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Mirror images in the x axis. Of a layout that is its own, with every port on the axis, only y ≥ 0 is meshed. */
final class Symmetry {

    private Symmetry() {}

    static boolean holds(Layout layout) {
        boolean regions = Stream.of(
                        layout.stack().coppers().stream().map(Copper::region),
                        layout.stack().slabs().stream().flatMap(slab -> slab.block().stream()),
                        layout.board().stream())
                .flatMap(Function.identity())
                .allMatch(region -> region.isWithin(region.mirrored()));
        boolean ports = layout.ports().stream().allMatch(port -> switch (port) {
            case Port.Probe probe -> Math.abs(probe.pin().centre().y()) <= Region.RESOLUTION;
            case Port.Line line -> Constraint.liesOn(mirror(line.end()), line.end());
            case Port.Across across -> Mesh.onMirror(across.gap().span());
        });
        return regions
                && ports
                && paired(layout.vias(), Symmetry::areTwins)
                && paired(layout.walls(), Symmetry::areTwins)
                && paired(layout.parts(), Symmetry::areTwins);
    }

    static Segment mirror(Segment line) {
        return new Segment(line.to().mirrored(), line.from().mirrored());
    }

    static Region half(Region region) {
        Box bounds = region.bounds();
        return region.intersection(Region.of(new Box(bounds.minX() - 1, 0, bounds.maxX() + 1, bounds.maxY() + 1)));
    }

    static Optional<Segment> half(Segment line) {
        Point low = line.from().y() < line.to().y() ? line.from() : line.to();
        Point high = line.from().y() < line.to().y() ? line.to() : line.from();
        if (low.y() >= 0) {
            return Optional.of(line);
        }
        Point crossing =
                new Point(low.towards(high, low.y() / (low.y() - high.y())).x(), 0);
        return high.y() > Constraint.TOLERANCE ? Optional.of(new Segment(crossing, high)) : Optional.empty();
    }

    private static <T> boolean paired(List<T> items, BiPredicate<T, T> twins) {
        return items.stream().allMatch(item -> items.stream().anyMatch(other -> twins.test(item, other)));
    }

    private static boolean areTwins(Via a, Via b) {
        return a.diameter() == b.diameter()
                && b.centre().distance(a.centre().mirrored()) <= Constraint.TOLERANCE
                && joinAlike(a.from(), a.to(), b.from(), b.to());
    }

    /** A wall along the axis would be its own image, and stand there twice. */
    private static boolean areTwins(Wall a, Wall b) {
        return !Mesh.onMirror(a.line())
                && Constraint.liesOn(mirror(a.line()), b.line())
                && joinAlike(a.from(), a.to(), b.from(), b.to());
    }

    private static boolean areTwins(LumpedPart a, LumpedPart b) {
        return a.resistance() == b.resistance()
                && a.inductance() == b.inductance()
                && a.capacitance() == b.capacitance()
                && a.gap().layer().equals(b.gap().layer())
                && a.gap().width() == b.gap().width()
                && Constraint.liesOn(mirror(a.gap().span()), b.gap().span());
    }

    private static boolean joinAlike(String from, String to, String otherFrom, String otherTo) {
        return from.equals(otherFrom) && to.equals(otherTo) || from.equals(otherTo) && to.equals(otherFrom);
    }
}
