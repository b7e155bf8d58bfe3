package org.patchbench.studies.fit;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Search;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;

/** A solver's S11, or its first two ports, over an even sweep, read between its samples by straight lines and held beyond its ends. */
record Curve(Network network) {
    private static final int COMPARED_POINTS = 80;

    static Curve of(Network network, double reference) {
        Network first = new Network(network.frequencies(), 1, network.reference(), network::s);
        return new Curve(new Measurement(first, true).against(reference).network());
    }

    /** With the ports and the reference of a measurement; two ports have the solver's reference. */
    static Curve like(Network network, Measurement measured) {
        return measured.isTwoPort()
                ? new Curve(new Network(network.frequencies(), 2, network.reference(), network::s))
                : of(network, measured.network().reference());
    }

    /** One parameter alone, in the place of S11. */
    Curve only(Measurement.Entry entry) {
        return new Curve(new Measurement(network, true).only(entry).network());
    }

    double low() {
        return network.frequency(0);
    }

    double high() {
        return network.frequency(network.size() - 1);
    }

    Complex at(double frequency) {
        return at(frequency, 0, 0);
    }

    Complex at(double frequency, int row, int column) {
        return new FrequencyGrid(low(), high(), network.size())
                .bracket(frequency)
                .ofComplex(i -> network.s(i, row, column));
    }

    /** The factor on frequency that takes this curve onto a slightly different one. */
    double stretchTo(Curve other) {
        double reach = 0.15 * (high() / low() - 1);
        FrequencyGrid grid = new FrequencyGrid(low() * (1 + reach), high() * (1 - reach), COMPARED_POINTS);
        return Search.minimum(
                stretch -> Arrays.stream(grid.toArray())
                        .map(f -> Math.pow(other.at(f).subtract(at(f / stretch)).norm(), 2))
                        .sum(),
                1 - reach,
                1 + reach);
    }
}
