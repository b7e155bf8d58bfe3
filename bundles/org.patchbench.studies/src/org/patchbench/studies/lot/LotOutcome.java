package org.patchbench.studies.lot;

import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.fit.Correction;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.FitOptions;

/**
 * A judged lot, and the design that is corrected for its mean.
 *
 * @param obstacle a sentence on why a fitted lot has no correction; otherwise empty
 */
public record LotOutcome(JudgedLot judged, Optional<Correction> correction, String obstacle) {
    public static LotOutcome uncorrected(JudgedLot judged) {
        return new LotOutcome(judged, Optional.empty(), "");
    }

    /** @param target in hertz; without it, the built design's operating frequency */
    public static LotOutcome corrected(
            JudgedLot judged, FitOptions options, OptionalDouble target, Solver solver, Progress progress) {
        try {
            return new LotOutcome(
                    judged,
                    judged.mean()
                            .map(fit -> Correction.of(
                                    fit, options, target, judged.lot().name(), false, solver, progress)),
                    "");
        } catch (FitException e) {
            return new LotOutcome(judged, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
