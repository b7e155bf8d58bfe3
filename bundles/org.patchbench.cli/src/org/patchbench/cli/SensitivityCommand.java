package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.patchbench.charts.study.SensitivityReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.OptimiserStudy;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.OptimiserPlan;
import org.patchbench.studies.Sensitivity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sensitivity",
        description = "Shows what a step of 1%% in each variable does to each requirement.",
        sortOptions = false,
        sortSynopsis = false)
final class SensitivityCommand implements Runnable {
    @Option(
            names = "--vary",
            paramLabel = "NAME",
            description = "Such as feed.x. May be repeated. By default every variable, and what the optimiser varies.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private StudyOptions options;

    @Override
    public void run() {
        ProjectInput input = options.input(new String[0]);
        Subject antenna = input.one(options.antenna());
        OptimiserStudy study =
                Objects.requireNonNullElseGet(antenna.getOptimiser(), () -> NewStudies.optimiser(antenna));
        antenna.setOptimiser(study);
        StudyArguments.vary(names, antenna, study.getVariables());
        OptimiserPlan plan = input.sound(OptimiserPlan.of(antenna)).orElseThrow();
        Design design = Designs.of(antenna);
        Solver solver = options.solver(plan.solver(), design);
        Sensitivity found = options.run(
                input,
                antenna,
                solver,
                (bench, progress) -> plan.sensitivity(design, names.isEmpty(), bench, options.ledger(), progress));
        options.deliver(
                StudyOptions.title("sensitivity", design, solver),
                SensitivityReport.of(found, options.unit()),
                () -> StudyJson.of(found, solver),
                () -> SensitivityReport.numbers(found));
    }
}
