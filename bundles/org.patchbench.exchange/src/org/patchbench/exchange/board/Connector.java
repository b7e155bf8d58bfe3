package org.patchbench.exchange.board;

/** The land that each port gets. */
public enum Connector {
    /** An edge connector for a line that can reach the edge, and a through-hole one otherwise. */
    AUTO,
    /** An end-launch SMA. A probe gets a through-hole one all the same. */
    EDGE,
    /** An SMA that stands on the ground, with its pin through the board. */
    THROUGH_HOLE,
    /** A line ends where it does in the simulation. */
    NONE
}
