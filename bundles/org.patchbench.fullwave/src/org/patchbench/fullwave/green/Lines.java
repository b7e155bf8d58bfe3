package org.patchbench.fullwave.green;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Physics;

/** The transmission lines that stand for a medium's layers, for one plane wave. */
final class Lines {
    private final Medium medium;
    private final Complex inductive;
    private final Complex capacitive;
    private final Complex air;
    private final IntFunction<Complex> horizontal;
    private final Complex[] tmGamma;
    private final Complex[] teGamma;

    /** @param horizontal each layer's permittivity for a field along it; upright it has the medium's */
    private Lines(Medium medium, double k, Complex radialSquared, IntFunction<Complex> horizontal) {
        this.medium = medium;
        this.horizontal = horizontal;
        inductive = new Complex(0, k * Physics.ETA0);
        capacitive = new Complex(0, k / Physics.ETA0);
        air = radialSquared.subtract(k * k).sqrt();
        tmGamma = new Complex[medium.layers().size()];
        teGamma = new Complex[tmGamma.length];
        for (int i = 0; i < tmGamma.length; i++) {
            Complex along = horizontal.apply(i);
            Complex upright = medium.permittivity(i);
            teGamma[i] = radialSquared.subtract(along.multiply(k * k)).sqrt();
            tmGamma[i] = along.equals(upright)
                    ? teGamma[i]
                    : radialSquared
                            .divide(upright)
                            .subtract(k * k)
                            .multiply(along)
                            .sqrt();
        }
    }

    /** @param k the wavenumber in free space, in rad/m like the radial one */
    static Lines of(Medium medium, double k, Complex radialSquared) {
        return new Lines(medium, k, radialSquared, medium::permittivity);
    }

    /** Of layers that are air to a horizontal field. */
    static Lines polarisedUpright(Medium medium, double k, Complex radialSquared) {
        return new Lines(medium, k, radialSquared, layer -> Complex.ONE);
    }

    /** The square of the TM wave's propagation constant in each layer. */
    Complex[] gammaSquared() {
        return Arrays.stream(tmGamma).map(gamma -> gamma.multiply(gamma)).toArray(Complex[]::new);
    }

    /** @param ground the shunt admittance in the ground's plane, in siemens */
    Ladder tm(Complex ground) {
        return ladder(
                capacitive.divide(air),
                i -> capacitive.multiply(horizontal.apply(i)).divide(tmGamma[i]),
                tmGamma,
                ground);
    }

    Ladder te(Complex ground) {
        return ladder(air.divide(inductive), i -> teGamma[i].divide(inductive), teGamma, ground);
    }

    private Ladder ladder(Complex outside, IntFunction<Complex> admittance, Complex[] gamma, Complex ground) {
        Complex[] admittances = new Complex[gamma.length];
        Arrays.setAll(admittances, admittance);
        Complex[] decays = new Complex[gamma.length];
        Arrays.setAll(
                decays,
                i -> gamma[i].multiply(-medium.layers().get(i).thickness()).exp());
        Complex[] sheets = new Complex[medium.nodes()];
        Arrays.setAll(sheets, node -> node == medium.ground() ? ground : Complex.ZERO);
        return new Ladder(outside, admittances, decays, sheets);
    }
}
