package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Progress;

/** Halves a set of cells again and again, each time where the fewest basis functions cross. */
final class Bisection {
    /** So few are not cut for their extent. */
    private static final int FEW_CELLS = 100;

    /** Of the cells, the least share on each side of a cut. */
    private static final double LEAST_SHARE = 0.25;

    /** A tile that is this much longer than wide is cut across its length. */
    private static final double OBLONG = 1.5;

    private final List<Cell> cells;
    private final int most;
    private final double widest;
    private final List<List<Integer>> tiles = new ArrayList<>();

    /** @param order of the cells along an axis, of which those before the place go to one side */
    private record Cut(List<Integer> order, int place, double cost) {}

    private Bisection(List<Cell> cells, int most, double widest) {
        this.cells = cells;
        this.most = most;
        this.widest = widest;
    }

    /**
     * The indices of each tile's cells, rising.
     *
     * @param most cells in a tile
     * @param widest of a tile, in metres
     */
    static List<List<Integer>> of(List<Cell> cells, int most, double widest, Progress progress) {
        Bisection cuts = new Bisection(cells, most, widest);
        cuts.divide(IntStream.range(0, cells.size()).boxed().toList(), progress);
        return cuts.tiles;
    }

    private void divide(List<Integer> some, Progress progress) {
        progress.checkCancelled();
        Box box = Box.around(some.stream().map(this::centre).toList());
        if (some.size() <= (Math.max(box.length(), box.width()) > widest ? FEW_CELLS : most)) {
            tiles.add(some.stream().sorted().toList());
            return;
        }
        List<Cut> cuts = new ArrayList<>();
        if (OBLONG * box.length() >= box.width()) {
            cuts.add(best(some, Point::x));
        }
        if (OBLONG * box.width() >= box.length()) {
            cuts.add(best(some, Point::y));
        }
        Cut cut = Collections.min(cuts, Comparator.comparingDouble(Cut::cost));
        divide(cut.order.subList(0, cut.place), progress);
        divide(cut.order.subList(cut.place, some.size()), progress);
    }

    private Cut best(List<Integer> some, ToDoubleFunction<Point> axis) {
        List<Integer> order = some.stream()
                .sorted(Comparator.comparingDouble(index -> axis.applyAsDouble(centre(index))))
                .toList();
        Map<Integer, Integer> lastSeen = new HashMap<>();
        int[] change = new int[order.size() + 1];
        for (int place = 0; place < order.size(); place++) {
            for (int unknown : cells.get(order.get(place)).unknowns().toArray()) {
                Integer before = lastSeen.put(unknown, place);
                change[(before == null ? place : before) + 1]++;
                change[place + 1]--;
            }
        }
        Cut best = new Cut(order, order.size() / 2, Double.MAX_VALUE);
        for (int place = 0, crossing = 0; place < (1 - LEAST_SHARE) * order.size(); place++) {
            crossing += change[place];
            double uneven = 2.0 * place / order.size() - 1;
            double cost = (crossing + 1) * (1 + uneven * uneven);
            if (place >= LEAST_SHARE * order.size() && cost < best.cost) {
                best = new Cut(order, place, cost);
            }
        }
        return best;
    }

    private Point centre(int index) {
        return cells.get(index).forCurrent().centre();
    }
}
