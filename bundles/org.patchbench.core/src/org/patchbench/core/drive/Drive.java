package org.patchbench.core.drive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.patchbench.core.network.Reflection;

/**
 * What is connected to a design's ports, which count from 0. Without sources or a hybrid, the first port is fed. A port
 * that is neither fed nor terminated ends in the reference impedance.
 */
public record Drive(
        List<Source> sources, Optional<Hybrid> hybrid, List<Termination> terminations, List<Matching> matching) {
    public static final Drive FIRST_PORT = of(List.of());

    /**
     * A matched source.
     *
     * @param amplitude of its wave, against the other sources'
     * @param phase in radians; a positive one leads
     */
    public record Source(int port, double amplitude, double phase) {}

    /**
     * An ideal 3 dB hybrid, whose isolated port is terminated.
     *
     * @param phase of the second port against the first, in radians
     */
    public record Hybrid(int first, int second, double phase) {}

    /** @param load empty for an open port */
    public record Termination(int port, Optional<Component> load) {
        Complex reflection(double frequency, double reference) {
            return load.map(part -> Reflection.of(part.impedance(frequency), reference))
                    .orElse(Complex.ONE);
        }
    }

    public Drive {
        sources = List.copyOf(sources);
        terminations = List.copyOf(terminations);
        matching = List.copyOf(matching);
    }

    public static Drive of(List<Source> sources) {
        return new Drive(sources, Optional.empty(), List.of(), List.of());
    }

    public static Drive of(Hybrid hybrid) {
        return new Drive(List.of(), Optional.of(hybrid), List.of(), List.of());
    }

    public Drive with(Termination... loads) {
        return new Drive(sources, hybrid, List.of(loads), matching);
    }

    public Drive with(Matching... networks) {
        return new Drive(sources, hybrid, terminations, List.of(networks));
    }

    /** With one source in place of its own, so that the reflection is that port's. */
    public Drive alone(int port) {
        return new Drive(List.of(new Source(port, 1, 0)), Optional.empty(), terminations, matching);
    }

    /** The same with silent sources at the ports that are not terminated: what reaches those counts as reflected. */
    public Drive feeding(int port, int ports) {
        return new Drive(
                IntStream.range(0, ports)
                        .filter(other -> !terminates(other))
                        .mapToObj(other -> new Source(other, other == port ? 1 : 0, 0))
                        .toList(),
                Optional.empty(),
                terminations,
                matching);
    }

    /** The port that is fed, if there is only one. */
    public OptionalInt lonePort() {
        int[] fed = feeds().stream()
                .filter(it -> it.amplitude > 0)
                .mapToInt(Source::port)
                .toArray();
        return fed.length == 1 ? OptionalInt.of(fed[0]) : OptionalInt.empty();
    }

    public boolean terminates(int port) {
        return terminations.stream().anyMatch(load -> load.port == port);
    }

    /** Those of so many ports that are neither fed nor terminated. */
    public IntStream spare(int ports) {
        List<Source> feeds = feeds();
        return IntStream.range(0, ports)
                .filter(port ->
                        !terminates(port) && feeds.stream().noneMatch(feed -> feed.port == port && feed.amplitude > 0));
    }

    /** Every port that is fed, with what it is sent. */
    public List<Source> feeds() {
        return hybrid.map(it -> List.of(new Source(it.first, 1, 0), new Source(it.second, 1, it.phase)))
                .orElse(sources.isEmpty() ? List.of(new Source(0, 1, 0)) : sources);
    }

    /** The wave that is sent towards each port, with powers that add up to 1. */
    public List<Complex> waves(int ports) {
        List<Source> feeds = feeds();
        double total = Math.sqrt(
                feeds.stream().mapToDouble(it -> it.amplitude * it.amplitude).sum());
        List<Complex> waves = new ArrayList<>(Collections.nCopies(ports, Complex.ZERO));
        feeds.forEach(it -> waves.set(it.port, ComplexUtils.polar2Complex(it.amplitude / total, it.phase)));
        return List.copyOf(waves);
    }

    /** Whether a source stands right at every port, so that what falls on them does not depend on the antenna. */
    public boolean isDirect(int ports) {
        return hybrid.isEmpty() && matching.isEmpty() && feeds().size() == ports;
    }
}
