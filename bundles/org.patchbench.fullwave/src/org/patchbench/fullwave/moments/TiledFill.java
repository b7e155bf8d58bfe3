package org.patchbench.fullwave.moments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.green.Expansion;

/** Fills the matrices of a tiled structure, one block for each pair of tiles. They are added in a fixed order. */
final class TiledFill {
    /** A tile's grids are for distances that double, so many times. */
    private static final int DOUBLINGS = 2;

    private static final int BLOCKS_PER_CORE = 4;

    private final TiledEquations equations;
    private final Couplings couplings;
    private final double wavenumber;

    /** The first tile of each kind and turn, whose grids serve the others. */
    private final Map<List<Number>, Tile> firsts = new HashMap<>();

    private final Map<List<Object>, Supplier<List<PointSources>>> grids = new ConcurrentHashMap<>();

    TiledFill(TiledEquations equations, Expansion expansion, Progress progress) {
        this.equations = equations;
        couplings = Couplings.of(equations.structure(), expansion, progress);
        wavenumber = equations
                .structure()
                .medium()
                .slowestWave(expansion.samples().getLast().frequency());
        equations.tiling.tiles.forEach(tile -> firsts.putIfAbsent(likeness(tile), tile));
    }

    MatrixSeries run(Progress progress) {
        MatrixSeries matrix = new MatrixSeries(equations.size(), couplings.expansion.terms(), progress);
        List<TilePair> all = equations.tiling.tilePairs;
        double total = all.stream().mapToDouble(TilePair::work).sum();
        double done = 0;
        int batch = BLOCKS_PER_CORE * Tasks.cores();
        for (int from = 0; from < all.size(); from += batch) {
            progress.checkCancelled();
            progress.report(MatrixFill.STAGE, done / total);
            List<TilePair> some = all.subList(from, Math.min(from + batch, all.size()));
            Block[] blocks = new Block[some.size()];
            Tasks.run(blocks.length, i -> blocks[i] = block(some.get(i), progress.muted()));
            Tasks.run(matrix.terms(), term -> {
                for (int i = 0; i < blocks.length; i++) {
                    for (int[] pair : some.get(i).pairs()) {
                        blocks[i].addTo(matrix, term, equations.numbers(pair[0]), equations.numbers(pair[1]));
                    }
                }
            });
            done += some.stream().mapToDouble(TilePair::work).sum();
        }
        return matrix;
    }

    /** One that is its own transpose counts half, since it is added twice. */
    private Block block(TilePair tilePair, Progress progress) {
        MacroBasis ofLater = equations.basis(tilePair.later());
        MacroBasis ofEarlier = equations.basis(tilePair.earlier());
        if (ofLater.size() == 0 || ofEarlier.size() == 0) {
            return new Block(new double[couplings.expansion.channels()][ofLater.size()][ofEarlier.size()]);
        }
        if (tilePair.isFar()) {
            return new FarBlock(couplings, tilePair.isOwn() ? 0.5 : 1, ofLater.size(), ofEarlier.size())
                    .between(
                            grids(tilePair.later(), false, tilePair.gap()),
                            grids(tilePair.earlier(), tilePair.image(), tilePair.gap()));
        }
        Structure later = tilePair.later().structure().side(false);
        Structure earlier = tilePair.earlier().structure().side(tilePair.image());
        if (tilePair.isOwn()) {
            return NearBlock.of(
                    later,
                    ofLater,
                    couplings.from(earlier),
                    ofEarlier,
                    tilePair.image() ? PairOrder.WITH_IMAGE : PairOrder.WITHIN,
                    progress);
        }
        return NearBlock.of(earlier, ofEarlier, couplings.from(later), ofLater, PairOrder.TESTS_EARLIER, progress)
                .plusTransposeOf(NearBlock.of(
                        later, ofLater, couplings.from(earlier), ofEarlier, PairOrder.TESTS_LATER, progress));
    }

    private List<PointSources> grids(Tile tile, boolean image, double gap) {
        Tile first = firsts.getOrDefault(likeness(tile), tile);
        double nearest = PointSources.NEAREST * first.size();
        int doublings = Math.clamp(Math.getExponent(gap / nearest), 0, DOUBLINGS);
        Point shift = tile.place().shift().minus(first.place().shift());
        return grids
                .computeIfAbsent(
                        List.of(likeness(tile), image, doublings),
                        key -> new Lazy<>(() -> PointSources.of(
                                first.structure().side(image),
                                equations.basis(first),
                                Math.scalb(nearest, doublings),
                                wavenumber)))
                .get()
                .stream()
                .map(grid -> grid.shifted(shift))
                .toList();
    }

    private static List<Number> likeness(Tile tile) {
        return List.of(tile.kind(), tile.place().turn());
    }
}
