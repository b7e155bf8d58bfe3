package org.patchbench.cli;

import java.util.List;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.FrequencyScaling;
import org.patchbench.studies.solvers.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Scale to Frequency. */
@Command(
        name = "scale",
        description = "Scales a layout in a few full-wave solves, until it works at another frequency.")
final class ScaleCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ProjectOptions project;

    @Option(
            names = "--frequency",
            required = true,
            paramLabel = "FREQUENCY",
            description = "Where it is to work, such as 2.45GHz.")
    private String frequency;

    @Option(names = "--mesh", paramLabel = "LEVEL", description = "draft, normal (the default) or fine.")
    private MeshLevel mesh = MeshLevel.NORMAL;

    @Mixin
    private ProjectOutput output;

    @Override
    public void run() {
        double hertz = Converters.frequency("--frequency", frequency);
        ProjectInput input = project.input();
        output.check(input);
        Subject subject = input.one(project.antenna());
        if (!(subject instanceof DrawnLayout)) {
            throw Failure.badInput(input.name() + ": \"" + subject.getName()
                    + "\" is not a layout. Make one of it with 'patchbench convert'.");
        }
        Solver solver = Solvers.fullWave(mesh);
        input.requireSolvable(List.of(subject), solver);
        Proposal<Design> scaled;
        try (TerminalProgress progress =
                new TerminalProgress(command.commandLine().getErr(), subject.getName())) {
            scaled = FrequencyScaling.to(hertz, Designs.of(subject), solver, progress);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name(), e, solver);
        }
        output.write(input, subject, scaled.design());
        scaled.notes().forEach(command.commandLine().getOut()::println);
    }
}
