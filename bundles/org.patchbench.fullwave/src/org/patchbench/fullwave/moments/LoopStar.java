package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.SymmetricMatrix;
import org.patchbench.fullwave.green.SourceType;

/**
 * Helmholtz's decomposition on a tile: the least current that brings given charges, which leaves loops that bring none.
 * Macro functions are of one sort or the other. Those that mixed the two could resonate where the tile does not.
 */
final class LoopStar {
    /** A piece of copper that no via grounds keeps its net charge, and by this slight leak that is spread evenly. */
    private static final double LEAK = 1e-8;

    private final int inner;

    /** For each unknown, the places where it leaves charge: triangles, and a pin's own if its current varies. */
    private final List<List<Share>> charges;

    /** For each inner unknown, one over its current's square, summed over its triangles. */
    private final double[] ease;

    private final int places;
    private final Factorisation laplacian;

    private record Share(int place, double amount) {}

    LoopStar(Tile tile, Progress progress) {
        Structure structure = tile.structure();
        inner = tile.inner();
        charges = Stream.<List<Share>>generate(ArrayList::new)
                .limit(structure.unknowns())
                .toList();
        double[] squares = new double[structure.unknowns()];
        List<Double> leaks = new ArrayList<>();
        double meanArea = structure.facets().stream()
                .mapToDouble(facet -> facet.forCharge().area)
                .average()
                .orElse(1);
        for (Facet facet : structure.facets()) {
            TriangleSupport triangle = facet.forCurrent();
            for (HalfRwg half : facet.halves()) {
                Point arm = triangle.centre().minus(triangle.corner(half.corner()));
                squares[half.unknown()] +=
                        Math.pow(half.sign() / 2, 2) * (arm.dot(arm) + triangle.xx + triangle.yy) / triangle.area;
                charges.get(half.unknown()).add(new Share(leaks.size(), half.sign()));
            }
            leaks.add(LEAK * facet.forCharge().area / meanArea);
        }
        structure.walls().stream()
                .filter(strip -> holdsCharge(structure.types().get(strip.type())))
                .mapToInt(WallBasis::unknown)
                .distinct()
                .forEach(unknown -> {
                    charges.get(unknown).add(new Share(leaks.size(), 1));
                    leaks.add(LEAK);
                });
        // One more, since a tile of pins between two planes has no other.
        leaks.add(1.0);
        places = leaks.size();
        ease = Arrays.stream(squares, 0, inner)
                .map(square -> square > 0 ? 1 / square : 1)
                .toArray();
        laplacian = new Factorisation(laplacian(leaks, progress), progress);
    }

    /**
     * For each current, on the inner unknowns, the least that brings the same charges.
     *
     * @param currents on the inner unknowns, and perhaps on those of the seams too
     */
    List<ComplexVector> stars(List<ComplexVector> currents, Progress progress) {
        return laplacian.solve(currents.stream().map(this::charges).toList(), progress).stream()
                .map(potentials -> new ComplexVector(downhill(potentials.re()), downhill(potentials.im())))
                .toList();
    }

    /** In the order of the triangles, and then those on pins. */
    double[] charges(double... current) {
        double[] sums = new double[places];
        for (int unknown = 0; unknown < current.length; unknown++) {
            for (Share share : charges.get(unknown)) {
                sums[share.place] += share.amount * current[unknown];
            }
        }
        return sums;
    }

    private ComplexVector charges(ComplexVector current) {
        return new ComplexVector(charges(current.re()), charges(current.im()));
    }

    private double[] downhill(double... potentials) {
        double[] current = new double[inner];
        for (int unknown = 0; unknown < inner; unknown++) {
            for (Share share : charges.get(unknown)) {
                current[unknown] += ease[unknown] * share.amount * potentials[share.place];
            }
        }
        return current;
    }

    private SymmetricMatrix laplacian(List<Double> leaks, Progress progress) {
        SymmetricMatrix matrix = new SymmetricMatrix(places, progress);
        IntStream.range(0, places).forEach(place -> matrix.add(place, place, leaks.get(place), 0));
        for (int unknown = 0; unknown < inner; unknown++) {
            for (Share a : charges.get(unknown)) {
                for (Share b : charges.get(unknown)) {
                    if (b.place <= a.place) {
                        matrix.add(a.place, b.place, ease[unknown] * a.amount * b.amount, 0);
                    }
                }
            }
        }
        return matrix;
    }

    private static boolean holdsCharge(SourceType type) {
        return type instanceof SourceType.Frill
                || type instanceof SourceType.Vertical vertical
                        && vertical.profile().stream().distinct().count() > 1;
    }
}
