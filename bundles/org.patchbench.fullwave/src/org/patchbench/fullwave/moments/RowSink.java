package org.patchbench.fullwave.moments;

/** Takes the rows of a fill. Different terms may be added at the same time. */
@FunctionalInterface
interface RowSink {
    /** @param values for each column in turn, the real and imaginary part of each term */
    void add(int term, int row, double[] values, int columns);

    /** Called between batches, with the number of cells whose rows have all been added. */
    default void reached(int elements) {
        // A whole matrix has no use for it.
    }
}
