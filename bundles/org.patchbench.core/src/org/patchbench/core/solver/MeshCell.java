package org.patchbench.core.solver;

import org.patchbench.core.geometry.Point;

/** One triangle of a solver's mesh. */
public record MeshCell(Layer layer, Point a, Point b, Point c) {
    /** What the triangle is part of. */
    public enum Layer {
        TOP,
        /** A finite ground's copper, or the slots in an infinite one. */
        GROUND,
        BOTTOM
    }
}
