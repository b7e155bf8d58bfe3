package org.patchbench.fullwave.moments;

import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;

/** The reactions between the condensed unknowns of two parts. */
@FunctionalInterface
interface Block {
    double at(int channel, int row, int column);

    /** With its transpose, for any two parts that stand as these do. */
    default void addTo(MatrixSeries matrix, Member tests, Member sources) {
        int[] rows = tests.numbers();
        int[] columns = sources.numbers();
        Tasks.run(matrix.terms(), term -> {
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < columns.length; j++) {
                    matrix.addWithTranspose(term, rows[i], columns[j], at(2 * term, i, j), at(2 * term + 1, i, j));
                }
            }
        });
    }
}
