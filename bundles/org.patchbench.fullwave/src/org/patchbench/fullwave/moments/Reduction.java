package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.Tasks;

/**
 * Grows a reduced model until its ports stop changing. Each new basis vector is the residual at some frequency of the
 * band, solved with the matrix of the band's centre, so one factorisation serves the whole sweep: a Galerkin
 * reduced basis, grown as in Davidson's method.
 */
final class Reduction {
    /** On the change of a port's reflection at 50 Ω, anywhere in the band. */
    private static final double TOLERANCE = 1e-4;

    private static final double REFERENCE = 50;

    /** It ends when so many rounds in turn, or two with as many ports, have changed nothing. */
    private static final int QUIET_ROUNDS = 3;

    private static final int MAX_ROUNDS = 120;
    private static final int CHECK_POINTS = 15;

    /** Where residuals are taken in turn, from −1 to 1 across the band. */
    private static final double[] PLACES = {-1, 1, -0.6, 0.6};

    /** A vector that has only this share left outside the basis adds nothing to it. */
    private static final double NEGLIGIBLE = 1e-7;

    private final List<ComplexVector> ports;
    private final Band band;
    private final MatrixSeries matrix;
    private final Factorisation centre;
    private final ReducedModel model;
    private final List<ComplexVector> basis = new ArrayList<>();

    /** For each term of the matrix, its product with each basis vector. */
    private final List<List<ComplexVector>> images = new ArrayList<>();

    Reduction(Equations equations, Band band, MatrixSeries matrix, Factorisation centre) {
        this.band = band;
        this.matrix = matrix;
        this.centre = centre;
        model = new ReducedModel(band, equations);
        ports = model.ports();
        for (int term = 0; term < matrix.terms(); term++) {
            images.add(new ArrayList<>());
        }
    }

    ReducedModel run(Progress progress) {
        extend(ports.stream().map(ComplexVector::copy).toList(), progress);
        List<UnitDrives> before = check(progress);
        int quiet = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            progress.report("Sweeping", round / (round + 4.0));
            double place = PLACES[round % PLACES.length];
            extend(residuals(place), progress);
            List<UnitDrives> after = check(progress);
            quiet = change(before, after) < TOLERANCE ? quiet + 1 : 0;
            if (quiet == QUIET_ROUNDS || quiet == 2 && ports.size() >= QUIET_ROUNDS) {
                return model;
            }
            before = after;
        }
        throw new SolveException("The full-wave sweep did not converge. Narrow the sweep.");
    }

    private List<ComplexVector> residuals(double place) {
        List<ComplexVector> weights =
                model.at(new Complex(band.centre() + place * band.halfSpan())).weights();
        List<ComplexVector> residuals = ports.stream().map(ComplexVector::copy).toList();
        residuals.forEach(residual -> residual.scale(1 + place * band.halfSpan() / band.centre()));
        for (int term = 0; term < images.size(); term++) {
            List<ComplexVector> parts = ComplexProduct.of(weights, images.get(term));
            for (int port = 0; port < ports.size(); port++) {
                residuals.get(port).add(new Complex(-Math.pow(place, term)), parts.get(port));
            }
        }
        return residuals;
    }

    /** The first term's products come free: they are the right-hand sides, changed as the vectors are. */
    private void extend(List<ComplexVector> rights, Progress progress) {
        int known = basis.size();
        List<ComplexVector> vectors = centre.solve(rights, progress);
        for (int i = 0; i < vectors.size(); i++) {
            addWhatIsNew(vectors.get(i), rights.get(i));
        }
        List<ComplexVector> added = basis.subList(known, basis.size());
        Tasks.run(images.size() - 1, later -> images.get(later + 1).addAll(matrix.times(later + 1, added, progress)));
        for (int i = known; i < basis.size(); i++) {
            int index = i;
            model.add(basis.get(i), images.stream().map(term -> term.get(index)).toList());
        }
    }

    private void addWhatIsNew(ComplexVector vector, ComplexVector right) {
        double size = vector.norm();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < basis.size(); i++) {
                Complex overlap = basis.get(i).inner(vector).negate();
                vector.add(overlap, basis.get(i));
                right.add(overlap, images.getFirst().get(i));
            }
        }
        double left = vector.norm();
        if (left > NEGLIGIBLE * size) {
            vector.scale(1 / left);
            right.scale(1 / left);
            basis.add(vector);
            images.getFirst().add(right);
        }
    }

    private List<UnitDrives> check(Progress progress) {
        return IntStream.range(0, CHECK_POINTS)
                .mapToObj(i -> {
                    progress.checkCancelled();
                    return model.at(new Complex(band.centre() + band.halfSpan() * (2.0 * i / (CHECK_POINTS - 1) - 1)));
                })
                .toList();
    }

    private static double change(List<UnitDrives> before, List<UnitDrives> after) {
        double worst = 0;
        for (int i = 0; i < before.size(); i++) {
            List<ComplexVector> old = before.get(i).currents();
            List<ComplexVector> now = after.get(i).currents();
            for (int p = 0; p < now.size(); p++) {
                for (int q = 0; q <= p; q++) {
                    double load = now.get(p).get(p).multiply(REFERENCE).add(1).norm()
                            * now.get(q).get(q).multiply(REFERENCE).add(1).norm();
                    worst = Math.max(
                            worst,
                            2
                                    * REFERENCE
                                    * now.get(p)
                                            .get(q)
                                            .subtract(old.get(p).get(q))
                                            .norm()
                                    / load);
                }
            }
        }
        return worst;
    }
}
