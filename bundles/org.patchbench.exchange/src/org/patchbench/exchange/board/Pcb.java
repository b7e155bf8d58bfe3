package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Slab;

/**
 * One board. Its copper layers are counted from 0 at the top.
 *
 * @param part empty if the antenna is this one board; otherwise a word for it, fit for a file name
 * @param faces two or more, from the top down
 * @param cores the laminates under each face but the last, from the top down; none if it is sheet metal
 * @param over what lies on it and is no board, such as a lid, from the top down
 * @param under the same below the lowest board
 * @param terminals where the ports meet this board's copper
 * @param metal whether it can be cut from sheet metal, since the design gives it no laminate
 */
public record Pcb(
        String part,
        Region outline,
        List<PcbLayer> faces,
        List<List<Slab>> cores,
        List<Slab> over,
        List<Slab> under,
        List<PlatedHole> holes,
        List<Hole> mountingHoles,
        List<Terminal> terminals,
        boolean metal) {
    /** A point on the copper of a port, which is counted from 1, or on that of its return. */
    public record Terminal(int port, int layer, Point place) {
        public static final int GROUND = -1;
    }

    public Pcb {
        faces = List.copyOf(faces);
        cores = List.copyOf(cores);
        over = List.copyOf(over);
        under = List.copyOf(under);
        holes = List.copyOf(holes);
        mountingHoles = List.copyOf(mountingHoles);
        terminals = List.copyOf(terminals);
    }

    public PcbLayer top() {
        return faces.getFirst();
    }

    public PcbLayer bottom() {
        return faces.getLast();
    }

    public boolean isOuter(int layer) {
        return layer == 0 || layer == faces.size() - 1;
    }

    /** A layer's name in files: top, inner1, inner2 and so on, and bottom. */
    public String side(int layer) {
        return layer == 0 ? "top" : isOuter(layer) ? "bottom" : "inner" + layer;
    }

    /** False for a blind or buried via. */
    public boolean isThrough(PlatedHole hole) {
        return hole.first() == 0 && isOuter(hole.last());
    }

    public boolean isRectangle() {
        return BoardEdge.isRectangle(outline);
    }

    /** Of laminates and foils, in metres. */
    public double thickness() {
        return cores.stream().flatMap(List::stream).mapToDouble(Slab::thickness).sum()
                + faces.stream().mapToDouble(PcbLayer::thickness).sum();
    }
}
