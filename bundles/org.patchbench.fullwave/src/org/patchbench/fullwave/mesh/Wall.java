package org.patchbench.fullwave.mesh;

import org.patchbench.core.geometry.Segment;
import org.patchbench.core.geometry.Side;

/**
 * A vertical conductor between the ground and the copper on one side: a shorting wall, the end of a line, or one face
 * of a pin.
 *
 * @param port the index of the port at its foot, or {@link #SHORTED}
 */
public record Wall(Side side, Segment foot, int port, boolean ofPin) {
    public static final int SHORTED = -1;

    /**
     * A probe's current is the same all round it. That leaves out how the pin and the coaxial opening round it
     * scatter the patch's field, two small effects of opposite sign.
     */
    public boolean isProbe() {
        return ofPin && port != SHORTED;
    }

    public boolean standsOn(Segment piece) {
        return Constraint.liesOn(piece, foot);
    }
}
