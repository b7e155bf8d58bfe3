package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.green.Expansion;

/** Fills the moment matrices on all cores. Rows are added in a fixed order, so the result is repeatable to the bit. */
public final class MatrixFill {
    private static final int ELEMENTS_PER_CORE = 8;

    /** Row buffers take at most this many bytes, unless each core needs more for one. */
    private static final long BUFFER_BYTES = 32L << 20;

    private final Structure structure;
    private final RowBuffer buffer;
    private final FacetRows facetRows;
    private final StripRows stripRows;
    private final SlotRows slotRows;

    private MatrixFill(Structure structure, Couplings couplings) {
        this.structure = structure;
        buffer = new RowBuffer(structure.unknowns(), couplings.channels());
        facetRows = new FacetRows(structure, couplings, buffer);
        stripRows = new StripRows(couplings, buffer);
        slotRows = new SlotRows(couplings, buffer);
    }

    public static MatrixSeries fill(Structure structure, Expansion expansion, Progress progress) {
        Couplings couplings = new Couplings(structure, expansion);
        MatrixSeries matrix = new MatrixSeries(structure.unknowns(), expansion.terms(), progress);
        long bytes = 3L * Double.BYTES * structure.unknowns() * expansion.channels();
        int batch = Math.clamp(BUFFER_BYTES / bytes, Tasks.cores(), Tasks.cores() * ELEMENTS_PER_CORE);
        List<MatrixFill> workers = Stream.generate(() -> new MatrixFill(structure, couplings))
                .limit(batch)
                .toList();
        int elements = structure.facets().size() + structure.strips().size();
        for (int start = 0; start < elements; start += batch) {
            progress.checkCancelled();
            progress.report("Filling the matrix", Math.pow((double) start / elements, 1.5));
            int first = start;
            int count = Math.min(batch, elements - start);
            Tasks.run(count, i -> workers.get(i).compute(first + i));
            Tasks.run(expansion.terms(), term -> {
                for (int i = 0; i < count; i++) {
                    workers.get(i).addTo(matrix, term, first + i);
                }
            });
        }
        return matrix;
    }

    private void compute(int element) {
        buffer.clear();
        List<Facet> facets = structure.facets();
        if (element >= facets.size()) {
            stripRows.fill(structure.strips().get(element - facets.size()));
            return;
        }
        facetRows.fill(element);
        if (structure.isSlot(facets.get(element))) {
            slotRows.fill(facets.get(element));
        }
    }

    private void addTo(MatrixSeries matrix, int term, int element) {
        List<Facet> facets = structure.facets();
        if (element < facets.size()) {
            buffer.addTo(matrix, term, facets.get(element).shares());
        } else {
            Strip strip = structure.strips().get(element - facets.size());
            buffer.addTo(matrix, term, new Share(strip.unknown(), 0, strip.current()));
        }
    }
}
