package org.patchbench.exchange.board;

/** What the board house can make, in metres, and the connector to make room for. */
public record Rules(Connector connector, double leastTrack, double leastGap) {
    /** 0.15 mm, about 6 mil, is the standard class of most board houses. */
    public static final Rules DEFAULT = new Rules(Connector.AUTO, 0.15e-3, 0.15e-3);

    /** No rule is wider, in metres. */
    public static final double WIDEST = 5e-3;
}
