package org.patchbench.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.harness.Usage;
import org.patchbench.benchmarks.scaling.LayoutWork;

/** Time and memory as the input grows tenfold. It rewrites the manual's tables; with the argument "layouts", only theirs. */
public final class ScalingBenchmark {
    private static final int USUAL_TILES = 50;
    private static final int RUNS = 3;

    private record Cost(double seconds, double bytes) {}

    private ScalingBenchmark() {}

    public static void main(String[] args) throws Exception {
        layouts();
        if (!List.of(args).contains("layouts")) {
            commands();
        }
    }

    /** In this process, since the start of Java would hide the growth. The large layout goes first, and warms it up. */
    private static void layouts() throws Exception {
        Table table = new Table(List.of("Step", "Usual (s)", "Tenfold (s)", "Growth in time", "Growth in memory"));
        Path folder = Files.createTempDirectory("patchbench-scaling");
        try {
            Map<String, Callable<?>> usual = LayoutWork.steps(USUAL_TILES, folder);
            for (Map.Entry<String, Callable<?>> step :
                    LayoutWork.steps(10 * USUAL_TILES, folder).entrySet()) {
                Cost large = least(step.getValue());
                Cost small = least(Objects.requireNonNull(usual.get(step.getKey())));
                table.add(List.of(
                        step.getKey(),
                        Table.cell("%.2f", small.seconds),
                        Table.cell("%.2f", large.seconds),
                        Table.cell("%.0f ×", large.seconds / small.seconds),
                        Table.cell("%.0f ×", large.bytes / small.bytes)));
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
        table.publish("limits.md", "layouts");
    }

    /** The processor time and the memory that the quickest run takes. */
    private static Cost least(Callable<?> step) throws Exception {
        ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            long nanoseconds = thread.getCurrentThreadCpuTime();
            long bytes = thread.getCurrentThreadAllocatedBytes();
            step.call();
            costs.add(new Cost(
                    (thread.getCurrentThreadCpuTime() - nanoseconds) / 1e9,
                    thread.getCurrentThreadAllocatedBytes() - bytes));
        }
        return Collections.min(costs, Comparator.comparingDouble(Cost::seconds));
    }

    private static void commands() throws IOException, InterruptedException {
        Table table = new Table(List.of("Command", "Input", "Time (s)", "Peak memory (MB)"));
        Path project = Files.createTempFile("scaling", ".patchbench");
        Path sweep = Files.createTempFile("scaling", ".s1p");
        try {
            for (int antennas : List.of(5, 50, 500, 5000)) {
                writeProject(project, antennas);
                table.add(row("analyze", project, antennas, "antennas"));
            }
            for (int points : List.of(10_000, 100_000, 1_000_000)) {
                writeSweep(sweep, points);
                table.add(row("inspect", sweep, points, "points"));
            }
        } finally {
            Files.delete(project);
            Files.delete(sweep);
        }
        table.publish("limits.md", "scaling");
    }

    /** The second run, since the first may build the product. */
    private static List<String> row(String command, Path file, int size, String unit)
            throws IOException, InterruptedException {
        String launcher = Repository.ROOT.resolve("releng/run").toString();
        Usage.of(new ProcessBuilder(launcher, "--version"));
        Usage usage = Usage.of(new ProcessBuilder(launcher, command, file.toString(), "--json"));
        return List.of(
                "`" + command + "`",
                Table.cell("%,.0f " + unit, size),
                Table.cell("%.1f", usage.seconds()),
                Table.cell("%.0f", usage.peakBytes() / 1e6));
    }

    private static void writeProject(Path file, int antennas) throws IOException {
        StringBuilder text = new StringBuilder("""
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
                <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
                """);
        for (int i = 0; i < antennas; i++) {
            text.append(String.format(Locale.ROOT, """
                    <antenna name="%d" substrate="FR-4"><shape xsi:type="pb:Rectangle" length="%.3f mm" width="38 mm"/>
                    <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.27 mm"/></antenna>
                    """, i, 26 + i / 1000.0));
        }
        Files.writeString(file, text.append("</pb:Project>\n"));
    }

    private static void writeSweep(Path file, int points) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("# Hz S RI R 50\n");
            for (int i = 0; i < points; i++) {
                out.write((2_000_000_000L + 1000L * i) + " " + (float) Math.cos(3.0 * i / points) / 2 + " 0.1\n");
            }
        }
    }
}
