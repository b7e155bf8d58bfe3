package org.patchbench.core.store;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.network.Network;

/**
 * A {@link Network} as plain data.
 *
 * @param parts for each frequency, row and column, the real and the imaginary one
 */
public record Matrices(double[] frequencies, int ports, double reference, double[] parts) {
    public static Matrices of(Network network) {
        int ports = network.ports();
        return new Matrices(
                network.frequencies(),
                ports,
                network.reference(),
                IntStream.range(0, network.size() * ports * ports)
                        .mapToObj(i -> network.s(i / (ports * ports), i / ports % ports, i % ports))
                        .flatMapToDouble(s -> DoubleStream.of(s.getReal(), s.getImaginary()))
                        .toArray());
    }

    public Network network() {
        if (ports < 1 || parts.length != 2.0 * frequencies.length * ports * ports) {
            throw new IllegalArgumentException(parts.length + " numbers are no S matrices of " + ports + " ports at "
                    + frequencies.length + " frequencies.");
        }
        return new Network(frequencies, ports, reference, (index, row, column) -> {
            int at = 2 * ((index * ports + row) * ports + column);
            return new Complex(parts[at], parts[at + 1]);
        });
    }
}
