package org.patchbench.synthesis.tuning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds by how much a curve must be moved in frequency. */
final class Factors {

    /** The relative step in frequency between samples. */
    private static final double STEP = 2e-4;

    private Factors() {}

    /** The factor, within a share of 1, for which a function is least: by a scan, so that no narrow dip is missed. */
    static double least(DoubleUnaryOperator function, double reach) {
        int steps = (int) (reach / STEP);
        return IntStream.rangeClosed(-steps, steps)
                .mapToObj(i -> new double[] {1 + i * STEP, function.applyAsDouble(1 + i * STEP)})
                .min(Comparator.comparingDouble(point -> point[1]))
                .orElseThrow()[0];
    }

    /** The same curve at the nearest of frequencies that are as far apart as those factors. Each is worked out once. */
    static <T> DoubleFunction<T> tabulated(DoubleFunction<T> curve) {
        Map<Long, T> known = new HashMap<>();
        return hertz ->
                known.computeIfAbsent(Math.round(Math.log(hertz) / STEP), step -> curve.apply(Math.exp(step * STEP)));
    }
}
