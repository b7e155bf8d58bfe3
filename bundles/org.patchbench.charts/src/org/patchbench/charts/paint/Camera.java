package org.patchbench.charts.paint;

import java.util.function.UnaryOperator;
import org.patchbench.charts.plot.Vector;

/**
 * Where a solid plot is seen from, in radians.
 *
 * @param azimuth from +x towards +y
 * @param elevation above the board's plane
 */
public record Camera(double azimuth, double elevation, double magnification) {
    public static final Camera DEFAULT = new Camera(Math.toRadians(35), Math.toRadians(22), 1);

    private static final double RADIANS_PER_POINT = 0.01;

    public Camera {
        elevation = Math.clamp(elevation, -Math.PI / 2, Math.PI / 2);
        magnification = Math.clamp(magnification, 0.5, 6);
    }

    Camera magnified(double factor) {
        return new Camera(azimuth, elevation, magnification * factor);
    }

    /** By a drag, in points. */
    Camera turned(double right, double down) {
        return new Camera(azimuth - right * RADIANS_PER_POINT, elevation + down * RADIANS_PER_POINT, magnification);
    }

    /** The place as seen: x to the right, y up, z towards the eye. */
    UnaryOperator<Vector> projection() {
        double cosA = Math.cos(azimuth);
        double sinA = Math.sin(azimuth);
        double cosE = Math.cos(elevation);
        double sinE = Math.sin(elevation);
        return place -> {
            double near = place.x() * cosA + place.y() * sinA;
            return new Vector(
                    place.y() * cosA - place.x() * sinA,
                    place.z() * cosE - near * sinE,
                    near * cosE + place.z() * sinE);
        };
    }
}
