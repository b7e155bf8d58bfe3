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

    private final Process process;
    private final BufferedWriter requests;
    private final Iterator<String> answers;

    Probed(ProcessBuilder command) throws IOException {
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        CompletableFuture.delayedExecutor(Run.LIMIT_MINUTES, TimeUnit.MINUTES).execute(this::kill);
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

    /** The steps are those of the probe's {@code Hand}. */
    void perform(String... steps) throws IOException {
        for (String step : steps) {
            assertThat(ask("do " + step)).as(step).containsExactly("done");
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    @Override
    public void close() throws IOException {
        requests.close();
        assertThat(process.onExit().join().exitValue())
                .as("the workbench's exit status")
                .isZero();
    }
}
