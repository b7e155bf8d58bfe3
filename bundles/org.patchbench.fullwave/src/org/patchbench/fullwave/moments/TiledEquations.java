package org.patchbench.fullwave.moments;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.RealProduct;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.green.Expansion;

/** The equations of a large structure, in the macro functions of its tiles. Those of the seams come last. */
final class TiledEquations implements Equations {
    final Tiling tiling;
    private final Structure structure;

    /** For each kind of tile. */
    private final List<MacroBasis> bases;

    /** For each tile, where its functions stand in the matrix. */
    private final List<int[]> numbers = new ArrayList<>();

    private final int size;

    private TiledEquations(Structure structure, Tiling tiling, List<MacroBasis> bases) {
        this.structure = structure;
        this.tiling = tiling;
        this.bases = bases;
        int functions =
                tiling.tiles.stream().mapToInt(tile -> basis(tile).functions()).sum();
        int next = 0;
        for (Tile tile : tiling.tiles) {
            int own = basis(tile).functions();
            IntStream seams =
                    tile.seamUnknowns().map(unknown -> functions + Arrays.binarySearch(tiling.seams, unknown));
            numbers.add(
                    IntStream.concat(IntStream.range(next, next + own), seams).toArray());
            next += own;
        }
        size = functions + tiling.seams.length;
    }

    static TiledEquations of(Structure structure, Tiling tiling, Band band, Progress progress) {
        MacroFunctions functions = new MacroFunctions(structure, band, progress);
        MacroBasis[] found = new MacroBasis[tiling.widened.size()];
        AtomicInteger done = new AtomicInteger();
        Tasks.run(found.length, kind -> {
            progress.report("Condensing the mesh", (double) done.getAndIncrement() / found.length);
            found[kind] =
                    functions.of(tiling.tiles.get(kind), tiling.widened.get(kind), tiling.tilePairs, progress.muted());
        });
        return new TiledEquations(structure, tiling, List.of(found));
    }

    /** From the numbers that {@link #write} gave. */
    static TiledEquations read(Structure structure, Tiling tiling, DoubleBuffer in) {
        List<MacroBasis> found = new ArrayList<>();
        for (Tile tile : tiling.kinds()) {
            int functions = (int) in.get();
            double[][] shares = new double[tile.inner()][functions + tile.seams()];
            Arrays.stream(shares).forEach(in::get);
            found.add(new MacroBasis(shares, functions, tile.seams()));
        }
        return new TiledEquations(structure, tiling, found);
    }

    @Override
    public void write(DoubleStream.Builder out) {
        for (MacroBasis kind : bases) {
            out.add(kind.functions());
            Arrays.stream(kind.shares()).flatMapToDouble(Arrays::stream).forEachOrdered(out);
        }
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<ComplexVector> ports() {
        List<Structure.Excitation> ports = structure.ports();
        Map<Integer, double[]> driven = new HashMap<>();
        for (int i = 0; i < ports.size(); i++) {
            int port = i;
            ports.get(i)
                    .weights()
                    .forEach((unknown, weight) ->
                            driven.computeIfAbsent(unknown, key -> new double[ports.size()])[port] = weight);
        }
        double[][] drives = new double[size][ports.size()];
        for (int t = 0; t < numbers.size(); t++) {
            Tile tile = tiling.tiles.get(t);
            SortedMap<Integer, double[]> rows = new TreeMap<>();
            for (int i = 0; i < tile.unknowns().length; i++) {
                // Taken out, so that one on a seam counts once.
                double[] row = driven.remove(tile.unknowns()[i]);
                if (row != null) {
                    rows.put(i, row);
                }
            }
            basis(tile)
                    .add(
                            rows,
                            ports.size(),
                            Arrays.stream(numbers(t)).mapToObj(k -> drives[k]).toArray(double[][]::new));
        }
        return Arrays.stream(RealProduct.transposed(drives))
                .map(drive -> new ComplexVector(drive, new double[size]))
                .toList();
    }

    @Override
    public ComplexVector currents(ComplexVector solution) {
        ComplexVector currents = new ComplexVector(structure.unknowns());
        for (int t = 0; t < numbers.size(); t++) {
            Tile tile = tiling.tiles.get(t);
            double[] re =
                    Arrays.stream(numbers(t)).mapToDouble(k -> solution.re()[k]).toArray();
            double[] im =
                    Arrays.stream(numbers(t)).mapToDouble(k -> solution.im()[k]).toArray();
            for (int i = 0; i < tile.unknowns().length; i++) {
                currents.re()[tile.unknowns()[i]] = basis(tile).expand(i, re);
                currents.im()[tile.unknowns()[i]] = basis(tile).expand(i, im);
            }
        }
        return currents;
    }

    @Override
    public MatrixSeries fill(Expansion expansion, Progress progress) {
        return new TiledFill(this, expansion, progress).run(progress);
    }

    MacroBasis basis(Tile tile) {
        return bases.get(tile.kind());
    }

    int[] numbers(int tile) {
        return numbers.get(tile);
    }
}
