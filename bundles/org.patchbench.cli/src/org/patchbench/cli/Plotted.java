package org.patchbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.study.RequirementPlan;

/**
 * Gathers what a plot shows of some antennas.
 *
 * @param compare whether the cavity model's curves lie beside those of the chosen solver
 */
record Plotted(ProjectInput project, List<Antenna> antennas, SolverOptions options, boolean compare, PrintWriter err) {
    PlotInput input() {
        if (compare && options.solver() instanceof CavitySolver) {
            throw Failure.badInput("--compare needs another solver, such as --solver fullwave.");
        }
        PlotInput input = PlotInput.of(project.analyses(antennas, options, err)
                        .flatMap(analysis -> compare
                                ? Stream.of(cavityModel(analysis.result().design()), analysis.result())
                                : Stream.of(analysis.result()))
                        .map(this::source)
                        .toList())
                .withMeasured(antennas.stream()
                        .flatMap(antenna -> project.measured(antenna, err).stream())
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

    private static Result cavityModel(Design design) {
        try {
            return new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE);
        } catch (SolveException e) {
            throw Failure.badInput("--compare: " + design.name() + ": " + e.getMessage(), e);
        }
    }
}
