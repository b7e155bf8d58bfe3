package org.patchbench.exchange.report;

import java.time.LocalDate;
import java.util.Optional;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.review.Evidence;

/**
 * What is known of an antenna besides its copper.
 *
 * @param plots the result, any second one to compare it with, and the measurements
 * @param assessment of the first result against the requirements
 * @param notes the user's own
 * @param tolerance of the laminate
 */
public record Dossier(
        PlotInput plots,
        Optional<Assessment> assessment,
        String notes,
        PermittivityTolerance tolerance,
        Origin origin,
        Evidence evidence) {
    /**
     * Where a report comes from.
     *
     * @param program its name and version
     * @param project the name of the file
     * @param mesh the name of the full-wave solver's level
     */
    public record Origin(LocalDate date, String program, String project, String mesh) {}

    /** For an export of data, which needs the result alone. */
    public static Dossier of(PlotInput plots) {
        return new Dossier(
                plots,
                Optional.empty(),
                "",
                new PermittivityTolerance(0, false),
                new Origin(LocalDate.EPOCH, "", "", ""),
                Evidence.NONE);
    }

    /** @param solver that of the first result, in case its sweep does not serve the requirements */
    public Dossier heldTo(Optional<Requirements> requirements, Solver solver, Progress progress) {
        return new Dossier(
                requirements.map(plots::withRequirements).orElse(plots),
                requirements.map(wanted -> Assessment.of(wanted, plots.first(), solver, progress)),
                notes,
                tolerance,
                origin,
                evidence);
    }

    Result result() {
        return plots.first();
    }

    /** Whether a lot's boards were made with the dimensions that are reported. */
    boolean isOfThisDesign(JudgedLot lot) {
        return lot.lot().built().dimensions().equals(result().design().dimensions());
    }
}
