package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.benchmarks.harness.ProcessorTime;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Bench;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

/** Times a tolerance study of 10,000 boards for each example that the cavity model covers, and checks it by solving boards. */
public final class ToleranceBenchmark {
    private static final int SAMPLES = 10_000;
    private static final double TARGET_SECONDS = 3;

    private ToleranceBenchmark() {}

    /** @param args how many boards are also solved one by one; 300 by default */
    public static void main(String[] args) throws IOException {
        int checked = args.length > 0 ? Integer.parseInt(args[0]) : 300;
        Bench bench = new Bench(new CavitySolver());
        System.out.println("| antenna | time | CPU | solving each would take | yield | verdicts that differ |\n"
                + "|---|---|---|---|---|---|");
        double slowest = 0;
        for (Example example : Example.all()) {
            Subject antenna = Projects.subjects(Repository.project(example)).getFirst();
            if (bench.solver().check(Designs.of(antenna)).stream().noneMatch(Problem::isError)) {
                slowest = Math.max(slowest, measure(antenna, bench, checked));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nSlowest: %.2f s on %d cores; the target is %.0f s. The first line includes the JVM's warm-up.%n",
                slowest,
                Runtime.getRuntime().availableProcessors(),
                TARGET_SECONDS);
        System.exit(slowest <= TARGET_SECONDS ? 0 : 1);
    }

    /** The band is half of the nominal one, so that many boards lie near the limit. */
    private static double measure(Subject antenna, Bench bench, int checked) {
        Design design = Designs.of(antenna);
        Result nominal = bench.solve(design, Progress.NONE);
        double centre = nominal.match().frequency();
        double reach = nominal.match().bandwidth() / 4;
        antenna.setRequirements(NewStudies.requirements(centre - reach, centre + reach, Polarization.LINEAR));
        antenna.setTolerance(ProjectFactory.eINSTANCE.createToleranceStudy());
        TolerancePlan plan = TolerancePlan.of(antenna).value().orElseThrow();
        Map<String, Double> limits = plan.tolerances().limits();

        double used = ProcessorTime.seconds();
        long start = System.nanoTime();
        Yield fitted = MonteCarlo.run(
                design, plan.requirements(), new Tolerances(limits, false, SAMPLES, 1, false), bench, Progress.NONE);
        long between = System.nanoTime();
        used = ProcessorTime.seconds() - used;
        Yield solved = MonteCarlo.run(
                design, plan.requirements(), new Tolerances(limits, false, checked, 1, true), bench, Progress.NONE);
        double direct = (System.nanoTime() - between) / 1e9 * SAMPLES / checked;
        double seconds = (between - start) / 1e9;
        long differing = IntStream.range(0, checked)
                .filter(i -> fitted.samples().get(i).assessment().passes()
                        != solved.samples().get(i).assessment().passes())
                .count();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.2f s | %.0f s | %.1f %% | %d of %d |%n",
                design.name(),
                seconds,
                used,
                direct,
                100 * fitted.overall().value(),
                differing,
                checked);
        return seconds;
    }
}
