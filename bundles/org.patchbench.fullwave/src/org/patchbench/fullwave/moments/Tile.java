package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.layout.Placement;

/**
 * Some of a structure's cells, as a structure of their own. A basis function across its border keeps only its part here.
 *
 * @param unknowns for each of its own, the whole structure's: first the inner ones, and then those of its seams
 * @param kind the index of the first tile that is like it, and numbered alike
 * @param place of the copy that it belongs to
 */
record Tile(Structure structure, int[] unknowns, int inner, int kind, Placement place, Box box) {

    /** For each of the whole structure's unknowns that it has, its place here. */
    Map<Integer, Integer> places() {
        return IntStream.range(0, unknowns.length).boxed().collect(Collectors.toMap(i -> unknowns[i], i -> i));
    }

    /** Of the whole structure. */
    IntStream seamUnknowns() {
        return Arrays.stream(unknowns, inner, unknowns.length);
    }

    int seams() {
        return unknowns.length - inner;
    }

    /** @param image whether of its mirror image */
    Box box(boolean image) {
        return image ? new Box(box.minX(), -box.maxY(), box.maxX(), -box.minY()) : box;
    }

    /** Its longer side, in metres. */
    double size() {
        return Math.max(box.length(), box.width());
    }
}
