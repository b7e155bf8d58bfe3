package org.patchbench.exchange.read;

import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Reflection;

/** The ways in which one or two numbers give a reflection. Angles are in degrees. */
public enum Columns {
    REAL_IMAGINARY("real and imaginary part", true),
    DB_PHASE("dB and phase", true),
    LINEAR_PHASE("linear magnitude and phase", true),
    IMPEDANCE("resistance and reactance", true),
    DB("dB", false),
    RETURN_LOSS("return loss", false),
    LINEAR("linear magnitude", false),
    VSWR("VSWR", false);

    private final String description;
    private final boolean hasPhase;

    Columns(String description, boolean hasPhase) {
        this.description = description;
        this.hasPhase = hasPhase;
    }

    public String description() {
        return description;
    }

    boolean hasPhase() {
        return hasPhase;
    }

    Complex value(double first, double second) {
        return switch (this) {
            case REAL_IMAGINARY -> new Complex(first, second);
            case DB_PHASE -> polar(Math.pow(10, first / 20), second);
            case LINEAR_PHASE -> polar(first, second);
            case IMPEDANCE -> Reflection.of(new Complex(first, second), Design.DEFAULT_REFERENCE);
            case DB -> new Complex(Math.pow(10, first / 20));
            case RETURN_LOSS -> new Complex(Math.pow(10, -first / 20));
            case LINEAR -> new Complex(first);
            case VSWR -> new Complex((first - 1) / (first + 1));
        };
    }

    /** The least that the first number can be. */
    double least() {
        return switch (this) {
            case LINEAR, LINEAR_PHASE -> 0;
            case VSWR -> 1;
            case REAL_IMAGINARY, DB_PHASE, IMPEDANCE, DB, RETURN_LOSS -> Double.NEGATIVE_INFINITY;
        };
    }

    private static Complex polar(double magnitude, double degrees) {
        double angle = Math.toRadians(degrees);
        return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
    }
}
