package org.patchbench.core.math;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.complex.Complex;

/**
 * Linear interpolation: the two samples round a place. Beyond the samples, the nearest one holds.
 *
 * @param share of the way from the one below to the one above
 */
public record Bracket(int below, int above, double share) {
    /** @param position counted in samples, from 0 */
    public static Bracket at(double position, int samples) {
        double inside = Math.clamp(position, 0, samples - 1);
        int below = Math.max(0, Math.min((int) inside, samples - 2));
        return new Bracket(below, Math.min(below + 1, samples - 1), inside - below);
    }

    /** @param places of the samples, rising */
    public static Bracket among(double[] places, double place) {
        int found = Arrays.binarySearch(places, place);
        int above = found < 0 ? -found - 1 : found;
        return found >= 0 || above == 0 || above == places.length
                ? at(above, places.length)
                : new Bracket(above - 1, above, (place - places[above - 1]) / (places[above] - places[above - 1]));
    }

    public double between(double low, double high) {
        return (1 - share) * low + share * high;
    }

    public double of(IntToDoubleFunction samples) {
        return between(samples.applyAsDouble(below), samples.applyAsDouble(above));
    }

    public Complex ofComplex(IntFunction<Complex> samples) {
        Complex low = samples.apply(below);
        Complex high = samples.apply(above);
        return new Complex(between(low.getReal(), high.getReal()), between(low.getImaginary(), high.getImaginary()));
    }
}
