package org.patchbench.fullwave.moments;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.RealProduct;

/** The reactions of two tiles, triangle by triangle. Rows are condensed as they come, so that few are held at once. */
final class NearBlock implements RowSink {
    /** Rows that are folded into the macro functions in one sweep. */
    private static final int ROWS = 36;

    private final MacroBasis basis;
    private final int channels;
    private final int sources;

    /** For each test unknown, how many cells have still to add to its row. */
    private final int[] awaited;

    /** By test unknown, the rows that are begun. Their arrays are used again, since they would soon fill the heap. */
    private final Map<Integer, double[]> open = new HashMap<>();

    private final Deque<double[]> spare = new ArrayDeque<>();

    /** The test unknowns whose rows wait to be folded, and those rows by channel. */
    private final List<Integer> complete = new ArrayList<>();

    private final double[][][] waiting;

    /** By channel, test function and source unknown. */
    private final double[][][] folded;

    /** No row so far has reached a source past these. */
    private int width;

    private NearBlock(Structure tests, List<Cell> cells, MacroBasis basis, int sources, int channels) {
        this.basis = basis;
        this.channels = channels;
        this.sources = sources;
        waiting = new double[channels][ROWS][sources];
        folded = new double[channels][basis.size()][sources];
        awaited = new int[tests.unknowns()];
        cells.stream().flatMapToInt(Cell::unknowns).forEach(unknown -> awaited[unknown]++);
    }

    /** With the sources as its rows. */
    static Block of(
            Structure tests,
            MacroBasis ofTests,
            Couplings sources,
            MacroBasis ofSources,
            PairOrder pairs,
            Progress progress) {
        List<Cell> cells = tests.cells();
        NearBlock block =
                new NearBlock(tests, cells, ofTests, sources.structure.unknowns(), sources.expansion.channels());
        new RowFill(tests, sources, pairs).all(cells, block, progress);
        block.fold();
        double[][][] values = new double[block.channels][ofSources.size()][ofTests.size()];
        for (int c = 0; c < values.length; c++) {
            ofSources.add(block.bySource(c), ofTests.size(), values[c]);
        }
        return new Block(values);
    }

    @Override
    public void add(int row, double[] values, int columns) {
        width = Math.max(width, columns);
        if (columns > 0) {
            double[] sums =
                    open.computeIfAbsent(row, key -> spare.isEmpty() ? new double[sources * channels] : spare.pop());
            RealProduct.addScaled(sums, 0, columns * channels, 1, values);
        }
        awaited[row]--;
        double[] whole = awaited[row] == 0 ? open.remove(row) : null;
        if (whole != null) {
            close(row, whole);
        }
    }

    private void close(int row, double... sums) {
        for (int c = 0; c < channels; c++) {
            double[] channel = waiting[c][complete.size()];
            for (int source = 0, at = c; source < width; source++, at += channels) {
                channel[source] = sums[at];
            }
        }
        Arrays.fill(sums, 0, width * channels, 0);
        spare.push(sums);
        complete.add(row);
        if (complete.size() == ROWS) {
            fold();
        }
    }

    private void fold() {
        for (int c = 0; c < channels; c++) {
            SortedMap<Integer, double[]> rows = new TreeMap<>();
            for (int i = 0; i < complete.size(); i++) {
                rows.put(complete.get(i), waiting[c][i]);
            }
            basis.add(rows, width, folded[c]);
        }
        complete.clear();
    }

    /** Of the sources that have met a test: of a tile that is tested the second time, only those near it. */
    private SortedMap<Integer, double[]> bySource(int channel) {
        SortedMap<Integer, double[]> columns = new TreeMap<>();
        double[][] rows = folded[channel];
        for (int source = 0; source < width; source++) {
            double[] column = new double[rows.length];
            boolean met = false;
            for (int i = 0; i < rows.length; i++) {
                column[i] = rows[i][source];
                met |= column[i] != 0;
            }
            if (met) {
                columns.put(source, column);
            }
        }
        return columns;
    }
}
