package org.patchbench.fullwave.moments;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;

/**
 * The part of a basis function that stands on one straight line of the plan: on a pin, on a wall, or on a ring of a frill.
 *
 * @param carrier index into the structure's carriers
 * @param start per unit of the unknown, the current along the foot where that starts, and the other where it ends. A
 *     current with no direction in the plane is spread evenly over the foot, and is given in both
 * @param metal whether it flows on metal, and so has loss
 */
public record Strip(int carrier, int unknown, double start, double end, Segment foot, boolean metal) {
    /** The image in y = 0; an axial current has parity −1. */
    Strip mirrored(double parity) {
        Point from = foot.from();
        Point to = foot.to();
        Segment image = new Segment(new Point(from.x(), -from.y()), new Point(to.x(), -to.y()));
        return new Strip(carrier, unknown, parity * start, parity * end, image, metal);
    }

    Strip renumbered(int newUnknown) {
        return new Strip(carrier, newUnknown, start, end, foot, metal);
    }
}
