package org.patchbench.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Solver;

/**
 * A fit and what follows from it.
 *
 * @param board the name of the measurement
 * @param obstacle a sentence on why there is no correction; empty if there is one
 */
public record FitOutcome(
        Measurement measurement, Fit fit, String board, Optional<Correction> correction, String obstacle) {
    /**
     * @param board the name of the measurement
     * @param target in hertz; without it, the built design's operating frequency
     * @throws FitException if the sweep does not hold the resonance
     */
    public static FitOutcome of(
            Design built,
            String board,
            Measurement measurement,
            FitOptions options,
            OptionalDouble target,
            Solver solver,
            Progress progress) {
        Fit fit = Fit.of(built, measurement, solver, options, progress.part(0, 0.6));
        try {
            return new FitOutcome(
                    measurement,
                    fit,
                    board,
                    Optional.of(Correction.of(fit, options, target, board, true, solver, progress.part(0.6, 1))),
                    "");
        } catch (FitException e) {
            return new FitOutcome(measurement, fit, board, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /** Whole sentences on what is doubtful, the gravest first. */
    public List<String> warnings() {
        return Stream.of(
                        fit.remarks(),
                        measurement.warnings(),
                        correction.map(Correction::notes).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }
}
