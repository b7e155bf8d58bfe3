package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Point;

/**
 * Pairs of tiles that stand alike, and so share one block of the matrix.
 *
 * @param later like earlier, the tile of the first pair
 * @param image whether it is the earlier tile's mirror image that acts
 * @param pairs the indices of each later and earlier tile
 */
record TilePair(Tile later, Tile earlier, boolean image, List<int[]> pairs) {
    /** For each layer of either tile, a far block takes about as long as this many pairs of triangles. */
    private static final double FAR_WORK = 15_000;

    /** In metres and radians; places that differ by less are alike. */
    private static final double GRAIN = 1e-9;

    private record Relation(int later, int earlier, boolean image, long x, long y, long turn) {}

    static List<TilePair> all(List<Tile> tiles) {
        Map<Relation, TilePair> known = new LinkedHashMap<>();
        for (int i = 0; i < tiles.size(); i++) {
            Tile later = tiles.get(i);
            for (int j = 0; j <= i; j++) {
                Tile earlier = tiles.get(j);
                for (int side = 0; side < later.structure().copies(); side++) {
                    known.computeIfAbsent(
                                    relation(later, earlier, side == 1),
                                    key -> new TilePair(later, earlier, key.image, new ArrayList<>()))
                            .pairs
                            .add(new int[] {i, j});
                }
            }
        }
        return List.copyOf(known.values());
    }

    /** Whether it is of a tile with itself, or with its own image. */
    boolean isOwn() {
        return pairs.getFirst()[0] == pairs.getFirst()[1];
    }

    /** Between the tiles' boxes, in metres. */
    double gap() {
        return later.box().distance(earlier.box(image));
    }

    /** Whether the tiles' point sources can stand in for them, and are quicker. */
    boolean isFar() {
        return gap() > PointSources.NEAREST * Math.max(later.size(), earlier.size()) && direct() > far();
    }

    /** In pairs of triangles. */
    double work() {
        return isFar() ? far() : direct();
    }

    private double direct() {
        return (isOwn() ? 0.5 : 1)
                * later.structure().facets().size()
                * earlier.structure().facets().size();
    }

    private double far() {
        return FAR_WORK * sheets(later) * sheets(earlier);
    }

    private static long sheets(Tile tile) {
        return tile.structure().facets().stream()
                .mapToInt(Facet::type)
                .distinct()
                .count();
    }

    /** Seen from the later tile, so that pairs which are turned as a whole are alike too. A mirrored mesh has no copies. */
    private static Relation relation(Tile later, Tile earlier, boolean image) {
        Point at = later.place().own(earlier.place().shift());
        return new Relation(
                later.kind(),
                earlier.kind(),
                image,
                Math.round(at.x() / GRAIN),
                Math.round(at.y() / GRAIN),
                Math.floorMod(
                        Math.round((earlier.place().turn() - later.place().turn()) / (2 * Math.PI) / GRAIN),
                        Math.round(1 / GRAIN)));
    }
}
