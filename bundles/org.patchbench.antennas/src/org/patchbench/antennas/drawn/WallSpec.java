package org.patchbench.antennas.drawn;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.quantity.Declared;

/** A wall of metal between two named copper layers. In metres. */
public record WallSpec(
        @Declared("First x") double x1,
        @Declared("First y") double y1,
        @Declared("Second x") double x2,
        @Declared("Second y") double y2,
        String from,
        String to) {
    public Segment line() {
        return new Segment(new Point(x1, y1), new Point(x2, y2));
    }
}
