package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What one process has solved, the next only reads. A solve writes its entries anew, and reading one sets its date. */
@EnabledOnOs(OS.LINUX)
class ReopeningTest {
    private static final String LAYOUT = """
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Plain" frequency="2.45 GHz">
                <copper name="ground" plane="true"/>
                <dielectric substrate="FR-4"/>
                <copper name="patch"><rectangle length="28.5 mm" width="36 mm"/></copper>
                <probe x="-7 mm" diameter="1.27 mm" from="ground" to="patch"/>
                <sweep start="2.2 GHz" stop="2.7 GHz"/>
              </layout>
            </pb:Project>
            """;

    /** A solution takes more, and a note or the losses at one frequency less. */
    private static final int SOLUTION_BYTES = 4096;

    @TempDir
    Path work;

    @Test
    void aRestartedWorkbenchAndACommandFindTheResultWithoutASolve() throws IOException, InterruptedException {
        Installation installation = Installation.in(work);
        installation.addProbe();
        String project =
                Files.writeString(work.resolve("plain.patchbench"), LAYOUT).toString();
        String solved;
        try (Probed workbench = new Probed(command(installation, project))) {
            solved = reflection(workbench);
        }
        Map<Path, Object> stored = aged();
        assertThat(stored).isNotEmpty();

        try (Probed workbench = new Probed(command(installation, project))) {
            assertThat(reflection(workbench)).isEqualTo(solved);
        }
        assertThat(read(stored)).isNotEmpty();

        stored = aged();
        Run.of(command(installation, "analyze", project)).succeeded();
        assertThat(read(stored)).isNotEmpty();
        assertThat(aged()).isEqualTo(stored);
    }

    private static String reflection(Probed workbench) throws IOException {
        return workbench.ask("results").stream()
                .filter(row -> row.contains("Operating S11"))
                .findFirst()
                .orElseThrow();
    }

    private ProcessBuilder command(Installation installation, String... arguments) {
        ProcessBuilder command = installation.command(work, List.of(arguments));
        command.environment()
                .putAll(Map.of(
                        "PATCHBENCH_RESULTS", work.resolve("results").toString(), "XDG_CACHE_HOME", "/dev/null"));
        return command;
    }

    /** Each solution with its identity on the disk, after setting its date back. */
    private Map<Path, Object> aged() throws IOException {
        Map<Path, Object> solutions = new HashMap<>();
        try (Stream<Path> files = Files.walk(work.resolve("results"))) {
            for (Path file : files.filter(it -> it.toString().matches(".*/[0-9a-f]{2}/[0-9a-f]+\\.result"))
                    .filter(it -> it.toFile().length() > SOLUTION_BYTES)
                    .toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(0));
                solutions.put(
                        file,
                        Files.readAttributes(file, BasicFileAttributes.class).fileKey());
            }
        }
        return solutions;
    }

    /** Those that have been read since; none may have been written again. */
    private static List<Path> read(Map<Path, Object> solutions) throws IOException {
        for (Map.Entry<Path, Object> solution : solutions.entrySet()) {
            assertThat(Files.readAttributes(solution.getKey(), BasicFileAttributes.class)
                            .fileKey())
                    .isEqualTo(solution.getValue());
        }
        return solutions.keySet().stream()
                .filter(file -> file.toFile().lastModified() > 0)
                .toList();
    }
}
