package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a process ended and what it printed. */
record Run(int status, String out, String err) {
    /** How long any process may take. */
    static final int LIMIT_MINUTES = Integer.getInteger("patchbench.minutes", 2);

    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("patchbench", ".out");
        Path err = Files.createTempFile("patchbench", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES))
                    .as("finished")
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Standard output, given that the status is 0. */
    String succeeded() {
        assertThat(status).as(err).isZero();
        return out;
    }
}
