package org.patchbench.antennas.patch;

import java.util.Optional;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/** The microstrip lines of feeds, which come in from −x. */
public final class Strips {
    /** What rounding three lengths to five digits can add up to, as a fraction. */
    private static final double ROUNDING = 1.5e-4;

    private Strips() {}

    public static Region copper(double from, double to, double y, double width) {
        return Region.of(new Box(from, y - width / 2, to, y + width / 2));
    }

    public static Segment end(double x, double y, double width) {
        return new Segment(new Point(x, y - width / 2), new Point(x, y + width / 2));
    }

    /** Where a line that is to begin at x does: on the board's edge, if only rounding keeps it from there. */
    public static double portAt(PatchDesign design, double x) {
        return isAtEdge(design, x) ? -design.board().orElseThrow().length() / 2 - leftmost(design) : x;
    }

    /** The x of the board's edge as {@link SketchPen#text} gives it, if a line that is to begin at x begins there. */
    public static Optional<String> sketchedEdge(SketchPen pen, PatchDesign design, double x) {
        String shift = leftmost(design) < 0 ? " + " + SketchPen.length(-leftmost(design)) : "";
        return isAtEdge(design, x) ? Optional.of(pen.text("-boardLength / 2" + shift)) : Optional.empty();
    }

    private static boolean isAtEdge(PatchDesign design, double x) {
        double half = design.board().map(board -> board.length() / 2).orElse(0.0);
        return Math.abs(x + half + leftmost(design)) < ROUNDING * half;
    }

    private static double leftmost(PatchDesign design) {
        return design.neighbours().stream().mapToDouble(Point::x).reduce(0, Math::min);
    }
}
