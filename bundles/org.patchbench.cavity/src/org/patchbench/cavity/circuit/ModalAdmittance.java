package org.patchbench.cavity.circuit;

import org.hipparchus.complex.Complex;

/**
 * The admittance of the two lowest modes as the feed sees it, in units of the primary mode's conductance. Unlike S11
 * it is nearly linear in a patch's dimensions, however narrow the band.
 *
 * @param wanted what would give no reflection at the port
 */
public record ModalAdmittance(Complex present, Complex wanted) {
    /** The logarithm of the factor by which the feed couples too weakly. */
    public double conductanceError() {
        return Math.log(present.getReal() / wanted.getReal());
    }

    /** In half-power half-widths. */
    public double detuning() {
        return present.getImaginary() - wanted.getImaginary();
    }
}
