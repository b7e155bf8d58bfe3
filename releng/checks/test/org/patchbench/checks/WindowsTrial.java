package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Windows archive, under Wine. */
class WindowsTrial {
    private static Wine wine;
    private static Path home;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        wine = Wine.in(Files.createDirectories(Path.of("../../.build/wine")).toRealPath());
        home = Archive.unpack("win32.win32.x86_64.zip", folder).resolve("patchbench");
        Archive.assertLicensed(home);
        new Installation(home).addProbe();
    }

    @AfterAll
    static void stop() throws Exception {
        wine.stop();
    }

    @BeforeEach
    void copyTheExample() throws IOException {
        Files.copy(Installation.EXAMPLE, work.resolve("a.patchbench"));
    }

    @Test
    void commandsDoTheMainJob() throws Exception {
        StackedPatch.byCommands(
                arguments -> {
                    ProcessBuilder command = start("patchbench.com");
                    command.command().addAll(arguments);
                    return command;
                },
                work);
    }

    @Test
    void theWorkbenchOpensADroppedFileDoesTheMainJobAndRestarts() throws Exception {
        Path dropped = Files.copy(Installation.EXAMPLE, work.resolve("Gehäuse ł.patchbench"));
        ProcessBuilder command = start("Patchbench.exe", Wine.path(dropped));
        // Java closes its pipes to a process that ends, so two others hold them open across the restart.
        command.command().addAll(0, List.of("sh", "-c", "cat | \"$@\" | cat", "sh"));
        try (Probed workbench = new Probed(command)) {
            StackedPatch.inWorkbench(workbench, work, "windows");
            workbench.ask("restart");
            workbench.perform("see .*GHz.*");
            Files.copy(Installation.EXAMPLE.resolveSibling("gps-l1-rhcp.patchbench"), work.resolve("gps.patchbench"));
            Run.of(start("patchbench.com", "gps.patchbench")).succeeded();
            workbench.perform("see .* 1\\.57\\d+ GHz.*");
        }
        assertThat(work.resolve("workspace ł/.metadata/.log")).doesNotExist();
    }

    @Test
    void everyWayToStartACommandKeepsItsExitStatus() throws Exception {
        Run typed = Run.of(script(
                "",
                "patchbench analyze absent.patchbench",
                "echo status %errorlevel%",
                "patchbench analyze *.patchbench --check >NUL",
                "echo status %errorlevel%",
                "patchbench.cmd analyze absent.patchbench"));
        assertThat(typed.out()).containsSubsequence("status 2", "status 0");
        assertThat(typed.status()).isEqualTo(2);

        Run started = Run.of(start("Patchbench.exe", "analyze", "Zoë ł.patchbench"));
        assertThat(started.status()).isEqualTo(2);
        assertThat(started.err()).contains("Zoë ł.patchbench");
    }

    @ParameterizedTest
    @CsvSource({"437, 48.9 - j0.9 Ω", "850, 48.9 - j0.9 ohm", "65001, 48.9 − j0.9 Ω"})
    void textStaysRightInAConsoleAFileAndAPipe(int page, String piped) throws Exception {
        String analyze = "patchbench analyze a.patchbench";
        Run run =
                Run.of(script(" | cat >pipe.txt", "chcp " + page, analyze + " >CON", analyze + " >file.txt", analyze));

        assertThat(run.succeeded()).contains("48.9 − j0.9 Ω");
        assertThat(Files.readString(work.resolve("file.txt"))).contains("48.9 − j0.9 Ω");
        assertThat(Files.readString(work.resolve("pipe.txt"), Charset.forName(page == 65_001 ? "UTF-8" : "cp" + page)))
                .contains(piped)
                .doesNotContain("?");
    }

    @Test
    void withoutASuitableJavaItSaysWhatToDo() throws Exception {
        Path moved = Files.move(home.resolve("jre"), home.resolve("other"));
        String release = Files.readString(moved.resolve("release"));
        try {
            ProcessBuilder command = start("patchbench.com", "--version");
            command.environment().put("JAVA_HOME", Wine.path(moved));
            assertThat(Run.of(command).succeeded()).startsWith("Patchbench ");

            Files.writeString(moved.resolve("release"), "JAVA_VERSION=\"17.0.15\"\n");
            Run refused = Run.of(command);
            assertThat(refused.status()).isOne();
            assertThat(refused.err()).contains("Java 21", "adoptium.net");

            Process window = start("Patchbench.exe").start();
            assertThat(window.waitFor(10, TimeUnit.SECONDS))
                    .as("ended without a box")
                    .isFalse();
            Screen.save("windows-no-java");
        } finally {
            wine.stop();
            Files.writeString(moved.resolve("release"), release);
            Files.move(moved, home.resolve("jre"));
        }
    }

    private ProcessBuilder start(String program, String... arguments) {
        ProcessBuilder command = wine.process("wine", home.resolve(program).toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("PATCHBENCH_WORKSPACE", Wine.path(work.resolve("workspace ł")));
        // No test may find the results of another.
        command.environment().put("XDG_CACHE_HOME", Wine.path(work.resolve("cache")));
        return command.directory(work.toFile());
    }

    /** Runs a batch file in a console, whose text is the process's output, with the installation on the PATH. */
    private ProcessBuilder script(String redirection, String... lines) throws IOException {
        Files.writeString(work.resolve("run.cmd"), "@echo off\r\n" + String.join("\r\n", lines) + "\r\n");
        ProcessBuilder command = wine.process("script", "-qec", "wine cmd /c run.cmd" + redirection, "/dev/null");
        command.environment().put("WINEPATH", Wine.path(home));
        return command.directory(work.toFile());
    }
}
