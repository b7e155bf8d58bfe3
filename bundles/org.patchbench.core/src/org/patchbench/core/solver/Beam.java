package org.patchbench.core.solver;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.patchbench.core.math.Search;

/**
 * Figures read from a pattern.
 *
 * @param directivity at the peak, as a ratio
 * @param ePlaneWidth between the half-power points of the φ = 0 cut, in radians; 2π if it has none
 * @param hPlaneWidth the same for φ = 90°
 * @param frontToBack power towards +z over that towards −z, if anything radiates backwards
 */
public record Beam(double directivity, double ePlaneWidth, double hPlaneWidth, OptionalDouble frontToBack) {
    private static final double STEP = Math.toRadians(10);

    public static Beam of(FarField field) {
        double reach = field.radiatesBackwards() ? Math.PI : Math.PI / 2;
        Lobe e = Lobe.inCut(field, 0, reach);
        Lobe h = Lobe.inCut(field, Math.PI / 2, reach);
        double broadside = field.at(0, 0).power();
        OptionalDouble frontToBack = field.radiatesBackwards()
                ? OptionalDouble.of(broadside / Math.max(field.at(Math.PI, 0).power(), broadside * 1e-10))
                : OptionalDouble.empty();
        double inCuts = Math.max(e.peak, h.peak);
        boolean nearBroadside = broadside > 0.98 * inCuts && broadside > 2;
        double peak = nearBroadside ? inCuts : Math.max(inCuts, peakOffTheCuts(field, reach));
        return new Beam(peak, e.width, h.width, frontToBack);
    }

    /** Higher modes can point anywhere: scans the sphere, then climbs. */
    private static double peakOffTheCuts(FarField field, double reach) {
        double best = -1;
        double azimuth = 0;
        for (double phi = STEP; phi < Math.PI - STEP / 2; phi += STEP) {
            double power = field.inCut(Lobe.coarsePeak(field, phi, reach), phi).power();
            if (power > best) {
                best = power;
                azimuth = phi;
            }
        }
        double theta = Lobe.peakAngle(field, azimuth, reach);
        double phi = Search.minimum(p -> -field.inCut(theta, p).power(), azimuth - STEP, azimuth + STEP);
        return field.inCut(Lobe.peakAngle(field, phi, reach), phi).power();
    }

    private record Lobe(double peak, double width) {
        static Lobe inCut(FarField field, double phi, double reach) {
            double centre = peakAngle(field, phi, reach);
            double peak = field.inCut(centre, phi).power();
            DoubleUnaryOperator excess = theta ->
                    field.inCut(Math.IEEEremainder(theta, 2 * Math.PI), phi).power() - peak / 2;
            boolean round = field.radiatesBackwards();
            double high = halfPower(excess, centre, round ? centre + Math.PI : reach);
            double low = halfPower(excess, centre, round ? centre - Math.PI : -reach);
            return new Lobe(peak, high - low);
        }

        static double coarsePeak(FarField field, double phi, double reach) {
            double best = field.at(0, phi).power();
            double angle = 0;
            for (double theta = -reach; theta < reach + STEP / 2; theta += STEP) {
                double power = field.inCut(Math.min(theta, reach), phi).power();
                if (power > best) {
                    best = power;
                    angle = Math.min(theta, reach);
                }
            }
            return angle;
        }

        static double peakAngle(FarField field, double phi, double reach) {
            double coarse = coarsePeak(field, phi, reach);
            return Search.minimum(
                    theta -> -field.inCut(theta, phi).power(),
                    Math.max(-reach, coarse - STEP),
                    Math.min(reach, coarse + STEP));
        }

        private static double halfPower(DoubleUnaryOperator excess, double from, double limit) {
            int steps = (int) Math.ceil(Math.abs(limit - from) / STEP);
            double inside = from;
            for (int i = 1; i <= steps; i++) {
                double angle = i == steps ? limit : from + (limit - from) * i / steps;
                if (excess.applyAsDouble(angle) < 0) {
                    return Search.root(excess, inside, angle);
                }
                inside = angle;
            }
            return limit;
        }
    }
}
