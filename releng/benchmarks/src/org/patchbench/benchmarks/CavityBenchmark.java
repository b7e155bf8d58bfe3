package org.patchbench.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.DriverRun;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;

/** The cavity solver and synthesis under JMH, and the solver beside openEMS. It rewrites the manual's tables. */
public class CavityBenchmark {
    private static final String PAGE = "speed.md";
    private static final List<String> RIVAL_CASES = List.of("A01", "B01", "C01", "D03");

    /** The antennas that are timed. */
    public enum Kind {
        PROBE(specification -> specification),
        INSET(specification -> specification.withFeed(Specification.FeedType.INSET)),
        APERTURE(specification -> specification.withFeed(Specification.FeedType.APERTURE)),
        CIRCLE(specification -> Specification.of(
                specification.frequency(),
                specification.substrate(),
                Specification.Outline.CIRCLE,
                specification.feed())),
        CUT_CORNERS(specification -> specification.withPolarization(Polarization.RHCP)),
        BOARD(specification ->
                specification.withFeed(Specification.FeedType.INSET).withBoard(Optional.of(new Board(0.08, 0.08))));

        private final UnaryOperator<Specification> change;

        Kind(UnaryOperator<Specification> change) {
            this.change = change;
        }

        Specification specification() {
            return change.apply(Specification.of(
                    2.45e9,
                    new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER),
                    Specification.Outline.RECTANGLE,
                    Specification.FeedType.PROBE));
        }

        PatchDesign design(int points) {
            return Synthesis.design(specification())
                    .design()
                    .withSweep(Optional.of(new FrequencyGrid(2.25e9, 2.65e9, points)));
        }
    }

    /** One antenna at two lengths of sweep. */
    @State(Scope.Thread)
    public static class Antenna {
        @Param
        public Kind kind = Kind.PROBE;

        private PatchDesign usual = kind.design(401);
        private PatchDesign dense = usual;

        @Setup
        public void design() {
            usual = kind.design(401);
            dense = kind.design(4001);
        }
    }

    @Benchmark
    public double sweep(Antenna antenna) {
        return withCuts(antenna.usual);
    }

    @Benchmark
    public double denseSweep(Antenna antenna) {
        return withCuts(antenna.dense);
    }

    @Benchmark
    public Proposal<PatchDesign> synthesis(Antenna antenna) {
        return Synthesis.design(antenna.kind.specification());
    }

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(CavityBenchmark.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .verbosity(VerboseMode.SILENT)
                        .forks(1)
                        .jvmArgsAppend("-XX:+UseSerialGC")
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(4))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(400))
                        .build())
                .run();
        Table table = new Table(List.of("2.45 GHz on FR-4", "401 points (ms)", "4,001 points (ms)", "Synthesis (ms)"));
        for (Kind kind : Kind.values()) {
            table.add(Stream.concat(
                            Stream.of(kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')),
                            Stream.of(".sweep", ".denseSweep", ".synthesis")
                                    .map(method -> score(results, kind, method)))
                    .toList());
        }
        table.publish(PAGE, "cavity");
        if (Files.exists(DriverRun.driver())) {
            besideOpenEms().publish(PAGE, "cavity beside openems");
        }
    }

    /** Both principal cuts at every degree. */
    private static double withCuts(PatchDesign design) {
        FieldSolution fields =
                new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE).fields();
        int reach = fields.farField().radiatesBackwards() ? 180 : 90;
        double sum = fields.beam().directivity();
        for (int degrees = -reach; degrees <= reach; degrees++) {
            sum += fields.farField().inCut(Math.toRadians(degrees), 0).power()
                    + fields.farField()
                            .inCut(Math.toRadians(degrees), Math.PI / 2)
                            .power();
        }
        return sum;
    }

    private static String score(Collection<RunResult> results, Kind kind, String method) {
        return results.stream()
                .filter(run -> run.getParams().getBenchmark().endsWith(method)
                        && kind.name().equals(run.getParams().getParam("kind")))
                .map(run -> Table.cell("%.2f", run.getPrimaryResult().getScore()))
                .findFirst()
                .orElseThrow();
    }

    private static Table besideOpenEms() throws IOException, InterruptedException {
        Table table = new Table(List.of("Case", "Our CPU (ms)", "openEMS at its coarsest mesh (s)", "Ratio"));
        for (SolvedCase reference : SolvedCase.read("openems")) {
            if (RIVAL_CASES.contains(reference.design().name())) {
                cpuSeconds(reference.design());
                double ours = cpuSeconds(reference.design());
                double theirs = DriverRun.run(reference, 1).cpuSeconds();
                table.add(List.of(
                        reference.design().name(),
                        Table.cell("%.2f", 1000 * ours),
                        Table.cell("%.1f", theirs),
                        Table.cell("%,.0f", theirs / ours)));
            }
        }
        return table;
    }

    private static double cpuSeconds(PatchDesign design) {
        int repeats = 1000;
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double sum =
                IntStream.range(0, repeats).mapToDouble(i -> withCuts(design)).sum();
        long spent = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        return sum > 0 ? spent / 1e9 / repeats : Double.NaN;
    }
}
