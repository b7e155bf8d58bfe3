package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.stream.Stream;
import org.patchbench.core.math.Bessel;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Polarizing;

/** Patches that are no rectangles. Each is sized from the wavenumber of its mode, and the fringing of a square. */
final class Outlines {

    private Outlines() {}

    /** Narrow, for a linear wave; or all but round with the probe on a diagonal, for a circular one. */
    static Stream<Blueprint> ellipses(Need need) {
        return beds(need).map(bed -> ellipse(need, bed));
    }

    static Stream<Blueprint> triangles(Need need) {
        return beds(need).map(bed -> triangle(need, bed));
    }

    static Stream<Blueprint> rings(Need need) {
        return beds(need).map(bed -> ring(need, bed));
    }

    /** Of the disc that resonates with a square. */
    static double radius(PatchMode square) {
        return Bessel.J1_PEAK / Math.PI * square.halfWave() - fringe(square);
    }

    private static double fringe(PatchMode square) {
        return (square.halfWave() - square.length()) / 2;
    }

    private static Stream<Bed> beds(Need need) {
        return Stream.concat(Bed.solid(need.materials(), need.span()), Bed.suspended(need.materials(), need.span()));
    }

    private static Blueprint ellipse(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1);
        ProbeMatch match = ProbeMatch.of(need, need.span(), mode);
        double across = 2 * radius(mode);
        DrawingBoard board = new DrawingBoard(need);
        board.ground();
        if (need.polarization().isCircular()) {
            board.resonant("L", "Mean diameter of the patch", across, 0);
            board.tuned("split", "By which its axes differ", 1.1 * across / mode.q(), 1.8);
            board.tuned(
                    "offset",
                    "From the centre to the probe, along x and y",
                    0.55 * mode.tap(2 * match.share(), match.pin()),
                    1.6);
            board.patch(bed, LayoutItem.ellipse("L + split / 2", "L - split / 2"));
            board.probe("-offset", need.polarization() == Polarizing.LHCP ? "-offset" : "offset", PATCH, match.pin());
            board.needsCare(0.1);
            return board.finish(across, across, Prospect.circular(need, need.span(), mode));
        }
        double length = match.stretch() * across;
        board.resonant("L", "Length of the patch", length, 0);
        board.tuned("W", "Width of the patch", 0.7 * length, 1);
        board.tuned("offset", "From the centre to the probe", mode.tap(0.7 * match.share(), match.pin()), 1.6);
        board.patch(bed, LayoutItem.ellipse("L", "W"));
        board.probes(PATCH, match.pin());
        return board.finish(length, 0.7 * length, match.prospect().narrowed(0.7));
    }

    private static Blueprint triangle(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1);
        ProbeMatch match = ProbeMatch.of(need, need.span(), mode);
        double side = match.stretch() * (4 * mode.halfWave() / 3 - 2.7 * fringe(mode));
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("a", "Side of the triangle", side, 0);
        board.tuned("offset", "From the centroid to the probe", 0.75 * mode.tap(match.share(), match.pin()), 1.7);
        board.ground();
        String half = "a * sqrt(3) / 4";
        board.patch(bed, LayoutItem.polygon("-" + half, ZERO, half, "-a / 2", half, "a / 2"));
        board.probe("a * sqrt(3) / 12 - offset", ZERO, PATCH, match.pin());
        return board.finish(side * Math.sqrt(3) / 2, side, match.prospect().narrowed(0.65));
    }

    /** With a hole a fifth as wide as itself. A wider one leaves no place where the resistance is low enough. */
    private static Blueprint ring(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1);
        ProbeMatch match = ProbeMatch.of(need, need.span(), mode);
        double radius = 0.96 * match.stretch() * radius(mode);
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("R", "Outer radius of the ring", radius, 0);
        board.tuned("hole", "Its inner radius", 0.17 * radius, 1.8);
        board.tuned("inset", "From the inner edge to the probe", Math.max(0.08 * radius, match.pin()), 3);
        board.ground();
        board.patch(bed, LayoutItem.circle("R"), LayoutItem.circle("hole").cut());
        board.probe("-hole - inset", ZERO, PATCH, match.pin());
        return board.finish(2 * radius, 2 * radius, match.prospect().narrowed(0.8));
    }
}
