package org.patchbench.studies.fit;

import org.patchbench.core.design.Design;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Rounding;

/**
 * One unknown layer, as a fit has it so far.
 *
 * @param expected the stated material; a laminate has its values at the measured resonance, where its loss does not
 *     move its permittivity
 * @param value its permittivity, or for air its height in metres
 * @param tolerance of its permittivity
 */
record Guess(
        UnknownLayer layer, Substrate expected, double value, double lossTangent, PermittivityTolerance tolerance) {
    static final double MOST_LOSS = 0.2;

    /** The value is looked for within this factor of the stated one. */
    private static final double WIDEST_RATIO = 2;

    /** Assumptions: the share by which a cover or a spacer is off, and at least a laminate. */
    private static final double LOOSE = 0.1;

    private static final double TIGHT = 0.02;

    static Guess of(UnknownLayer layer, double frequency, FitOptions options) {
        Substrate expected =
                layer.isLaminate() ? layer.material().statedAt(Rounding.toDigits(frequency, 3)) : layer.material();
        return new Guess(
                layer,
                expected,
                layer.valueOf(expected),
                Math.min(MOST_LOSS, expected.lossTangent()),
                options.tolerances().getOrDefault(layer.material(), PermittivityTolerance.typical(layer.material())));
    }

    double stated() {
        return layer.valueOf(expected);
    }

    double least() {
        return Math.max(layer.isAir() ? 0 : 1, stated() / WIDEST_RATIO);
    }

    double most() {
        return Math.min(0.9 * Limits.MAX_PERMITTIVITY, stated() * WIDEST_RATIO);
    }

    /** How far the value is expected to lie from the stated one, as a share. */
    double plausible() {
        return layer.isLaminate() ? Math.max(TIGHT, tolerance.amount() / stated()) : LOOSE;
    }

    /** The same for the loss tangent, as an amount. */
    double plausibleLoss() {
        return expected.lossTangent() / 2 + Doubts.OTHER_LOSS;
    }

    /** Within the bounds. */
    Guess with(double newValue, double newLossTangent) {
        return new Guess(
                layer,
                expected,
                Math.clamp(newValue, least(), most()),
                Math.clamp(newLossTangent, 0, MOST_LOSS),
                tolerance);
    }

    Design in(Design design) {
        return layer.replaced(design, layer.with(expected, value, lossTangent));
    }
}
