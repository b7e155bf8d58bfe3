package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.study.OptimiserReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.OptimiserStudy;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.OptimiserPlan;
import org.patchbench.studies.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "optimise",
        aliases = "optimize",
        description = "Searches for the dimensions that best meet an antenna's requirements.",
        sortOptions = false,
        sortSynopsis = false,
        footer =
                "%nPlots: progress, s11; gain, axial-ratio, axial-ratio-angle, s-parameters and cuts if a requirement bears on them.")
final class OptimiseCommand implements Runnable {
    @Option(
            names = "--vary",
            paramLabel = "NAME[=FROM:TO]",
            description = "Such as feed.x=-9mm:-5mm. May be repeated. Replaces the saved ones.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--trials", paramLabel = "N", description = "The most designs to try.")
    private @Nullable String trials;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private StudyOptions options;

    private record Found(Optimisation run, List<Result> curves) {}

    @Override
    public void run() {
        ProjectInput input =
                options.input("progress", "s11", "gain", "axial-ratio", "axial-ratio-angle", "s-parameters", "cuts");
        output.check(input);
        Subject antenna = input.one(options.antenna());
        OptimiserStudy study =
                Objects.requireNonNullElseGet(antenna.getOptimiser(), () -> NewStudies.optimiser(antenna));
        antenna.setOptimiser(study);
        StudyArguments.vary(ranges, antenna, study.getVariables());
        StudyArguments.set("--trials", trials, study, ProjectPackage.Literals.OPTIMISER_STUDY__TRIALS);
        OptimiserPlan plan = input.sound(OptimiserPlan.of(antenna)).orElseThrow();
        Design design = Designs.of(antenna);
        Solver solver = options.solver(plan.solver(), design);
        Found found = options.run(input, antenna, solver, (bench, progress) -> {
            Optimisation run = plan.run(design, bench, options.ledger(), sofar -> {}, progress);
            return new Found(run, run.curves(bench, progress));
        });
        output.write(input, antenna, found.run.best().design());
        options.deliver(
                StudyOptions.title("optimiser", design, solver),
                OptimiserReport.of(found.run, found.curves, options.unit()),
                () -> StudyJson.of(found.run, solver),
                () -> OptimiserReport.numbers(found.run));
    }
}
