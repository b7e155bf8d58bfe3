package org.patchbench.core.measurement;

import java.util.function.IntToDoubleFunction;

/**
 * A dip in |S11|, as far as the port accepts half of what it does at the bottom.
 *
 * @param centre in hertz. Unlike the deepest sample it hardly feels noise, and does not leap between two resonances
 * @param width in hertz; at least a step of the sweep
 */
public record Dip(double centre, double width) {
    /** @param index of a sample at its bottom */
    public static Dip at(Measurement sweep, int index) {
        int last = sweep.network().size() - 1;
        IntToDoubleFunction accepted = i -> 1 - Math.pow(sweep.magnitude(i), 2);
        double half = accepted.applyAsDouble(index) / 2;
        int low = index;
        while (low > 0 && accepted.applyAsDouble(low) > half) {
            low--;
        }
        int high = index;
        while (high < last && accepted.applyAsDouble(high) > half) {
            high++;
        }
        // Where the sweep ends within the dip, as much is left out of the other side.
        double level = Math.max(half, Math.max(accepted.applyAsDouble(low), accepted.applyAsDouble(high)));
        double[] frequencies = sweep.frequencies();
        double moment = 0;
        double area = 0;
        for (int i = low + 1; i < high; i++) {
            double weight = Math.max(0, accepted.applyAsDouble(i) - level) * (frequencies[i + 1] - frequencies[i - 1]);
            moment += weight * frequencies[i];
            area += weight;
        }
        return new Dip(
                area > 0 ? moment / area : frequencies[index],
                (frequencies[high] - frequencies[low]) * Math.max(1, high - low - 1) / Math.max(1, high - low));
    }
}
