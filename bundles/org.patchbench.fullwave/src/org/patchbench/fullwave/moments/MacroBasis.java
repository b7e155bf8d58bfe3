package org.patchbench.fullwave.moments;

import java.util.SortedMap;
import org.patchbench.core.math.Vectors;
import org.patchbench.fullwave.algebra.RealProduct;

/**
 * How a tile's unknowns follow from fewer: the weights of its macro functions, and then its seams' unknowns.
 *
 * @param shares for each inner unknown, of each macro function and of the current that runs on from each unknown of a seam
 */
record MacroBasis(double[][] shares, int functions, int seams) {
    int size() {
        return functions + seams;
    }

    /** Adds the first columns of some unknowns' rows to the rows of the condensed ones. */
    void add(SortedMap<Integer, double[]> rows, int columns, double[]... condensed) {
        SortedMap<Integer, double[]> inner = rows.headMap(shares.length);
        if (!inner.isEmpty()) {
            RealProduct.add(
                    condensed,
                    columns,
                    RealProduct.transposed(inner.keySet().stream()
                            .map(unknown -> shares[unknown])
                            .toArray(double[][]::new)),
                    inner.values().toArray(double[][]::new));
        }
        rows.tailMap(shares.length)
                .forEach((unknown, row) ->
                        RealProduct.addScaled(condensed[functions + unknown - shares.length], 0, columns, 1, row));
    }

    /** An unknown's value, from those of the condensed ones. */
    double expand(int unknown, double... condensed) {
        return unknown < shares.length
                ? Vectors.dot(shares[unknown], condensed)
                : condensed[functions + unknown - shares.length];
    }
}
