package org.patchbench.charts.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Range;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;

/** Figures that both plots and the table read from a result. */
public final class Readings {
    /** A field with an axial ratio under this, in dB, counts as well circular. */
    public static final double CIRCULAR_LEVEL = 3;

    private Readings() {}

    /** Between samples, by a straight line in the plane of S11; NaN beyond the sweep. */
    public static Complex reflection(Network network, double frequency) {
        Samples x = Curves.frequencies(network);
        return new Complex(
                Samples.of(x.size(), i -> network.s11(i).getReal()).interpolate(x, frequency),
                Samples.of(x.size(), i -> network.s11(i).getImaginary()).interpolate(x, frequency));
    }

    public static Complex impedance(Network network, double frequency) {
        return Reflection.impedance(reflection(network, frequency), network.reference());
    }

    /** Whether S11 is still falling where the sweep ends. */
    public static boolean matchIsAtEnd(Result result) {
        Network network = result.network();
        Range sweep = Range.of(DoubleStream.of(network.frequency(0), network.frequency(network.size() - 1)));
        return Math.abs(sweep.fraction(result.match().frequency()) - 0.5) > 0.5 - 1e-5;
    }

    /** The share of the available power that a port accepts. */
    public static double accepted(Complex reflection) {
        return Math.max(0, 1 - reflection.norm() * reflection.norm());
    }

    /** The hand of an antenna that is circular in its operating band; a chance pair of modes elsewhere does not count. */
    public static Polarization polarization(Result result) {
        Broadside best = result.mostCircular();
        Resonance resonance = result.resonance();
        boolean inBand = Math.abs(best.frequency() / resonance.frequency() - 1) < 2 / resonance.q();
        return inBand ? best.field().sense() : Polarization.LINEAR;
    }

    public static boolean isCircular(Result result) {
        return polarization(result) != Polarization.LINEAR;
    }

    /** Whether the broadside field lies nearer to y than to x, which makes φ = 90° the E plane. */
    public static boolean isAlongY(Result result) {
        FieldVector field = result.fields().farField().at(0, 0);
        return field.phi().norm() > field.theta().norm();
    }

    /** Where the broadside axial ratio is under 3 dB, round its least value, by straight lines between samples. */
    public static Optional<Match.Band> circularBand(Result result) {
        Broadside best = result.mostCircular();
        if (best.field().axialRatio() >= CIRCULAR_LEVEL) {
            return Optional.empty();
        }
        List<Broadside> sweep = result.broadside();
        OptionalDouble low = edge(
                best,
                sweep.reversed().stream()
                        .filter(one -> one.frequency() < best.frequency())
                        .toList());
        OptionalDouble high = edge(
                best,
                sweep.stream().filter(one -> one.frequency() > best.frequency()).toList());
        return Optional.of(new Match.Band(
                low.orElse(sweep.getFirst().frequency()),
                high.orElse(sweep.getLast().frequency()),
                low.isEmpty() || high.isEmpty()));
    }

    private static OptionalDouble edge(Broadside start, List<Broadside> outwards) {
        Broadside inside = start;
        for (Broadside next : outwards) {
            if (next.field().axialRatio() >= CIRCULAR_LEVEL) {
                double fraction =
                        new Range(inside.field().axialRatio(), next.field().axialRatio()).fraction(CIRCULAR_LEVEL);
                return OptionalDouble.of(inside.frequency() + fraction * (next.frequency() - inside.frequency()));
            }
            inside = next;
        }
        return OptionalDouble.empty();
    }
}
