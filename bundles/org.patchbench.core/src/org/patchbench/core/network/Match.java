package org.patchbench.core.network;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Search;

/**
 * A least value of |S11|.
 *
 * @param reflection |S11| at that frequency
 * @param band the −10 dB band round it, if the match is that deep
 */
public record Match(double frequency, double reflection, Optional<Band> band) {

    /** |S11| at 10 dB of return loss. */
    private static final double BAND_EDGE = Math.sqrt(0.1);

    /** @param clipped whether the band runs on past an end of the sweep, so that its width is a lower bound */
    public record Band(double low, double high, boolean clipped) {
        public double width() {
            return high - low;
        }

        public double centre() {
            return (low + high) / 2;
        }

        public boolean contains(double frequency) {
            return frequency >= low && frequency <= high;
        }
    }

    /** Finds the match among a network's samples and refines it with |S11| as a function of frequency. */
    public static Match of(Network network, DoubleUnaryOperator magnitude) {
        int last = network.size() - 1;
        int best = 0;
        for (int i = 1; i <= last; i++) {
            if (network.s11(i).norm() < network.s11(best).norm()) {
                best = i;
            }
        }
        return near(best, network, magnitude);
    }

    /** Refines a sample that is no higher than its neighbours. */
    static Match near(int best, Network network, DoubleUnaryOperator magnitude) {
        int last = network.size() - 1;
        double frequency = Search.minimum(
                magnitude, network.frequency(Math.max(0, best - 1)), network.frequency(Math.min(last, best + 1)));
        if (magnitude.applyAsDouble(frequency) > network.s11(best).norm()) {
            frequency = network.frequency(best);
        }
        double reflection = magnitude.applyAsDouble(frequency);
        if (reflection >= BAND_EDGE) {
            return new Match(frequency, reflection, Optional.empty());
        }
        OptionalDouble low = bandEdge(network, magnitude, frequency, best, -1);
        OptionalDouble high = bandEdge(network, magnitude, frequency, best, 1);
        Band band = new Band(
                low.orElse(network.frequency(0)),
                high.orElse(network.frequency(last)),
                low.isEmpty() || high.isEmpty());
        return new Match(frequency, reflection, Optional.of(band));
    }

    public double decibels() {
        return Decibels.ofAmplitude(reflection);
    }

    /** Zero if there is no band. */
    public double bandwidth() {
        return band.isPresent() ? band.get().width() : 0;
    }

    private static OptionalDouble bandEdge(
            Network network, DoubleUnaryOperator magnitude, double centre, int start, int step) {
        double inside = centre;
        for (int i = start; i >= 0 && i < network.size(); i += step) {
            double frequency = network.frequency(i);
            if ((frequency - centre) * step > 0) {
                if (network.s11(i).norm() > BAND_EDGE) {
                    return OptionalDouble.of(
                            Search.root(f -> magnitude.applyAsDouble(f) - BAND_EDGE, inside, frequency));
                }
                inside = frequency;
            }
        }
        return OptionalDouble.empty();
    }
}
