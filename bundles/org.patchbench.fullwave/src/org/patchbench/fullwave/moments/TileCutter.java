package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Placement;
import org.patchbench.fullwave.green.SourceType;

/** Cuts tiles from a structure, by the indices of its cells: first the triangles, and then the feet. */
final class TileCutter {
    /** A tile is widened by the cells within this many times the sum of their radii, which is about two rows. */
    private static final double OVERLAP = 1.7;

    final List<Cell> cells;
    private final Structure whole;
    private final List<List<WallBasis>> feet;

    /** How often each unknown stands on a cell. */
    private final int[] uses;

    TileCutter(Structure whole) {
        this.whole = whole;
        cells = whole.cells();
        feet = Cell.byFoot(whole.walls());
        uses = new int[whole.unknowns()];
        cells.stream().flatMapToInt(Cell::unknowns).forEach(unknown -> uses[unknown]++);
        // A port's voltage has no equation of its own. As part of a seam, it is eliminated last.
        whole.walls().stream()
                .filter(strip -> whole.types().get(strip.type()) instanceof SourceType.Voltage)
                .forEach(strip -> uses[strip.unknown()]++);
    }

    /** The cells of each of some copies. Each sheet's triangles stand copy by copy, and so do the feet. */
    List<List<Integer>> copies(int count) {
        List<Facet> facets = whole.facets();
        int[] ends = IntStream.rangeClosed(0, cells.size())
                .filter(i -> i == 0
                        || i == cells.size()
                        || i == facets.size()
                        || i < facets.size()
                                && facets.get(i).type() != facets.get(i - 1).type())
                .toArray();
        return IntStream.range(0, count)
                .mapToObj(copy -> IntStream.range(1, ends.length)
                        .flatMap(run -> {
                            int each = (ends[run] - ends[run - 1]) / count;
                            return IntStream.range(copy * each, (copy + 1) * each)
                                    .map(i -> ends[run - 1] + i);
                        })
                        .boxed()
                        .toList())
                .toList();
    }

    /** With those of some other cells that lie next to them. */
    List<Integer> widened(List<Integer> part, List<Integer> others) {
        List<Support> own = part.stream().map(i -> cells.get(i).forCurrent()).toList();
        Box box = Box.around(own.stream().map(Support::centre).toList());
        double largest = own.stream().mapToDouble(Support::radius).max().orElseThrow();
        Set<Integer> inside = new HashSet<>(part);
        return others.stream()
                .filter(i -> {
                    Support other = cells.get(i).forCurrent();
                    return inside.contains(i)
                            || box.distance(Box.around(List.of(other.centre()))) < OVERLAP * (largest + other.radius())
                                    && own.stream().anyMatch(shape -> areClose(shape, other));
                })
                .toList();
    }

    /** @param part rising */
    Tile tile(List<Integer> part, int kind, Placement place) {
        int count = whole.facets().size();
        List<Integer> facets = part.stream().filter(cell -> cell < count).toList();
        List<WallBasis> walls = part.stream()
                .filter(cell -> cell >= count)
                .flatMap(cell -> feet.get(cell - count).stream())
                .toList();
        Map<Integer, Integer> used = new LinkedHashMap<>();
        Stream.concat(
                        walls.stream().map(WallBasis::unknown),
                        facets.stream()
                                .map(whole.facets()::get)
                                .flatMap(TileCutter::byCorner)
                                .map(HalfRwg::unknown))
                .forEach(unknown -> used.merge(unknown, 1, Integer::sum));
        Predicate<Integer> onSeam = unknown -> used.getOrDefault(unknown, 0) < uses[unknown];
        List<Integer> order = used.keySet().stream()
                .sorted(Comparator.comparing(onSeam::test))
                .toList();
        Map<Integer, Integer> numbers = new HashMap<>();
        order.forEach(unknown -> numbers.put(unknown, numbers.size()));
        IntUnaryOperator number = unknown -> numbers.getOrDefault(unknown, -1);
        Structure own = whole.with(
                renumbered(whole.facets(), facets, number),
                whole.mirrored() ? renumbered(whole.images(), facets, number) : List.of(),
                walls.stream()
                        .map(strip -> strip.renumbered(number.applyAsInt(strip.unknown())))
                        .toList(),
                order.size(),
                whole.mirrored());
        return new Tile(
                own,
                order.stream().mapToInt(Integer::intValue).toArray(),
                (int) order.stream().filter(onSeam.negate()).count(),
                kind,
                place,
                own.side(false).bounds());
    }

    private static boolean areClose(Support a, Support b) {
        Point apart = a.centre().minus(b.centre());
        return apart.dot(apart) < Math.pow(OVERLAP * (a.radius() + b.radius()), 2);
    }

    private static Stream<HalfRwg> byCorner(Facet facet) {
        return Arrays.stream(facet.halves()).sorted(Comparator.comparingInt(HalfRwg::corner));
    }

    private static List<Facet> renumbered(List<Facet> all, List<Integer> indices, IntUnaryOperator number) {
        return indices.stream()
                .map(all::get)
                .map(facet -> facet.with(byCorner(facet)
                        .map(half -> new HalfRwg(number.applyAsInt(half.unknown()), half.corner(), half.sign()))
                        .toArray(HalfRwg[]::new)))
                .toList();
    }
}
