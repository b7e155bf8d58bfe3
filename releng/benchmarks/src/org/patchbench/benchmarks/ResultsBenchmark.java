package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.patchbench.benchmarks.harness.ProcessorTime;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.fullwave.Neighbourhood;
import org.patchbench.fullwave.StoredModels;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.solvers.Solvers;

/** Times solving some examples against reading them from a store, which is one of its own. */
public final class ResultsBenchmark {
    private static final double TARGET_SECONDS = 1;
    private static final String STACKED = "stacked-2g44";

    private ResultsBenchmark() {}

    /** @param args the examples, by their files' names without the ending */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("patchbench-results");
        ResultStore store = ResultStore.at(folder, 1L << 32);
        FullWaveSolver solver = Solvers.fullWave(MeshLevel.NORMAL).with(store);
        for (int warming = 0; warming < 3; warming++) {
            solver.solve(design("circle-2g45"), Request.DEFAULT, Progress.NONE);
        }
        Table table = new Table(List.of("Example", "Solved (s)", "From the store (s)", "Stored (MB)"));
        double slowest = 0;
        for (String name : args.length > 0
                ? List.of(args)
                : List.of(STACKED, "wifi-2g45-inset", "gps-l1-ceramic", "array-5g8-corporate")) {
            Design design = design(name);
            slowest = Math.max(
                    slowest,
                    row(
                            table,
                            name,
                            store,
                            () -> solver.solve(design, Request.DEFAULT, Progress.NONE),
                            () -> solver.recall(design, Request.DEFAULT, Progress.NONE)
                                    .orElseThrow()));
        }
        liveModel(table, design(STACKED), solver, store);
        table.publish("results.md", "results");
        PathUtils.deleteDirectory(folder);
        System.out.printf(
                Locale.ROOT,
                "%nThe slowest result came back in %.2f s; the target is %.0f s.%n",
                slowest,
                TARGET_SECONDS);
        System.exit(slowest <= TARGET_SECONDS ? 0 : 1);
    }

    private static void liveModel(Table table, Design design, FullWaveSolver solver, ResultStore store) {
        List<Parameter> variables =
                Parameters.of(design).stream().filter(Parameter::isVariable).toList();
        row(
                table,
                STACKED + ", its live model",
                store,
                () -> {
                    LiveSolver live = new LiveSolver(solver);
                    live.grow(design, Neighbourhood.of(design, variables), LiveSolver.GOAL, 30, Progress.NONE);
                    StoredModels.keep(live);
                },
                () -> {
                    if (!StoredModels.recall(new LiveSolver(solver), design, Progress.NONE)) {
                        throw new IllegalStateException("The live model did not come back.");
                    }
                });
    }

    /** @return the seconds that recalling takes */
    private static double row(Table table, String name, ResultStore store, Runnable solve, Runnable recall) {
        long before = store.usage().orElseThrow().used();
        double solving = cpuSeconds(solve);
        long start = System.nanoTime();
        double recalling = cpuSeconds(recall);
        double elapsed = (System.nanoTime() - start) / 1e9;
        table.add(List.of(
                name,
                Table.cell("%.1f", solving),
                Table.cell("%.2f", recalling),
                Table.cell("%.1f", (store.usage().orElseThrow().used() - before) / (double) (1 << 20))));
        return elapsed;
    }

    private static double cpuSeconds(Runnable work) {
        double before = ProcessorTime.seconds();
        work.run();
        return ProcessorTime.seconds() - before;
    }

    private static Design design(String name) throws IOException {
        Example example = new Example(name + ".patchbench", "", "");
        return Designs.of(Projects.subjects(Repository.project(example)).getLast());
    }
}
