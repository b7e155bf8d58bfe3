package org.patchbench.charts.catalog;

import org.hipparchus.complex.Complex;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;

/** The part of a field that a receiver of one polarisation picks up. */
final class PolarisedPower {
    private PolarisedPower() {}

    /** As a power; all of it for a linear antenna. */
    static double wanted(FieldVector field, Polarization hand) {
        return switch (hand) {
            case LINEAR -> field.power();
            case RHCP -> power(field.rightHand());
            case LHCP -> power(field.leftHand());
        };
    }

    static Polarization opposite(Polarization hand) {
        return hand == Polarization.RHCP ? Polarization.LHCP : Polarization.RHCP;
    }

    static String unit(Polarization hand) {
        return hand == Polarization.LINEAR ? "dBi" : "dBic";
    }

    static double power(Complex amplitude) {
        return amplitude.getReal() * amplitude.getReal() + amplitude.getImaginary() * amplitude.getImaginary();
    }
}
