package org.patchbench.antennas.array.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;

/** Finds the strongest maxima of a pattern: samples the u-v plane, and climbs from the best samples. */
final class Peaks {
    /** A side lobe is 1 / size wide in u; with three samples across it, the best is at most 1.3 dB low on each axis. */
    private static final double SAMPLES_PER_LOBE = 3;

    private static final int LEAST_SAMPLES = 8;
    private static final int CLIMBED = 24;

    /** A climb ends when its step has shrunk by this factor. */
    private static final double FINEST = 1.0 / 512;

    private Peaks() {}

    record Peak(Point direction, double power) {}

    /** The strongest first. */
    static List<Peak> of(HalfSpacePattern sky, Point aim) {
        int reachU = LEAST_SAMPLES + (int) (SAMPLES_PER_LOBE * sky.size().x());
        int reachV = LEAST_SAMPLES + (int) (SAMPLES_PER_LOBE * sky.size().y());
        Point step = new Point(1.0 / reachU, 1.0 / reachV);
        double[][] power = IntStream.rangeClosed(-reachU - 1, reachU + 1)
                .parallel()
                .mapToObj(i -> IntStream.rangeClosed(-reachV - 1, reachV + 1)
                        .mapToDouble(j -> sky.at(new Point(i * step.x(), j * step.y())))
                        .toArray())
                .toArray(double[][]::new);
        List<Peak> samples = new ArrayList<>();
        for (int i = 1; i < power.length - 1; i++) {
            for (int j = 1; j < power[i].length - 1; j++) {
                if (isSummit(power, i, j)) {
                    samples.add(
                            new Peak(new Point((i - reachU - 1) * step.x(), (j - reachV - 1) * step.y()), power[i][j]));
                }
            }
        }
        Comparator<Peak> strongestFirst = Comparator.comparingDouble(peak -> -peak.power);
        List<Peak> starts = Stream.concat(
                        Stream.of(new Peak(aim, sky.at(aim))),
                        samples.stream().sorted(strongestFirst).limit(CLIMBED))
                .toList();
        return starts.parallelStream()
                .map(start -> climb(sky, start, step))
                .sorted(strongestFirst)
                .toList();
    }

    private static boolean isSummit(double[][] power, int i, int j) {
        for (int k = 0; k < 9; k++) {
            if (power[i + k / 3 - 1][j + k % 3 - 1] > power[i][j]) {
                return false;
            }
        }
        return power[i][j] > 0;
    }

    private static Peak climb(HalfSpacePattern sky, Peak start, Point step) {
        Peak best = start;
        double scale = 0.5;
        while (scale > FINEST) {
            Peak before = best;
            for (Point move : List.of(
                    new Point(step.x(), 0), new Point(-step.x(), 0), new Point(0, step.y()), new Point(0, -step.y()))) {
                Point next = before.direction.plus(move.times(scale));
                double power = sky.at(next);
                best = power > best.power * (1 + 1e-12) ? new Peak(next, power) : best;
            }
            scale /= best.equals(before) ? 2 : 1;
        }
        return best;
    }
}
