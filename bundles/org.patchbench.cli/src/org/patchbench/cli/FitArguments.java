package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.patchbench.cavity.ideal.IdealSolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.UnknownLayer;
import org.patchbench.studies.solvers.Solvers;
import picocli.CommandLine.Option;

/** What the fit of a board and that of a lot are asked. */
final class FitArguments {
    @Option(
            names = "--target",
            paramLabel = "FREQUENCY",
            description = "Of the correction; by default the antenna's operating frequency.")
    private @Nullable String target;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description =
                    "A layer that is unknown: a substrate's name, or such as 'air 1' or 'cover 1'. May be repeated. By default the substrate that holds the resonance.")
    private List<String> layers = new ArrayList<>();

    @Option(names = "--parasitics", description = "Also fits the connector's inductance and capacitance.")
    private boolean parasitics;

    @Option(names = "--etching", description = "Also fits the copper lost at each edge.")
    private boolean etching;

    @Option(names = "--magnitude-only", description = "Ignores the measured phase.")
    private boolean magnitudeOnly;

    @Option(names = "--trust", description = "Corrects the design even if the sweep is unlikely to be of this board.")
    private boolean trust;

    boolean trusts() {
        return trust;
    }

    FitOptions options(Design built) {
        try {
            UnknownLayer.named(layers, built);
        } catch (FitException e) {
            throw Failure.badInput("--layer: " + e.getMessage(), e);
        }
        return new FitOptions(parasitics, etching, magnitudeOnly, trust, Laminate.tolerancesOf(built), layers);
    }

    OptionalDouble target(Subject antenna) {
        return target == null
                ? Designs.of(antenna).frequency()
                : OptionalDouble.of(Converters.frequency("--target", target));
    }

    /** One that takes the design, and whose permittivity means something. */
    static Solver solver(AnalysisOptions project, Design built) {
        project.solver().requireOneMesh("a fit");
        Solver solver = project.solver().isGiven() ? project.solver().solver() : Solvers.forFit("automatic", built);
        if (solver.name().equals(new IdealSolver().name())) {
            throw Failure.badInput(
                    "--solver ideal has no fringing, so its fit would give a permittivity that no laminate has.");
        }
        for (Problem problem : solver.check(built)) {
            if (problem.isError()) {
                throw Failure.badInput(project.input().name() + ": " + problem.message());
            }
        }
        return solver;
    }
}
