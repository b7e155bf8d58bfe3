package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.harness.Usage;
import org.patchbench.benchmarks.reference.DriverRun;
import org.patchbench.benchmarks.speed.BesideOpenBlas;
import org.patchbench.benchmarks.speed.BesideOpenEms;
import org.patchbench.benchmarks.speed.Checkout;
import org.patchbench.benchmarks.speed.SpeedPatch;
import org.patchbench.benchmarks.speed.StackCase;
import org.patchbench.benchmarks.speed.TimedSolve;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.MeshLevel;

/**
 * The full-wave solver's time, memory and cancellation, alone and beside the release, OpenBLAS and openEMS. Every solve
 * is made afresh, and each part but {@code release} rewrites its table in the manual.
 *
 * <p>Name parts to run only those, or cases such as {@code A03} and {@code S01} to print only their rows. With
 * {@code brief}, openEMS is refined only as far as a useful lower bound needs.
 */
public final class FullWaveBenchmark {
    private static final String PAGE = "speed.md";
    private static final String BRIEF = "brief";
    private static final List<String> PARTS = List.of("process", "release", "lu", "stacks", "openems");

    private final Path folder;
    private final boolean brief;

    private FullWaveBenchmark(Path folder, boolean brief) {
        this.folder = folder;
        this.brief = brief;
    }

    public static void main(String[] args) throws IOException, InterruptedException {

        List<String> names = new ArrayList<>(List.of(args));
        boolean brief = names.remove(BRIEF);
        FullWaveBenchmark benchmark = new FullWaveBenchmark(Repository.folder(".build/full-wave-benchmark"), brief);
        for (String name : names.isEmpty() ? PARTS : names) {
            benchmark.run(name);
        }
    }

    private void run(String name) throws IOException, InterruptedException {
        switch (name) {
            case "process" -> processes().publish(PAGE, name);
            case "lu" -> BesideOpenBlas.table().publish(PAGE, name);
            case "release" -> {
                Optional<Checkout> release = Checkout.release();
                if (release.isPresent()) {
                    System.out.println(beside(release.get()));
                } else {
                    System.out.println("No comparison with the release: git has no commit " + Checkout.RELEASE + ".");
                }
            }
            case "stacks" -> {
                if (isPresent(StackCase.file())) {
                    stacks(StackCase.read()).publish(PAGE, name);
                }
            }
            case "openems" -> {
                if (isPresent(DriverRun.driver())) {
                    BesideOpenEms.table(BesideOpenEms.CASES, brief, folder).publish(PAGE, name);
                }
            }
            default -> runCase(name);
        }
    }

    private void runCase(String name) throws IOException, InterruptedException {
        if (BesideOpenEms.CASES.contains(name)) {
            if (isPresent(DriverRun.driver())) {
                System.out.println(BesideOpenEms.table(List.of(name), brief, folder));
            }
            return;
        }
        List<StackCase> named = Files.exists(StackCase.file())
                ? StackCase.read().stream()
                        .filter(stack -> stack.id().equals(name))
                        .toList()
                : List.of();
        if (named.isEmpty()) {
            throw new IllegalArgumentException(name + " is none of the parts " + PARTS + ", of the cases "
                    + BesideOpenEms.CASES + " or of those in " + StackCase.file());
        }
        System.out.println(stacks(named));
    }

    private static boolean isPresent(Path file) {
        boolean present = Files.exists(file);
        if (!present) {
            System.out.println("Skipping what needs " + file + ", which is absent.");
        }
        return present;
    }

    private Table processes() throws IOException, InterruptedException {
        Table table = new Table(List.of(
                "2.45 GHz on FR-4",
                "Mesh",
                "Unknowns",
                "Whole process (s)",
                "Warm (s)",
                "Peak memory (MB)",
                "2 × matrix + 200 MB",
                "Slowest cancel (s)"));
        Checkout ours = Checkout.current();
        for (SpeedPatch patch : SpeedPatch.values()) {
            table.add(process(ours, patch, MeshLevel.NORMAL));
        }
        table.add(process(ours, SpeedPatch.LOPSIDED, MeshLevel.FINE));
        return table;
    }

    private List<String> process(Checkout ours, SpeedPatch patch, MeshLevel level)
            throws IOException, InterruptedException {
        Path project = patch.writeIn(folder);
        Usage usage = ours.analyze(project, level);
        TimedSolve solve = TimedSolve.of(project, level);
        return List.of(
                patch.title(),
                level.name().toLowerCase(Locale.ROOT),
                Integer.toString(solve.unknowns()),
                Table.cell("%.1f", usage.seconds()),
                Table.cell("%.2f", solve.seconds()),
                Table.cell("%.0f", usage.peakBytes() / 1e6),
                Table.cell("%.0f", 32e-6 * solve.unknowns() * solve.unknowns() + 200),
                Table.cell("%.2f", solve.slowestCancel()));
    }

    private Table beside(Checkout release) throws IOException, InterruptedException {
        Table table = new Table(List.of(
                "2.45 GHz on FR-4",
                "CPU, warm (s)",
                "The release's (s)",
                "Its over ours",
                "Whole process (s)",
                "The release's (s)",
                "Ours over its"));
        List<Path> projects = new ArrayList<>();
        for (SpeedPatch patch : SpeedPatch.values()) {
            projects.add(patch.writeIn(folder));
        }
        Checkout ours = Checkout.current();
        List<Double> warm = ours.warmCpuSeconds(projects);
        List<Double> warmBefore = release.warmCpuSeconds(projects);
        for (SpeedPatch patch : SpeedPatch.values()) {
            int i = patch.ordinal();
            double whole = ours.analyze(projects.get(i), MeshLevel.NORMAL).seconds();
            double wholeBefore =
                    release.analyze(projects.get(i), MeshLevel.NORMAL).seconds();
            table.add(List.of(
                    patch.title(),
                    Table.cell("%.2f", warm.get(i)),
                    Table.cell("%.2f", warmBefore.get(i)),
                    Table.cell("%.1f", warmBefore.get(i) / warm.get(i)),
                    Table.cell("%.2f", whole),
                    Table.cell("%.2f", wholeBefore),
                    Table.cell("%.2f", whole / wholeBefore)));
        }
        return table;
    }

    private Table stacks(List<StackCase> stacks) throws IOException, InterruptedException {
        Table table = new Table(List.of(
                "Stack",
                "Ground",
                "Unknowns",
                "Warm (s)",
                "Whole process (s)",
                "Peak memory (MB)",
                "Slowest cancel (s)"));
        Checkout ours = Checkout.current();
        for (StackCase stack : stacks) {
            Path project = stack.writeIn(folder);
            try {
                TimedSolve solve = TimedSolve.of(project, MeshLevel.NORMAL);
                Usage usage = ours.analyze(project, MeshLevel.NORMAL);
                table.add(List.of(
                        stack.id(),
                        stack.ground(),
                        Integer.toString(solve.unknowns()),
                        Table.cell("%.2f", solve.seconds()),
                        Table.cell("%.1f", usage.seconds()),
                        Table.cell("%.0f", usage.peakBytes() / 1e6),
                        Table.cell("%.2f", solve.slowestCancel())));
            } catch (SolveException refusal) {
                System.out.println(stack.id() + " is refused: " + refusal.getMessage());
                table.add(List.of(stack.id(), stack.ground(), "refused", "–", "–", "–", "–"));
            }
        }
        return table;
    }
}
