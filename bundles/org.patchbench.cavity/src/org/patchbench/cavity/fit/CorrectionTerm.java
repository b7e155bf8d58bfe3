package org.patchbench.cavity.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One correction: a fitted polynomial, times a scale that vanishes together with the effect it corrects.
 *
 * @param residuals which all receive it
 */
public record CorrectionTerm(List<Residual> residuals, ToDoubleFunction<Traits> scale, List<Variable> variables) {
    CorrectionTerm(Residual residual, ToDoubleFunction<Traits> scale, List<Variable> variables) {
        this(List.of(residual), scale, variables);
    }

    public double[] arguments(Traits traits) {
        double[] values = new double[variables.size()];
        Arrays.setAll(values, i -> variables.get(i).of(traits));
        return values;
    }

    /** Bounded, since a design may be far thicker than any that was fitted. */
    public double scaleFor(Traits traits) {
        return Math.clamp(scale.applyAsDouble(traits), -1, 1);
    }
}
