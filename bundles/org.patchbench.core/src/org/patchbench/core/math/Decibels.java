package org.patchbench.core.math;

/** Conversions to and from decibels. */
public final class Decibels {
    /** Stands for zero power, so that a null in a pattern stays a finite number. */
    public static final double FLOOR = -200;

    private Decibels() {}

    public static double ofPower(double ratio) {
        return Math.max(FLOOR, 10 * Math.log10(ratio));
    }

    public static double ofAmplitude(double ratio) {
        return ofPower(ratio * ratio);
    }

    public static double toPower(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    public static double toAmplitude(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}
