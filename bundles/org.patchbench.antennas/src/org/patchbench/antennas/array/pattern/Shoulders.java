package org.patchbench.antennas.array.pattern;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Search;

/**
 * Finds side lobes that have merged with the beam, where its flank levels off. Errors of phase fill the first null, so
 * the highest side lobe may have no dip before it; by maxima alone, a slight change would hide it.
 */
final class Shoulders {
    private static final int RAYS = 12;
    /** From the peak to half power, in direction cosines: a wider flank is the element's, or the board's ripple. */
    private static final double WIDEST = 0.35;
    /** Where a shoulder may lie, in those distances. A uniform row has its first side lobe at 3.2. */
    private static final int NEAREST = 2;

    private static final int FARTHEST = 5;
    /** In each of those distances. */
    private static final int STEPS = 8;
    /** A flank is level if it loses less over one, in dB. A Gaussian beam loses 12 dB at the nearest place. */
    private static final double LEVEL = 2;

    private Shoulders() {}

    /** The greatest power beyond a place where the flank stops falling; empty if there is none near the beam. */
    static OptionalDouble highest(HalfSpacePattern sky, Peaks.Peak beam) {
        return IntStream.range(0, RAYS)
                .mapToObj(ray -> new Point(1, 0).rotated(2 * Math.PI * ray / RAYS))
                .flatMapToDouble(ray -> along(
                        distance -> sky.at(beam.direction().plus(ray.times(distance))),
                        0.1 / (1 + sky.size().length()))
                        .stream())
                .max();
    }

    /** @param step is short against the beam */
    private static OptionalDouble along(DoubleUnaryOperator power, double step) {
        double half = power.applyAsDouble(0) / 2;
        double inside = 0;
        while (inside < WIDEST && power.applyAsDouble(inside + step) > half) {
            inside += step;
        }
        if (inside >= WIDEST || !(half > 0)) {
            return OptionalDouble.empty();
        }
        double reach = Search.root(distance -> power.applyAsDouble(distance) - half, inside, inside + step);
        double[] flank = IntStream.rangeClosed(NEAREST * STEPS, FARTHEST * STEPS)
                .mapToDouble(i -> power.applyAsDouble(i * reach / STEPS))
                .toArray();
        return IntStream.range(1, flank.length)
                .dropWhile(i -> flank[i] <= Decibels.toPower(-LEVEL / STEPS) * flank[i - 1])
                .mapToDouble(i -> flank[i])
                .max();
    }
}
