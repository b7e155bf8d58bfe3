package org.patchbench.fullwave.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexRows;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;

/**
 * A = L D Lᵀ, in place: the LU of a symmetric matrix, at half the work and memory (Golub and Van Loan, Matrix
 * Computations, section 4.1). It does not pivot, since radiation keeps every leading block of a moment matrix regular;
 * a trial solution checks that.
 */
public final class Factorisation {
    /** Fewer do not repay a thread's buffers, of about a megabyte. */
    private static final int ROWS_PER_THREAD = 128;

    private static final double TRIAL_TOLERANCE = 1e-3;

    private final double[][] re;
    private final double[][] im;
    private final int size;
    private final LowerTriangle factors;

    /** Overwrites the matrix. */
    public Factorisation(SymmetricMatrix matrix, Progress progress) {
        re = matrix.re;
        im = matrix.im;
        size = matrix.size();
        factors = matrix;
        ComplexVector trial = new ComplexVector(size);
        Arrays.setAll(trial.re(), i -> Math.cos(i) / Math.sqrt(Math.hypot(re[i][i], im[i][i])));
        ComplexVector image = matrix.times(List.of(trial), progress).getFirst();
        factor(matrix, progress);
        ComplexVector miss = solve(image, progress);
        miss.add(Complex.MINUS_ONE, trial);
        if (!(miss.norm() < TRIAL_TOLERANCE * trial.norm())) {
            throw new SolveException("The full-wave equations are too ill-conditioned to trust. Remove features that"
                    + " are thousands of times smaller than the wavelength, or raise the start of the sweep.");
        }
    }

    public ComplexVector solve(ComplexVector right) {
        return solve(right, Progress.NONE);
    }

    public List<ComplexVector> solve(List<ComplexVector> rights, Progress progress) {
        if (rights.size() < LowerTriangle.MANY) {
            return rights.stream().map(right -> solve(right, progress)).toList();
        }
        List<ComplexVector> solutions = rights.stream().map(ComplexVector::copy).toList();
        factors.addBelow(solutions, -1, solutions, progress);
        solutions.forEach(this::divideByPivots);
        factors.addAbove(solutions, -1, solutions, progress);
        return solutions;
    }

    private void divideByPivots(ComplexVector x) {
        for (int i = 0; i < size; i++) {
            x.set(i, x.get(i).divide(new Complex(re[i][i], im[i][i])));
        }
    }

    private ComplexVector solve(ComplexVector right, Progress progress) {
        ComplexVector x = right.copy();
        for (int i = 0; i < size; i++) {
            SymmetricMatrix.poll(i, progress);
            ComplexRows.addDot(re[i], im[i], i, x, -1, x, i);
        }
        divideByPivots(x);
        for (int i = size - 1; i > 0; i--) {
            SymmetricMatrix.poll(i, progress);
            ComplexRows.addScaled(x.re(), x.im(), 0, i, -x.re()[i], -x.im()[i], re[i], im[i]);
        }
        return x;
    }

    private void factor(SymmetricMatrix matrix, Progress progress) {
        Panel panel = new Panel(matrix);
        int threads = Math.clamp(Math.ceilDiv(size - Panel.WIDTH, ROWS_PER_THREAD), 0, Tasks.cores());
        TrailingUpdate[] workers = new TrailingUpdate[threads];
        Arrays.setAll(workers, i -> new TrailingUpdate(matrix, panel));
        for (int start = 0; start < size; start += Panel.WIDTH) {
            progress.report("Solving", 1 - Math.pow(1 - (double) start / size, 3));
            panel.factor(start, progress);
            progress.checkCancelled();
            updateRest(start, progress, workers);
            progress.checkCancelled();
        }
    }

    /** Down one strip of columns after another, so that a thread seldom loads another part of the panel. */
    private void updateRest(int start, Progress progress, TrailingUpdate... workers) {
        AtomicInteger next = new AtomicInteger();
        Tasks.run(workers.length, worker -> {
            int tile = next.getAndIncrement();
            int passed = 0;
            for (int column = start + Panel.WIDTH; column < size; column += TrailingUpdate.COLUMNS) {
                int tiles = Math.ceilDiv(size - column, TrailingUpdate.ROWS);
                for (; tile < passed + tiles; tile = next.getAndIncrement()) {
                    if (progress.isCancelled()) {
                        return;
                    }
                    workers[worker].apply(start, column + (tile - passed) * TrailingUpdate.ROWS, column);
                }
                passed += tiles;
            }
        });
    }
}
