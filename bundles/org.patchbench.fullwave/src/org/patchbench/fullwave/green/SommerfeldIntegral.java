package org.patchbench.fullwave.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexRows;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Quadrature;

/**
 * G(ρ) = (1/2π) ∫ F(kρ) J0(kρ ρ) kρ dkρ, as one quadrature for all kernels and frequencies of a band. The path arches
 * over the branch point and the surface-wave poles (Gay-Balmaz and Mosig, Int. J. Microw. Millim.-Wave CAE 7(5), 1997).
 * Beyond them J0 splits into two Hankel functions, each taken along the 45° ray on which it dies away, by the
 * double-exponential rule (Takahasi and Mori, Publ. RIMS 9(3), 1974).
 */
final class SommerfeldIntegral {
    private static final Quadrature PANEL = Quadrature.of(7);
    private static final Complex RAY = new Complex(Math.sqrt(0.5), Math.sqrt(0.5));

    /** In the logarithm of the distance along a ray; the error is about exp(−π²/2 / step). */
    private static final double RAY_STEP = 0.28;

    /** Nepers after which a Hankel function counts as zero. */
    private static final double DECAY = 22;

    /** In wavenumbers of air: how far past the last possible pole the arch comes down, and how high it stands. */
    private static final double PAST_POLES = 0.7;

    private static final double ARCH = 0.35;

    /** Nepers by which J0 may grow off the real axis at the longest distance; more would cost digits. */
    private static final double MOST_GROWTH = 1.5;

    private final List<Complex> wavenumbers = new ArrayList<>();
    private final List<Complex> steps = new ArrayList<>();
    private final int archPoints;

    /** For each wavenumber, its weight at each distance up to that at which it has died away. */
    private final ComplexVector[] weights;

    /** @param distances rising, in metres */
    SommerfeldIntegral(double lowWavenumber, double highWavenumber, double index, double... distances) {
        double reach = distances[distances.length - 1];
        double end = highWavenumber * (index + PAST_POLES);
        double height = Math.min(ARCH * lowWavenumber, MOST_GROWTH / reach);
        addLine(Complex.ZERO, new Complex(height, height), height);
        addLine(new Complex(height, height), new Complex(end - height, height), height);
        addLine(new Complex(end - height, height), new Complex(end, 0), height);
        archPoints = wavenumbers.size();
        addRays(end, height / 2, DECAY / RAY.getImaginary() / distances[0]);
        weights = new ComplexVector[wavenumbers.size()];
        Arrays.setAll(weights, point -> weightsOf(point, distances));
    }

    List<Complex> wavenumbers() {
        return wavenumbers;
    }

    /** (1/2π) ∫ F J0(kρ ρ) kρ dkρ at each distance, from F at the wavenumbers. */
    ComplexVector transform(ComplexVector spectrum) {
        ComplexVector sums = new ComplexVector(weights[0].size());
        for (int i = 0; i < weights.length; i++) {
            ComplexRows.addScaled(
                    sums.re(),
                    sums.im(),
                    0,
                    weights[i].size(),
                    spectrum.re()[i],
                    spectrum.im()[i],
                    weights[i].re(),
                    weights[i].im());
        }
        return sums;
    }

    private void addLine(Complex from, Complex to, double clearance) {
        int panels = (int) Math.ceil(to.subtract(from).norm() / (2 * clearance));
        Complex panel = to.subtract(from).divide(panels);
        for (int i = 0; i < panels; i++) {
            for (int g = 0; g < PANEL.size(); g++) {
                wavenumbers.add(from.add(panel.multiply(i + PANEL.point(g))));
                steps.add(panel.multiply(PANEL.weight(g)));
            }
        }
    }

    /** Trapezoids in u, where the distance along the ray is scale × exp(u − exp(−u)). */
    private void addRays(double start, double scale, double length) {
        double along = 0;
        for (int i = -10; along < length; i++) {
            double u = i * RAY_STEP;
            along = scale * Math.exp(u - Math.exp(-u));
            Complex wavenumber = RAY.multiply(along).add(start);
            Complex step = RAY.multiply(along * (1 + Math.exp(-u)) * RAY_STEP / 2);
            wavenumbers.add(wavenumber);
            steps.add(step);
            wavenumbers.add(wavenumber.conjugate());
            steps.add(step.conjugate());
        }
    }

    /** A point on the lower ray follows its mirror image on the upper one. */
    private ComplexVector weightsOf(int point, double... distances) {
        Complex wavenumber = wavenumbers.get(point);
        if (wavenumber.getImaginary() < 0) {
            ComplexVector mirror = weights[point - 1].copy();
            Arrays.setAll(mirror.im(), i -> -mirror.im()[i]);
            return mirror;
        }
        int count = distances.length;
        while (point >= archPoints && count > 0 && wavenumber.getImaginary() * distances[count - 1] >= DECAY) {
            count--;
        }
        Complex measure = wavenumber.multiply(steps.get(point)).divide(2 * Math.PI);
        ComplexVector row = new ComplexVector(count);
        for (int i = 0; i < count; i++) {
            Complex argument = wavenumber.multiply(distances[i]);
            row.set(i, (point < archPoints ? Hankel.besselJ0(argument) : Hankel.first(argument)).multiply(measure));
        }
        return row;
    }
}
