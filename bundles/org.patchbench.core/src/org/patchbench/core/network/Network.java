package org.patchbench.core.network;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Bracket;

/** The S matrix of an n-port at rising frequencies, with one real reference impedance. Ports count from 0. */
public final class Network {
    private final double[] frequencies;
    private final int ports;
    private final double reference;
    private final double[] parts;

    /** Supplies one S-parameter. */
    @FunctionalInterface
    public interface Source {
        Complex s(int index, int row, int column);
    }

    public Network(double[] frequencies, int ports, double reference, Source source) {
        this.frequencies = frequencies.clone();
        this.ports = ports;
        this.reference = reference;
        parts = new double[2 * frequencies.length * ports * ports];
        for (int index = 0; index < frequencies.length; index++) {
            for (int row = 0; row < ports; row++) {
                for (int column = 0; column < ports; column++) {
                    Complex value = source.s(index, row, column);
                    parts[offset(index, row, column)] = value.getReal();
                    parts[offset(index, row, column) + 1] = value.getImaginary();
                }
            }
        }
    }

    /** A one-port with the given impedance as a function of frequency. */
    public static Network ofImpedance(FrequencyGrid grid, double reference, DoubleFunction<Complex> impedance) {
        return new Network(
                grid.toArray(),
                1,
                reference,
                (index, row, column) -> Reflection.of(impedance.apply(grid.at(index)), reference));
    }

    public int size() {
        return frequencies.length;
    }

    public int ports() {
        return ports;
    }

    /** In ohms. */
    public double reference() {
        return reference;
    }

    public double frequency(int index) {
        return frequencies[index];
    }

    public double[] frequencies() {
        return frequencies.clone();
    }

    public Bracket bracket(double frequency) {
        return Bracket.among(frequencies, frequency);
    }

    /** At one frequency, by straight lines between the samples. */
    public Network at(double frequency) {
        Bracket place = bracket(frequency);
        return new Network(
                new double[] {frequency},
                ports,
                reference,
                (only, row, column) -> place.ofComplex(i -> s(i, row, column)));
    }

    public Complex s(int index, int row, int column) {
        int offset = offset(index, row, column);
        return new Complex(parts[offset], parts[offset + 1]);
    }

    public Complex s11(int index) {
        return s(index, 0, 0);
    }

    /** Seen into the first port while the others are terminated in the reference. */
    public Complex impedance(int index) {
        return Reflection.impedance(s11(index), reference);
    }

    private int offset(int index, int row, int column) {
        return 2 * ((index * ports + row) * ports + column);
    }

    /** A one-port at one frequency. */
    public static Network of(double frequency, double reference, Complex reflection) {
        return new Network(new double[] {frequency}, 1, reference, (index, row, column) -> reflection);
    }

    /** From one network for each frequency. */
    public static Network joined(List<Network> samples) {
        return new Network(
                samples.stream().mapToDouble(sample -> sample.frequency(0)).toArray(),
                samples.getFirst().ports,
                samples.getFirst().reference,
                (index, row, column) -> samples.get(index).s(0, row, column));
    }

    /** The largest |S| between two different ports; zero if there is only one. */
    public double strongestCoupling(int index) {
        return IntStream.range(0, ports)
                .boxed()
                .flatMapToDouble(row -> IntStream.range(0, row)
                        .mapToDouble(column -> s(index, row, column).norm()))
                .max()
                .orElse(0);
    }
}
