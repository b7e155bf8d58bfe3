package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.benchmarks.calibration.FamilyFit;
import org.patchbench.benchmarks.calibration.Run;
import org.patchbench.benchmarks.calibration.TrainingDesigns;
import org.patchbench.benchmarks.reference.Table;
import org.patchbench.core.cavity.fit.Calibration;
import org.patchbench.core.cavity.fit.Family;
import org.patchbench.core.design.Design;

/** Regenerates every coefficient of the cavity model from full-wave runs, which it keeps in a folder. */
public final class CalibrationBenchmark {
    private static final String TARGET = "bundles/org.patchbench.core/src/org/patchbench/core/cavity/fit";
    private static final String HEADER = """
        # Written by releng/benchmark calibration; see docs/cavity-model.md.
        # family.slot = degree; lower bounds of the variables; upper bounds; coefficients
        """;

    private CalibrationBenchmark() {}

    /** @param args a folder for the runs, so that the fit can be repeated without them; by default a new one */
    public static void main(String[] args) throws IOException {
        Path cache = args.length > 0 ? Path.of(args[0]) : Files.createTempDirectory("patchbench-calibration");
        System.out.println("Full-wave runs are kept in " + cache + "\n");
        Table table = new Table(List.of(
                "Family", "Fitted on", "Held back", "Frequency error, RMS", "Worst", "Largest S11 error, median"));
        Map<String, String> entries = new LinkedHashMap<>();
        for (Family family : Family.values()) {
            List<Run> runs = new ArrayList<>();
            for (Design design : TrainingDesigns.of(family)) {
                Run.of(design, cache).ifPresent(runs::add);
            }
            List<String> row = new FamilyFit(family).addTo(entries, runs);
            System.out.println(row);
            table.add(row);
            write(entries);
        }
        table.publish("cavity-model.md", "calibration");
    }

    private static void write(Map<String, String> entries) throws IOException {
        StringBuilder text = new StringBuilder(HEADER);
        entries.forEach(
                (key, value) -> text.append(key).append(" = ").append(value).append('\n'));
        Files.writeString(Path.of(System.getProperty("patchbench.root"), TARGET, Calibration.FILE), text);
    }
}
