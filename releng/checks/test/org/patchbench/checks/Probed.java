package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A workbench in another process, worked through the bundle in releng/host/probe. */
final class Probed implements AutoCloseable {
    private static final String ANSWER = "probe: ";
    private static final int LIMIT_MINUTES = 2;

    private final Process process;
    private final BufferedWriter requests;
    private final Iterator<String> answers;

    Probed(ProcessBuilder command) throws IOException {
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        CompletableFuture.delayedExecutor(LIMIT_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        requests = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(ANSWER))
                .iterator();
    }

    List<String> ask(String request) throws IOException {
        requests.write(request + "\n");
        requests.flush();
        assertThat(answers.hasNext()).as("an answer to " + request).isTrue();
        return List.of(answers.next().substring(ANSWER.length()).split("\t"));
    }

    @Override
    public void close() throws IOException {
        requests.close();
        assertThat(process.onExit().join().exitValue())
                .as("the workbench's exit status")
                .isZero();
    }
}
