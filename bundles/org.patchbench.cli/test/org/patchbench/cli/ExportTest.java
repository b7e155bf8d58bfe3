package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm" conductor="copper"/>
              <antenna name="Long" substrate="FR-4">
                <shape xsi:type="pb:Rectangle" length="29 mm" width="38 mm"/>
                <feed xsi:type="pb:Probe" x="-7 mm" y="0 mm" diameter="1.27 mm"/>
              </antenna>
              <antenna name="Short" substrate="FR-4">
                <shape xsi:type="pb:Rectangle" length="28 mm" width="38 mm"/>
                <feed xsi:type="pb:Probe" x="-7 mm" y="0 mm" diameter="1.27 mm"/>
              </antenna>
            </pb:Project>
            """;

    @TempDir
    Path folder;

    private Path project;
    private Path svg;

    @BeforeEach
    void writeProject() throws IOException {
        project = Files.writeString(folder.resolve("two.patchbench"), PROJECT);
        svg = folder.resolve("plot.svg");
    }

    @Test
    void theTableHoldsTheMinimumThatAnalyzeReports() throws IOException {
        Path csv = folder.resolve("s11.txt");
        Run.of("export % --antenna long --format csv --plot S11 -o %", project, csv)
                .succeeded();
        List<String> lines = Files.readAllLines(csv);
        double least = lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .min()
                .orElseThrow();
        assertThat(lines.getFirst()).isEqualTo("Frequency (Hz),S11 (dB)");
        assertThat(least)
                .isCloseTo(
                        Run.of("analyze % --json", project)
                                .antenna(0)
                                .get("s11_min_db")
                                .getAsDouble(),
                        within(0.01));
    }

    @Test
    void curvesOverlayEveryAntennaAndTakeMarkers() throws IOException {
        Run.of("export % --plot smith --marker 2,45GHz -o %", project, svg).succeeded();
        assertThat(Files.readString(svg)).contains(">Long<", ">Short<", "M1 2.4500 GHz");
    }

    @Test
    void theCavityModelCanOverlayAnotherSolver() throws IOException {
        Run.of("export % --antenna Long --solver ideal --compare -o %", project, svg)
                .succeeded();
        assertThat(Files.readString(svg)).containsPattern("Ideal: \\+\\d.* MHz");
    }

    @Test
    void aPngHasTheSizeAskedFor() throws IOException {
        Path png = folder.resolve("pattern.PNG");
        Run.of("export % --antenna Short --plot pattern --view -90 10 --width 320 --height 240 -o %", project, png)
                .succeeded();
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(640);
    }

    @Test
    void theDrawingGivesMils() throws IOException {
        Run.of("export % --antenna Short --plot drawing --mil -o %", project, svg)
                .succeeded();
        assertThat(Files.readString(svg)).contains("L 1102.4");
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndWritesNothing() {
        Run.of("export % --plot smyth -o %", project, svg).assertRefused("smyth", "smith");
        Run.of("export % --plot currents -o %", project, svg).assertRefused("--antenna");
        Run.of("export % --antenna Long --plot mesh -o %", project, svg).assertRefused("full-wave");
        Run.of("export % --antenna Long --plot mode --mode TM99 -o %", project, svg)
                .assertRefused("TM99", "TM10");
        Run.of("export % --marker 9GHz -o %", project, svg).assertRefused("--marker", "9 GHz");
        Run.of("export % --phase 90 -o %", project, svg).assertRefused("--phase");
        Run.of("export % --compare -o %", project, svg).assertRefused("--solver");
        Run.of("export % --width 99999 -o %", project, svg).assertRefused("--width");
        Run.of("export % -o %", project, folder.resolve("plot")).assertRefused("--format");
        Run.of("export % --format svg -o %", project, project).assertRefused("project");
        assertThat(svg).doesNotExist();
        assertThat(project).hasContent(PROJECT);
    }

    @Test
    void aCircularPatchIsPlottedWhereItWorksOrWhereAsked() {
        Path gps = Examples.FOLDER.resolve("gps-l1-rhcp.patchbench");
        Run.of("export % --plot polar -o %", gps, svg).succeeded();
        assertThat(svg).content(StandardCharsets.UTF_8).contains("1.575");
        Run.of("export % --plot polar --frequency 1.6GHz -o %", gps, svg).succeeded();
        assertThat(svg).content(StandardCharsets.UTF_8).contains("1.6000 GHz");
        Run.of("export % --plot s11 --frequency 1.6GHz -o %", gps, svg).assertRefused("--frequency");
        assertThat(Run.of("compare %", gps).succeeded().out()).containsPattern("Pattern at +1\\.575");
    }
}
