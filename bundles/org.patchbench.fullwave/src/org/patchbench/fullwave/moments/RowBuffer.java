package org.patchbench.fullwave.moments;

import java.util.Arrays;

/** What one test cell adds to the matrix: a row for each of its terms, with every channel of every column. */
final class RowBuffer {
    private final int channels;
    private double[][] rows = new double[0][];
    private int used;
    private int columns;

    RowBuffer(int channels) {
        this.channels = channels;
    }

    /** Empties it, and makes room for a cell that meets at most so many unknowns. */
    void start(Cell test, int unknowns) {
        for (int row = 0; row < used; row++) {
            Arrays.fill(rows[row], 0, columns * channels, 0);
        }
        used = test.rows();
        columns = 0;
        rows = Arrays.copyOf(rows, Math.max(used, rows.length));
        for (int row = 0; row < used; row++) {
            if (rows[row] == null || rows[row].length < unknowns * channels) {
                rows[row] = new double[unknowns * channels];
            }
        }
    }

    void add(int row, int unknown, double factor, double[] values) {
        columns = Math.max(columns, unknown + 1);
        double[] target = rows[row];
        for (int c = 0, at = unknown * channels; c < channels; c++, at++) {
            target[at] += factor * values[c];
        }
    }

    /** Adds a mixture of three whole rows. */
    void add(Cell.Term term, int unknowns, double[] ofX, double[] ofY, double[] ofStretch) {
        columns = Math.max(columns, unknowns);
        double[] target = rows[term.row()];
        double x = term.moment().x();
        double y = term.moment().y();
        double stretch = term.stretch();
        for (int at = 0; at < unknowns * channels; at++) {
            target[at] += x * ofX[at] + y * ofY[at] + stretch * ofStretch[at];
        }
    }

    void addTo(RowSink sink, Cell test) {
        for (Cell.Group group : test.groups()) {
            for (Cell.Term part : group.terms()) {
                sink.add(part.unknown(), rows[part.row()], columns);
            }
        }
    }
}
