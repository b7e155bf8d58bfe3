package org.patchbench.benchmarks.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * What a child process took and printed.
 *
 * @param peakBytes its greatest resident memory; zero where the system does not tell
 */
public record Usage(double seconds, double cpuSeconds, long peakBytes, String output) {
    /** @throws IOException if it cannot start or fails */
    public static Usage of(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("patchbench", ".out");
        Path errors = Files.createTempFile("patchbench", ".err");
        try {
            long start = System.nanoTime();
            Process process = command.redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            Duration cpu = Duration.ZERO;
            long peak = 0;
            while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                cpu = process.info().totalCpuDuration().orElse(cpu);
                peak = Math.max(peak, peakBytes(process));
            }
            if (process.exitValue() != 0) {
                throw new IOException(command.command() + " ended with status " + process.exitValue() + ": "
                        + Files.readString(errors).strip());
            }
            return new Usage(
                    (System.nanoTime() - start) / 1e9,
                    cpu.toNanos() / 1e9,
                    peak,
                    Files.readString(output, StandardCharsets.UTF_8));
        } finally {
            Files.delete(output);
            Files.delete(errors);
        }
    }

    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
