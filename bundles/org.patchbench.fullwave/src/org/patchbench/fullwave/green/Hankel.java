package org.patchbench.fullwave.green;

import org.hipparchus.complex.Complex;

/** Bessel functions of order zero in the right half plane, to about 1e-9 (DLMF 10.2.2, 10.8.2 and 10.17.5). */
final class Hankel {
    private static final double SERIES_LIMIT = 11;
    private static final double EULER = 0.5772156649015329;
    private static final int ASYMPTOTIC_TERMS = 14;

    private Hankel() {}

    static Complex besselJ0(Complex z) {
        if (z.norm() < SERIES_LIMIT) {
            return series(z)[0];
        }
        return asymptotic(z).add(asymptotic(z.conjugate()).conjugate()).multiply(0.5);
    }

    /** H0 of the first kind. */
    static Complex first(Complex z) {
        if (z.norm() >= SERIES_LIMIT) {
            return asymptotic(z);
        }
        Complex[] sums = series(z);
        Complex y0 = z.multiply(0.5)
                .log()
                .add(EULER)
                .multiply(sums[0])
                .subtract(sums[1])
                .multiply(2 / Math.PI);
        return sums[0].add(y0.multiplyPlusI());
    }

    /** J0's series, and the same with each term weighted by its harmonic number. */
    private static Complex[] series(Complex z) {
        double a = (z.getImaginary() * z.getImaginary() - z.getReal() * z.getReal()) / 4;
        double b = -z.getReal() * z.getImaginary() / 2;
        double re = 1;
        double im = 0;
        double[] sums = {1, 0, 0, 0};
        double harmonic = 0;
        for (int k = 1; Math.abs(re) + Math.abs(im) > 1e-15; k++) {
            double next = (re * a - im * b) / (k * k);
            im = (re * b + im * a) / (k * k);
            re = next;
            harmonic += 1.0 / k;
            sums[0] += re;
            sums[1] += im;
            sums[2] += harmonic * re;
            sums[3] += harmonic * im;
        }
        return new Complex[] {new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])};
    }

    private static Complex asymptotic(Complex z) {
        Complex step = z.multiply(8).reciprocal().multiplyMinusI();
        Complex sum = Complex.ONE;
        for (int k = ASYMPTOTIC_TERMS; k > 0; k--) {
            sum = sum.multiply(step).multiply((2 * k - 1.0) * (2 * k - 1) / k).add(1);
        }
        return sum.multiply(z.subtract(Math.PI / 4).multiplyPlusI().exp())
                .divide(z.multiply(Math.PI / 2).sqrt());
    }
}
