package org.patchbench.exchange.artwork;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The area that marks leave. */
public final class Exposure {
    /** Of loops in loops. */
    private static final int MAX_NESTING = 64;

    /** A loop with no more than this share outside another lies in it. */
    private static final double OUTSIDE = 1e-4;

    /** A run of marks takes one area away, and then adds another. */
    private record Step(Geometry added, Geometry removed) {
        Geometry over(Geometry start) {
            return Areas.union(Areas.minus(start, removed), added);
        }
    }

    private Exposure() {}

    public static Geometry of(List<Mark> marks) {
        return over(Areas.NONE, marks);
    }

    public static Geometry over(Geometry start, List<Mark> marks) {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(
                nested(marks.stream()
                        .filter(mark -> mark.effect() == Mark.Effect.LOOP)
                        .map(Mark::shape)
                        .toList()),
                Areas.NONE));
        List<Mark> plain =
                marks.stream().filter(mark -> mark.effect() != Mark.Effect.LOOP).toList();
        int from = 0;
        for (int i = 1; i <= plain.size(); i++) {
            if (i == plain.size() || plain.get(i).effect() != plain.get(from).effect()) {
                Geometry area = Areas.union(
                        plain.subList(from, i).stream().map(Mark::area).toList());
                steps.add(
                        plain.get(from).effect() == Mark.Effect.DARK
                                ? new Step(area, Areas.NONE)
                                : new Step(Areas.NONE, area));
                from = i;
            }
        }
        return inOrder(steps).over(start);
    }

    /** A loop in another is a hole, and one in a hole an island. Loops that only overlap or touch are joined. */
    public static Geometry nested(List<Geometry> loops) {
        List<Geometry> sorted = loops.stream()
                .filter(loop -> loop.getArea() > 0)
                .map(Geometry::norm)
                .distinct()
                .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
                .toList();
        AreaIndex<Geometry> index = new AreaIndex<>(sorted);
        Map<Geometry, Integer> depths = new IdentityHashMap<>();
        SortedMap<Integer, List<Geometry>> levels = new TreeMap<>();
        Budget comparisons = new Budget();
        for (Geometry loop : sorted) {
            List<Geometry> larger = index.meeting(loop.getInteriorPoint())
                    .filter(depths::containsKey)
                    .toList();
            comparisons.spend(larger.size());
            int depth = larger.reversed().stream()
                    .filter(other -> holds(other, loop))
                    .findFirst()
                    .map(other ->
                            depths.getOrDefault(other, 0) + (loop.getArea() > (1 - OUTSIDE) * other.getArea() ? 0 : 1))
                    .orElse(0);
            if (depth > MAX_NESTING) {
                throw new Refusal("Outlines lie in each other more than " + MAX_NESTING + " deep, which is the limit.");
            }
            depths.put(loop, depth);
            levels.computeIfAbsent(depth, key -> new ArrayList<>()).add(loop);
        }
        Geometry area = Areas.NONE;
        for (Map.Entry<Integer, List<Geometry>> level : levels.entrySet()) {
            Geometry all = Areas.union(level.getValue());
            area = level.getKey() % 2 == 0 ? Areas.union(area, all) : Areas.minus(area, all);
        }
        return area;
    }

    /** Whether all of one area but a rounding error lies in another. */
    public static boolean holds(Geometry outer, Geometry inner) {
        Envelope box = outer.getEnvelopeInternal().copy();
        box.expandBy(Chords.SAG);
        return box.covers(inner.getEnvelopeInternal())
                && Areas.minus(inner, outer).getArea() <= OUTSIDE * inner.getArea();
    }

    /** By halves, so that the time grows as n log n. */
    private static Step inOrder(List<Step> steps) {
        int half = steps.size() / 2;
        if (half == 0) {
            return steps.getFirst();
        }
        Step first = inOrder(steps.subList(0, half));
        Step second = inOrder(steps.subList(half, steps.size()));
        return new Step(second.over(first.added), Areas.union(first.removed, second.removed));
    }
}
