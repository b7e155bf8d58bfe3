package org.patchbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;

/**
 * Gathers what a plot shows of some antennas.
 *
 * @param compare whether the cavity model's curves lie beside those of the chosen solver
 * @param frequency empty if the plot shows no fields
 */
record Plotted(
        ProjectInput project,
        List<Subject> antennas,
        SolverOptions options,
        boolean compare,
        Optional<FieldFrequency> frequency,
        PrintWriter err) {
    PlotInput input() {
        if (compare && options.solver() instanceof CavitySolver) {
            throw Failure.badInput("--compare needs another solver, such as --solver fullwave.");
        }
        PlotInput input = PlotInput.of(project.analyses(antennas, options, err)
                        .flatMap(analysis -> compare
                                ? Stream.of(
                                        cavityModel(analysis.result().design()),
                                        shown(analysis.result(), options.solver()))
                                : Stream.of(shown(analysis.result(), options.solver())))
                        .map(this::source)
                        .toList())
                .withMeasured(antennas.stream()
                        .flatMap(antenna -> project.measured(antenna, err).stream())
                        .toList())
                .withPatterns(antennas.stream()
                        .flatMap(antenna -> project.patterns(antenna, err).stream())
                        .toList());
        return antennas.size() > 1
                ? input
                : RequirementPlan.of(antennas.getFirst())
                        .value()
                        .map(input::withRequirements)
                        .orElse(input);
    }

    private Source source(Result result) {
        String antenna = result.design().name();
        result.warnings().forEach(warning -> Messages.warn(err, antenna + ": " + warning.message()));
        Source source = new Source(result);
        return antennas.size() > 1 ? new Source(compare ? antenna + ", " + source.label() : antenna, result) : source;
    }

    private Result shown(Result result, Solver solver) {
        try (TerminalProgress progress =
                new TerminalProgress(err, result.design().name())) {
            return frequency.map(it -> it.apply(result, solver, progress)).orElse(result);
        } catch (SolveException e) {
            throw Failure.unsolved(project.name() + ": " + result.design().name(), e, solver);
        }
    }

    private Result cavityModel(Design design) {
        Solver solver = new CavitySolver();
        try {
            return shown(solver.solve(design, Request.DEFAULT, Progress.NONE), solver);
        } catch (SolveException e) {
            throw Failure.badInput("--compare: " + design.name() + ": " + e.getMessage(), e);
        }
    }
}
