package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathArrays;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Vectors;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.RealProduct;
import org.patchbench.fullwave.algebra.SymmetricMatrix;
import org.patchbench.fullwave.green.Expansion;

/**
 * Finds the few current patterns of which a tile's current is made: what it carries, across a band, when its ports and
 * seams are driven and when the field of its surroundings falls on it. These are the synthetic functions of Matekovits,
 * Laza and Vecchi, IEEE Trans. Antennas Propag. 55(9), 2007, found from random drives (Halko, Martinsson and Tropp, SIAM
 * Review 53(2), 2011).
 */
final class MacroFunctions {
    /** What may be left of a current of norm 1. Galerkin's method errs by its square, times the antenna's Q. */
    private static final double TOLERANCE = 3e-3;

    /** Of half a band over its centre: up to this, two frequencies stand for the band, and past it three. */
    private static final double NARROW = 0.1;

    /** Random drives at each frequency, and one more for this many unknowns on seams. Each gives two real patterns. */
    private static final int DRIVES = 20;

    private static final int SEAMS_PER_DRIVE = 6;

    /** What tiles of patches and lines come to: so many functions, and more for each unknown on a seam. */
    private static final int USUAL = 16;

    private static final double PER_SEAM = 1.5;

    private final Band band;
    private final Lagrange places;
    private final Couplings overBand;
    private final Couplings atCentre;
    private final double wavenumber;

    MacroFunctions(Structure whole, Band band, Progress progress) {
        this.band = band;
        places = Lagrange.chebyshev(band.halfSpan() < NARROW * band.centre() ? 2 : 3);
        overBand = Couplings.of(whole, Expansion.overBand(band.centre(), band.halfSpan(), places.size()), progress);
        atCentre = Couplings.of(whole, Expansion.at(band.centre()), progress);
        wavenumber = Physics.wavenumber(band.centre()) * whole.medium().index();
    }

    /** About how many a tile will have beside those of its seams. */
    static int expected(Tile tile) {
        return (int) Math.min(tile.inner(), USUAL + PER_SEAM * tile.seams());
    }

    /** @param wide the same tile with its margin, across which the random drives become as smooth as true currents are */
    MacroBasis of(Tile tile, Tile wide, List<TilePair> tilePairs, Progress progress) {
        if (tile.inner() == 0) {
            return new MacroBasis(new double[0][], 0, tile.seams());
        }
        LoopStar loopStar = new LoopStar(tile, progress);
        List<ComplexVector> runOn = runOn(tile, loopStar, progress);
        Map<Integer, Integer> inWide = wide.places();
        int[] picks = Arrays.stream(tile.unknowns())
                .map(unknown -> inWide.getOrDefault(unknown, -1))
                .toArray();
        List<ComplexVector> responses = responses(wide, tilePairs, progress);
        List<ComplexVector> rests = pick(responses, Arrays.copyOf(picks, tile.inner()));
        if (tile.seams() > 0) {
            List<ComplexVector> onSeams = pick(responses, Arrays.copyOfRange(picks, tile.inner(), picks.length));
            subtract(rests, ComplexProduct.of(onSeams, runOn));
        }
        List<ComplexVector> stars = loopStar.stars(rests, progress);
        subtract(rests, stars);
        List<double[]> functions = new ArrayList<>(strongest(
                parts(stars)
                        .map(star -> withCharges(tile.structure(), loopStar, star))
                        .toList(),
                progress));
        functions.addAll(strongest(parts(rests).toList(), progress));
        runOn.forEach(current -> functions.add(current.re()));
        double[][] shares = new double[tile.inner()][];
        Arrays.setAll(
                shares,
                i -> functions.stream().mapToDouble(function -> function[i]).toArray());
        return new MacroBasis(shares, functions.size() - tile.seams(), tile.seams());
    }

    /** For each unknown on a seam, the least current that takes its charge on into the tile. */
    private static List<ComplexVector> runOn(Tile tile, LoopStar loopStar, Progress progress) {
        return loopStar.stars(
                IntStream.range(tile.inner(), tile.unknowns().length)
                        .mapToObj(seam -> {
                            ComplexVector back = new ComplexVector(seam + 1);
                            back.re()[seam] = -1;
                            return back;
                        })
                        .toList(),
                progress);
    }

    private static List<ComplexVector> pick(List<ComplexVector> vectors, int... places) {
        return vectors.stream()
                .map(vector -> new ComplexVector(
                        Arrays.stream(places).mapToDouble(i -> vector.re()[i]).toArray(),
                        Arrays.stream(places).mapToDouble(i -> vector.im()[i]).toArray()))
                .toList();
    }

    private static void subtract(List<ComplexVector> from, List<ComplexVector> vectors) {
        IntStream.range(0, from.size()).forEach(i -> from.get(i).add(Complex.MINUS_ONE, vectors.get(i)));
    }

    private static Stream<double[]> parts(List<ComplexVector> vectors) {
        return vectors.stream().flatMap(vector -> Stream.of(vector.re(), vector.im()));
    }

    /** On all its unknowns. */
    private List<ComplexVector> responses(Tile tile, List<TilePair> tilePairs, Progress progress) {
        Structure own = tile.structure();
        MatrixSeries matrix = new MatrixSeries(own.unknowns(), places.size(), progress);
        RowFill.all(own, overBand.from(own), PairOrder.WITHIN, matrix::addRowAndColumn, progress);
        Random random = new Random(tile.kind());
        int count = DRIVES + tile.seams() / SEAMS_PER_DRIVE;
        List<ComplexVector> fields =
                new Surroundings(tile, tilePairs, wavenumber).fields(places.size() * count, atCentre, random, progress);
        List<ComplexVector> ports = ports(tile);
        SymmetricMatrix room = new SymmetricMatrix(tile.inner(), progress);
        List<ComplexVector> responses = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Factorisation inner = new Factorisation(matrix.at(places.node(i), room, progress), progress);
            for (ComplexVector current : inner.solve(ports, progress)) {
                current.scale(1 / current.norm());
                responses.add(joined(current, new ComplexVector(tile.seams())));
            }
            List<ComplexVector> drives = fields.subList(i * count, (i + 1) * count);
            List<ComplexVector> crossing =
                    drives.stream().map(it -> crossing(tile.seams(), random)).toList();
            if (tile.seams() > 0) {
                subtract(drives, ComplexProduct.of(crossing, matrix.border(places.node(i), tile.inner())));
            }
            List<ComplexVector> currents = inner.solve(drives, progress);
            IntStream.range(0, count).forEach(k -> responses.add(joined(currents.get(k), crossing.get(k))));
        }
        return responses;
    }

    private static ComplexVector joined(ComplexVector first, ComplexVector second) {
        return new ComplexVector(
                MathArrays.concatenate(first.re(), second.re()), MathArrays.concatenate(first.im(), second.im()));
    }

    /** What those that reach a tile put on its inner unknowns. Ports are alike in all copies. */
    private List<ComplexVector> ports(Tile tile) {
        return overBand.structure.ports().stream()
                .map(port -> new ComplexVector(
                        Arrays.stream(tile.unknowns(), 0, tile.inner())
                                .mapToDouble(unknown -> port.weights().getOrDefault(unknown, 0.0))
                                .toArray(),
                        new double[tile.inner()]))
                .filter(drive -> drive.norm() > 0)
                .toList();
    }

    private static ComplexVector crossing(int seams, Random random) {
        ComplexVector currents = new ComplexVector(seams);
        Arrays.setAll(currents.re(), i -> Surroundings.SIDE_CURRENT * random.nextGaussian());
        Arrays.setAll(currents.im(), i -> Surroundings.SIDE_CURRENT * random.nextGaussian());
        return currents;
    }

    /** Adds the triangles' charges, scaled to count by their energy: in small cells a slight current stores much. */
    private double[] withCharges(Structure tile, LoopStar loopStar, double... current) {
        double[] charges = loopStar.charges(current);
        for (int i = 0; i < tile.facets().size(); i++) {
            charges[i] /=
                    Physics.wavenumber(band.centre()) * tile.facets().get(i).forCharge().radius;
        }
        return MathArrays.concatenate(current, charges);
    }

    /** Gram–Schmidt, always taking the candidate of which most is left. */
    private static List<double[]> strongest(List<double[]> candidates, Progress progress) {
        double[] left =
                candidates.stream().mapToDouble(it -> Vectors.dot(it, it)).toArray();
        List<double[]> chosen = new ArrayList<>();
        while (Arrays.stream(left).anyMatch(square -> square > TOLERANCE * TOLERANCE)) {
            progress.checkCancelled();
            int next = IntStream.range(0, left.length).reduce(0, (a, b) -> left[b] > left[a] ? b : a);
            double[] best = candidates.get(next);
            double length = Math.sqrt(Vectors.dot(best, best));
            left[next] = 0;
            if (length > TOLERANCE) {
                Arrays.setAll(best, i -> best[i] / length);
                chosen.add(best);
                removeFrom(candidates, left, best);
            }
        }
        return chosen;
    }

    /** @param left the squared norm of each candidate; those within the tolerance are done with */
    private static void removeFrom(List<double[]> candidates, double[] left, double... unit) {
        for (int i = 0; i < left.length; i++) {
            if (left[i] > TOLERANCE * TOLERANCE) {
                double overlap = Vectors.dot(unit, candidates.get(i));
                RealProduct.addScaled(candidates.get(i), 0, unit.length, -overlap, unit);
                left[i] -= overlap * overlap;
            }
        }
    }
}
