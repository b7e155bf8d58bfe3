package org.patchbench.charts.catalog;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;

/** Figures that both plots and the table read from a result. */
public final class Readings {
    /** Straight lines between samples follow S11 if there are this many in each 1/Q of the frequency. */
    private static final double SAMPLES_PER_WIDTH = 8;

    /** In widths of 1/Q. */
    private static final double SAME_DIP = 0.05;

    private Readings() {}

    /** Between samples, by a straight line in the plane of S11; NaN beyond the sweep. */
    public static Complex reflection(Network network, double frequency) {
        Samples x = TraceCollector.frequencies(network);
        return new Complex(
                Samples.of(x.size(), i -> network.s11(i).getReal()).interpolate(x, frequency),
                Samples.of(x.size(), i -> network.s11(i).getImaginary()).interpolate(x, frequency));
    }

    /** At the frequency of the result's fields; empty if that is not the operating one, and the sweep cannot tell. */
    public static Optional<Complex> reflectionOfFields(Result result) {
        double frequency = result.fields().frequency();
        if (frequency == result.operating().frequency()) {
            return Optional.of(result.operating().reflection());
        }
        Network network = result.network();
        double step = network.frequency(1) - network.frequency(0);
        return isSwept(result, frequency)
                        && step * SAMPLES_PER_WIDTH * result.resonance().sharpness() <= frequency
                ? Optional.of(reflection(network, frequency))
                : Optional.empty();
    }

    public static boolean isSwept(Result result, double frequency) {
        Network network = result.network();
        return frequency >= network.frequency(0) && frequency <= network.frequency(network.size() - 1);
    }

    /** The sweep's dips under −6 dB, but for the operating mode's match. */
    public static List<Match> otherDips(Result result) {
        return result.dips().clear().stream()
                .filter(dip -> Math.abs(dip.frequency() / result.match().frequency() - 1)
                                * result.resonance().sharpness()
                        > SAME_DIP)
                .toList();
    }

    /** At the port, at the operating mode's match. */
    public static Complex matchImpedance(Result result) {
        return Reflection.impedance(
                result.operating().atMatch(), result.network().reference());
    }

    /** The share of the available power that a port accepts. */
    public static double accepted(Complex reflection) {
        return Math.max(0, 1 - reflection.norm() * reflection.norm());
    }

    /** The hand of an antenna that is circular in its operating band; a chance pair of modes elsewhere does not count. */
    public static Polarization polarization(Result result) {
        boolean byDrive = result.design() instanceof Arrayed
                || result.design().setup().drive().feeds().size() > 1
                || !result.resonance().exists();
        if (byDrive && result.operating().broadside().field().sense() != Polarization.LINEAR) {
            return result.operating().broadside().field().sense();
        }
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

    /** Where the broadside axial ratio is under 3 dB, round its least value. */
    public static Optional<Match.Band> circularBand(Result result) {
        return result.operating().circularity().band();
    }
}
