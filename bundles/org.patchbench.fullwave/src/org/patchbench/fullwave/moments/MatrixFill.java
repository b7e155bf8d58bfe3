package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.green.Expansion;

/**
 * Fills Galerkin's matrices of the mixed-potential integral equation (Mosig, IEEE Trans. Microw. Theory Tech. 36(2),
 * 1988) on all cores. Rows are added in a fixed order, so the result is repeatable to the bit.
 */
public final class MatrixFill {
    static final String STAGE = "Filling the matrix";
    private static final int CELLS_PER_CORE = 8;

    /** Row buffers take at most this many bytes, unless each core needs more for one. */
    private static final long BUFFER_BYTES = 16L << 20;

    private MatrixFill() {}

    /** The sum over the structure's regions, each in its own medium. */
    public static MatrixSeries fill(Structure structure, Expansion expansion, Progress progress) {
        MatrixSeries matrix = new MatrixSeries(structure.unknowns(), expansion.terms(), progress);
        List<Structure> regions = structure.regions();
        for (int i = 0; i < regions.size(); i++) {
            Progress part = progress.part((double) i / regions.size(), (i + 1.0) / regions.size());
            add(Couplings.of(regions.get(i), expansion, part), matrix, part);
        }
        return matrix;
    }

    private static void add(Couplings region, MatrixSeries matrix, Progress progress) {
        List<Cell> cells = region.structure.cells();
        int batch =
                Math.clamp(BUFFER_BYTES / RowFill.bytes(cells, region), Tasks.cores(), Tasks.cores() * CELLS_PER_CORE);
        List<RowFill> workers = Stream.generate(() -> new RowFill(region.structure, region, PairOrder.WITHIN))
                .limit(batch)
                .toList();
        for (int start = 0; start < cells.size(); start += batch) {
            progress.checkCancelled();
            progress.report(STAGE, Math.pow((double) start / cells.size(), 1.5));
            int first = start;
            int count = Math.min(batch, cells.size() - start);
            Tasks.run(count, i -> workers.get(i).test(first + i, cells.get(first + i)));
            Tasks.run(matrix.terms(), term -> {
                RowSink sink = (row, values, columns) -> matrix.addRowAndColumn(term, row, values, columns);
                for (int i = 0; i < count; i++) {
                    workers.get(i).addTo(sink, cells.get(first + i));
                }
            });
        }
    }
}
