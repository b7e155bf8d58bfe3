package org.patchbench.exchange.board;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/**
 * A plated hole with a round pad on both faces. In metres.
 *
 * @param soldered whether a pin goes in, so that the mask must leave it open
 */
public record Hole(Point centre, double diameter, double pad, boolean soldered) {
    /** The copper round a hole, which allows for the drill's wander. */
    static final double RING = 0.15e-3;

    static Hole via(Point centre, double diameter) {
        return new Hole(centre, diameter, diameter + 2 * RING, false);
    }

    /** A tenth of a millimetre wider than the pin, so that it goes in; less for a fine wire. */
    static Hole forPin(Point centre, double pin) {
        double diameter = pin + Math.min(0.1e-3, 0.1 * pin);
        return new Hole(centre, diameter, diameter + 2 * RING, true);
    }

    public Region padArea() {
        return Region.circle(centre, pad / 2);
    }
}
