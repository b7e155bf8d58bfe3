package org.patchbench.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.study.YieldReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.ToleranceStudy;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Part;
import org.patchbench.studies.tolerance.Centring;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Yield;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tolerance",
        description = "Finds how many boards will meet an antenna's requirements.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nPlots: envelope, histogram, margin, causes; envelope2 and so on for further bands.")
final class ToleranceCommand implements Runnable {
    @Option(names = "--samples", paramLabel = "N", description = "How many boards to draw.")
    private @Nullable String samples;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed draws the same boards.")
    private @Nullable String seed;

    @Option(names = "--direct", description = "Solves every board, instead of interpolating between a few dozen.")
    private boolean direct;

    @Option(
            names = {"--centre", "--center"},
            description = "Also searches for the dimensions with which most pass.")
    private boolean centre;

    @Mixin
    private PartOption sharing;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private StudyOptions options;

    @Override
    public void run() {
        Optional<Part> part = sharing.part(options);
        if (part.isPresent() && centre) {
            throw Failure.badInput("--centre is one search, which cannot be done in parts: leave out --part.");
        }
        ProjectInput input = options.input();
        if (output.isAsked() && !centre) {
            throw Failure.badInput("-o writes the centred design: add --centre.");
        }
        output.check(input);
        Subject antenna = input.one(options.antenna());
        TolerancePlan plan = plan(input, antenna);
        options.offer(Stream.concat(
                        IntStream.range(0, plan.requirements().bands().size()).mapToObj(YieldReport::envelopeId),
                        Stream.of("histogram", "margin", "causes"))
                .toArray(String[]::new));
        Design design = Designs.of(antenna);
        Solver solver = options.solver(plan.solver(), design);
        String title = StudyOptions.title("tolerance", design, solver);
        if (part.isPresent()) {
            Part.Share share = options.run(
                    input,
                    antenna,
                    solver,
                    (bench, progress) -> MonteCarlo.run(
                            part.get(),
                            design,
                            plan.requirements(),
                            plan.tolerances(),
                            bench,
                            options.ledger(),
                            PartOption.storing(progress)));
            PartOption.requireStored();
            options.deliver("tolerance", design, solver, part.get(), share, "boards");
        } else if (centre) {
            Centring found = options.run(
                    input,
                    antenna,
                    solver,
                    (bench, progress) -> Centring.run(
                            design, plan.requirements(), plan.tolerances(), bench, options.ledger(), progress));
            output.write(input, antenna, found.after().nominal().design());
            options.deliver(
                    title,
                    YieldReport.of(found, options.unit()),
                    () -> YieldJson.of(found, solver),
                    () -> YieldReport.numbers(found.after()));
        } else {
            Yield found = options.run(
                    input,
                    antenna,
                    solver,
                    (bench, progress) -> MonteCarlo.run(
                            design, plan.requirements(), plan.tolerances(), bench, options.ledger(), progress));
            options.deliver(
                    title,
                    YieldReport.of(found, options.unit()),
                    () -> YieldJson.of(found, solver),
                    () -> YieldReport.numbers(found));
        }
    }

    private TolerancePlan plan(ProjectInput input, Subject antenna) {
        ToleranceStudy study =
                Objects.requireNonNullElseGet(antenna.getTolerance(), ProjectFactory.eINSTANCE::createToleranceStudy);
        antenna.setTolerance(study);
        StudyArguments.set("--samples", samples, study, ProjectPackage.Literals.TOLERANCE_STUDY__SAMPLES);
        StudyArguments.set("--seed", seed, study, ProjectPackage.Literals.TOLERANCE_STUDY__SEED);
        if (direct) {
            study.setDirect(true);
        }
        return input.sound(TolerancePlan.of(antenna)).orElseThrow();
    }
}
