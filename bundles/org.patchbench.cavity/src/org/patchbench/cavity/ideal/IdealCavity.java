package org.patchbench.cavity.ideal;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.math.Sinc;
import org.patchbench.core.solver.FieldVector;

/**
 * The far field of the TM10 mode of a rectangular cavity with magnetic walls. Gains are relative to broadside.
 * Its rim is a line current, which is the limit of both the paper's models of the aperture.
 *
 * @param length along x, in free-space wavelengths
 * @param width along y, in free-space wavelengths
 */
public record IdealCavity(double length, double width) {

    /** For the outline of any rectangular design, at a frequency in hertz; empty for other shapes. */
    public static Optional<IdealCavity> of(PatchDesign design, double frequency) {
        double wavelength = Physics.C0 / frequency;
        return design.shape() instanceof Rectangle patch
                ? Optional.of(new IdealCavity(patch.length() / wavelength, patch.width() / wavelength))
                : Optional.empty();
    }

    /** The paper's g13, g24, or the gain of all four sides. Angles are in radians. */
    public double gain(Sides sides, double theta, double phi) {
        double power = field(sides, theta, phi).power();
        // The paper scales each pair by its own length; only the sum needs their ratio.
        return sides == Sides.NON_RADIATING ? power * width * width / (length * length) : power;
    }

    /** Scaled so that sides 1 and 3 give 1 at broadside. */
    public FieldVector field(Sides sides, double theta, double phi) {
        double u = Math.sin(theta) * Math.cos(phi);
        double v = Math.sin(theta) * Math.sin(phi);
        double ends = sides == Sides.NON_RADIATING ? 0 : Math.cos(Math.PI * length * u) * Sinc.of(Math.PI * width * v);
        double flanks = sides == Sides.RADIATING
                ? 0
                : length / width * oddTransform(length * u) * Math.sin(Math.PI * width * v);
        return new FieldVector(
                new Complex(Math.cos(phi) * ends - Math.sin(phi) * flanks),
                new Complex(-Math.cos(theta) * (Math.sin(phi) * ends + Math.cos(phi) * flanks)));
    }

    /** Towards broadside, over an infinite ground, as a ratio. */
    public double directivity(Sides sides) {
        Quadrature rule = Quadrature.of(16 + (int) Math.min(100, 8 * (length + width)));
        double quadrant = rule.integrate(
                theta -> Math.sin(theta) * rule.integrate(phi -> gain(sides, theta, phi), 0, Math.PI / 2),
                0,
                Math.PI / 2);
        return Math.PI * gain(sides, 0, 0) / quadrant;
    }

    /** 4ν cos(πν) / (π(1 − 4ν²)), written so that it has no gap at ν = ±1/2. */
    private static double oddTransform(double nu) {
        return (Sinc.of(Math.PI * (nu - 0.5)) - Sinc.of(Math.PI * (nu + 0.5))) / 2;
    }
}
