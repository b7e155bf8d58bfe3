package org.patchbench.fullwave.moments;

import org.patchbench.core.geometry.Segment;

/**
 * The part of a basis function that stands on one straight line of the plan: on a pin, on a wall, or on a ring of a frill.
 *
 * @param type index into the structure's source types
 * @param start per unit of the unknown, the current along the foot where that starts, and the other where it ends. A
 *     current with no direction in the plane is spread evenly over the foot, and is given in both
 * @param metal whether it flows on metal, and so has loss
 */
public record WallBasis(int type, int unknown, double start, double end, Segment foot, boolean metal) {
    /** The image in y = 0; an axial current has parity −1. */
    WallBasis mirrored(double parity) {
        Segment image = new Segment(foot.from().mirrored(), foot.to().mirrored());
        return new WallBasis(type, unknown, parity * start, parity * end, image, metal);
    }

    WallBasis renumbered(int newUnknown) {
        return new WallBasis(type, newUnknown, start, end, foot, metal);
    }
}
