package org.patchbench.core.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Arrayed;

/**
 * The reflection at one port, or the S matrix of two. Whatever speaks of one reflection is about the first port.
 *
 * @param network a one-port, or a two-port with phase
 * @param hasPhase if not, each S11 is the magnitude alone
 */
public record Measurement(Network network, boolean hasPhase) {
    /** Noise takes a calibrated total reflection this far over 1 (0.05 dB). */
    private static final double PASSIVE = 1.006;

    /** A dip needs this many samples for its depth and frequency to be trusted. */
    private static final int SAMPLES_IN_DIP = 7;

    /** The least share of the power that a port must accept for a dip to be spoken of. */
    private static final double DIP = 0.2;

    /** No analyser resolves a reflection this small (−100 dB). */
    private static final double UNRESOLVED = 1e-5;

    /** One S-parameter; ports count from 0. */
    public record Entry(int row, int column) {
        public static final Entry S11 = new Entry(0, 0);
        public static final Entry S22 = new Entry(1, 1);

        public boolean isReflection() {
            return row == column;
        }

        public String label() {
            return "S" + (row + 1) + (column + 1);
        }
    }

    /** Whether it is what instruments write for a parameter that they did not measure: a constant, or nothing. */
    public boolean isFiller() {
        return isFiller(Entry.S11);
    }

    private boolean isFiller(Entry entry) {
        return network.size() > 2
                && IntStream.range(0, network.size())
                        .allMatch(i -> at(i, entry).norm() <= UNRESOLVED
                                || at(i, entry).equals(at(0, entry)));
    }

    public boolean isTwoPort() {
        return network.ports() == 2;
    }

    /** S11, and those others that were measured: a simple analyser gives no S12 and S22. */
    public List<Entry> entries() {
        return IntStream.range(0, network.ports() * network.ports())
                .mapToObj(i -> new Entry(i % 2, i / 2))
                .filter(entry -> entry.equals(Entry.S11) || !isFiller(entry))
                .toList();
    }

    public Complex at(int index, Entry entry) {
        return network.s(index, entry.row, entry.column);
    }

    /** One parameter alone, in the place of S11. */
    public Measurement only(Entry entry) {
        return isTwoPort()
                ? new Measurement(
                        new Network(frequencies(), 1, network.reference(), (i, row, column) -> at(i, entry)), hasPhase)
                : this;
    }

    /** Both ports if they can be a design's first two, with the same loads; otherwise the first port's reflection. */
    public Measurement of(Design design) {
        boolean both = isTwoPort()
                && !(design instanceof Arrayed)
                && design.layout().ports().size() > 1
                && design.reference() == network.reference()
                && entries().size() > 1;
        return both ? this : only(Entry.S11);
    }

    /** The index of the least |S11|. */
    public int deepest() {
        int best = 0;
        for (int i = 1; i < network.size(); i++) {
            if (magnitude(i) < magnitude(best)) {
                best = i;
            }
        }
        return best;
    }

    public double magnitude(int index) {
        return network.s11(index).norm();
    }

    public double first() {
        return network.frequency(0);
    }

    public double last() {
        return network.frequency(network.size() - 1);
    }

    /** With the reference plane moved towards the antenna by a one-way delay, in seconds. */
    public Measurement extended(double delay) {
        return extended(delay, 0);
    }

    /** The same for each of two ports. */
    public Measurement extended(double first, double second) {
        if (!hasPhase || first == 0 && second == 0) {
            return this;
        }
        return new Measurement(
                new Network(
                        frequencies(),
                        network.ports(),
                        network.reference(),
                        (i, row, column) -> network.s(i, row, column)
                                .multiply(roundTrip(
                                        network.frequency(i),
                                        -((row == 0 ? first : second) + (column == 0 ? first : second)) / 2))),
                true);
    }

    /** The reflection against another reference impedance, in ohms; without the phase it has to stay as it is. */
    public Measurement against(double reference) {
        if (!hasPhase || reference == network.reference()) {
            return only(Entry.S11);
        }
        Complex step = Reflection.of(new Complex(reference), network.reference());
        return new Measurement(
                new Network(
                        frequencies(),
                        1,
                        reference,
                        (i, row, column) -> network.s11(i)
                                .subtract(step)
                                .divide(Complex.ONE.subtract(step.multiply(network.s11(i))))),
                true);
    }

    /** The deepest sample, and the band round it by straight lines. */
    public Match match() {
        return Match.of(network, frequency -> network.bracket(frequency).of(this::magnitude));
    }

    public double[] frequencies() {
        return network.frequencies();
    }

    /** The samples from one frequency to another, which may be none. */
    public Measurement between(double low, double high) {
        return select(IntStream.range(0, network.size())
                .filter(i -> network.frequency(i) >= low && network.frequency(i) <= high)
                .toArray());
    }

    /** Every n-th sample, so that no more than the given number are left. */
    public Measurement thinned(int most) {
        int step = Math.max(1, Math.ceilDiv(network.size() - 1, most - 1));
        return select(
                IntStream.iterate(0, i -> i < network.size(), i -> i + step).toArray());
    }

    /** What a matched line of a one-way delay, in seconds, multiplies a reflection by. */
    public static Complex roundTrip(double frequency, double delay) {
        double angle = -4 * Math.PI * frequency * delay;
        return new Complex(Math.cos(angle), Math.sin(angle));
    }

    /** Whole sentences on what is doubtful in the data. */
    public List<String> warnings() {
        if (isFiller()) {
            return List.of(
                    "The reflection was not measured: the file has the same filler at every frequency, so it shows no match.");
        }
        List<String> warnings = new ArrayList<>();
        int highest = 0;
        for (int i = 1; i < network.size(); i++) {
            if (magnitude(i) > magnitude(highest)) {
                highest = i;
            }
        }
        if (magnitude(highest) > PASSIVE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "|S11| is above 1 (%+.2f dB at %s), which no antenna can be: check the calibration.",
                    Decibels.ofAmplitude(magnitude(highest)),
                    Quantity.display(network.frequency(highest), Kind.FREQUENCY)));
        }
        int deepest = deepest();
        int inDip = 1 + samplesInDip(deepest, -1) + samplesInDip(deepest, 1);
        if (accepted(deepest) > DIP && inDip < SAMPLES_IN_DIP) {
            warnings.add("The sweep is coarse: the dip at "
                    + Quantity.display(network.frequency(deepest), Kind.FREQUENCY) + " has only " + inDip
                    + (inDip == 1 ? " point" : " points") + ". Measure a narrower span or more points.");
        }
        return warnings;
    }

    /** On one side, as far as the port accepts half of what it does at the deepest point. */
    private int samplesInDip(int deepest, int step) {
        int count = 0;
        for (int i = deepest + step; i >= 0 && i < network.size() && accepted(i) > accepted(deepest) / 2; i += step) {
            count++;
        }
        return count;
    }

    private double accepted(int index) {
        return 1 - magnitude(index) * magnitude(index);
    }

    /** The samples at some rising indices. */
    public Measurement select(int... indices) {
        double[] frequencies =
                Arrays.stream(indices).mapToDouble(network::frequency).toArray();
        return new Measurement(
                new Network(
                        frequencies,
                        network.ports(),
                        network.reference(),
                        (i, row, column) -> network.s(indices[i], row, column)),
                hasPhase);
    }
}
