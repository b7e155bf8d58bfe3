package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/**
 * The tree with the shortest lines, for elements that one line enters from −x or by a via. Neighbours along x share a
 * line, and face each other unless they have vias. Parts are then joined along y and x in turn, through the channels
 * between the elements, until they form one row; that row is joined outside the array.
 */
final class HTree {
    private static final Point ALONG_X = new Point(1, 0);
    private static final Point ALONG_Y = new Point(0, 1);

    /** From a line outside the array to the copper beside it, in substrate heights. */
    private static final double LANE_GAP = 5;

    private final ArrayLattice.Grid grid;
    private final List<Site> sites = new ArrayList<>();
    private final List<FeedPoint> leaves = new ArrayList<>();
    private final Junctions junctions;
    private final double width;
    private final double pitch;
    private final Box bounds;

    /** @param narrowest the least width of a transformer, in metres */
    HTree(
            LineCalculator calculator,
            ArrayLattice.Grid grid,
            List<Site> wanted,
            ElementFootprint element,
            double narrowest) {
        this.grid = grid;
        Inlet inlet = element.inlets().getFirst();
        width = inlet.width() + 2 * calculator.network().etch();
        pitch = width + LANE_GAP * calculator.height();
        junctions = new Junctions(
                new Splitters(calculator, width, pitch - width),
                new Junctions.Preference(narrowest, false, false),
                wanted.size());
        for (int i = 0; i < wanted.size(); i++) {
            Site site = wanted.get(i);
            // Turning a patch round reverses its field, which half a wave of line undoes.
            double turn = inlet.exit().isPresent() && grid.countX() > 1 && i % grid.countX() % 2 == 0 ? Math.PI : 0;
            sites.add(new Site(site.at(), turn, site.amplitude(), site.phase() + turn));
            leaves.add(inlet.at(sites.getLast(), i));
        }
        bounds = sites.stream()
                .map(site -> site.place(element.obstacle().bounds()))
                .reduce(Box::and)
                .orElseThrow();
    }

    /** Whether it is worth trying. */
    static boolean suits(ArrayPlan plan, ElementFootprint element) {
        Inlet inlet = element.inlets().getFirst();
        return element.inlets().size() == 1
                && inlet.lead().isEmpty()
                && plan.rotation() == ArrayPlan.Rotation.NONE
                && !plan.network().orElseThrow().wilkinson()
                && plan.lattice()
                        .grid()
                        .filter(grid -> !grid.isStaggered() && halves(grid.countX(), grid.countY()))
                        .filter(grid -> inlet.exit()
                                .map(exit -> exit.distance(ALONG_X.times(-1)) < 1e-9
                                        && (grid.countX() == 1
                                                || Math.abs(inlet.at().y()) < Region.RESOLUTION))
                                .orElse(true))
                        .isPresent();
    }

    /** Whether the counts can be halved in turn, until the next to halve is 1. */
    private static boolean halves(int count, int other) {
        return count == 1 || count % 2 == 0 && halves(other, count / 2);
    }

    FeedDraft draw() {
        try {
            return joined();
        } catch (WiringException stuck) {
            stuck.after(sites, junctions.branches());
            throw stuck;
        }
    }

    private FeedDraft joined() {
        List<FeedPoint> parts = leaves;
        int columns = grid.countX();
        boolean alongX = true;
        for (int count = columns; count > 1; count = alongX ? columns : parts.size() / columns) {

            parts = halved(parts, columns, alongX);
            columns /= alongX ? 2 : 1;
            alongX = !alongX;
        }
        Point outwards = (alongX ? ALONG_X : ALONG_Y).times(-1);
        FeedPoint root = inLanes(parts, alongX ? ALONG_Y : ALONG_X, outwards);
        return new FeedDraft(
                sites, List.of(), 1, junctions.branches(), List.of(), root, outwards, OptionalDouble.of(width));
    }

    private List<FeedPoint> halved(List<FeedPoint> parts, int columns, boolean alongX) {
        List<FeedPoint> joined = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if ((alongX ? i % columns : i / columns) % 2 == 0) {
                joined.add(junctions.straight(
                        parts.get(i), parts.get(i + (alongX ? 1 : columns)), alongX ? ALONG_X : ALONG_Y));
            }
        }
        return joined;
    }

    private FeedPoint inLanes(List<FeedPoint> row, Point along, Point outwards) {
        if (row.size() == 1) {
            return row.getFirst();
        }
        FeedPoint low = inLanes(row.subList(0, row.size() / 2), along, outwards);
        FeedPoint high = inLanes(row.subList(row.size() / 2, row.size()), along, outwards);
        double lane = new Point(bounds.minX(), bounds.minY()).dot(outwards) + pitch - width / 2;
        for (FeedPoint part : List.of(low, high)) {
            lane = Math.max(lane, part.at().dot(outwards) + Math.max(pitch, part.reach() + 1.5 * width));
        }
        return junctions.inLane(low, high, along, outwards, lane).orElseThrow(() -> junctions.noRoom(low, high));
    }
}
