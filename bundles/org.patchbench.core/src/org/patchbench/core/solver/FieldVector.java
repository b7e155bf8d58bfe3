package org.patchbench.core.solver;

import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Decibels;

/** The far field in one direction, by its θ and φ parts. Time goes as exp(+jωt); hands are IEEE's. */
public record FieldVector(Complex theta, Complex phi) {
    public static final FieldVector ZERO = new FieldVector(Complex.ZERO, Complex.ZERO);

    /** Axial ratios are capped at this, in dB, so that a linear field has a finite one. */
    public static final double LINEAR_AXIAL_RATIO = 60;

    /** Past this axial ratio, in dB, a field is called linear. */
    private static final double CIRCULAR_LIMIT = 10;

    public FieldVector times(double factor) {
        return new FieldVector(theta.multiply(factor), phi.multiply(factor));
    }

    public double power() {
        double thetaSize = theta.norm();
        double phiSize = phi.norm();
        return thetaSize * thetaSize + phiSize * phiSize;
    }

    public Complex rightHand() {
        return theta.add(phi.multiplyPlusI()).divide(Math.sqrt(2));
    }

    public Complex leftHand() {
        return theta.subtract(phi.multiplyPlusI()).divide(Math.sqrt(2));
    }

    /** Ludwig's third definition for an antenna polarised along x, at the azimuth of this direction. */
    public Complex coPolar(double azimuth) {
        return theta.multiply(Math.cos(azimuth)).subtract(phi.multiply(Math.sin(azimuth)));
    }

    public Complex crossPolar(double azimuth) {
        return theta.multiply(Math.sin(azimuth)).add(phi.multiply(Math.cos(azimuth)));
    }

    /** In dB: 0 is circular. */
    public double axialRatio() {
        double right = rightHand().norm();
        double left = leftHand().norm();
        double ratio = Decibels.ofAmplitude((right + left) / Math.abs(right - left));
        return ratio < LINEAR_AXIAL_RATIO ? ratio : LINEAR_AXIAL_RATIO;
    }

    public Polarization sense() {
        if (axialRatio() > CIRCULAR_LIMIT) {
            return Polarization.LINEAR;
        }
        return rightHand().norm() > leftHand().norm() ? Polarization.RHCP : Polarization.LHCP;
    }
}
