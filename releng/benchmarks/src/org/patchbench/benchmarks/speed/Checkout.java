package org.patchbench.benchmarks.speed;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Usage;
import org.patchbench.fullwave.MeshLevel;

/** A version of Patchbench, worked through its command line and its public API alone. */
public final class Checkout {
    public static final String RELEASE = "047c626";

    private static final int STARTS = 3;
    /** A command is not repeated once it has had this long. */
    private static final double ENOUGH_SECONDS = 6;

    private final Path root;

    /** The first command builds the product and archives its classes, so it is not one that is timed. */
    private Checkout(Path root) throws IOException, InterruptedException {
        this.root = root;
        if (new ProcessBuilder(launcher(), "--version").inheritIO().start().waitFor() != 0) {
            throw new IOException("Patchbench does not start in " + root);
        }
    }

    public static Checkout current() throws IOException, InterruptedException {
        return new Checkout(Repository.ROOT);
    }

    /** Taken from the history and built once. Empty where there is no history. */
    public static Optional<Checkout> release() throws IOException, InterruptedException {
        Path state = Repository.folder(".build").toAbsolutePath();
        Path folder = state.resolve("release-" + RELEASE);
        if (!Files.exists(folder)) {
            String archive = state.resolve("release.tar").toString();
            try {
                Usage.of(
                        new ProcessBuilder("git", "-C", Repository.ROOT.toString(), "archive", "-o", archive, RELEASE));
            } catch (IOException noHistory) {
                Files.deleteIfExists(Path.of(archive));
                return Optional.empty();
            }
            Path unpacked = Files.createTempDirectory(state, "unpacking");
            Usage.of(new ProcessBuilder("tar", "-xf", archive, "-C", unpacked.toString()));
            Files.move(unpacked, folder);
            Files.delete(Path.of(archive));
        }
        return Optional.of(new Checkout(folder));
    }

    /** A whole process: the quickest of a few, or the only one if it is long. */
    public Usage analyze(Path project, MeshLevel level) throws IOException, InterruptedException {
        String mesh = level.name().toLowerCase(Locale.ROOT);
        List<Usage> runs = new ArrayList<>();
        while (runs.size() < STARTS && runs.stream().mapToDouble(Usage::seconds).sum() < ENOUGH_SECONDS) {
            runs.add(Usage.of(new ProcessBuilder(
                    launcher(), "analyze", project.toString(), "--solver", "fullwave", "--mesh", mesh, "--json")));
        }
        return runs.stream().min(Comparator.comparingDouble(Usage::seconds)).orElseThrow();
    }

    /** For each project, in one process that runs {@link WarmSolves}. */
    public List<Double> warmCpuSeconds(List<Path> projects) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=50",
                "-cp",
                root.resolve(".build/product/plugins") + "/*" + File.pathSeparator + benchmarkClasses(),
                WarmSolves.class.getName()));
        projects.forEach(project -> command.add(project.toString()));
        return Usage.of(new ProcessBuilder(command))
                .output()
                .lines()
                .map(Double::valueOf)
                .toList();
    }

    private String launcher() {
        return root.resolve("releng/run").toString();
    }

    private static Path benchmarkClasses() throws IOException {
        try {
            return Path.of(WarmSolves.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
