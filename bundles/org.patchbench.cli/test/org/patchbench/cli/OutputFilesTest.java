package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.cli.Examples.WIFI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"export % --format dxf -o %", "export % --format csv --force -o %", "sweep % --csv %"})
    void aProjectIsKnownWhateverItsName(String words) throws IOException {
        Path project = Files.copy(WIFI, folder.resolve("wifi.xml"));
        Run.of(words, project, project).assertRefused("wifi.xml", "project");
        assertThat(project).hasSameBinaryContentAs(WIFI);
    }

    @Test
    void anAnalysersSweepIsReplacedOnlyByForce() throws IOException {
        String measured = "! NanoVNA\n# Hz S RI R 50\n2450000000 0.1 0.2\n";
        Path file = Files.writeString(folder.resolve("wifi.s1p"), measured);
        Run.of("export % -o %", WIFI, file).assertRefused("wifi.s1p", "--force");
        assertThat(file).hasContent(measured);
        Run.of("export % --force -o %", WIFI, file).succeeded();
        Run.of("export % -o %", WIFI, file).succeeded();
        assertThat(file).content().startsWith("! Patchbench");
    }

    @Test
    void notEvenForceReplacesTheDataThatIsRead() throws IOException {
        Path sweep = folder.resolve("board.s1p");
        Run.of("export % -o %", WIFI, sweep).succeeded();
        Path positions = Files.writeString(folder.resolve("places.csv"), "x (mm),y (mm)\n0,0\n60,0\n");
        Run.of("fit % % --force -o %", WIFI, sweep, sweep).assertRefused("board.s1p");
        Run.of("array % --positions % --force -o %", WIFI, positions, positions).assertRefused("places.csv");
        assertThat(sweep).content().startsWith("! Patchbench");
        assertThat(positions).content().startsWith("x (mm)");
    }

    @Test
    void anEmptyPathIsNotTheCurrentFolder() {
        Run.of("export % --format gerber -o %", WIFI, "").assertRefused("The path is empty");
    }

    @Test
    void aMessageStaysOnOneLine() {
        Run.of("analyze % --antenna %", WIFI, "a\nb\u001b[31m").assertRefused("\"a b [31m\"");
    }
}
