package org.patchbench.antennas.patch;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.antennas.declared.Declaration;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;

/** Checks that an antenna and its neighbours keep clear of each other and fit on the board. */
final class BoardChecks {
    private BoardChecks() {}

    static void values(Findings findings, PatchDesign design) {
        List<Point> neighbours = design.neighbours();
        if (findings.atMost("neighbours", "neighbours", neighbours.size(), Limits.MAX_NEIGHBOURS)) {
            Findings.each("neighbours", neighbours, (path, place) -> findings.point(path, "neighbour", place));
        }
        design.board().ifPresent(board -> Declaration.check(findings, "board", board));
    }

    static void fit(Findings findings, PatchDesign design, Footprint patch) {
        Box extent = design.feed().extent(design, patch.bounds());
        List<Point> centres = new ArrayList<>(List.of(Point.ORIGIN));
        for (Point offset : design.neighbours()) {
            for (int other = 0; other < centres.size(); other++) {
                if (collide(design, extent, offset.minus(centres.get(other)))) {
                    findings.error(
                            "neighbours[" + (centres.size() - 1) + "]."
                                    + (Math.abs(offset.y()) > Math.abs(offset.x()) ? "y" : "x"),
                            "The neighbour at " + Findings.place(offset) + " touches "
                                    + (other == 0 ? "the antenna." : "neighbour " + other + "."));
                    break;
                }
            }
            centres.add(offset);
        }
        design.board().ifPresent(board -> onBoard(findings, design, board, extent, centres));
    }

    private static void onBoard(Findings findings, PatchDesign design, Board board, Box extent, List<Point> centres) {
        double length = 0;
        double width = 0;
        for (Point centre : centres) {
            length = Math.max(length, 2 * Math.max(extent.maxX() + centre.x(), -extent.minX() - centre.x()));
            width = Math.max(width, 2 * Math.max(extent.maxY() + centre.y(), -extent.minY() - centre.y()));
        }
        String reason = "to hold " + (centres.size() > 1 ? "all patches and their feeds" : "the patch and its feed");
        if (board.length() < length - Region.RESOLUTION) {
            findings.compared("board.length", "board's length", board.length(), "at least", length, reason);
        }
        if (board.width() < width - Region.RESOLUTION) {
            findings.compared("board.width", "board's width", board.width(), "at least", width, reason);
        }
        if (board.truncatedSubstrate() && design.feed().liesBesidePatch()) {
            findings.error(
                    "board.truncatedSubstrate",
                    "A truncated substrate ends at the patch, and so cannot carry a microstrip line.");
        }
    }

    private static boolean collide(PatchDesign design, Box extent, Point offset) {
        if (Math.abs(offset.x()) >= extent.length() + Limits.MIN_LENGTH
                || Math.abs(offset.y()) >= extent.width() + Limits.MIN_LENGTH) {
            return false;
        }
        Layout single = design.withNeighbours(List.of()).layout();
        return single.stack().coppers().stream()
                .map(Copper::region)
                .anyMatch(layer -> !layer.isEmpty() && layer.distance(layer.translate(offset)) < Limits.MIN_LENGTH);
    }
}
