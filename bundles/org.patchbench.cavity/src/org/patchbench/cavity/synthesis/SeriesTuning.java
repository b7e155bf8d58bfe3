package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;

/** Finds the patch length and the spacing that give each patch of a series feed its amplitude and phase. */
final class SeriesTuning {
    /** A correction smaller than this share of the patch's length is not worth another run. */
    private static final double SETTLED = 1.5e-3;
    /** The search keeps the logarithms of both sizes within this of their start. */
    private static final double REACH = 0.3;

    private SeriesTuning() {}

    /** The next design to solve, from a solver's result; empty if the one that it solved will do. */
    static Optional<ArrayDesign> corrected(ArrayDesign design, Result result) {
        return Optional.of(phased(design, excitations(result)))
                .filter(next -> RowSizes.of(next).change(RowSizes.of(design)) > SETTLED);
    }

    /** @param fine what a finer solver found for this design; the live model is shifted to agree with it */
    static ArrayDesign phased(ArrayDesign design, List<Complex> fine) {
        List<Complex> wanted =
                normalised(design.plan().sites().stream().map(Site::weight).toList());
        List<Complex> before = live(design);
        List<Complex> found = fine.isEmpty() ? before : fine;
        RowSizes start = RowSizes.of(design);
        Function<double[], RowSizes> turned =
                turns -> new RowSizes(start.length() * Math.exp(turns[0]), start.spacing() * Math.exp(turns[1]));
        LeastSquares best = LeastSquares.minimise(
                turns -> {
                    ArrayDesign trial = turned.apply(turns).applyTo(design);
                    if (Math.hypot(turns[0], turns[1]) > REACH || !trial.isSound()) {
                        return DoubleStream.generate(() -> Double.NaN)
                                .limit(2L * wanted.size())
                                .toArray();
                    }
                    List<Complex> now = live(trial);
                    List<Complex> expected = normalised(IntStream.range(0, now.size())
                            .mapToObj(i -> now.get(i).multiply(found.get(i)).divide(before.get(i)))
                            .toList());
                    return IntStream.range(0, now.size())
                            .mapToObj(i -> expected.get(i).subtract(wanted.get(i)))
                            .flatMapToDouble(error -> DoubleStream.of(error.getReal(), error.getImaginary()))
                            .toArray();
                },
                new double[2],
                new double[] {1e-4, 1e-4},
                1e-3);
        return turned.apply(best.point()).rounded().applyTo(design);
    }

    private static List<Complex> live(ArrayDesign design) {
        return excitations(ArrayTuning.atDesignFrequency(design, new CavitySolver(), Progress.NONE));
    }

    private static List<Complex> excitations(Result result) {
        return normalised(result.fields().array().orElseThrow().excitations());
    }

    /** To unit power, and to no phase between the two middle elements. */
    private static List<Complex> normalised(List<Complex> values) {
        double size = Math.sqrt(values.stream()
                .mapToDouble(value -> value.norm() * value.norm())
                .sum());
        Complex middle = values.get(values.size() / 2)
                .sign()
                .add(values.get((values.size() - 1) / 2).sign())
                .sign();
        return values.stream().map(value -> value.divide(middle).divide(size)).toList();
    }
}
