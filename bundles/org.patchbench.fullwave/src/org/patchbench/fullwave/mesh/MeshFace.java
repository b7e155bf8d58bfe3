package org.patchbench.fullwave.mesh;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;

/** A triangle. */
public record MeshFace(Vertex a, Vertex b, Vertex c) {
    /** Counts on round the triangle, so the side opposite corner i joins corners i + 1 and i + 2. */
    public Vertex corner(int index) {
        return switch (index % 3) {
            case 0 -> a;
            case 1 -> b;
            default -> c;
        };
    }

    /** Names the side opposite a corner, alike in both triangles that share it. */
    public long sideKey(int corner) {
        return key(corner(corner + 1).id(), corner(corner + 2).id());
    }

    public Segment side(int corner) {
        return new Segment(corner(corner + 1).at(), corner(corner + 2).at());
    }

    public Point centre() {
        return a.at().plus(b.at()).plus(c.at()).times(1.0 / 3);
    }

    /** Positive if the corners, at the given one of their places, run anticlockwise. */
    public double area(Function<Vertex, Point> place) {
        return place.apply(b).minus(place.apply(a)).cross(place.apply(c).minus(place.apply(a))) / 2;
    }

    MeshFace with(UnaryOperator<Vertex> change) {
        return new MeshFace(change.apply(a), change.apply(b), change.apply(c));
    }

    static long key(int first, int second) {
        // The multiplier spreads the keys over a hash table.
        return Math.max(first, second) * 1_000_000_007L + Math.min(first, second);
    }
}
