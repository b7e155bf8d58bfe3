package org.patchbench.cavity.radiation;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;

/** A far field, in volt-metres: r E without its factor jk/2π. */
@FunctionalInterface
public interface Radiator {
    Phasors field(double sinTheta, double cosTheta, double cosPhi, double sinPhi);

    /** By the direction cosines u and v. */
    default Phasors towards(Point direction) {
        double square = direction.dot(direction);
        double sin = Math.sqrt(square);
        return sin > 0
                ? field(sin, Math.sqrt(Math.max(0, 1 - square)), direction.x() / sin, direction.y() / sin)
                : field(0, 1, 1, 0);
    }

    /** Turns a squared field, integrated over directions, into twice the power in watts. */
    static double conductanceUnit(double wavenumber) {
        return wavenumber * wavenumber / (4 * Math.PI * Math.PI * Physics.ETA0);
    }

    /**
     * The integral of the squared field over the upper half-space.
     *
     * @param size the wavenumber times the source's radius
     * @param quadrants 4, or 1 for a pattern with the symmetry of a single mode
     */
    default double overHemisphere(double size, int quadrants) {
        Quadrature rule = Quadrature.of(9 + (int) Math.min(150, 1.5 * size));
        double sum = 0;
        for (int i = 0; i < rule.size(); i++) {
            // The points crowd at the horizon, where a thin substrate's pattern drops to zero.
            double t = rule.point(i);
            sum += 2 * t * rule.weight(i) * overAzimuth(Math.sqrt(1 - t * t * t * t), t * t, size, quadrants);
        }
        return sum;
    }

    /** The same round one cone. */
    default double overAzimuth(double sinTheta, double cosTheta, double size, int quadrants) {
        int steps = 3 + (int) Math.min(100, 0.7 * size * sinTheta);
        double stepCos = Math.cos(Math.PI / (2 * steps));
        double stepSin = Math.sin(Math.PI / (2 * steps));
        double cos = Math.sqrt((1 + stepCos) / 2);
        double sin = stepSin / (2 * cos);
        double sum = 0;
        for (int i = 0; i < steps * quadrants; i++) {
            sum += field(sinTheta, cosTheta, cos, sin).power();
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
        return 2 * Math.PI * sum / (steps * quadrants);
    }

    /** Mirrored in the ground plane. */
    default Radiator mirrored() {
        return (sin, cos, cosPhi, sinPhi) -> field(sin, -cos, cosPhi, sinPhi).scaled(-1, 1);
    }
}
