package org.patchbench.cavity.array.coupling;

import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Bessel;

/**
 * The mutual admittance of two small sources on a grounded substrate, over their distance in radians. A dipole is a
 * short piece of edge, and so a magnetic current on the ground; a monopole is a ring of them. The substrate makes the
 * ground inductive, which Norton's attenuation function adds to the wave along it; that holds the TM0 surface wave.
 * Admittances are in units of k² / 2π η0.
 */
final class EdgeKernel {
    private static final double STEP = 0.04;
    private static final double DERIVATIVE_STEP = 1e-3;

    /** Past this numerical distance the series loses its digits, and the asymptotic form has gained them. */
    private static final double FAR = 18;

    /** Within this distance Norton's function, which is for far ones, gives way to its exact first order. */
    private static final double NEAR = 2;

    private static final double EULER = 0.5772156649015329;

    /** Where a row of the table has each real part; all but the last are followed by the imaginary one times the distance cubed. */
    private static final int ACROSS = 0;

    private static final int EXCESS_ALONG = 2;
    private static final int MONOPOLE_TO_DIPOLE = 4;
    private static final int MONOPOLES = 6;
    private static final int ROW = 7;

    private final double reactance;
    private final double[] table;

    /**
     * @param reactance of the surface, over η0
     * @param reach the greatest distance, in radians
     */
    EdgeKernel(double reactance, double reach) {
        this.reactance = reactance;
        int count = (int) (reach / STEP) + 3;
        table = new double[ROW * count];
        for (int i = 0; i < count; i++) {
            double x = Math.max(i, 0.25) * STEP;
            double h = DERIVATIVE_STEP * Math.min(1, x);
            Complex before = potential(x - h);
            Complex after = potential(x + h);
            Complex slope = after.subtract(before).divide(2 * h * x);
            Complex curvature =
                    after.add(before).subtract(potential(x).multiply(2)).divide(h * h);
            put(
                    ROW * i + ACROSS,
                    x,
                    wave(x).multiply(new Complex(1 / (x * x), 1 / x)).subtract(slope));
            put(ROW * i + EXCESS_ALONG, x, slope.subtract(curvature));
            put(ROW * i + MONOPOLE_TO_DIPOLE, x, slope.multiply(-x));
            table[ROW * i + MONOPOLES] = slope.add(curvature).getImaginary();
        }
    }

    /**
     * Summed over all pairs of dipoles.
     *
     * @param one like the other: x and y in radians, then the moment's x and y, for each piece in turn
     * @param offset of the other, in radians
     */
    Complex between(double[] one, double[] other, Point offset) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < one.length; i += 4) {
            for (int j = 0; j < other.length; j += 4) {
                double dx = other[j] + offset.x() - one[i];
                double dy = other[j + 1] + offset.y() - one[i + 1];
                double distance = distance(dx, dy);
                double inverse = 1 / distance;
                double parallel = one[i + 2] * other[j + 2] + one[i + 3] * other[j + 3];
                double along = inverse
                        * inverse
                        * (one[i + 2] * dx + one[i + 3] * dy)
                        * (other[j + 2] * dx + other[j + 3] * dy);
                re += parallel * read(ACROSS, distance) + along * read(EXCESS_ALONG, distance);
                im += inverse
                        * inverse
                        * inverse
                        * (parallel * read(ACROSS + 1, distance) + along * read(EXCESS_ALONG + 1, distance));
            }
        }
        return new Complex(re, im);
    }

    /** The same from a unit monopole at the origin, whose area is in square radians. */
    Complex fromMonopole(double[] other, Point offset) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < other.length; j += 4) {
            double dx = other[j] + offset.x();
            double dy = other[j + 1] + offset.y();
            double distance = distance(dx, dy);
            double outwards = (other[j + 2] * dx + other[j + 3] * dy) / distance;
            re += outwards * read(MONOPOLE_TO_DIPOLE, distance);
            im += outwards * read(MONOPOLE_TO_DIPOLE + 1, distance) / (distance * distance * distance);
        }
        return new Complex(re, im);
    }

    /**
     * The real parts between two pieces of line, which hold at any distance.
     *
     * @param into takes dipole to dipole, the first's dipole to the other's monopole, the reverse, and monopole to monopole
     */
    void conductances(LinePiece one, LinePiece other, double wavenumber, double... into) {
        double dx = wavenumber * (other.at().x() - one.at().x());
        double dy = wavenumber * (other.at().y() - one.at().y());
        double distance = distance(dx, dy);
        double first = (one.heading().x() * dx + one.heading().y() * dy) / distance;
        double second = (other.heading().x() * dx + other.heading().y() * dy) / distance;
        double mixed = wavenumber * read(MONOPOLE_TO_DIPOLE, distance);
        into[0] = one.heading().dot(other.heading()) * read(ACROSS, distance)
                + first * second * read(EXCESS_ALONG, distance);
        into[1] = -first * mixed;
        into[2] = second * mixed;
        into[3] = wavenumber * wavenumber * read(MONOPOLES, distance);
    }

    private static double distance(double dx, double dy) {
        return Math.max(STEP, Math.sqrt(dx * dx + dy * dy));
    }

    /** @param value over j */
    private void put(int index, double x, Complex value) {
        table[index] = -value.getImaginary();
        table[index + 1] = value.getReal() * x * x * x;
    }

    private double read(int column, double distance) {
        int cell = (int) (distance * (1 / STEP));
        int index = ROW * cell + column;
        return table[index] + (distance * (1 / STEP) - cell) * (table[index + ROW] - table[index]);
    }

    private static Complex wave(double x) {
        return new Complex(Math.cos(x) / x, -Math.sin(x) / x);
    }

    /** To first order in the reactance X the ground adds −jπX/2 times the Hankel function H0, which Norton has by its asymptote. */
    private Complex potential(double x) {
        Complex asymptote =
                wave(x).multiply(ComplexUtils.polar2Complex(reactance * Math.sqrt(Math.PI * x / 2), -Math.PI / 4));
        Complex higher = norton(x).subtract(wave(x)).subtract(asymptote);
        return wave(x).add(hankel(x).multiply(new Complex(0, -Math.PI / 2 * reactance)))
                .add(higher.divide(1 + Math.pow(NEAR / x, 4)));
    }

    /** The wave times Norton's function of the numerical distance j × size. */
    private Complex norton(double x) {
        double size = x * reactance * reactance / 2;
        Complex surfaceWave = new Complex(0, -size - Math.PI / 4).exp().multiply(Math.sqrt(Math.PI * size));
        if (size > FAR) {
            return wave(x).multiply(surfaceWave.multiply(2).add(new Complex(0.75 / (size * size), 0.5 / size)));
        }
        Complex sum = surfaceWave;
        Complex term = Complex.ONE;
        for (int n = 1; Math.abs(term.getReal()) + Math.abs(term.getImaginary()) > 1e-14; n += 2) {
            sum = sum.add(term);
            term = term.multiply(new Complex(0, -2 * size / n));
        }
        return wave(x).multiply(sum);
    }

    /** J0 − jY0, with Y0 by Neumann's series over the even orders. */
    private static Complex hankel(double x) {
        double[] orders = Bessel.upTo((int) (x + 16 + 6 * Math.cbrt(x)), x);
        double sum = (Math.log(x / 2) + EULER) * orders[0];
        for (int k = 1; 2 * k < orders.length; k++) {
            sum += (k % 2 == 0 ? -2 : 2) * orders[2 * k] / k;
        }
        return new Complex(orders[0], -2 / Math.PI * sum);
    }
}
