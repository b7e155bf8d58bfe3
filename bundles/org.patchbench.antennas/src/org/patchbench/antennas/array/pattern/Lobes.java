package org.patchbench.antennas.array.pattern;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Search;
import org.patchbench.core.solver.Beam;

/**
 * Figures read from an array's pattern. Angles are in radians.
 *
 * @param peak the greatest power anywhere
 * @param direction of the beam, as direction cosines: of the lobes within 3 dB of the peak, the one nearest to the aim
 * @param squint between the beam and the aim
 * @param widthX between the half-power points, in the plane through the beam and the x axis
 * @param sideLobe the power of the strongest other lobe or shoulder, over the beam's
 */
public record Lobes(
        double peak, Point direction, double squint, double widthX, double widthY, OptionalDouble sideLobe) {
    /** Two maxima are separate lobes if the pattern between them falls to this share of the weaker. */
    private static final double DIP = 0.8;

    private static final int DIP_SAMPLES = 31;

    /** @param aim as direction cosines */
    public static Lobes of(HalfSpacePattern sky, Point aim) {
        List<Peaks.Peak> peaks = Peaks.of(sky, aim);
        Peaks.Peak beam = peaks.stream()
                .filter(peak -> peak.power() >= peaks.getFirst().power() / 2)
                .min(Comparator.comparingDouble(peak -> peak.direction().distance(aim)))
                .orElseThrow();
        OptionalDouble sideLobe = DoubleStream.concat(
                        peaks.stream()
                                .filter(peak -> areApart(sky, beam, peak))
                                .mapToDouble(Peaks.Peak::power)
                                .limit(1),
                        Shoulders.highest(sky, beam).stream())
                .map(power -> power / beam.power())
                .max();
        Point at = beam.direction();
        double chord = Math.hypot(at.distance(aim), height(at) - height(aim));
        return new Lobes(
                peaks.getFirst().power(),
                at,
                2 * Math.asin(chord / 2),
                width(sky, beam, new Point(1, 0)),
                width(sky, beam, new Point(0, 1)),
                sideLobe);
    }

    /** Of the array factor: isotropic elements, driven exactly as planned, at a frequency in hertz. */
    static Lobes ofFactor(ArrayPlan plan, double frequency) {
        // The phases of a sequential rotation only undo the turns.
        List<Site> sites = plan.withRotation(ArrayPlan.Rotation.NONE).sites();
        ArrayFactor factor = new ArrayFactor(
                sites.stream().map(Site::at).toList(),
                sites.stream().map(Site::weight).toList(),
                Physics.wavenumber(frequency));
        return of(
                HalfSpacePattern.of((u, v) -> Math.pow(factor.at(u, v).norm(), 2), sites, frequency),
                plan.steering().direction());
    }

    /** @param scale turns the pattern's power into directivity */
    public Beam beam(double scale, OptionalDouble frontToBack) {
        return new Beam(peak * scale, widthX, widthY, frontToBack);
    }

    private static boolean areApart(HalfSpacePattern sky, Peaks.Peak one, Peaks.Peak other) {
        return IntStream.range(1, DIP_SAMPLES)
                .anyMatch(i -> sky.at(one.direction().towards(other.direction(), (double) i / DIP_SAMPLES))
                        < DIP * Math.min(one.power(), other.power()));
    }

    /** Along the great circle from the beam towards an axis; it ends at the horizon. */
    private static double width(HalfSpacePattern sky, Peaks.Peak beam, Point axis) {
        Point at = beam.direction();
        double start = Math.asin(Math.clamp(at.dot(axis), -1, 1));
        Point across = at.minus(axis.times(at.dot(axis))).times(1 / Math.cos(start));
        DoubleUnaryOperator excess = angle -> Math.abs(angle) < Math.PI / 2
                ? sky.at(axis.times(Math.sin(angle)).plus(across.times(Math.cos(angle)))) - beam.power() / 2
                : -beam.power();
        double step = 0.2 / (1 + sky.size().length());
        return edge(excess, start, step) - edge(excess, start, -step);
    }

    private static double edge(DoubleUnaryOperator excess, double start, double step) {
        if (!(excess.applyAsDouble(start) > 0)) {
            return start;
        }
        double inside = start;
        while (excess.applyAsDouble(inside + step) > 0) {
            inside += step;
        }
        return Search.root(excess, inside, inside + step);
    }

    private static double height(Point direction) {
        return Math.sqrt(Math.max(0, 1 - direction.dot(direction)));
    }
}
