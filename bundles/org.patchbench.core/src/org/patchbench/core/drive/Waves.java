package org.patchbench.core.drive;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;

/**
 * A drive on an n-port at one frequency, for an available power of 1. The waves a that fall on the ports solve
 * a = t g + Γ S a, where g is what the sources send, and t and Γ are the transmission and the reflection of what stands
 * outside each port.
 */
public final class Waves {
    /** As a share of the available power: less is rounding, as in a line without loss. */
    public static final double LEAST_POWER = 1e-12;

    private final Drive drive;
    private final List<Connection> outside;
    private final List<Complex> incident;
    private final List<Complex> leaving;
    private final List<Complex> returned;

    /** @param index of the frequency in the network */
    public Waves(Drive drive, Network network, int index) {
        this.drive = drive;
        outside = Connection.of(drive, network.ports(), network.frequency(index), network.reference());
        incident = solve(network, index);
        leaving = each(row -> IntStream.range(0, incident.size())
                .mapToObj(column -> network.s(index, row, column).multiply(incident.get(column)))
                .reduce(Complex.ZERO, Complex::add));
        returned = each(port -> outside.get(port).returned(leaving.get(port)));
    }

    /** On each of the antenna's ports. */
    public List<Complex> incident() {
        return incident;
    }

    /** At the one source, or at a hybrid's input; for several sources, their total active reflection. */
    public Complex reflection() {
        return drive.hybrid().isEmpty()
                ? totalActiveReflection()
                : drive.feeds().stream()
                        .map(feed -> outside.get(feed.port()).sent().multiply(returned.get(feed.port())))
                        .reduce(Complex.ZERO, Complex::add);
    }

    /** Of all ports that are fed. Behind a hybrid, it counts what the isolated port takes. */
    public Complex totalActiveReflection() {
        List<Drive.Source> feeds = drive.feeds();
        return PortWaves.of(
                        feeds.stream()
                                .map(feed -> outside.get(feed.port()).sent())
                                .toList(),
                        feeds.stream().map(feed -> returned.get(feed.port())).toList())
                .reflection();
    }

    /** What comes back through a port's matching network over what is sent to it, while all are driven. */
    public Complex activeReflection(int port) {
        return returned.get(port).divide(outside.get(port).sent());
    }

    /** The power that is not reflected to the sources. */
    public double accepted() {
        return Math.max(LEAST_POWER, 1 - Reflection.power(reflection()));
    }

    /** The power that stays in the antenna. */
    public double delivered() {
        return Math.max(
                LEAST_POWER,
                IntStream.range(0, outside.size()).mapToDouble(this::into).sum());
    }

    /** The power that heats the matching networks. */
    public double inMatching() {
        return Math.max(
                0,
                drive.matching().stream()
                        .mapToInt(Matching::port)
                        .mapToDouble(port -> Reflection.power(outside.get(port).sent())
                                - Reflection.power(returned.get(port))
                                        * (1
                                                - Reflection.power(
                                                        outside.get(port).load()))
                                - into(port))
                        .sum());
    }

    /** The power that the other ports' loads take, and a hybrid's. */
    public double inLoads() {
        double reachingOutside = IntStream.range(0, outside.size())
                .mapToDouble(port -> Reflection.power(returned.get(port))
                        * (1 - Reflection.power(outside.get(port).load())))
                .sum();
        return Math.max(0, reachingOutside - Reflection.power(reflection()));
    }

    private double into(int port) {
        return Reflection.power(incident.get(port)) - Reflection.power(leaving.get(port));
    }

    private List<Complex> solve(Network network, int index) {
        List<Complex> launched = each(port -> outside.get(port).launched());
        if (drive.matching().isEmpty() && drive.terminations().isEmpty()) {
            return launched;
        }
        ComplexSystem loop = new ComplexSystem(outside.size());
        for (int row = 0; row < outside.size(); row++) {
            Complex back = outside.get(row).reflection().negate();
            for (int column = 0; column < outside.size(); column++) {
                loop.row(row)
                        .set(
                                column,
                                back.multiply(network.s(index, row, column)).add(row == column ? 1 : 0));
            }
        }
        return List.of(loop.solve(launched.toArray(Complex[]::new)));
    }

    private List<Complex> each(IntFunction<Complex> wave) {
        return IntStream.range(0, outside.size()).mapToObj(wave).toList();
    }
}
