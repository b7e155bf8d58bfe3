package org.patchbench.fullwave.algebra;

import java.util.Arrays;

/**
 * One thread's share in taking a panel from the rest of the matrix, a tile at a time. Three real products make the
 * complex one: of the real parts, of the imaginary parts, and of their sums (the 3M method).
 */
final class TrailingUpdate {
    /**
     * One part of the panel then stays in the second-level cache. With its header, an array of this length fills whole
     * cache lines, so that all of them are aligned alike.
     */
    static final int COLUMNS = 374;

    static final int ROWS = 24;

    private static final int PARTS = 3;

    private final double[][] re;
    private final double[][] im;
    private final Panel panel;
    private final double[][][] left = new double[PARTS][ROWS][Panel.WIDTH];
    private final double[][][] right = new double[PARTS][][];
    private final double[][][] products = new double[PARTS][][];
    private final double[] rowRe = new double[COLUMNS];
    private final double[] rowIm = new double[COLUMNS];
    private int loadedStart = -1;
    private int loadedColumn = -1;

    TrailingUpdate(SymmetricMatrix matrix, Panel panel) {
        re = matrix.re;
        im = matrix.im;
        this.panel = panel;
        double[][] rows = new double[PARTS * (Panel.WIDTH + ROWS)][COLUMNS];
        for (int part = 0; part < PARTS; part++) {
            int at = part * (Panel.WIDTH + ROWS);
            right[part] = Arrays.copyOfRange(rows, at, at + Panel.WIDTH);
            products[part] = Arrays.copyOfRange(rows, at + Panel.WIDTH, at + Panel.WIDTH + ROWS);
        }
    }

    /**
     * Updates the tile that begins at a row and column, as far as it lies in the triangle.
     *
     * @param start the panel's first column
     */
    void apply(int start, int row, int column) {
        if (start != loadedStart || column != loadedColumn) {
            loadColumns(column);
            loadedStart = start;
            loadedColumn = column;
        }
        int rows = Math.min(ROWS, re.length - row);
        int columns = Math.min(COLUMNS, row + rows - column);
        for (int i = 0; i < rows; i++) {
            split(re[row + i], im[row + i], start, Panel.WIDTH, left, i);
        }
        for (int part = 0; part < PARTS; part++) {
            RealProduct.add(Arrays.copyOf(products[part], rows), columns, left[part], right[part]);
        }
        for (int i = 0; i < rows; i++) {
            subtract(i, row + i, column, Math.min(columns, row + i + 1 - column));
            for (double[][] product : products) {
                Arrays.fill(product[i], 0, columns, 0);
            }
        }
    }

    private void loadColumns(int column) {
        int count = Math.min(COLUMNS, re.length - column);
        for (int k = 0; k < Panel.WIDTH; k++) {
            split(panel.columns[2 * k], panel.columns[2 * k + 1], column, count, right, k);
        }
    }

    private static void split(double[] real, double[] imaginary, int from, int count, double[][][] parts, int index) {
        double[] first = parts[0][index];
        double[] second = parts[1][index];
        double[] sum = parts[2][index];
        System.arraycopy(real, from, first, 0, count);
        System.arraycopy(imaginary, from, second, 0, count);
        for (int j = 0; j < count; j++) {
            sum[j] = first[j] + second[j];
        }
    }

    /** On copies, since only arrays that are indexed alike are vectorised. */
    private void subtract(int index, int row, int column, int count) {
        double[] real = rowRe;
        double[] imaginary = rowIm;
        double[] ofReals = products[0][index];
        double[] ofImaginaries = products[1][index];
        double[] ofSums = products[2][index];
        System.arraycopy(re[row], column, real, 0, count);
        System.arraycopy(im[row], column, imaginary, 0, count);
        for (int j = 0; j < count; j++) {
            double a = ofReals[j];
            double b = ofImaginaries[j];
            real[j] -= a - b;
            imaginary[j] -= ofSums[j] - a - b;
        }
        System.arraycopy(real, 0, re[row], column, count);
        System.arraycopy(imaginary, 0, im[row], column, count);
    }
}
