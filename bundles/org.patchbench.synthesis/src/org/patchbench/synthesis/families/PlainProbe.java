package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;

import java.util.stream.Stream;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.need.Need;

/** A rectangle with one probe, or a square with two. */
final class PlainProbe {
    private PlainProbe() {}

    static Stream<Blueprint> solid(Need need) {
        return ProbeMatch.aspects(need)
                .flatMap(aspect -> Bed.solid(need.materials(), need.span()).map(bed -> draw(need, bed, aspect)));
    }

    static Stream<Blueprint> suspended(Need need) {
        return ProbeMatch.aspects(need)
                .flatMap(aspect -> Bed.suspended(need.materials(), need.span()).map(bed -> draw(need, bed, aspect)));
    }

    private static Blueprint draw(Need need, Bed bed, double aspect) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), aspect);
        ProbeMatch match = ProbeMatch.of(need, need.span(), mode);
        double length = match.stretch() * mode.length();
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem patch = ProbeMatch.rectangle(board, need, length, aspect * length);
        board.tuned("offset", "From the centre to the probe", mode.tap(match.share(), match.pin()), 1.6);
        board.ground();
        board.patch(bed, patch);
        board.probes(PATCH, match.pin());
        return board.finish(length, aspect * length, match.prospect());
    }
}
