package org.patchbench.core.drive;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.patchbench.core.network.Reflection;

/**
 * What comes back from several ports when they are driven together.
 *
 * @param mean reflection, weighted by the incident power
 * @param scatter the share of the incident power that is reflected besides, since the ports differ
 */
public record PortWaves(Complex mean, double scatter) {

    /** @param incident with powers that add up to 1 */
    public static PortWaves of(List<Complex> incident, List<Complex> reflected) {
        Complex mean = Complex.ZERO;
        double power = 0;
        for (int i = 0; i < incident.size(); i++) {
            mean = mean.add(incident.get(i).conjugate().multiply(reflected.get(i)));
            power += Reflection.power(reflected.get(i));
        }
        return new PortWaves(mean, power - Reflection.power(mean));
    }

    /** The total active reflection: its size tells all the reflected power, and its phase is the mean's. */
    public Complex reflection() {
        return scatter > 0
                ? ComplexUtils.polar2Complex(Math.sqrt(Reflection.power(mean) + scatter), mean.getArgument())
                : mean;
    }

    /** The share of the incident power. */
    public double accepted() {
        return Math.max(Double.MIN_NORMAL, 1 - Reflection.power(reflection()));
    }
}
