package org.patchbench.cli;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs commands one after another in a second JVM, which has the launcher's collector and a heap of 256 MB. */
final class SmallHeap implements AutoCloseable {
    private static final Gson JSON = new Gson();

    private final Process process;

    private record Request(String words, String[] values) {}

    SmallHeap() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-Xmn64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** As {@link Run#of}. */
    Run run(String words, Object... values) throws IOException {
        Request request =
                new Request(words, Stream.of(values).map(String::valueOf).toArray(String[]::new));
        process.outputWriter(StandardCharsets.UTF_8)
                .append(JSON.toJson(request) + "\n")
                .flush();
        return JSON.fromJson(process.inputReader(StandardCharsets.UTF_8).readLine(), Run.class);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    public static void main(String[] arguments) {
        PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> JSON.fromJson(line, Request.class))
                .forEach(request -> answers.println(JSON.toJson(Run.of(request.words, (Object[]) request.values))));
    }
}
