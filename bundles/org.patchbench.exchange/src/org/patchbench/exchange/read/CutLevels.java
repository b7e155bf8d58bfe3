package org.patchbench.exchange.read;

import java.util.Map;
import java.util.TreeMap;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.measurement.MeasuredCut;

/** Gathers the levels of one cut, in any order. */
final class CutLevels {
    /** Readings at one angle that differ by more, in dB, are of different cuts. */
    private static final double SAME_READING = 1;

    /** No receiver reads beyond ± this, in dB; a null is cut off at it. */
    private static final double FURTHEST = 200;

    private static final int FEWEST = 3;

    private final Lines lines;
    private final Map<Double, Double> levels = new TreeMap<>();

    CutLevels(Lines lines) {
        this.lines = lines;
    }

    void add(int line, double degrees, double decibels) throws UnreadableException {
        if (!(Math.abs(degrees) <= 720)) {
            throw lines.fault(
                    line,
                    "The angle is " + degrees
                            + "°, which is more than two turns. If this is a sweep over frequency, it is no pattern.");
        }
        if (decibels > FURTHEST) {
            throw lines.fault(line, "The level is " + decibels + " dB, which cannot be. Give levels in dB.");
        }
        double level = Math.max(-FURTHEST, decibels);
        Double earlier = levels.putIfAbsent(degrees + 0.0, level);
        if (earlier != null && Math.abs(earlier - level) > SAME_READING) {
            throw lines.fault(
                    line,
                    "The angle " + Numbers.trimmed(degrees, 6)
                            + "° comes again, with another level. Keep one cut, at one frequency, in each column.");
        }
        if (levels.size() > MeasuredCut.MOST_POINTS) {
            throw lines.fault(line, "A cut has more than " + MeasuredCut.MOST_POINTS + " angles, the limit.");
        }
    }

    MeasuredCut cut(MeasuredCut.Plane plane, boolean cross) throws UnreadableException {
        MeasuredCut cut = new MeasuredCut(
                plane,
                cross,
                levels.entrySet().stream()
                        .map(it -> new MeasuredCut.Level(it.getKey(), it.getValue()))
                        .toList());
        if (cut.facing(0).levels().size() < FEWEST) {
            throw lines.fault(
                    0,
                    "The cut in the " + plane.label().replace(" plane", "") + " plane has fewer than " + FEWEST
                            + " angles.");
        }
        return cut;
    }
}
