package org.patchbench.fullwave.moments;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.RealProduct;

/** The reactions of two tiles, triangle by triangle. Rows are condensed as they come, so that few are held at once. */
final class NearBlock implements RowSink {
    /** Rows that are folded into the macro functions in one sweep. */
    private static final int ROWS = 36;

    private final Condensation condensation;
    private final int channels;
    private final int sources;

    /** For each test unknown, how many cells must be done before its row is complete. */
    private final int[] completeAt;

    /** By test unknown, channel and source unknown. */
    private final Map<Integer, double[][]> open = new ConcurrentHashMap<>();

    /** By channel, test function and source unknown. */
    private final double[][][] folded;

    /** The sources that have met a test: of a tile that is tested the second time, only those near it. */
    private final BitSet met = new BitSet();

    private NearBlock(Structure tests, Condensation condensation, int sources, int channels) {
        this.condensation = condensation;
        this.channels = channels;
        this.sources = sources;
        folded = new double[channels][condensation.size()][sources];
        completeAt = new int[tests.unknowns()];
        List<Cell> cells = tests.cells();
        for (int i = 0; i < cells.size(); i++) {
            int done = i + 1;
            cells.get(i).unknowns().forEach(unknown -> completeAt[unknown] = done);
        }
    }

    /** With the sources as its rows. */
    static Block of(
            Structure tests,
            Condensation ofTests,
            Couplings sources,
            Condensation ofSources,
            Pairs pairs,
            Progress progress) {
        NearBlock block = new NearBlock(tests, ofTests, sources.structure.unknowns(), sources.expansion.channels());
        MatrixFill.fill(tests, sources, pairs, block, progress);
        block.fold(block.complete(Integer.MAX_VALUE));
        double[][][] values = new double[block.channels][ofSources.size()][ofTests.size()];
        for (int c = 0; c < values.length && ofTests.size() > 0; c++) {
            double[][] bySource = RealProduct.transposed(block.folded[c]);
            SortedMap<Integer, double[]> rows = new TreeMap<>();
            block.met.stream().forEach(source -> rows.put(source, bySource[source]));
            ofSources.add(rows, ofTests.size(), values[c]);
        }
        return new Block(values);
    }

    @Override
    public void add(int term, int row, double[] values, int columns) {
        if (columns == 0) {
            return;
        }
        double[][] sums = open.computeIfAbsent(row, key -> new double[channels][sources]);
        double[] re = sums[2 * term];
        double[] im = sums[2 * term + 1];
        for (int column = 0, at = 2 * term; column < columns; column++, at += channels) {
            re[column] += values[at];
            im[column] += values[at + 1];
        }
    }

    @Override
    public void reached(int elements) {
        List<Integer> complete = complete(elements);
        if (complete.size() >= ROWS) {
            fold(complete);
        }
    }

    private List<Integer> complete(int elements) {
        return open.keySet().stream()
                .filter(row -> completeAt[row] <= elements)
                .sorted()
                .toList();
    }

    private void fold(List<Integer> complete) {
        SortedMap<Integer, double[][]> rows = new TreeMap<>();
        complete.forEach(row -> rows.put(row, open.remove(row)));
        BitSet reached = new BitSet();
        for (double[][] row : rows.values()) {
            for (int source = 0; source < sources; source++) {
                if (row[0][source] != 0 || row[1][source] != 0) {
                    reached.set(source);
                }
            }
        }
        met.or(reached);
        for (int c = 0; c < channels; c++) {
            SortedMap<Integer, double[]> channel = new TreeMap<>();
            for (Map.Entry<Integer, double[][]> row : rows.entrySet()) {
                channel.put(row.getKey(), row.getValue()[c]);
            }
            condensation.add(channel, reached.length(), folded[c]);
        }
    }
}
