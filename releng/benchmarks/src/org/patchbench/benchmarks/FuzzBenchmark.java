package org.patchbench.benchmarks;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.benchmarks.fuzz.Boards;
import org.patchbench.benchmarks.fuzz.Seeds;
import org.patchbench.benchmarks.fuzz.Targets;

/** Fuzzes one reader with Jazzer, guided by coverage. A finding ends the run, and its input is left in the folder. */
public final class FuzzBenchmark {
    private static final Map<String, Class<?>> TARGETS = Map.of(
            "project",
            Targets.ProjectFile.class,
            "touchstone",
            Targets.Touchstone.class,
            "csv",
            Targets.Csv.class,
            "citi",
            Targets.Simulator.class,
            "mdif",
            Targets.Simulator.class,
            "positions",
            Targets.Positions.class,
            "pattern",
            Targets.Patterns.class,
            "quantity",
            Targets.Quantities.class);

    /** They know their files by the content, so they differ in their seeds alone. */
    private static final Set<String> BOARDS = Set.of("kicad", "gerber", "dxf");

    private FuzzBenchmark() {}

    /** @param args the reader; seconds, 600 by default; a folder for the corpus, by default a new one */
    public static void main(String[] args) throws IOException, InterruptedException {
        Class<?> target = args.length == 0 ? null : BOARDS.contains(args[0]) ? Boards.class : TARGETS.get(args[0]);
        if (target == null) {
            throw new IllegalArgumentException("Name one of "
                    + Stream.concat(TARGETS.keySet().stream(), BOARDS.stream())
                            .sorted()
                            .toList());
        }
        Path folder = args.length > 2 ? Path.of(args[2]) : Files.createTempDirectory("patchbench-fuzz");
        Path corpus = Files.createDirectories(folder.resolve(args[0]));
        List<byte[]> seeds = Seeds.of(args[0]);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        Jazzer.main(new String[] {
            "--target_class=" + target.getName(),
            "--instrumentation_includes=org.patchbench.**",
            "--instrumentation_excludes=org.patchbench.cavity.**",
            "--reproducer_path=" + folder,
            "-artifact_prefix=" + folder + "/",
            "-max_total_time=" + (args.length > 1 ? args[1] : "600"),
            "-max_len=8192",
            "-timeout=60",
            corpus.toString()
        });
    }
}
