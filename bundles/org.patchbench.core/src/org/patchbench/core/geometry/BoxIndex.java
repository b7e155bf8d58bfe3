package org.patchbench.core.geometry;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items of a list by their bounds, without looking at them all. Thread-safe. */
public final class BoxIndex<T> {
    private final List<T> items;
    private final STRtree tree = new STRtree();

    public BoxIndex(List<T> items, Function<T, Box> bounds) {
        this.items = List.copyOf(items);
        for (int i = 0; i < items.size(); i++) {
            tree.insert(envelope(bounds.apply(items.get(i))), i);
        }
        tree.build();
    }

    /** Those whose bounds meet a box, in the order of the list. */
    public Stream<T> meeting(Box box) {
        List<?> found = tree.query(envelope(box));
        return found.stream().mapToInt(Integer.class::cast).sorted().mapToObj(items::get);
    }

    /** The same for a point. */
    public Stream<T> at(Point point) {
        return meeting(new Box(point.x(), point.y(), point.x(), point.y()));
    }

    private static Envelope envelope(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }
}
