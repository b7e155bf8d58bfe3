package org.patchbench.fullwave.green;

/** A kind of current, by where in the medium it flows. */
public sealed interface Carrier {
    /** Horizontal current on the conductor at a node. */
    record Sheet(int node) implements Carrier {}

    /** Vertical current, uniform from one node up to another, that runs on into the conductors at its ends. */
    record Riser(int low, int high) implements Carrier {}

    /** Magnetic current in an opening of an infinite ground; the electric field there is ẑ × the current. */
    record Slot() implements Carrier {}
}
