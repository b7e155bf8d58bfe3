package org.patchbench.core.math;

/** Physical constants in SI (CODATA 2018). */
public final class Physics {
    public static final double C0 = 299_792_458.0;
    public static final double MU0 = 1.25663706212e-6;
    public static final double ETA0 = MU0 * C0;
    public static final double EPS0 = 1 / (ETA0 * C0);

    private Physics() {}

    /** Free-space wavenumber in rad/m. */
    public static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / C0;
    }
}
