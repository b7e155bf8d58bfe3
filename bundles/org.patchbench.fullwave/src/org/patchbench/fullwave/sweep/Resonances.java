package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Search;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Operating;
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

    /** For a slope, as a share of the frequency. */
    private static final double NUDGE = 1e-5;

    /** A dip counts if less than this share of the power comes back. */
    private static final double SHALLOWEST = 0.9;

    /** A line moves a mode's peak by at most this share of its frequency. */
    private static final double FURTHEST = 0.25;

    private final OnePort sweep;
    private final Poles poles;
    private final double[] frequencies;
    private final List<Complex> impedances;
    private final List<Resonance> modes;

    /** @param highestQ past which a pole is not the mode that is looked for */
    public Resonances(OnePort sweep, double highestQ) {
        this.sweep = sweep;
        poles = new Poles(sweep::radiatorImpedance, highestQ);
        int steps = (int) Math.ceil(Math.log(sweep.high() / sweep.low()) / Math.log(STEP));
        frequencies = new double[steps + 1];
        Arrays.setAll(frequencies, i -> sweep.low() * Math.pow(sweep.high() / sweep.low(), (double) i / steps));
        impedances = Arrays.stream(frequencies).mapToObj(this::impedance).toList();
        List<Resonance> peaks = minima(impedance -> -impedance.getReal()).stream()
                .flatMap(peak -> poles.near(peak).map(pole -> resonance(peak, pole)).stream())
                .filter(this::isMode)
                .toList();
        List<Resonance> found = sweep.hasUnknownLead() ? behindLine(peaks) : peaks;
        double highest = found.stream().mapToDouble(Resonance::resistance).max().orElse(0);
        modes = found.stream()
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
        return poles.near(frequency)
                .filter(pole -> sweep.covers(pole.getReal()))
                .map(pole -> resonance(pole.getReal(), pole));
    }

    /**
     * At the end of a line, the resistance can peak far from the radiator's mode, where the open line resonates with it.
     * A dip that no peak explains is then taken for the mode, in place of the peaks near it that have no dip.
     */
    private List<Resonance> behindLine(List<Resonance> peaks) {
        ToDoubleFunction<Complex> reflected =
                impedance -> Reflection.power(Reflection.of(impedance, sweep.reference()));
        List<Double> dips = minima(reflected).stream()
                .filter(dip -> reflected.applyAsDouble(impedance(dip)) < SHALLOWEST)
                .toList();
        List<Resonance> hidden = dips.stream()
                .filter(dip -> peaks.stream().noneMatch(peak -> explains(peak, dip)))
                .flatMap(dip -> atDetunedShort(dip).stream())
                .filter(this::isMode)
                .toList();
        return Stream.concat(
                        hidden.stream(),
                        peaks.stream()
                                .filter(peak -> dips.stream().anyMatch(dip -> explains(peak, dip))
                                        || hidden.stream()
                                                .allMatch(mode ->
                                                        Math.abs(peak.frequency() / mode.frequency() - 1) > FURTHEST)))
                .toList();
    }

    /**
     * The mode of a dip, from the place on the line at which the detuned radiator is a short, as in the measurement of a
     * Q. Seen from there it is a parallel circuit, whose reflection passes the real axis downwards.
     */
    private Optional<Resonance> atDetunedShort(double dip) {
        double reference = sweep.reference();
        Complex slope = Reflection.of(impedance(dip * (1 + NUDGE)), reference)
                .subtract(Reflection.of(impedance(dip * (1 - NUDGE)), reference));
        Complex turn = Complex.MINUS_I.multiply(slope.conjugate()).divide(slope.norm());
        UnaryOperator<Complex> there = frequency -> Reflection.impedance(
                Reflection.of(sweep.radiatorImpedance(frequency), reference).multiply(turn), reference);
        return new Poles(there, poles.highestQ())
                .near(dip)
                .map(pole -> new Resonance(
                        pole.getReal(), there.apply(new Complex(dip)).getReal(), Poles.q(pole)))
                .filter(mode -> explains(mode, dip) && sweep.covers(mode.frequency()));
    }

    private static boolean explains(Resonance mode, double dip) {
        return Math.abs(dip / mode.frequency() - 1) * mode.q() < Operating.MATCH_REACH;
    }

    private boolean isMode(Resonance mode) {
        return isSeen(mode) && !isRipple(mode);
    }

    private boolean isSeen(Resonance mode) {
        return 1 - Math.pow(sweep.firstColumn(mode.frequency()).get(0).norm(), 2) > FAINTEST * mode.q();
    }

    private boolean isRipple(Resonance mode) {
        ComplexVector column = sweep.firstColumn(mode.frequency());
        double reflected = Math.pow(column.get(0).norm(), 2);
        return mode.q() < RIPPLE_Q && Math.pow(column.norm(), 2) - reflected > (1 - reflected) / 2;
    }

    /** The frequencies at which a figure of the impedance has them. */
    private List<Double> minima(ToDoubleFunction<Complex> figure) {
        double[] values = impedances.stream().mapToDouble(figure).toArray();
        List<Double> minima = new ArrayList<>();
        for (int i = 1; i < values.length - 1; i++) {
            if (values[i] < values[i - 1] && values[i] <= values[i + 1]) {
                minima.add(Search.minimum(
                        f -> figure.applyAsDouble(impedance(f)), frequencies[i - 1], frequencies[i + 1]));
            }
        }
        return minima;
    }

    private Complex impedance(double frequency) {
        return sweep.radiatorImpedance(new Complex(frequency));
    }

    private Resonance resonance(double frequency, Complex pole) {
        return new Resonance(frequency, impedance(frequency).getReal(), Poles.q(pole));
    }
}
