package org.patchbench.core.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a person would type them. */
public final class Rounding {
    private Rounding() {}

    /** To the nearest multiple of the largest power of ten that is no greater than the step. */
    public static double toStep(double value, double step) {
        int decimals = (int) -Math.floor(Math.log10(step) + 1e-9);
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    public static double toDigits(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
