package org.patchbench.core.solver;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;

/**
 * A radar's channels at one frequency: one for each pair of a transmitter and a receiver, at the sum of their places.
 * Errors are those that remain after a calibration at
 * broadside. The scan angle θ is in whole degrees, and other angles are in radians.
 *
 * @param plane the azimuth φ of the scan
 * @param reach the field of view, in degrees to either side of broadside
 * @param leakage the largest |S| from a port that transmits to another that receives, if the solver has it
 */
public record VirtualArray(
        double frequency,
        double plane,
        int reach,
        List<Aerial> transmitters,
        List<Aerial> receivers,
        OptionalDouble leakage) {

    /** In wavelengths: channels that span less along the scan measure no angle. */
    private static final double LEAST_SPAN = 0.05;

    /**
     * The antenna behind one port.
     *
     * @param cut its co-polar field in the plane of the scan, from θ = −90° to 90°; the power is the realised gain
     */
    public record Aerial(int port, Point centre, List<Complex> cut) {
        public Complex at(int degrees) {
            return cut.get(degrees + cut.size() / 2);
        }
    }

    /** One element of the virtual array. */
    public record Channel(Aerial transmitter, Aerial receiver) {
        /** Such as "T1 R3", by the numbers of the ports. */
        public String label() {
            return "T" + (transmitter.port + 1) + " R" + (receiver.port + 1);
        }

        private Point place() {
            return transmitter.centre.plus(receiver.centre);
        }

        private Complex echo(int degrees) {
            return transmitter.at(degrees).multiply(receiver.at(degrees));
        }
    }

    public VirtualArray {
        transmitters = List.copyOf(transmitters);
        receivers = List.copyOf(receivers);
    }

    /** By transmitter, then by receiver. */
    public List<Channel> channels() {
        return transmitters.stream()
                .flatMap(from -> receivers.stream().map(to -> new Channel(from, to)))
                .toList();
    }

    /** In metres from the first channel. */
    public Point place(Channel channel) {
        return channel.place().minus(first().place());
    }

    /** The same in wavelengths, along the scan and across it. */
    public Point inWavelengths(Channel channel) {
        return place(channel).rotated(-plane).times(frequency / Physics.C0);
    }

    /** Along the scan, in wavelengths. */
    public double span() {
        return spread(channel -> inWavelengths(channel).x());
    }

    /** The echo from broadside over the first channel's, which the calibration takes out. */
    public Complex offset(Channel channel) {
        return channel.echo(0).divide(first().echo(0));
    }

    /** Against the first channel, and against a point source at the channel's place. */
    public double phaseError(Channel channel, int degrees) {
        double ideal = 2 * Math.PI * inWavelengths(channel).x() * Math.sin(Math.toRadians(degrees));
        return Math.IEEEremainder(calibrated(channel, degrees).getArgument() - ideal, 2 * Math.PI);
    }

    /** In dB of the echo, against the first channel. */
    public double gainError(Channel channel, int degrees) {
        return Decibels.ofAmplitude(calibrated(channel, degrees).norm());
    }

    /** By how much a straight line through the channels' phases misses a target's angle; NaN if they measure none. */
    public double angleError(int degrees) {
        if (span() < LEAST_SPAN) {
            return Double.NaN;
        }
        List<Channel> all = channels();
        double middle =
                all.stream().mapToDouble(it -> inWavelengths(it).x()).average().orElseThrow();
        ToDoubleFunction<Channel> lever = it -> 2 * Math.PI * (inWavelengths(it).x() - middle);
        double slope = all.stream()
                        .mapToDouble(it -> lever.applyAsDouble(it) * phaseError(it, degrees))
                        .sum()
                / all.stream().mapToDouble(lever).map(arm -> arm * arm).sum();
        double theta = Math.toRadians(degrees);
        return Math.asin(Math.clamp(Math.sin(theta) + slope, -1, 1)) - theta;
    }

    /** The degrees of the field of view. */
    public IntStream angles() {
        return IntStream.rangeClosed(-reach, reach);
    }

    /** The largest magnitude in the field of view. */
    public double worst(IntToDoubleFunction error) {
        return angles().mapToDouble(error).map(Math::abs).max().orElseThrow();
    }

    /** Between any two channels. */
    public double worstPhaseError() {
        return Math.min(Math.PI, worst(degrees -> spread(channel -> phaseError(channel, degrees))));
    }

    /** Between any two channels, in dB. */
    public double worstGainError() {
        return worst(degrees -> spread(channel -> gainError(channel, degrees)));
    }

    private Channel first() {
        return new Channel(transmitters.getFirst(), receivers.getFirst());
    }

    private Complex calibrated(Channel channel, int degrees) {
        return channel.echo(degrees).divide(first().echo(degrees)).divide(offset(channel));
    }

    private double spread(ToDoubleFunction<Channel> figure) {
        DoubleSummaryStatistics all = channels().stream().mapToDouble(figure).summaryStatistics();
        return all.getMax() - all.getMin();
    }
}
