package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.study.SweepReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.SweepStudy;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.SweepPlan;
import org.patchbench.studies.ParameterSweep;
import org.patchbench.studies.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Solves an antenna over one or two parameters.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nPlots: figure; family with one parameter; map with two.")
final class SweepCommand implements Runnable {
    @Option(
            names = "--vary",
            paramLabel = "NAME[=FROM:TO[:STEPS]]",
            description = "Such as shape.length=28mm:30mm:9; once or twice. Replaces the saved ones.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--figure", paramLabel = "KEY", description = "The one to plot, such as bandwidth_hz.")
    private @Nullable String figure;

    @Mixin
    private PartOption sharing;

    @Mixin
    private StudyOptions options;

    @Override
    public void run() {
        Optional<Part> part = sharing.part(options);
        ProjectInput input = options.input("family", "figure", "map");
        Subject antenna = input.one(options.antenna());
        SweepStudy study = Objects.requireNonNullElseGet(antenna.getParameterSweep(), () -> NewStudies.sweep(antenna));
        antenna.setParameterSweep(study);
        StudyArguments.vary(ranges, antenna, study.getVariables());
        StudyArguments.set("--figure", figure, study, ProjectPackage.Literals.SWEEP_STUDY__FIGURE);
        SweepPlan plan = input.sound(SweepPlan.of(antenna)).orElseThrow();
        options.offer(plan.spans().size() == 1 ? "family" : "map", "figure");
        Design design = Designs.of(antenna);
        Solver solver = options.solver(plan.solver(), design);
        if (part.isPresent()) {
            Part.Share share = options.run(
                    input,
                    antenna,
                    solver,
                    (bench, progress) ->
                            plan.on(design, bench).run(part.get(), options.ledger(), PartOption.storing(progress)));
            PartOption.requireStored();
            options.deliver("sweep", design, solver, part.get(), share, "points");
            return;
        }
        ParameterSweep sweep = options.run(
                input,
                antenna,
                solver,
                (bench, progress) -> plan.on(design, bench).run(options.ledger(), progress));
        options.deliver(
                StudyOptions.title("sweep", design, solver),
                SweepReport.of(
                        sweep,
                        SweepPlan.figure(study).orElseThrow(),
                        plan.spans().stream()
                                .map(span -> span.parameter().value())
                                .toList(),
                        options.unit()),
                () -> StudyJson.of(sweep, solver),
                () -> SweepReport.numbers(sweep));
    }
}
