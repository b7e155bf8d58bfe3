package org.patchbench.benchmarks.live;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Optimiser;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Span;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

/** The optimiser and the tolerance study on the live model, each from nothing. */
public final class LiveStudies {
    private static final Bench BENCH = new Bench(Solvers.fullWave(MeshLevel.NORMAL));
    private static final double OFF = 0.05;
    private static final double BOUNDS = 0.3;
    private static final int TRIALS = 300;
    private static final int BOARDS = 10_000;
    private static final int CHECKED = 50;

    /** In dB. */
    private static final double SPARE = 1;

    private LiveStudies() {}

    /** From the first seeded start that fails. The best design is judged by a solve of its own. */
    public static Table optimiser() throws IOException {
        Table table = new Table(
                List.of("Antenna", "Return loss at the start (dB)", "At the end (dB)", "Passes", "Trials", "Time (s)"));
        for (LiveCase item : List.of(LiveCase.U_SLOT, LiveCase.STACK)) {
            Subject antenna = item.antenna();
            Requirements requirements = RequirementPlan.of(antenna).value().orElseThrow();
            Design design = Designs.of(antenna);
            List<Parameter> parameters = item.parameters(design);
            Random random = new Random(item.ordinal());
            Design start = Stream.generate(() -> Parameters.set(
                            design,
                            parameters,
                            parameters.stream()
                                    .map(it -> it.value() * (random.nextBoolean() ? 1 + OFF : 1 - OFF))
                                    .toList()))
                    .filter(moved -> !judge(requirements, moved).passes())
                    .findFirst()
                    .orElseThrow();
            List<Span> spans = item.parameters(start).stream()
                    .map(it -> new Span(
                            it,
                            it.value() - BOUNDS * Math.abs(it.value()),
                            it.value() + BOUNDS * Math.abs(it.value()),
                            2))
                    .toList();
            long began = System.nanoTime();
            Optimisation run = new Optimiser(start, spans, requirements, BENCH, state -> {}).run(TRIALS, Progress.NONE);
            double seconds = (System.nanoTime() - began) / 1e9;
            Assessment end = judge(requirements, run.best().design());
            table.add(List.of(
                    item.title(),
                    returnLoss(run.start().assessment()),
                    returnLoss(end),
                    end.passes() ? "yes" : "no",
                    Integer.toString(run.trials().size()),
                    Table.cell("%.0f", seconds)));
        }
        return table;
    }

    /** With the default tolerances, and a limit so near the nominal return loss that many verdicts are close. */
    public static Table tolerance() throws IOException {
        Subject antenna = LiveCase.STACK.antenna();
        double nominal = judge(RequirementPlan.of(antenna).value().orElseThrow(), Designs.of(antenna))
                .finding(Criterion.RETURN_LOSS)
                .orElseThrow()
                .value();
        antenna.getRequirements().setReturnLoss(Quantity.of(nominal - SPARE, Kind.LEVEL));
        antenna.setTolerance(ProjectFactory.eINSTANCE.createToleranceStudy());
        TolerancePlan plan = TolerancePlan.of(antenna).value().orElseThrow();
        long began = System.nanoTime();
        Yield modelled = study(antenna, plan, BOARDS, false);
        double seconds = (System.nanoTime() - began) / 1e9;
        Yield solved = study(antenna, plan, CHECKED, true);
        long same = IntStream.range(0, CHECKED)
                .filter(i -> modelled.samples().get(i).assessment().passes()
                        == solved.samples().get(i).assessment().passes())
                .count();
        Table table = new Table(List.of(
                "Antenna", "Boards", "Causes", "Yield (%)", "Time (s)", "Verdicts that full-wave solves confirm"));
        table.add(List.of(
                LiveCase.STACK.title(),
                Integer.toString(BOARDS),
                Integer.toString(modelled.causes().size()),
                Table.cell("%.1f", 100 * modelled.overall().value()),
                Table.cell("%.0f", seconds),
                same + " of " + CHECKED));
        return table;
    }

    private static Yield study(Subject antenna, TolerancePlan plan, int boards, boolean direct) {
        return MonteCarlo.run(
                Designs.of(antenna),
                plan.requirements(),
                new Tolerances(plan.tolerances().limits(), false, boards, 1, direct),
                BENCH,
                Progress.NONE);
    }

    private static Assessment judge(Requirements requirements, Design design) {
        return Assessment.of(requirements, BENCH.solve(design, Progress.NONE), BENCH.solver(), Progress.NONE);
    }

    private static String returnLoss(Assessment assessment) {
        return Table.cell(
                "%.1f", assessment.finding(Criterion.RETURN_LOSS).orElseThrow().value());
    }
}
