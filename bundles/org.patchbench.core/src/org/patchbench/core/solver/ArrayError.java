package org.patchbench.core.solver;

/**
 * How far an array's figures may lie from the full-wave solver's.
 *
 * @param reflection in the magnitude of S11, within the element's band
 * @param gain at the peak, in dB
 * @param field in the strength of any other lobe, as a share of the beam's field
 */
public record ArrayError(double reflection, double gain, double field) {

    /** With a share of another that is independent of it. */
    public ArrayError and(double share, ArrayError other) {
        return new ArrayError(
                Math.hypot(reflection, share * other.reflection),
                Math.hypot(gain, share * other.gain),
                Math.hypot(field, share * other.field));
    }

    /** The most that S11 may be, given its magnitude. */
    public double worstReflection(double found) {
        return Math.min(1, found + reflection);
    }

    /** The most that a side lobe's power may be, given that power over the beam's. */
    public double worstSideLobe(double found) {
        return Math.pow(Math.sqrt(found) + field, 2);
    }
}
