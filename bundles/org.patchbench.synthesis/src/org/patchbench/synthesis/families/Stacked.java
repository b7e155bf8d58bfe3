package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;

import java.util.stream.Stream;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Polarizing;

/** A {@link PatchPair} with one probe or two. */
final class Stacked {
    private Stacked() {}

    static Stream<Blueprint> blueprints(Need need) {
        return PatchPair.all(need).map(pair -> draw(need, pair));
    }

    private static Blueprint draw(Need need, PatchPair pair) {
        PatchMode lower = pair.lower();
        boolean single = need.polarization() == Polarizing.LINEAR;
        double pin = lower.pin();
        double share = need.reference() / lower.resistance() * lower.q() / pair.externalQ();
        // A narrower patch has a higher impedance, and so couples more strongly to the probe.
        double aspect = single ? Math.clamp(0.8 / share, 0.55, 1) : 1;
        double side = pair.upper().length();
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem driven = ProbeMatch.rectangle(board, need, lower.length() * 1.02, aspect * lower.length());
        board.resonant("upper", "Side of the upper patch", side, 0);
        double offset = lower.tap(1.15 * share * aspect, pin);
        board.tuned("offset", "From the centre to the probe", offset, 1.5);
        board.ground();
        pair.draw(board, driven, LayoutItem.rectangle("upper", "upper"));
        board.probes(PATCH, pin);
        return board.finish(
                side,
                side,
                pair.prospect()
                        .narrowed(Math.min(1, 1.2 / (share * aspect)))
                        .withProbes(need, lower.mutualReactance(offset)));
    }
}
