package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.GROUND;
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

/** Patches that a short to the ground makes half as long. */
final class QuarterWave {
    private QuarterWave() {}

    /** Shorted along its whole width. One edge radiates, so its resistance is twice the half-wave patch's. */
    static Stream<Blueprint> shorted(Need need) {
        return Stream.of(0.8, 0.5).flatMap(aspect -> beds(need).map(bed -> shorted(need, bed, aspect)));
    }

    /** Shorted over a third of its width. The current's way is then longer by about the rest of one side. */
    static Stream<Blueprint> invertedF(Need need) {
        return beds(need).map(bed -> invertedF(need, bed));
    }

    private static Stream<Bed> beds(Need need) {
        return Stream.concat(Bed.solid(need.materials(), need.span()), Bed.suspended(need.materials(), need.span()))
                .filter(bed -> bed.height() < 0.08 * need.span().wavelength());
    }

    private static Blueprint shorted(Need need, Bed bed, double aspect) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), aspect);
        ProbeMatch match =
                ProbeMatch.of(need, need.span(), mode, 0.8 * mode.reactance(mode.pin()), bed.gap() > 0 ? 1.1 : 1.5);
        double length = 0.965 * match.stretch() * mode.length() / 2;
        return draw(need, bed, length, mode.width(), "W", mode.tap(match.share(), match.pin()), match.pin())
                .finish(length, mode.width(), match.prospect().gaining(-5));
    }

    private static Blueprint invertedF(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 0.4);
        double length = 0.35 * mode.length();
        return draw(need, bed, length, length, "W / 3", Math.max(0.17 * length, 2.5 * mode.pin()), mode.pin())
                .finish(
                        length,
                        length,
                        Prospect.of(need, need.span(), 0.6 / mode.q(), mode).gaining(-8));
    }

    private static DrawingBoard draw(
            Need need, Bed bed, double length, double width, String wall, double offset, double pin) {
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem patch = ProbeMatch.rectangle(board, need, length, width);
        board.tuned("offset", "From the short to the probe", offset, 2);
        board.ground();
        board.patch(bed, patch);
        board.add(LayoutItem.wall("L / 2", wall, GROUND, PATCH));
        board.probe("L / 2 - offset", ZERO, PATCH, pin);
        board.needsCare("W".equals(wall) ? 2.5 : 2.6);
        return board;
    }
}
