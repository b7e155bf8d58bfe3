package org.patchbench.fullwave.sweep;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.Mesher;
import org.patchbench.fullwave.moments.Band;
import org.patchbench.fullwave.moments.ProblemSize;
import org.patchbench.fullwave.moments.Structure;
import org.patchbench.fullwave.moments.Tiling;

/** A meshed layout and the bands in which it will be solved, before any matrix exists. */
public record SolvePlan(
        Layout layout,
        Density density,
        Mesh mesh,
        Structure structure,
        Tiling tiling,
        ProblemSize size,
        List<Band> bands) {
    /** Of the matrix. */
    public static final int MAX_UNKNOWNS = 30_000;

    /** Of a mesh that is cut into tiles, and of one that repeats an element. */
    private static final int MAX_TILED = 150_000;

    private static final int MAX_REPEATED = 600_000;

    /** The area of all that is meshed, in squares of a cell, which is known before meshing. */
    private static final int MAX_CELLS = 30_000;

    /** Of the heap, the share that one solution may take. */
    private static final double HEAP_SHARE = 0.85;

    /** Sweeps are modelled at least this far to each side, so that a pole beside them can be found. */
    private static final double LEAST_HALF_SPAN = 0.02;

    /** For tables, buffers and the rest of the program. */
    private static final long RESERVE = 96L << 20;

    private static final String ADVICE =
            " Use a coarser mesh level, end the sweep lower, make the board smaller or infinite, or use fewer elements.";

    /** @throws SolveException if the mesh would be past the limit */
    public static SolvePlan of(
            Layout layout, Density density, double low, double high, boolean useSymmetry, Progress progress) {
        boolean repeats = layout.copies().isPresent() && layout.board().isEmpty();
        requireWithinLimit(Mesher.leastFaces(layout, density), "cells", repeats ? MAX_REPEATED : MAX_CELLS);
        Layout grounded = LineEnds.grounded(layout);
        Mesh mesh = Mesher.mesh(grounded, density, useSymmetry, progress);
        progress.checkCancelled();
        double centre = (low + high) / 2;
        Structure structure = Structure.of(grounded, mesh, density, OptionalDouble.of(centre));
        requireWithinLimit(structure.unknowns(), "unknowns", mesh.places().size() > 1 ? MAX_REPEATED : MAX_TILED);
        Tiling tiling = Tiling.suits(structure, mesh)
                ? Tiling.of(structure, mesh, centre, Tiling.CELLS, progress)
                : Tiling.NONE;
        ProblemSize size = ProblemSize.of(structure, tiling);
        requireWithinLimit(size.unknowns(), "unknowns in its matrix", MAX_UNKNOWNS);
        List<Band> bands = Band.covering(
                Math.min(low, centre * (1 - LEAST_HALF_SPAN)),
                Math.max(high, centre * (1 + LEAST_HALF_SPAN)),
                structure.bounds().diagonal());
        return new SolvePlan(layout, density, mesh, structure, tiling, size, bands);
    }

    /** With virtual ports after the layout's. */
    public SolvePlan withPorts(List<Structure.Excitation> virtual) {
        return new SolvePlan(layout, density, mesh, structure.withPorts(virtual), tiling, size, bands);
    }

    /** Of all bands, in hertz. */
    public double centre() {
        return (bands.getFirst().centre() + bands.getLast().centre()) / 2;
    }

    public Cost cost() {
        return new Cost(size.seconds(bands), size.bytes(bands) + RESERVE);
    }

    /** @throws SolveException if solving takes more memory than Java has */
    public void requireRoom(ProblemSize needed) {
        requireWithinLimit(needed.unknowns(), "unknowns in its matrix", MAX_UNKNOWNS);
        requireMemory(needed, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
    }

    /** @throws SolveException if solving takes more than is available */
    public void requireMemory(ProblemSize needed, long available) {
        long bytes = needed.bytes(bands) + RESERVE;
        if (bytes > available) {
            throw new SolveException(String.format(
                    Locale.ROOT,
                    "The full-wave solver needs %d MB for %d unknowns, but only %d MB are available.%s Or give Java more memory (-Xmx).",
                    bytes >> 20,
                    needed.unknowns(),
                    available >> 20,
                    ADVICE));
        }
    }

    private static void requireWithinLimit(double count, String what, int limit) {
        if (!(count <= limit)) {
            throw new SolveException(String.format(
                    Locale.ROOT,
                    "The full-wave mesh would have at least %.0f %s; the limit is %d.%s",
                    count,
                    what,
                    limit,
                    ADVICE));
        }
    }
}
