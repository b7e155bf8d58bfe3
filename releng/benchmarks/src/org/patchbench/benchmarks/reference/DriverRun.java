package org.patchbench.benchmarks.reference;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.patchbench.benchmarks.harness.Usage;

/**
 * One run of a reference case in openEMS, by the reference folder's driver, on one thread.
 *
 * @param mesh its refinement; cell sizes go as the inverse, and the error as the inverse square
 * @param error of the match's frequency, in per cent
 */
public record DriverRun(double mesh, double cpuSeconds, double error) {
    public static Path driver() {
        return SolvedCase.folder().resolve("tools").resolve("openems_case.py");
    }

    public static DriverRun run(SolvedCase reference, double mesh) throws IOException, InterruptedException {
        String output = Usage.of(new ProcessBuilder(
                        driver().toString(),
                        SolvedCase.file("openems").toString(),
                        reference.design().name(),
                        "--mesh",
                        Double.toString(mesh)))
                .output();
        JsonObject figures = JsonParser.parseString(output).getAsJsonObject();
        return new DriverRun(
                mesh,
                figures.get("cpu_s").getAsDouble(),
                100 * (figures.get("s11_min_hz").getAsDouble() / reference.expected("s11_min_hz") - 1));
    }
}
