package org.patchbench.cavity.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Bessel;

/** The voltage on the wall of a circular cavity. */
final class CircularRim implements MagneticCurrent {
    private final double radius;
    private final List<CircularMode> modes;
    private final List<Complex> amplitudes;
    private final Complex[] weights;
    private final int highest;

    CircularRim(double radius, List<CircularMode> modes, List<Complex> amplitudes) {
        this.radius = radius;
        this.modes = modes;
        this.amplitudes = amplitudes;
        weights = new Complex[modes.size()];
        Arrays.setAll(
                weights,
                i -> amplitudes
                        .get(i)
                        .multiply(Complex.I.pow(modes.get(i).order() + 3))
                        .multiply(2 * Math.PI * radius * modes.get(i).onWall()));
        highest = modes.stream().mapToInt(CircularMode::order).max().orElse(0);
    }

    @Override
    public Phasors spectrum(double kx, double ky) {
        double k = Math.sqrt(kx * kx + ky * ky);
        double[] bessel = Bessel.upTo(highest + 1, k * radius);
        double azimuth = k == 0 ? Math.PI : CircularMode.azimuth(kx, ky);
        Phasors sum = Phasors.ZERO;
        for (int i = 0; i < weights.length; i++) {
            CircularMode mode = modes.get(i);
            double along = Bessel.slope(bessel, mode.order()) * mode.round(azimuth);
            double across = Bessel.overArgument(bessel, mode.order()) * mode.turn(azimuth);
            sum = sum.plus(new Phasors(along, 0, across, 0).times(weights[i].getReal(), weights[i].getImaginary()));
        }
        return k == 0 ? sum : sum.along(kx / k, -ky / k);
    }

    @Override
    public List<Element> elements() {
        int count = 24 + 4 * highest;
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / count;
            Point at = new Point(Math.cos(angle), Math.sin(angle)).times(radius);
            elements.add(
                    new Element(at, Phasors.of(Eigenmode.sum(modes, amplitudes, at), at.times(2 * Math.PI / count))));
        }
        return elements;
    }

    @Override
    public Point reach() {
        return new Point(radius, radius);
    }
}
