package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.patchbench.core.store.ResultStore;

/** The run from which the launcher learns which classes to archive: both solvers, and both kinds of report. */
public final class Training {
    private Training() {}

    /** @param arguments the launcher's project for this */
    public static void main(String[] arguments) throws IOException {
        // An empty store of its own, so that the solver runs and the user's gains nothing.
        Path results = Files.createTempDirectory("patchbench-training");
        ResultStore.share(ResultStore.at(results, 1L << 30));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        int cavity = Main.run(nowhere, nowhere, "analyze", arguments[0]);
        int fullWave = Main.run(
                nowhere,
                nowhere,
                "analyze",
                arguments[0],
                "--antenna=Probe",
                "--solver=fullwave",
                "--mesh=draft",
                "--json");
        try (Stream<Path> files = Files.walk(results)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        System.exit(Math.max(cavity, fullWave));
    }
}
