package org.patchbench.antennas.drawn;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;

/**
 * A rectangle that is cut from a named copper layer, for a port or a part to bridge. In metres.
 *
 * @param length along the current
 * @param direction of the current, in radians from +x
 */
public record GapSpec(
        String layer,
        @Declared("x") double x,
        @Declared("y") double y,
        @Declared("Length") double length,
        @Declared("Width") double width,
        @Declared(value = "Direction", kind = Kind.ANGLE) double direction) {
    public Segment span() {
        return new Placement(new Point(x, y), direction)
                .of(new Segment(new Point(-length / 2, 0), new Point(length / 2, 0)));
    }
}
