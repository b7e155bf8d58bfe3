package org.patchbench.core.measurement;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The levels that were measured in one plane through the z axis.
 *
 * @param cross whether they are of the unwanted polarisation
 * @param levels at rising angles; at least two
 */
public record MeasuredCut(Plane plane, boolean cross, List<Level> levels) {
    public static final int MOST_POINTS = 7201;

    /** E and H are those of the antenna's polarisation; for a circular one, xz and yz. */
    public enum Plane {
        E("E plane"),
        H("H plane"),
        XZ("φ 0°"),
        YZ("φ 90°");

        private final String label;

        Plane(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** @param degrees of θ; a negative one lies at φ + 180° */
    public record Level(double degrees, double decibels) {}

    public MeasuredCut {
        levels = List.copyOf(levels);
    }

    public Level peak() {
        return Collections.max(levels, Comparator.comparingDouble(Level::decibels));
    }

    public String label() {
        return plane.label + (cross ? " cross" : "");
    }

    /** With an angle, in degrees, brought to zero, and all within ±180°. Of two in one direction, the first stays. */
    public MeasuredCut facing(double boresight) {
        Map<Double, Level> turned = new TreeMap<>();
        for (Level level : levels) {
            double angle = Math.rint(Math.IEEEremainder(level.degrees - boresight, 360) * 1e6) / 1e6 + 0.0;
            turned.putIfAbsent(angle, new Level(angle, level.decibels));
        }
        return new MeasuredCut(plane, cross, List.copyOf(turned.values()));
    }
}
