package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.math.Search;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Result;

/** Lays a measurement over a solver's curve, knowing neither how far off its resonance is nor its delay. */
public final class SweepAlignment {

    static final int MOST_POINTS = 801;

    private static final int COMPARED_POINTS = 101;
    private static final int SCANNED_POINTS = 4001;

    /** About 20 m of cable, and a port extension that was overdone by 1 m; in seconds. */
    private static final double LONGEST_DELAY = 100e-9;

    private static final double MOST_NEGATIVE_DELAY = 5e-9;

    private SweepAlignment() {}

    /**
     * The one-way delay, in seconds, that turns a measurement with phase onto a result's reference plane.
     *
     * @throws FitException if the sweep does not come near the resonance
     */
    public static double portExtension(Measurement measurement, Result result) {
        Curve curve = Curve.of(result.network(), measurement.network().reference());
        double stretch = stretch(measurement, curve, result.match().frequency(), MeasuredCurve.REACH);
        Measurement near = measurement
                .between(curve.low() * stretch, curve.high() * stretch)
                .thinned(MOST_POINTS);
        return delay(near, frequency -> curve.at(frequency / stretch));
    }

    /**
     * The factor on frequency that makes the accepted power of the curve most like the measured one.
     *
     * @param reach the share of the frequency within which it is looked for
     */
    static double stretch(Measurement whole, Curve curve, double dip, double reach) {
        double lowest = Math.max(1 - reach, whole.first() / dip);
        double highest = Math.min(1 + reach, whole.last() / dip);
        Measurement near =
                whole.between(curve.low() * lowest, curve.high() * highest).thinned(SCANNED_POINTS);
        if (whole.network().size() < 2 || lowest < highest && near.network().size() < 2) {
            throw new FitException("The measurement has too few points near the resonance to show it.");
        }
        if (lowest >= highest) {
            throw new FitException("The measurement, from " + Quantity.display(whole.first(), Kind.FREQUENCY) + " to "
                    + Quantity.display(whole.last(), Kind.FREQUENCY) + ", has no sweep within "
                    + Math.round(100 * reach) + " % of the design's "
                    + Quantity.display(Rounding.toDigits(dip, 4), Kind.FREQUENCY)
                    + ". Check the antenna and the unit of frequency.");
        }
        double[] frequencies = near.frequencies();
        double[] places = new FrequencyGrid(curve.low(), curve.high(), COMPARED_POINTS).toArray();
        double[] predicted =
                Arrays.stream(places).map(f -> accepted(curve.at(f).norm())).toArray();
        // A lossy cable takes the same share everywhere; the shapes of the dips are compared without it.
        double floor = IntStream.range(0, frequencies.length)
                .mapToDouble(i -> Math.max(0, accepted(near.magnitude(i))))
                .sorted()
                .skip(frequencies.length / 20)
                .findFirst()
                .orElse(0);
        double step = Math.max(1e-4, (curve.high() / curve.low() - 1) / COMPARED_POINTS / 2);
        double best = Math.clamp(1, lowest, highest);
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; lowest + n * step <= highest; n++) {
            double stretch = lowest + n * step;
            double difference = 0;
            double total = 0;
            for (int i = 0; i < places.length; i++) {
                int found = Arrays.binarySearch(frequencies, places[i] * stretch);
                int above = found < 0 ? -found - 1 : found;
                if (above > 0 && above < frequencies.length) {
                    double seen = (accepted((near.magnitude(above - 1) + near.magnitude(above)) / 2) - floor)
                            / Math.max(0.01, 1 - floor);
                    difference += Math.pow(seen - predicted[i], 2);
                    total += seen * seen + predicted[i] * predicted[i];
                }
            }
            if (difference / total < least) {
                least = difference / total;
                best = stretch;
            }
        }
        return best;
    }

    /** The slope of the phase gives the delay roughly; its value at the centre then gives it within half a period. */
    static double delay(Measurement measured, DoubleFunction<Complex> model) {
        Network network = measured.network();
        if (network.size() < 2) {
            throw new FitException("The measurement has too few points near the resonance to show a delay.");
        }
        List<Complex> products = IntStream.range(0, network.size())
                .mapToObj(i -> network.s11(i)
                        .multiply(model.apply(network.frequency(i)).conjugate()))
                .toList();
        DoubleFunction<Complex> correlation = delay -> {
            Complex sum = Complex.ZERO;
            for (int i = 0; i < products.size(); i++) {
                sum = sum.add(products.get(i).multiply(Measurement.roundTrip(network.frequency(i), -delay)));
            }
            return sum;
        };
        double span = measured.last() - measured.first();
        double aliased = (network.size() - 1) / (2 * span);
        double from = -Math.min(MOST_NEGATIVE_DELAY, 0.2 * aliased);
        double step = 1 / (8 * span);
        double rough = from;
        double strongest = 0;
        for (int n = 0; from + n * step < Math.min(LONGEST_DELAY, 0.8 * aliased); n++) {
            double strength = correlation.apply(from + n * step).norm();
            if (strength > strongest) {
                strongest = strength;
                rough = from + n * step;
            }
        }
        double slope = Search.minimum(delay -> -correlation.apply(delay).norm(), rough - step, rough + step);
        return slope - correlation.apply(slope).getArgument() / (2 * Math.PI * (measured.first() + measured.last()));
    }

    private static double accepted(double magnitude) {
        return 1 - magnitude * magnitude;
    }
}
