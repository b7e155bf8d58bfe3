package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Search;
import org.patchbench.core.solver.Resonance;

/** The modes of a sweep: the clear peaks of its resistance, each with the pole behind it. */
public final class Resonances {
    /** Between the frequencies that are searched, as a ratio; a peak between two still shows by its skirts. */
    private static final double STEP = 1.002;

    /** A peak counts if it has this share of the highest one's resistance, or this many ohms. */
    private static final double CLEAR_SHARE = 0.1;

    private static final double CLEAR_OHMS = 10;

    /** Peaks within this share of each other's frequency are one split mode, and the highest stands for it. */
    private static final double SPLIT = 0.07;

    /** Below this Q, a peak at which most of the power goes on to other ports is the ripple of a line. */
    private static final double RIPPLE_Q = 4;

    /** With less than this share of the power over its Q, a peak is within the reduced model's tolerance. */
    private static final double FAINTEST = 3e-6;

    private static final int MAX_STEPS = 40;
    private static final int FIT_POINTS = 5;

    /** Between the first points of a pole's fit, as a share of the frequency: for a sharp peak, and for a broad one. */
    private static final double NARROW = 1e-3;

    private static final double BROAD = 0.03;

    private final OnePort sweep;
    private final double highestQ;
    private final List<Resonance> modes;

    /** @param highestQ past which a pole is not the mode that is looked for */
    public Resonances(OnePort sweep, double highestQ) {
        this.sweep = sweep;
        this.highestQ = highestQ;
        List<Resonance> poles = peaks().stream()
                .flatMap(peak -> pole(peak).map(pole -> resonance(peak, pole)).stream())
                .filter(mode -> isSeen(mode) && !isRipple(mode))
                .toList();
        double highest = poles.stream().mapToDouble(Resonance::resistance).max().orElse(0);
        modes = poles.stream()
                .filter(mode -> mode.resistance() >= Math.min(CLEAR_SHARE * highest, CLEAR_OHMS))
                .toList();
    }

    /** Empty if the resistance has no peak inside the sweep. */
    public Optional<Resonance> nearest(double frequency) {
        return modes.stream()
                .min(Comparator.comparingDouble(mode -> Math.abs(mode.frequency() - frequency)))
                .flatMap(closest -> modes.stream()
                        .filter(mode -> Math.abs(mode.frequency() / closest.frequency() - 1) < SPLIT)
                        .max(Comparator.comparingDouble(Resonance::resistance)));
    }

    /** A mode so weakly coupled that it makes no peak: its natural frequency then stands for the resonance. */
    public Optional<Resonance> hiddenNear(double frequency) {
        return pole(frequency)
                .filter(pole -> sweep.covers(pole.getReal()))
                .map(pole -> resonance(pole.getReal(), pole));
    }

    private boolean isSeen(Resonance mode) {
        return 1 - Math.pow(sweep.firstColumn(mode.frequency()).get(0).norm(), 2) > FAINTEST * mode.q();
    }

    private boolean isRipple(Resonance mode) {
        ComplexVector column = sweep.firstColumn(mode.frequency());
        double reflected = Math.pow(column.get(0).norm(), 2);
        return mode.q() < RIPPLE_Q && Math.pow(column.norm(), 2) - reflected > (1 - reflected) / 2;
    }

    private List<Double> peaks() {
        int steps = (int) Math.ceil(Math.log(sweep.high() / sweep.low()) / Math.log(STEP));
        double[] frequencies = new double[steps + 1];
        Arrays.setAll(frequencies, i -> sweep.low() * Math.pow(sweep.high() / sweep.low(), (double) i / steps));
        double[] values = Arrays.stream(frequencies).map(this::resistance).toArray();
        List<Double> peaks = new ArrayList<>();
        for (int i = 1; i < steps; i++) {
            if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
                peaks.add(Search.minimum(f -> -resistance(f), frequencies[i - 1], frequencies[i + 1]));
            }
        }
        return peaks;
    }

    private double resistance(double frequency) {
        return sweep.radiatorImpedance(new Complex(frequency)).getReal();
    }

    private Optional<Complex> pole(double start) {
        return DoubleStream.of(NARROW, BROAD)
                .mapToObj(step -> pole(start, step))
                .flatMap(Optional::stream)
                .filter(pole -> q(pole) < highestQ)
                .findFirst();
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
        List<Complex> z =
                new ArrayList<>(f.stream().map(sweep::radiatorImpedance).toList());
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
            z.add(sweep.radiatorImpedance(pole));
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

    private Resonance resonance(double frequency, Complex pole) {
        return new Resonance(frequency, resistance(frequency), q(pole));
    }

    private static double q(Complex pole) {
        return pole.getReal() / (2 * pole.getImaginary());
    }
}
