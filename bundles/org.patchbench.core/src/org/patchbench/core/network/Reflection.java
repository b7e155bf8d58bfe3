package org.patchbench.core.network;

import org.hipparchus.complex.Complex;

/** Conversions between impedance, reflection coefficient and VSWR for a real reference impedance. */
public final class Reflection {
    private Reflection() {}

    public static Complex of(Complex impedance, double reference) {
        return impedance.subtract(reference).divide(impedance.add(reference));
    }

    public static Complex impedance(Complex reflection, double reference) {
        return reflection.add(1).divide(Complex.ONE.subtract(reflection)).multiply(reference);
    }

    /** Infinite at and beyond total reflection. */
    public static double vswr(double magnitude) {
        return magnitude < 1 ? (1 + magnitude) / (1 - magnitude) : Double.POSITIVE_INFINITY;
    }

    /** Unlike |S11|, it goes on growing far from resonance, which shows a search the way. Always finite. */
    public static double logVswr(double magnitude) {
        return Math.log(vswr(Math.min(1 - 1e-9, magnitude)));
    }

    /** That a wave carries; of a reflection, the share that comes back. */
    public static double power(Complex wave) {
        return wave.getReal() * wave.getReal() + wave.getImaginary() * wave.getImaginary();
    }
}
