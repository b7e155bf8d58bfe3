package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.cli.Examples.WIFI;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;

class BoardsTest {
    private static final String REFUSAL = "the board will not be exported";

    @TempDir
    Path folder;

    private Run design(String words) {
        return Run.of("design --loss-tangent 0.002 " + words + " --force -o %", folder.resolve("a.patchbench"));
    }

    private Run export() {
        return Run.of("export % -o %", folder.resolve("a.patchbench"), folder.resolve("a.zip"));
    }

    private static void assertWarnedWithJson(Path project, String warning) {
        for (String command : List.of("analyze", "compare", "array")) {
            Run run = Run.of(command + " % --json", project).succeeded();
            assertThat(run.out()).as(command).containsOnlyOnce(warning);
            assertThat(run.err()).as(command).containsOnlyOnce(warning);
        }
    }

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void whateverDesignWritesIsExportedOrCameWithAWarning() {
        Random random = new Random(3);
        int exported = 0;
        int warned = 0;
        for (int trial = 0; trial < 40; trial++) {
            String words = "--frequency " + any(random, "5.8GHz", "10.5GHz", "24GHz")
                    + " --permittivity " + any(random, "2.2", "3.66", "10.2")
                    + " --thickness " + any(random, "0.127mm", "0.254mm", "0.508mm")
                    + " --shape " + any(random, "rectangle", "circle", "shorted")
                    + " --feed " + any(random, "probe", "inset", "edge", "aperture");
            Run design = design(words);
            if (design.status() == 0) {
                boolean told = design.err().contains(REFUSAL);
                assertThat(export().status()).as(words).isEqualTo(told ? 2 : 0);
                warned += told ? 1 : 0;
                exported += told ? 0 : 1;
            }
        }
        assertThat(exported).isGreaterThan(25);
        assertThat(warned).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--frequency 24GHz --permittivity 2.2 --thickness 0.127mm --shape circle --feed edge",
                "--frequency 10GHz --permittivity 3.66 --thickness 0.127mm --feed inset",
                "--frequency 10GHz --permittivity 10.2 --thickness 0.254mm --shape circle --feed edge",
                "--frequency 24GHz --permittivity 2.2 --thickness 0.127mm --feed aperture"
            })
    void designKeepsToTheUsualTracksAndGapsWhereItCan(String words) {
        assertThat(design(words).succeeded().err()).doesNotContain(REFUSAL);
        export().succeeded();
    }

    @Test
    void aThickProbeIsAnNConnectorsPinOrIsSaidToBeARod() {
        String air = "--frequency 900MHz --permittivity 1 --feed probe --thickness ";
        assertThat(design(air + "21mm").succeeded().out()).contains("diameter 3.04 mm");
        assertThat(export().succeeded().out()).contains("N connector");
        assertThat(design(air + "28mm").succeeded().err()).contains("rod or tube");
    }

    @Test
    void aLineThatIsCutAtTheBoardsEdgeIsSaidToBe() throws IOException {
        Path file = folder.resolve("a.patchbench");
        String project = """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <antenna name="A" substrate="FR-4">
                <shape xsi:type="pb:Rectangle" length="30 mm" width="38 mm"/>
                <feed xsi:type="pb:Line" width="3 mm" inset="8 mm" gap="1 mm" length="%s mm"/>
                <board length="60 mm" width="70 mm"/>
              </antenna>
            </pb:Project>
            """;
        Files.writeString(file, project.formatted("17.5"));
        for (Run run : List.of(Run.of("analyze %", file), export())) {
            assertThat(run.succeeded().err())
                    .containsOnlyOnce("pass the board's edge by 2.5 mm")
                    .contains("is 15 mm long");
        }
        assertWarnedWithJson(file, "edge by 2.5 mm");
        Files.writeString(file, project.formatted("15.005"));
        assertThat(Run.of("analyze %", file).succeeded().err()).isEmpty();
    }

    @Test
    void aProcessPermittivityIsWarnedOfWheneverItIsUsed() {
        String laminate = "--frequency 2.45GHz --thickness 1.27mm --substrate tmm6";
        assertThat(design(laminate).succeeded().err()).containsOnlyOnce("process value");
        assertThat(export().succeeded().err()).containsOnlyOnce("process value");
        assertThat(Run.of("analyze %", folder.resolve("a.patchbench")).err()).containsOnlyOnce("process value");
        assertWarnedWithJson(folder.resolve("a.patchbench"), "process value");
        assertThat(design(laminate + " --permittivity 6.3").err() + export().err())
                .doesNotContain("process value");
    }

    @Test
    void aDesignRemembersItsFrequency() throws IOException {
        design("--frequency 2442MHz --permittivity 4.4 --thickness 1.6mm --feed inset")
                .succeeded();
        assertThat(Designs.of(ProjectFiles.read(folder.resolve("a.patchbench"))
                                .getAntennas()
                                .getFirst())
                        .frequency())
                .hasValue(2442e6);
    }

    @Test
    void aKicadBoardComesWithItsRules() throws IOException {
        Run.of("export % --min-gap 0.1mm -o %", WIFI, folder.resolve("a.kicad_pcb"))
                .succeeded();
        JsonObject rules = JsonParser.parseString(Files.readString(folder.resolve("a.kicad_pro")))
                .getAsJsonObject()
                .getAsJsonObject("board")
                .getAsJsonObject("design_settings")
                .getAsJsonObject("rules");
        assertThat(rules.get("min_copper_edge_clearance").getAsDouble()).isZero();
        assertThat(rules.get("min_clearance").getAsDouble()).isEqualTo(0.1);
        assertThat(rules.get("min_track_width").getAsDouble()).isEqualTo(0.15);
    }

    @Test
    void aUsersKicadSettingsStayEvenWithForce() throws IOException {
        Path settings = Files.writeString(folder.resolve("a.kicad_pro"), "{}");
        assertThat(Run.of("export % --force -o %", WIFI, folder.resolve("a.kicad_pcb"))
                        .succeeded()
                        .err())
                .contains("a.kicad_pro is left as it is");
        assertThat(settings).hasContent("{}");
    }

    @Test
    void aDxfNamesItsUnit() {
        Path file = folder.resolve("a.dxf");
        Run.of("export % -o %", WIFI, file).succeeded();
        assertThat(file).content().contains("9\n$INSUNITS\n70\n4\n");
    }
}
