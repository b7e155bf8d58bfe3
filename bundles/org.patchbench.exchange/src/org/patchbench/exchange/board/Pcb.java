package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Side;

/**
 * One board with copper on up to two faces.
 *
 * @param part empty if the antenna is this one board; otherwise a word for it, fit for a file name
 * @param terminals where the ports meet this board's copper
 */
public record Pcb(
        String part,
        Box outline,
        Substrate laminate,
        Face top,
        Face bottom,
        List<Hole> holes,
        List<Terminal> terminals) {
    /** A point on the copper of a port, which is counted from 1. */
    public record Terminal(int port, Side side, Point place) {}

    public Pcb {
        holes = List.copyOf(holes);
        terminals = List.copyOf(terminals);
    }

    public Face face(Side side) {
        return side == Side.TOP ? top : bottom;
    }

    /** Of the foil; a perfect conductor is made in one-ounce copper. */
    public double foil() {
        return (laminate.metal().thickness() > 0 ? laminate.metal() : Metal.COPPER).thickness();
    }

    /** Anticlockwise. */
    public List<Point> corners() {
        return Region.of(outline).rings().getFirst();
    }
}
