package org.patchbench.antennas.array.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FarField;

/**
 * The power that an aperture sends to each direction of the upper half-space, by the direction cosines u and v.
 *
 * @param size of the aperture along x and y, in wavelengths; it sets how finely the pattern must be sampled
 */
public record HalfSpacePattern(DoubleBinaryOperator power, Point size) {
    /** Beyond what the aperture's size asks for; they resolve the element's own pattern and its fall at the horizon. */
    private static final int EXTRA_POINTS = 20;

    /** For the pattern of sources at the given sites, each about half a wave across. */
    public static HalfSpacePattern of(FarField field, List<Site> sites, double frequency) {
        return of((u, v) -> field.towards(new Point(u, v)).power(), sites, frequency);
    }

    public static HalfSpacePattern of(DoubleBinaryOperator power, List<Site> sites, double frequency) {
        Box box = Box.around(sites.stream().map(Site::at).toList());
        return new HalfSpacePattern(
                power,
                new Point(box.length(), box.width())
                        .times(frequency / Physics.C0)
                        .plus(new Point(0.5, 0.5)));
    }

    /** Zero below the horizon. */
    double at(Point direction) {
        return direction.length() <= 1 ? power.applyAsDouble(direction.x(), direction.y()) : 0;
    }

    /** Over the solid angle. The poles lie on the aperture's long axis, so that a long row costs little. */
    public double integral() {
        boolean alongX = size.x() >= size.y();
        int cones = points(size.length());
        int steps = points(alongX ? size.y() : size.x());
        double[] sums = IntStream.range(0, cones)
                .parallel()
                .mapToDouble(i -> {
                    double along = Math.sin(angle(i, cones));
                    double radius = Math.cos(angle(i, cones));
                    double sum = 0;
                    for (int j = 0; j < steps; j++) {
                        double across = radius * Math.sin(angle(j, steps));
                        sum += weight(j, steps)
                                * (alongX ? power.applyAsDouble(along, across) : power.applyAsDouble(across, along));
                    }
                    return sum * radius * weight(i, cones);
                })
                .toArray();
        return Arrays.stream(sums).sum();
    }

    private static int points(double wavelengths) {
        return EXTRA_POINTS + (int) (Math.PI * Math.PI / 2 * wavelengths);
    }

    /** From −π/2 to π/2, crowded at both ends. */
    private static double angle(int index, int count) {
        return -Math.PI / 2 * Math.cos(Math.PI * (index + 0.5) / count);
    }

    private static double weight(int index, int count) {
        return Math.PI * Math.sin(Math.PI / (2 * count)) * Math.sin(Math.PI * (index + 0.5) / count);
    }
}
