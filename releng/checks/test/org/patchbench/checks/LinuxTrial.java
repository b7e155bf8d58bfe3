package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinuxTrial {
    @TempDir
    Path work;

    /** Commands use nothing native, so those of the archive for Arm run on this Java too. */
    @ParameterizedTest
    @ValueSource(strings = {"x86_64", "x86_64-with-java", "aarch64"})
    void commandsDoTheMainJob(String kind) throws Exception {
        Installation installation = unpack(kind);
        Archive.assertLicensed(installation.folder());
        StackedPatch.byCommands(arguments -> installation.command(work, arguments), work);
    }

    @Test
    void theWorkbenchDoesTheMainJobOnItsOwnJava() throws Exception {
        Installation installation = unpack("x86_64-with-java");
        installation.addProbe();
        Path file = Files.copy(Installation.EXAMPLE, work.resolve("Gehäuse ł.patchbench"));
        try (Probed workbench = new Probed(installation.command(work, List.of(file.toString())))) {
            StackedPatch.inWorkbench(workbench, work, "linux");
            assertThat(ProcessHandle.current().children().flatMap(it -> it.info().command().stream()))
                    .contains(installation.folder().resolve("jre/bin/java").toString());
        }
        assertThat(work.resolve("patchbench-workspace/.metadata/.log")).doesNotExist();
    }

    @Test
    void theDesktopOpensAProjectWithIt() throws Exception {
        Path home = Files.move(unpack("x86_64").folder(), work.resolve("Zoë's $5 \"tools\""));
        Path file = Files.copy(Installation.EXAMPLE, work.resolve("my patch.patchbench"));
        Path entry = work.resolve("data/applications/patchbench.desktop");
        Path opened = work.resolve("opened");
        assertThat(Run.of(new ProcessBuilder("mkfifo", opened.toString())).status())
                .isZero();
        Files.writeString(home.resolve("patchbench"), "#!/bin/sh\necho \"$@\" >'" + opened + "'\n");

        onDesktop(home.resolve("add-to-desktop").toString());
        assertThat(onDesktop("desktop-file-validate", entry.toString())).isEmpty();
        assertThat(onDesktop("gio", "info", file.toString())).contains("application/x-patchbench+xml");
        onDesktop("gio", "open", file.toString());
        assertThat(onDesktop("cat", opened.toString())).isEqualTo(file + "\n");

        onDesktop(home.resolve("add-to-desktop").toString(), "--remove");
        assertThat(entry).doesNotExist();
        assertThat(onDesktop("gio", "info", file.toString())).doesNotContain("x-patchbench");
    }

    private Installation unpack(String kind) throws Exception {
        return new Installation(
                Archive.unpack("linux.gtk." + kind + ".tar.gz", work).resolve("patchbench"));
    }

    private String onDesktop(String... line) throws Exception {
        ProcessBuilder command = new ProcessBuilder(line);
        command.environment().put("XDG_DATA_HOME", work.resolve("data").toString());
        command.environment().put("XDG_CONFIG_HOME", work.resolve("config").toString());
        return Run.of(command).succeeded();
    }
}
