package org.patchbench.cli;

import java.util.OptionalDouble;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

/**
 * Where patterns and currents are shown.
 *
 * @param asked in hertz; without it, a circular patch's best axial ratio, since its resonance is only one of two modes
 */
record FieldFrequency(OptionalDouble asked) {
    static final FieldFrequency WORKING = new FieldFrequency(OptionalDouble.empty());

    Result apply(Result atResonance, Solver solver, Progress progress) {
        Design design = atResonance.design();
        return asked.isPresent() || design.array().isEmpty() && Readings.isCircular(atResonance)
                ? solver.solve(
                        design,
                        Request.fieldsAt(asked.orElse(atResonance.mostCircular().frequency())),
                        progress)
                : atResonance;
    }
}
