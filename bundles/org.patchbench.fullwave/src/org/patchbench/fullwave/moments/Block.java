package org.patchbench.fullwave.moments;

import org.patchbench.fullwave.algebra.MatrixSeries;

/**
 * The reactions between the macro functions of two tiles.
 *
 * @param values by channel, test and source
 */
record Block(double[][][] values) {
    Block plusTransposeOf(Block other) {
        for (int c = 0; c < values.length; c++) {
            for (int i = 0; i < values[c].length; i++) {
                for (int j = 0; j < values[c][i].length; j++) {
                    values[c][i][j] += other.values[c][j][i];
                }
            }
        }
        return this;
    }

    /** With its transpose, for any two tiles that stand as these do. */
    void addTo(MatrixSeries matrix, int term, int[] rows, int... columns) {
        for (int i = 0; i < rows.length; i++) {
            double[] re = values[2 * term][i];
            double[] im = values[2 * term + 1][i];
            for (int j = 0; j < columns.length; j++) {
                matrix.addWithTranspose(term, rows[i], columns[j], re[j], im[j]);
            }
        }
    }
}
