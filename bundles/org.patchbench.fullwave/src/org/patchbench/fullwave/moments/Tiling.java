package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.mesh.Mesh;

/**
 * A large structure in tiles, each of which will be solved for in a few {@link MacroFunctions}. The copies of an element
 * are cut alike, and so share those and their blocks of the matrix.
 */
public final class Tiling {
    /** For a structure that is solved for as it is meshed. */
    public static final Tiling NONE = new Tiling(List.of(), List.of());

    /** In a tile, at most. Larger ones cost more to couple to their neighbours, and smaller ones have more seams. */
    public static final int CELLS = 700;

    /** Up to so many unknowns, the plain matrix is quicker. */
    private static final int PLAIN = 4500;

    /** Of a tile, in wavelengths in air. */
    private static final double WIDEST = 1;

    final List<Tile> tiles;

    /** The unknowns that tiles share, rising. */
    final int[] seams;

    final List<TilePair> tilePairs;

    /** For each kind, its first tile with a margin of the cells round it. */
    final List<Tile> widened;

    private Tiling(List<Tile> tiles, List<Tile> widened) {
        this.tiles = tiles;
        this.widened = widened;
        seams = tiles.stream()
                .flatMapToInt(Tile::seamUnknowns)
                .distinct()
                .sorted()
                .toArray();
        tilePairs = TilePair.all(tiles);
    }

    /** Whether tiles are quicker than the plain matrix. An enclosure's currents act in two media, and are not tiled. */
    public static boolean suits(Structure structure, Mesh mesh) {
        return structure.enclosed().isEmpty()
                && structure.unknowns() * Math.sqrt(mesh.places().size()) > PLAIN;
    }

    /** @param cells the most in a tile */
    public static Tiling of(Structure whole, Mesh mesh, double frequency, int cells, Progress progress) {
        TileCutter cutter = new TileCutter(whole);
        List<List<Integer>> copies = cutter.copies(mesh.places().size());
        List<List<Integer>> cuts = Bisection.of(
                copies.getFirst().stream().map(cutter.cells::get).toList(),
                cells,
                WIDEST * Physics.C0 / frequency,
                progress);
        List<Tile> tiles = new ArrayList<>();
        List<Tile> widened = new ArrayList<>();
        for (int copy = 0; copy < copies.size(); copy++) {
            for (int kind = 0; kind < cuts.size(); kind++) {
                progress.checkCancelled();
                List<Integer> part =
                        cuts.get(kind).stream().map(copies.get(copy)::get).toList();
                tiles.add(cutter.tile(part, kind, mesh.places().get(copy)));
                if (copy == 0) {
                    widened.add(cutter.tile(
                            cutter.widened(part, copies.getFirst()),
                            kind,
                            mesh.places().getFirst()));
                }
            }
        }
        return new Tiling(tiles, widened);
    }

    /** The first tile of each kind. */
    List<Tile> kinds() {
        return tiles.subList(0, widened.size());
    }
}
