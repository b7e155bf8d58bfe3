package org.patchbench.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.model.Samples.WIFI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.model.Samples;
import org.patchbench.model.project.Project;

/** Saves in another process, which runs out of room or is killed. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class InterruptedSaveTest {
    private static final String NOTES = "x".repeat(4_000_000);

    @TempDir
    Path folder;

    /** Saves a long project over a file again and again, and says so after each time. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws IOException {
            Project project = Samples.read(WIFI);
            project.getAntennas().getFirst().setNotes(NOTES);
            byte[] content = ProjectFiles.toBytes(project);
            for (int i = 0; i < 10_000; i++) {
                AtomicFile.write(Path.of(arguments[0]), content);
                System.out.println("saved");
            }
        }
    }

    /** A limit on the size of files fails a write part of the way through, as a full disk does, and needs no root. */
    @Test
    void aFullDiskLeavesTheOldFileAndNoOther() throws Exception {
        Path file = Files.writeString(folder.resolve("a.patchbench"), WIFI);
        Process saver = start("ulimit -f 200", file);

        assertThat(new String(saver.getInputStream().readAllBytes(), UTF_8))
                .contains("IOException")
                .doesNotContain("saved");
        assertThat(file).content(UTF_8).isEqualTo(WIFI);
        assertThat(folder.toFile().list()).containsExactly("a.patchbench");
    }

    @Test
    void aKillAtAnyMomentLeavesAWholeFile() throws Exception {
        Path file = Files.writeString(folder.resolve("a.patchbench"), WIFI);
        for (int pause : List.of(1, 3, 7, 15)) {
            Process saver = start("true", file);
            assertThat(saver.inputReader(UTF_8).readLine()).isEqualTo("saved");
            Thread.sleep(pause);
            saver.destroyForcibly().waitFor();

            assertThat(ProjectFiles.read(file)
                            .getAntennas()
                            .getFirst()
                            .getNotes()
                            .length())
                    .isEqualTo(NOTES.length());
        }
    }

    private static Process start(String limit, Path file) throws IOException {
        return new ProcessBuilder(
                        "bash",
                        "-c",
                        limit + " && exec \"$@\"",
                        "saver",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
    }
}
