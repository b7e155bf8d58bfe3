package org.patchbench.fullwave.moments;

/** Takes one cell's share in the row of an unknown. */
@FunctionalInterface
interface RowSink {
    /** @param values for each column in turn, the real and imaginary part of each term */
    void add(int row, double[] values, int columns);
}
