package org.patchbench.cavity.radiation;

/** Anything at the ground that radiates as voltages across narrow openings do. */
@FunctionalInterface
public interface Spectrum {
    /** The sum of all moments with the phase exp(j(kx x + ky y)), in volt-metres. */
    Phasors spectrum(double kx, double ky);
}
