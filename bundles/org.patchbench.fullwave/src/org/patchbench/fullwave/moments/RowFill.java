package org.patchbench.fullwave.moments;

import java.util.List;
import org.patchbench.core.solver.Progress;

/** Works out the rows of one test cell after another. Each row is to count as a column too. Not thread-safe. */
final class RowFill {
    /** A triangle's three rows, and the three from which they are mixed. */
    private static final long FACET_ROWS = 6;

    private final Structure tests;
    private final Couplings sources;
    private final PairOrder pairs;
    private final RowBuffer buffer;
    private final FacetRows facetRows;
    private final CellRows cellRows;
    private final int onFeet;

    RowFill(Structure tests, Couplings sources, PairOrder pairs) {
        this.tests = tests;
        this.sources = sources;
        this.pairs = pairs;
        buffer = new RowBuffer(sources.expansion.channels());
        facetRows = new FacetRows(sources);
        cellRows = new CellRows(sources, buffer);
        onFeet = onFeet(sources);
    }

    /** All rows, on the caller's thread: tiles share the cores between them. */
    static void all(Structure tests, Couplings sources, PairOrder pairs, RowSink sink, Progress progress) {
        new RowFill(tests, sources, pairs).all(tests.cells(), sink, progress);
    }

    /** @param cells those of the tests */
    void all(List<Cell> cells, RowSink sink, Progress progress) {
        for (int i = 0; i < cells.size(); i++) {
            progress.checkCancelled();
            test(i, cells.get(i));
            addTo(sink, cells.get(i));
        }
    }

    /** The most that one takes for any of some tests. */
    static long bytes(List<Cell> tests, Couplings sources) {
        long rows = tests.stream().mapToInt(Cell::rows).max().orElse(0);
        long numbers = Math.max(FACET_ROWS * sources.structure.unknowns(), rows * onFeet(sources)) + 1;
        return numbers * Double.BYTES * sources.expansion.channels();
    }

    /** @param index of the cell among the tests' */
    void test(int index, Cell cell) {
        if (index < tests.facets().size()) {
            testFacet(index, cell);
        } else {
            testFoot(index - tests.facets().size(), cell);
        }
    }

    /** @param cell that was tested last */
    void addTo(RowSink sink, Cell cell) {
        buffer.addTo(sink, cell);
    }

    /** The unknowns that stand upright come first. */
    private static int onFeet(Couplings sources) {
        return sources.structure.walls().stream()
                .mapToInt(strip -> strip.unknown() + 1)
                .max()
                .orElse(0);
    }

    private void testFacet(int index, Cell cell) {
        Facet facet = tests.facets().get(index);
        buffer.start(cell, sources.structure.unknowns());
        facetRows.add(facet, pairs.rank(index));
        if (pairs == PairOrder.WITHIN) {
            facetRows.addSurfaceLoss(facet);
        }
        facetRows.moveTo(buffer, cell);
        cellRows.add(cell, sources.feet, 1);
        if (tests.isMagnetic(facet)) {
            cellRows.add(cell, sources.electric, 1);
        }
    }

    /** Of a pair of feet, as of a far pair of triangles, only the later one is tested. */
    private void testFoot(int index, Cell cell) {
        buffer.start(cell, onFeet);
        int count = sources.feet.size() / sources.structure.copies();
        int earlier = Math.clamp(pairs.rank(index), 0, count);
        for (int copy = 0; copy < sources.structure.copies(); copy++) {
            List<Cell> feet = sources.feet.subList(copy * count, (copy + 1) * count);
            cellRows.add(cell, feet.subList(0, earlier), 1);
            if (pairs.rank(index) == index) {
                cellRows.add(cell, List.of(feet.get(index)), 0.5);
            }
        }
        if (pairs == PairOrder.WITHIN) {
            cellRows.addWallLoss(cell);
        }
    }
}
