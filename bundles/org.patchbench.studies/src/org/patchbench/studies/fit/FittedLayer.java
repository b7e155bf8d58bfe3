package org.patchbench.studies.fit;

import java.util.Optional;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Rounding;

/**
 * What a fit found of one layer.
 *
 * @param expected the stated material; a laminate has its values at the frequency of the fit
 * @param value its permittivity, or for air its height in metres
 * @param lossTangent of a laminate
 */
public record FittedLayer(UnknownLayer layer, Substrate expected, Estimate value, Optional<Estimate> lossTangent) {
    public double stated() {
        return layer.valueOf(expected);
    }

    /**
     * Five digits keep the resonance to 0.001 %.
     *
     * @param source the name of the board or lot that was measured
     */
    public Substrate material(String source) {
        return layer.with(
                        expected,
                        Rounding.toDigits(value.value(), 5),
                        lossTangent.map(it -> Rounding.toStep(it.value(), 1e-5)).orElse(expected.lossTangent()))
                .withName(layer.name().replaceFirst("(?s) \\(fitted to .*\\)$", "") + " (fitted to " + source + ")");
    }
}
