package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.live.LiveCase;
import org.patchbench.benchmarks.live.LiveStudies;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.fullwave.Neighbourhood;
import org.patchbench.studies.solvers.Solvers;

/** Grows a live model of each {@link LiveCase}, and holds it against true solves at seeded points that it has not seen. */
public final class LiveBenchmark {
    /** Besides the two of the centre. */
    private static final int SOLVES = 28;

    private static final double WITHIN_S = 0.03;
    private static final double WITHIN_DIP = 0.002;
    private static final double WITHIN_GAIN = 0.2;
    private static final FullWaveSolver TRUTH = Solvers.fullWave(MeshLevel.NORMAL);

    /**
     * @param dip the worst of all, as a share of its frequency
     * @param gain in dB
     * @param seconds for the model's answer
     */
    private record Miss(double s, double dip, double gain, double stated, double seconds) {
        static Miss of(LiveSolver live, Design design) {
            Result real = TRUTH.solve(design, Request.DEFAULT, Progress.NONE);
            if (Double.isInfinite(live.error(design))) {
                return new Miss(2, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            long start = System.nanoTime();
            Result guess = live.guessing().solve(design, Request.DEFAULT, Progress.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Miss(
                    IntStream.range(0, real.network().size())
                            .mapToDouble(i -> real.network()
                                    .s11(i)
                                    .subtract(guess.network().s11(i))
                                    .norm())
                            .max()
                            .orElseThrow(),
                    real.dips().clear().stream()
                            .mapToDouble(dip -> guess.dips().minima().stream()
                                    .mapToDouble(other -> Math.abs(other.frequency() / dip.frequency() - 1))
                                    .min()
                                    .orElse(1))
                            .max()
                            .orElse(0),
                    Math.abs(Decibels.ofPower(
                            guess.fields().gain() / real.fields().gain())),
                    live.error(design),
                    seconds);
        }

        boolean isWithin() {
            return s <= WITHIN_S && dip <= WITHIN_DIP && gain <= WITHIN_GAIN;
        }
    }

    private LiveBenchmark() {}

    /** @param args the number of points, 100 by default */
    public static void main(String[] args) throws IOException {
        int points = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Table table = new Table(List.of(
                "Antenna",
                "One solve (s)",
                "The first variable, in solves",
                "All six, in solves",
                "An answer (ms)",
                "Error in S: median, worst",
                "Within all three limits",
                "Within the expected error"));
        for (LiveCase item : LiveCase.values()) {
            List<String> row = measure(item, item.design(), points);
            System.out.println(row);
            table.add(row);
        }
        table.publish("live.md", "live");
        LiveStudies.optimiser().publish("live.md", "optimiser");
        LiveStudies.tolerance().publish("live.md", "tolerance");
    }

    private static List<String> measure(LiveCase item, Design design, int points) {
        List<Parameter> parameters = item.parameters(design);
        Runnable solve = () -> TRUTH.solve(design, Request.DEFAULT, Progress.NONE);
        solve.run();
        LiveSolver live = new LiveSolver(TRUTH);
        double growth = seconds(
                () -> live.grow(design, Neighbourhood.of(design, parameters), LiveSolver.GOAL, SOLVES, Progress.NONE));
        double first = seconds(() -> growFirst(design, parameters.getFirst()));
        double one = seconds(solve);
        Random random = new Random(item.ordinal());
        List<Miss> misses = Stream.generate(() -> Parameters.set(
                        design,
                        parameters,
                        parameters.stream()
                                .map(it -> it.value() * random.nextDouble(0.95, 1.05))
                                .toList()))
                .limit(points)
                .map(moved -> Miss.of(live, moved))
                .toList();
        double[] errors = misses.stream().mapToDouble(Miss::s).sorted().toArray();
        return List.of(
                item.title(),
                Table.cell("%.2f", one),
                Table.cell("%.1f", first / one),
                Table.cell("%.0f", growth / one),
                Table.cell(
                        "%.0f",
                        1e3
                                * misses.stream()
                                        .mapToDouble(Miss::seconds)
                                        .sorted()
                                        .toArray()[points / 2]),
                Table.cell("%.3f", errors[points / 2]) + ", " + Table.cell("%.3f", errors[points - 1]),
                misses.stream().filter(Miss::isWithin).count() + " of " + points,
                misses.stream().filter(miss -> miss.s <= miss.stated).count() + " of " + points);
    }

    /** From nothing, as the workbench does, until both ends of the variable's usual reach are trusted. */
    private static void growFirst(Design design, Parameter parameter) {
        LiveSolver live = new LiveSolver(TRUTH);
        List<Design> near = Neighbourhood.of(design, List.of(parameter));
        live.confirming().solve(design, Request.DEFAULT, Progress.NONE);
        while (near.stream().limit(2).anyMatch(end -> live.error(end) > LiveSolver.TRUSTED)) {
            if (!live.grow(design, near, LiveSolver.GOAL, 1, Progress.NONE)) {
                throw new IllegalStateException(design.name() + " never becomes live.");
            }
        }
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
