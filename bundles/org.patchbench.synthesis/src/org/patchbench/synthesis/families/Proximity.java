package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.FEED;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;

/** A line between two equal laminates, which ends under the patch (after Pozar and Kaufman, 1987). */
final class Proximity {
    /** In metres: a buried line ends this far from the board's edge, to leave room for its connector's land. */
    private static final double LAND = 6e-3;

    private static final String START = "land - " + Blueprint.BOARD_LENGTH + " / 2";

    private Proximity() {}

    static Stream<Blueprint> blueprints(Need need) {
        return Bed.solid(need.materials(), need.span())
                .flatMap(bed -> bed.laminate().stream())
                .filter(it -> it.thickness() * Math.sqrt(it.permittivity())
                        < 0.045 * need.span().wavelength())
                .flatMap(it -> FeedLine.on(need, it, List.of(it.dielectric()), need.reference()).stream())
                .map(line -> draw(need, line));
    }

    private static Blueprint draw(Need need, FeedLine line) {
        Substrate laminate = line.laminate();
        Bed both = Bed.of(laminate.with(laminate.permittivity(), laminate.lossTangent(), 2 * laminate.thickness()));
        PatchMode square = PatchMode.on(both, need, need.span(), 1);
        // The line sees about a quarter of the edge's resistance, so the width sets the match.
        double aspect = Math.clamp(square.resistance() / (5 * need.reference()), 0.7, 1.6);
        PatchMode mode = PatchMode.on(both, need, need.span(), aspect);
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("L", "Length of the patch", mode.length(), 0);
        board.tuned("W", "Width of the patch", mode.width(), 1.3);
        board.tuned("overlap", "How far the line runs under the patch", mode.length() / 2, 1.7);
        line.declare(board);
        board.fixed("land", "From the board's edge to the line", LAND);
        board.ground();
        board.laminate(laminate);
        board.copper(FEED, List.of(LayoutItem.path("line", START, ZERO, "overlap - L / 2", ZERO)));
        board.patch(Bed.of(laminate), LayoutItem.rectangle("L", "W"));
        board.add(LayoutItem.linePort("", START, ZERO, 0));
        board.needsCare(1);
        return board.finish(
                mode.length() + 2 * (LAND + 3 * both.height()),
                mode.width(),
                Prospect.of(need, need.span(), 0.62 / mode.q(), mode));
    }
}
