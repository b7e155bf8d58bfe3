package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/**
 * Finds the poles of an impedance over complex frequency.
 *
 * @param highestQ past which a pole is not the one that is looked for
 */
record Poles(UnaryOperator<Complex> impedance, double highestQ) {
    private static final int MAX_STEPS = 40;
    private static final int FIT_POINTS = 5;

    /** Between the first points of a pole's fit, as a share of the frequency: for a sharp peak, and for a broad one. */
    private static final double NARROW = 1e-3;

    private static final double BROAD = 0.03;

    Optional<Complex> near(double start) {
        return DoubleStream.of(NARROW, BROAD)
                .mapToObj(step -> pole(start, step))
                .flatMap(Optional::stream)
                .filter(pole -> q(pole) < highestQ)
                .findFirst();
    }

    static double q(Complex pole) {
        return pole.getReal() / (2 * pole.getImaginary());
    }

    /**
     * Fits a pole and a parabola to five impedances, and replaces the oldest by the one at that pole until it stands
     * still. A ripple with no pole behind it gives nothing.
     */
    private Optional<Complex> pole(double start, double step) {
        List<Complex> f = new ArrayList<>();
        for (int i = 0; i < FIT_POINTS; i++) {
            f.add(new Complex(start * (1 + step * (i - FIT_POINTS / 2.0))));
        }
        List<Complex> z = new ArrayList<>(f.stream().map(impedance).toList());
        for (int i = 0; i < MAX_STEPS; i++) {
            int last = i + FIT_POINTS - 1;
            Complex early = dividedDifference(f, z, i, last - 1);
            Complex late = dividedDifference(f, z, i + 1, last);
            Complex pole = early.multiply(f.get(i))
                    .subtract(late.multiply(f.get(last)))
                    .divide(early.subtract(late));
            if (!(pole.subtract(start).norm() < start / 2)) {
                break;
            }
            if (pole.subtract(f.getLast()).norm() < 1e-4 * pole.getImaginary()) {
                return Optional.of(pole);
            }
            f.add(pole);
            z.add(impedance.apply(pole));
        }
        return Optional.empty();
    }

    private static Complex dividedDifference(List<Complex> f, List<Complex> z, int from, int to) {
        if (from == to) {
            return z.get(from);
        }
        return dividedDifference(f, z, from + 1, to)
                .subtract(dividedDifference(f, z, from, to - 1))
                .divide(f.get(to).subtract(f.get(from)));
    }
}
