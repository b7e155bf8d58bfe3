package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.cavity.fit.ErrorFactors;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.core.math.Search;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Sweeps;

/** The resonances of a circuit, and which of them the antenna works on. */
public final class ModeTable {
    /** A mode that gives less than this share of its partner's resistance, or fewer ohms, counts as not excited. */
    private static final double WEAK = 0.25;

    private static final double LEAST_RESISTANCE = 0.05;
    /** Modes fewer half-power widths apart than this make one resonance. */
    private static final double MERGED = 4;

    /** A probe's cross mode must give this many times the primary mode's resistance, so that a tie stays a tie. */
    private static final double CLEARLY = 1.05;

    /** Another mode operates if the fundamental is off by this share, and it is off by under this share of that. */
    private static final double DETUNED = 0.1;

    private static final double NEARER = 0.2;

    /** In ohms; nobody means to work on a mode that gives less. */
    private static final double USABLE_RESISTANCE = 2;

    private static final int SAMPLES = 24;

    private final Circuit circuit;
    private final List<Mode> modes = new ArrayList<>();

    public ModeTable(Circuit circuit) {
        this.circuit = circuit;
        if (Math.abs(circuit.split()) > 1e-9) {
            addMixedPair();
        }
        for (int i = modes.size(); i < circuit.resonators().size(); i++) {
            ModeCircuit resonator = circuit.resonators().get(i);
            if (resonator.frequency() > 0) {
                Eigenmode shape = resonator.shape();
                double peak = shape.peak();
                double frequency = circuit.frequency(i);
                double resistance =
                        resistance(circuit.coupler().coupling(i), resonator.conductance(frequency), frequency);
                modes.add(new Mode(
                        shape.name(),
                        frequency,
                        resonator.q(),
                        resistance,
                        point -> Math.clamp(shape.value(point) / peak, -1, 1)));
            }
        }
    }

    /** By rising frequency: all up to a frequency in hertz, and at least those to twice the primary one's. */
    public List<Mode> upTo(double frequency) {
        double top = Math.max(
                frequency, Math.max(2.2 * modes.get(0).frequency(), modes.get(1).frequency()));
        return modes.stream()
                .filter(mode -> mode.frequency() <= top)
                .sorted(Comparator.comparingDouble(Mode::frequency))
                .toList();
    }

    /**
     * The one that the feed is meant for: a line or a slot along x for the primary mode, and a probe for whichever of the
     * two fundamental modes it drives better. If it misses both, the lowest mode that it excites.
     */
    public Mode fundamental() {
        boolean crossed = circuit.patch().design().feed() instanceof Probe
                ? modes.get(1).resistance() > CLEARLY * modes.get(0).resistance()
                : modes.get(0).resistance() < LEAST_RESISTANCE;
        Mode meant = modes.get(crossed ? 1 : 0);
        return isExcited(meant)
                ? meant
                : modes.stream()
                        .filter(ModeTable::isExcited)
                        .min(Comparator.comparingDouble(Mode::frequency))
                        .orElse(modes.getFirst());
    }

    /** The fundamental, however far it is detuned, unless the design's frequency plainly lies on another excited mode. */
    public Mode operating() {
        Mode fundamental = fundamental();
        double frequency = circuit.patch().design().frequency().orElse(fundamental.frequency());
        ToDoubleFunction<Mode> distance = mode -> Math.abs(Math.log(mode.frequency() / frequency));
        double detuning = distance.applyAsDouble(fundamental);
        return modes.stream()
                .filter(mode -> detuning > DETUNED && mode.resistance() > USABLE_RESISTANCE)
                .filter(mode -> distance.applyAsDouble(mode) < NEARER * Math.min(1, detuning))
                .min(Comparator.comparingDouble(distance))
                .orElse(fundamental);
    }

    /** The same, unless a band leaves it out and holds another excited mode: for finding another solver's mode among these. */
    public Mode operating(FrequencyGrid band) {
        Mode own = operating();
        return band.contains(own.frequency())
                ? own
                : modes.stream()
                        .filter(mode -> band.contains(mode.frequency()) && isExcited(mode))
                        .max(Comparator.comparingDouble(Mode::resistance))
                        .orElse(own);
    }

    /** Round the operating mode and its partner, and wide enough for the match that a probe's reactance moves. */
    public FrequencyGrid defaultSweep() {
        Mode mode = operating();
        double other = partner(mode).frequency();
        double centre = (mode.frequency() + other) / 2;
        return Sweeps.around(centre, 1 / (1 / mode.q() + Math.abs(other - centre) / (2 * centre)));
    }

    /** The default sweep, stretched to show the operating frequency, and the other fundamental mode if that makes a dip. */
    public FrequencyGrid automaticSweep() {
        FrequencyGrid sweep =
                Sweeps.showing(defaultSweep(), circuit.patch().design().frequency());
        for (Mode mode : modes.subList(0, 2)) {
            FrequencyGrid band = Sweeps.around(mode.frequency(), mode.q());
            if (!sweep.contains(mode.frequency())
                    && mode.resistance() > USABLE_RESISTANCE
                    && !ReflectionCurve.over(band, mode.q(), circuit::reflection)
                            .dips()
                            .clear()
                            .isEmpty()) {
                sweep = Sweeps.showing(sweep, band);
            }
        }
        return sweep;
    }

    /** Where the resistance peaks near a mode. */
    public Resonance resonance(Mode mode) {
        double other = partner(mode).frequency();
        double margin = Math.min(0.5 / mode.q(), 0.2);
        FrequencyGrid grid = new FrequencyGrid(
                Math.min(other, mode.frequency()) * (1 - margin),
                Math.max(other, mode.frequency()) * (1 + margin),
                SAMPLES);
        double[] resistances =
                Arrays.stream(grid.toArray()).map(this::resistance).toArray();
        int best = 0;
        for (int i = 1; i < SAMPLES; i++) {
            best = resistances[i] > resistances[best] ? i : best;
        }
        double peak = best == 0 || best == SAMPLES - 1
                ? mode.frequency()
                : Search.minimum(f -> -resistance(f), grid.at(best - 1), grid.at(best + 1));
        return new Resonance(peak, resistance(peak), mode.q());
    }

    /** The one that takes most power at a frequency in hertz. */
    public Mode behind(double frequency) {
        return Collections.max(
                modes,
                Comparator.comparingDouble(mode ->
                        mode.resistance() / (1 + Math.pow(2 * mode.q() * (frequency / mode.frequency() - 1), 2))));
    }

    /** Whether it is mostly the mode whose current runs along y. */
    public boolean isCross(Mode mode) {
        return modes.indexOf(mode) == 1;
    }

    /** Whether it is the primary or the cross mode, or a mixture of the two. */
    public boolean isFundamental(Mode mode) {
        return modes.indexOf(mode) < 2;
    }

    /** @param resonance of the mode */
    public ErrorFactors exposure(Mode mode, Resonance resonance) {
        int index = modes.indexOf(mode);
        ModeCircuit own = circuit.resonators().get(Math.min(index, 1));
        double atEdge = Math.pow(own.shape().peak(), 2) / own.conductance(own.frequency());
        double resistance = Math.max(mode.resistance(), 1e-9);
        boolean hasNull = index < 2 && circuit.coupler().slot().isEmpty();
        double rivalry = modes.stream()
                .filter(other -> !other.equals(mode))
                .mapToDouble(other -> Math.min(1, other.resistance() / resistance)
                        / (1 + Math.pow((other.frequency() / mode.frequency() - 1) * mode.q() / MERGED, 2)))
                .max()
                .orElse(0);
        return new ErrorFactors(
                circuit.patch().traits(),
                resonance.frequency(),
                mode.q(),
                hasNull ? Math.sqrt(Math.clamp(atEdge / resistance, 1, 1e4)) : 1,
                Math.abs(1 - resistance / Math.max(resonance.resistance(), 1e-9)),
                rivalry);
    }

    private double resistance(double frequency) {
        return circuit.at(frequency).contactImpedance().getReal();
    }

    /** The other fundamental mode if it is excited and near; else the mode itself. */
    private Mode partner(Mode mode) {
        int index = modes.indexOf(mode);
        if (index > 1) {
            return mode;
        }
        Mode other = modes.get(1 - index);
        boolean near = Math.abs(other.frequency() / mode.frequency() - 1) < Math.min(0.3, MERGED / mode.q());
        return near && other.resistance() > WEAK * mode.resistance() ? other : mode;
    }

    private static boolean isExcited(Mode mode) {
        return mode.resistance() >= LEAST_RESISTANCE;
    }

    /** The two normal modes that cuts make of the primary and the cross mode. */
    private void addMixedPair() {
        double mean = Math.sqrt(circuit.frequency(0) * circuit.frequency(1));
        double detuning = Math.log(circuit.frequency(0) / circuit.frequency(1));
        double angle = -Math.atan(circuit.split() / detuning) / 2;
        double shift = Math.copySign(Math.hypot(detuning, circuit.split()), detuning) / 2;
        addMixed(0, Math.cos(angle), Math.sin(angle), mean * Math.exp(shift));
        addMixed(1, Math.cos(angle), -Math.sin(angle), mean * Math.exp(-shift));
    }

    private void addMixed(int index, double own, double other, double frequency) {
        ModeCircuit a = circuit.resonators().get(index);
        ModeCircuit b = circuit.resonators().get(1 - index);
        double conductance = own * own * a.conductance(frequency) + other * other * b.conductance(frequency);
        double coupling = own * circuit.coupler().coupling(index)
                + other * circuit.coupler().coupling(1 - index);
        double peak = own * a.shape().peak() + Math.abs(other) * b.shape().peak();
        String name = Math.abs(other) < WEAK
                ? a.shape().name()
                : a.shape().name() + (other > 0 ? " + " : " − ") + b.shape().name();
        modes.add(new Mode(
                name,
                frequency,
                2 * Math.PI * frequency * a.capacitance() / conductance,
                resistance(coupling, conductance, frequency),
                point -> Math.clamp(
                        (own * a.shape().value(point) + other * b.shape().value(point)) / peak, -1, 1)));
    }

    /** A slot's resistance is not a sum over modes, so the whole is given for each mode that it excites. */
    private double resistance(double coupling, double conductance, double frequency) {
        double driven = Math.pow(coupling * circuit.coupler().rate(frequency), 2) / conductance;
        return circuit.coupler().slot().isPresent() && driven > 1e-9 ? resistance(frequency) : driven;
    }
}
