package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Region;

/** What a run of shapes does to an area: it takes one region away, and then adds another. */
record Overlay(Region added, Region removed) {
    /** Shapes that are within the limits can still cross each other so often that joining them would take hours. */
    static final class TooIntricateException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooIntricateException() {
            super("The shapes' edges cross or crowd each other more than " + DrawnLimits.MAX_CORNERS
                    + " times, which is the limit.");
        }
    }

    static Overlay of(List<ShapeSpec> shapes) {
        return inOrder(shapes.stream()
                .map(shape -> shape.pose().cut()
                        ? new Overlay(Region.EMPTY, shape.region())
                        : new Overlay(shape.region(), Region.EMPTY))
                .toList());
    }

    /** By halves, so that the time grows as n log n. */
    static Overlay inOrder(List<Overlay> steps) {
        int half = steps.size() / 2;
        if (half == 0) {
            return steps.isEmpty() ? new Overlay(Region.EMPTY, Region.EMPTY) : steps.getFirst();
        }
        Overlay first = inOrder(steps.subList(0, half));
        Overlay second = inOrder(steps.subList(half, steps.size()));
        return new Overlay(second.over(first.added), union(first.removed, second.removed));
    }

    Region over(Region start) {
        return union(minus(start, removed), added);
    }

    /** What it leaves open in a plane. */
    Region openings() {
        return minus(removed, added);
    }

    private static Region union(Region first, Region second) {
        Split one = Split.of(first, second);
        Split other = Split.of(second, one.near);
        return other.near.isEmpty()
                ? Region.ofSeparate(List.of(first, second))
                : Region.ofSeparate(List.of(
                        one.far, other.far, affordable(one.near, other.near).union(other.near)));
    }

    private static Region minus(Region first, Region second) {
        Split one = Split.of(first, second);
        Split other = Split.of(second, one.near);
        return other.near.isEmpty()
                ? first
                : Region.ofSeparate(
                        List.of(one.far, affordable(one.near, other.near).minus(other.near)));
    }

    /** The pieces of a region that come near the box round another, and the rest, which take no part in joining the two. */
    private record Split(Region near, Region far) {
        static Split of(Region region, Region other) {
            List<Region> near = new ArrayList<>();
            List<Region> far = new ArrayList<>();
            for (Region piece : region.separated()) {
                (!other.isEmpty() && piece.bounds().isWithin(Limits.MIN_LENGTH, other.bounds()) ? near : far)
                        .add(piece);
            }
            return new Split(Region.ofSeparate(near), Region.ofSeparate(far));
        }
    }

    private static Region affordable(Region first, Region second) {
        if (first.crossesMoreThan(DrawnLimits.MAX_CORNERS, second)) {
            throw new TooIntricateException();
        }
        return first;
    }
}
