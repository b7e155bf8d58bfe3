package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.ExportSource;
import org.patchbench.exchange.report.Dossier;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import org.patchbench.model.review.EvidencePlan;
import org.patchbench.studies.Requirements;

/** Gathers what an export needs of one antenna or array. */
record Exported(
        ProjectInput input,
        Subject antenna,
        SolverOptions options,
        ExportFormat format,
        FieldFrequency frequency,
        PrintWriter err) {
    ExportSource subject() {
        return new ExportSource(Designs.of(antenna), this::dossier);
    }

    private Dossier dossier() {
        boolean report = format == ExportFormat.REPORT;
        Optional<Requirements> requirements = report ? input.requirements(antenna) : Optional.empty();
        Solver solver = options.solver();
        input.requireSolvable(List.of(antenna), solver);
        try (TerminalProgress progress = new TerminalProgress(err, antenna.getName())) {
            Analysis analysis = options.solve(Designs.of(antenna), progress);
            Result result = analysis.result();
            PlotInput plots = PlotInput.of(
                    new Source(report || format.isPattern() ? frequency.apply(result, solver, progress) : result));
            if (!report) {
                return Dossier.of(plots);
            }
            MeshLevel mesh = analysis.mesh().orElse(MeshLevel.NORMAL);
            Path file = Path.of(input.name());
            return new Dossier(
                            plots.withMeasured(input.measured(antenna, err)).withPatterns(input.patterns(antenna, err)),
                            Optional.empty(),
                            Objects.requireNonNullElse(antenna.getNotes(), ""),
                            Laminate.toleranceOf(result.design()),
                            new Dossier.Origin(
                                    LocalDate.now(ZoneId.systemDefault()),
                                    program(),
                                    String.valueOf(file.getFileName()),
                                    mesh.name()),
                            new EvidencePlan(antenna, file).gather(result, mesh, progress))
                    .heldTo(requirements, solver, progress);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name(), e, solver);
        }
    }

    private static String program() {
        try {
            return new RootCommand.Version().getVersion()[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
