package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Search;
import org.patchbench.core.solver.Resonance;

/** Finds the operating mode of a sweep: the lowest clear peak of resistance, and the pole behind it. */
public final class Resonances {
    /** Between the frequencies that are searched, as a ratio; a peak between two still shows by its skirts. */
    private static final double STEP = 1.002;

    /** A peak counts if it has this share of the highest one's resistance, or this many ohms. */
    private static final double CLEAR_SHARE = 0.1;

    private static final double CLEAR_OHMS = 10;

    /** Peaks within this share of the lowest one's frequency are one split mode, and the highest stands for it. */
    private static final double SPLIT = 0.07;

    private static final int MAX_STEPS = 40;

    private final Sweep sweep;

    private record Peak(double frequency, double resistance) {}

    private Resonances(Sweep sweep) {
        this.sweep = sweep;
    }

    /** Empty if the resistance has no peak inside the sweep. */
    public static Optional<Resonance> operating(Sweep sweep) {
        return new Resonances(sweep).operating();
    }

    private Optional<Resonance> operating() {
        List<Peak> peaks = peaks();
        double highest = peaks.stream().mapToDouble(Peak::resistance).max().orElse(0);
        List<Resonance> clear = peaks.stream()
                .filter(peak -> peak.resistance >= Math.min(CLEAR_SHARE * highest, CLEAR_OHMS))
                .flatMap(peak -> withPole(peak).stream())
                .toList();
        return clear.stream()
                .filter(peak -> peak.frequency() < clear.getFirst().frequency() * (1 + SPLIT))
                .max(Comparator.comparingDouble(Resonance::resistance));
    }

    private List<Peak> peaks() {
        int steps = (int) Math.ceil(Math.log(sweep.high() / sweep.low()) / Math.log(STEP));
        double[] frequencies = new double[steps + 1];
        Arrays.setAll(frequencies, i -> sweep.low() * Math.pow(sweep.high() / sweep.low(), (double) i / steps));
        double[] values = Arrays.stream(frequencies).map(this::resistance).toArray();
        List<Peak> peaks = new ArrayList<>();
        for (int i = 1; i < steps; i++) {
            if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
                double frequency = Search.minimum(f -> -resistance(f), frequencies[i - 1], frequencies[i + 1]);
                peaks.add(new Peak(frequency, resistance(frequency)));
            }
        }
        return peaks;
    }

    private double resistance(double frequency) {
        return sweep.radiatorImpedance(new Complex(frequency)).getReal();
    }

    /**
     * Fits a pole and a constant to three impedances, and replaces the oldest by the one at that pole until it stands
     * still. A ripple with no pole behind it gives nothing.
     */
    private Optional<Resonance> withPole(Peak peak) {
        List<Complex> f = new ArrayList<>();
        for (int i = -1; i <= 1; i++) {
            f.add(new Complex(peak.frequency * (1 + 1e-3 * i)));
        }
        List<Complex> z =
                new ArrayList<>(f.stream().map(sweep::radiatorImpedance).toList());
        for (int i = 0; i < MAX_STEPS; i++) {
            Complex early = z.get(i + 1).subtract(z.get(i)).divide(f.get(i + 1).subtract(f.get(i)));
            Complex late =
                    z.get(i + 2).subtract(z.get(i + 1)).divide(f.get(i + 2).subtract(f.get(i + 1)));
            Complex pole = early.multiply(f.get(i))
                    .subtract(late.multiply(f.get(i + 2)))
                    .divide(early.subtract(late));
            if (!(pole.subtract(peak.frequency).norm() < peak.frequency / 2)) {
                break;
            }
            if (pole.subtract(f.getLast()).norm() < 1e-4 * pole.getImaginary()) {
                return Optional.of(
                        new Resonance(peak.frequency, peak.resistance, pole.getReal() / (2 * pole.getImaginary())));
            }
            f.add(pole);
            z.add(sweep.radiatorImpedance(pole));
        }
        return Optional.empty();
    }
}
