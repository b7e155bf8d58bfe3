package org.patchbench.antennas.drawn;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Declared;

/**
 * An unplated mounting hole. In metres.
 *
 * @param clearance the width of the ring round it that is free of copper
 */
public record HoleSpec(
        @Declared("x") double x,
        @Declared("y") double y,
        @Declared("Diameter") double diameter,
        @Declared("Clearance") double clearance) {
    public Point centre() {
        return new Point(x, y);
    }
}
