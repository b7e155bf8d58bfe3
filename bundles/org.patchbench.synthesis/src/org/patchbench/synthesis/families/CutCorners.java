package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.stream.Stream;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Polarizing;

/**
 * A circular wave from one probe. Two cut corners part the square's diagonal modes by 1/Q, which takes an area of
 * 1/(2Q) of it (Haneishi and Yoshida, 1981).
 */
final class CutCorners {
    private CutCorners() {}

    static Stream<Blueprint> blueprints(Need need) {
        return Stream.concat(Bed.solid(need.materials(), need.span()), Bed.suspended(need.materials(), need.span()))
                .map(bed -> draw(need, bed));
    }

    /** Declares the cut of a square of side L, and draws it for a probe on the −x axis. */
    static LayoutItem square(DrawingBoard board, Need need, double side, double q) {
        board.tuned("corner", "Leg of the corners that are cut off", side / Math.sqrt(2 * q), 1.6);
        String up = need.polarization() == Polarizing.LHCP ? "" : "-";
        String down = up.isEmpty() ? "-" : "";
        String half = "L / 2";
        String less = "(L / 2 - corner)";
        return LayoutItem.polygon(
                half,
                down + half,
                half,
                up + less,
                less,
                up + half,
                "-" + half,
                up + half,
                "-" + half,
                down + less,
                "-" + less,
                down + half);
    }

    private static Blueprint draw(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1);
        double pin = mode.pin();
        double reactance = mode.reactance(pin) / need.reference();
        DrawingBoard board = new DrawingBoard(need);
        double side = mode.length() * (1 + 0.5 / mode.q());
        board.resonant("L", "Side of the patch", side, 0);
        LayoutItem patch = square(board, need, mode.halfWave(), mode.q());
        // The two modes give half the resistance of one, and no reactance that could take up the probe's.
        double share = 2 * need.reference() * Math.hypot(1, reactance) / mode.resistance();
        board.tuned("offset", "From the centre to the probe", mode.tap(share, pin), 1.6);
        board.ground();
        board.patch(bed, patch);
        board.probe("-offset", ZERO, PATCH, pin);
        double mismatch = reactance / (1 + Math.hypot(1, reactance));
        return board.finish(
                side,
                side,
                Prospect.circular(need, need.span(), mode)
                        .narrowed(Math.min(1, Math.pow(need.reflection() / mismatch, 2))));
    }
}
