package org.patchbench.fullwave.moments;

import java.util.List;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;

/**
 * The size of a structure's equations, and what solving them takes, before any matrix is filled.
 *
 * @param meshed the structure's basis functions
 * @param unknowns that are solved for; of a tiled structure, an estimate
 * @param types the most in any region
 * @param condensed the meshed unknowns whose macro functions are sought
 * @param work of one fill, in pairs of triangles
 */
public record ProblemSize(int meshed, int unknowns, int ports, int types, int condensed, double work) {
    /** About so many solutions carry many ports over a band. */
    public static final int SAMPLES = 10;

    /** With more, a reduced model is slow to solve at each frequency. */
    private static final int FEW_PORTS = 8;

    /** With fewer unknowns for each port, a factorisation for each sample is quicker than a reduced model. */
    private static final int UNKNOWNS_PER_PORT = 80;

    private static final int COMPLEX = 2 * Double.BYTES;

    /** A reduced model has 10 to 20 for each port. */
    private static final int VECTORS_PER_PORT = 24;

    /** For each pair of source types and each term: the points of the Sommerfeld path, and the distances. */
    private static final int KERNEL_POINTS = 600;

    /** For each meshed unknown of a tiled structure: its triangles, and its point sources for the pattern. */
    private static final int BYTES_MESHED = 2500;

    /** For each unknown that is condensed: its shares of the functions, and of the tile's grids. */
    private static final int BYTES_SHARES = 1200;

    private static final int BYTES_GRIDS = 4000;

    /** For each core, while it works on one tile. */
    private static final long BYTES_TILE = 150L << 20;

    /** Seconds of one core of an AMD EPYC: for a pair of triangles and a term, and for each unknown's near integrals. */
    private static final double PAIR = 4e-8;

    private static final double NEAR = 4e-4;

    /** The same for an unknown's macro functions, and for an operation of the factorisation and of a product. */
    private static final double CONDENSING = 2e-3;

    private static final double FACTORING = 1 / 30e9;
    private static final double MULTIPLYING = 1 / 8e9;

    /** The shares of a band's time that have passed when the mesh is condensed, and when the matrix is filled. */
    public record Shares(double condensed, double filled) {}

    public static ProblemSize of(Structure structure, Tiling tiling) {
        int types = structure.regions().stream()
                .mapToInt(region -> region.types().size())
                .max()
                .orElseThrow();
        int ports = structure.ports().size();
        if (tiling.tiles.isEmpty()) {
            double pairs = structure.regions().stream()
                    .mapToDouble(
                            region -> region.copies() * Math.pow(region.facets().size(), 2) / 2)
                    .sum();
            return new ProblemSize(structure.unknowns(), structure.unknowns(), ports, types, 0, pairs);
        }
        return new ProblemSize(
                structure.unknowns(),
                tiling.seams.length
                        + tiling.tiles.stream()
                                .mapToInt(MacroFunctions::expected)
                                .sum(),
                ports,
                types,
                tiling.kinds().stream().mapToInt(Tile::inner).sum(),
                2 * tiling.tilePairs.stream().mapToDouble(TilePair::work).sum());
    }

    /** Once they are known. */
    public ProblemSize withUnknowns(int count) {
        return new ProblemSize(meshed, count, ports, types, condensed, work);
    }

    public boolean hasManyPorts() {
        return ports > FEW_PORTS;
    }

    public boolean solvesEachSample() {
        return hasManyPorts() && unknowns < UNKNOWNS_PER_PORT * ports;
    }

    /** The most memory in use: what every band keeps, while the last one is worked on. */
    public long bytes(List<Band> bands) {
        int terms = bands.getLast().terms();
        long vectors = solvesEachSample() ? 0 : Math.min(unknowns, (long) VECTORS_PER_PORT * ports);
        long basis = vectors * unknowns * COMPLEX;
        long projections = terms * vectors * vectors / 2 * COMPLEX;
        long sample = (long) ports * (ports + unknowns) * COMPLEX;
        long kept = (hasManyPorts() ? 3 * SAMPLES / 2 * sample : basis + projections) + (long) condensed * BYTES_SHARES;
        long filling = (long) types * types * terms * KERNEL_POINTS * COMPLEX
                + (condensed > 0 ? (long) condensed * BYTES_GRIDS + Tasks.cores() * BYTES_TILE : 0);
        long sweeping = solvesEachSample()
                ? MatrixSeries.bytes(unknowns, 1) + 4 * sample
                : (terms + (hasManyPorts() ? 1 : 0)) * basis + projections;
        return bands.size() * kept
                + (condensed > 0 ? (long) meshed * BYTES_MESHED : 0)
                + MatrixSeries.bytes(unknowns, terms)
                + Math.max(filling, sweeping);
    }

    /** Roughly, on this machine's cores, with one more fill for the losses. */
    public double seconds(List<Band> bands) {
        return (filling(1)
                        + bands.stream()
                                .mapToDouble(band -> condensing() + filling(band.terms()) + sweeping(band.terms()))
                                .sum())
                / Tasks.cores();
    }

    public Shares shares(Band band) {
        double total = condensing() + filling(band.terms()) + sweeping(band.terms());
        return new Shares(condensing() / total, 1 - sweeping(band.terms()) / total);
    }

    private double condensing() {
        return CONDENSING * condensed;
    }

    private double filling(int terms) {
        return PAIR * work * (terms + 1) + NEAR * (condensed > 0 ? condensed : meshed);
    }

    private double sweeping(int terms) {
        double factorisation = FACTORING * 4 / 3 * Math.pow(unknowns, 3);
        double products = MULTIPLYING * 8 * Math.pow(unknowns, 2) * ports;
        return solvesEachSample()
                ? SAMPLES * (factorisation + products)
                : factorisation + VECTORS_PER_PORT / 2.0 * terms * products;
    }
}
