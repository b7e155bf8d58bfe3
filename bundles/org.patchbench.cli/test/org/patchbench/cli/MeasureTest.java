package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.patchbench.cli.Examples.WIFI;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
    private static final String PROJECT = """
        <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
          <substrate name="FR-4" permittivity="%s" lossTangent="0.02" thickness="1.6 mm" conductor="%s"/>
          <antenna name="Wi-Fi" substrate="FR-4">%s</antenna>
        </pb:Project>
        """;
    private static final String INSET = """
        <shape xsi:type="pb:Rectangle" length="29 mm" width="37.5 mm"/>
        <feed xsi:type="pb:Line" width="3.1 mm" inset="7 mm" gap="1 mm" length="15 mm"/>
        """;

    @TempDir
    private Path folder;

    private Path project(double permittivity, String conductor, String antenna) throws IOException {
        return Files.writeString(
                folder.resolve(permittivity + ".patchbench"), PROJECT.formatted(permittivity, conductor, antenna));
    }

    private static Path reference(String name) {
        Path file = Path.of(System.getProperty("patchbench.shared", "../shared"), "reference", name);
        assumeTrue(Files.exists(file), "The reference files are absent");
        return file;
    }

    @Test
    void theLoopClosesInPlaceAndARepeatedFitDoesNotCorrectTwice() throws IOException {
        Path sweep = folder.resolve("board.s1p");
        Run.of("export % -o %", project(4.6, "copper", INSET), sweep).succeeded();
        assertThat(Run.of("inspect % --json", sweep).json().keySet())
                .contains("ports", "points", "first_hz", "last_hz", "reference_ohm", "s11_min_hz", "s11_min_db");
        Path design = project(4.3, "copper", INSET);
        double planned =
                Run.of("analyze % --json", design).antenna(0).get("s11_min_hz").getAsDouble();
        for (int round = 0; round < 2; round++) {
            JsonObject fit =
                    Run.of("fit % % --json -o %", design, sweep, design).json();
            assertThat(fit.get("permittivity").getAsDouble()).isCloseTo(4.6, within(0.002));
            assertThat(fit.get("loss_tangent").getAsDouble()).isCloseTo(0.02, within(2e-4));
            assertThat(fit.get("rms_error").getAsDouble()).isLessThan(0.003);
            assertThat(Run.of("analyze % --json", design)
                            .antenna(0)
                            .get("s11_min_hz")
                            .getAsDouble())
                    .isCloseTo(planned, withinPercentage(0.03));
            assertThat(design)
                    .content()
                    .containsOnlyOnce("<measurement ")
                    .containsOnlyOnce("<substrate name=\"FR-4 (fitted to board)");
        }
        Run.of("export % -o %", design, folder.resolve("report.html")).succeeded();
        assertThat(folder.resolve("report.html")).content().contains("board (other dimensions)");
    }

    @Test
    void aSweepOfOpenEmsGivesItsPermittivityAndADesignThatTheFullWaveSolverAccepts() throws IOException {
        Path corrected = folder.resolve("next.patchbench");
        JsonObject fit = Run.of(
                        "fit % % --json --target 2.45GHz -o %",
                        project(4.56, "perfect", INSET), reference("sweeps/B01.s1p"), corrected)
                .json();
        assertThat(fit.get("permittivity").getAsDouble()).isCloseTo(4.3, withinPercentage(2));
        Files.writeString(
                corrected,
                Files.readString(corrected)
                        .replaceAll(
                                "permittivity=\"[^\"]*\" lossTangent=\"[^\"]*\"",
                                "permittivity=\"4.3\" lossTangent=\"0.02\""));
        assertThat(Run.of("analyze % --json --solver fullwave", corrected)
                        .antenna(0)
                        .get("s11_min_hz")
                        .getAsDouble())
                .isCloseTo(2.45e9, withinPercentage(0.3));
    }

    /** Pablo Dietz's board. He fitted 4.253 with FEKO. */
    @Test
    void aRealBoardGoesThroughTheWholeLoop() throws IOException {
        Path design = project(4.5, "copper", """
            <shape xsi:type="pb:Rectangle" length="28.55 mm" width="37.35 mm"/>
            <feed xsi:type="pb:Line" width="3.05 mm" inset="7.94 mm" gap="1.4 mm" length="15.7 mm"/>
            <board length="60 mm" width="70 mm"/>
            """);
        JsonObject fit = Run.of("fit % % --json --target 2.44GHz -o %", design, reference("dietz-2g4.s1p"), design)
                .json();
        assertThat(fit.get("quality").getAsString()).isEqualTo("good");
        assertThat(fit.get("permittivity").getAsDouble()).isBetween(4.2, 4.45);
        assertThat(fit.get("warnings").toString()).contains("above 1");
        // From 2482.4 MHz a length of 28.55 mm must grow by about the same 1.7 %.
        assertThat(fit.getAsJsonObject("correction").get("trim_m").getAsDouble())
                .isCloseTo(-0.5e-3, within(0.05e-3));
        assertThat(Run.of("export % --format gerber -o %", design, folder.resolve("next"))
                        .succeeded()
                        .out())
                .contains("top-copper.gtl");
    }

    @Test
    void aPoorFitWritesNoProject() throws IOException {
        Path load = Files.writeString(
                folder.resolve("load.csv"),
                IntStream.range(2000, 3000)
                        .mapToObj(f -> f + ",-30\n")
                        .collect(Collectors.joining("", "MHz,dB\n", "")));
        Run run = Run.of("fit % % -o %", project(4.3, "copper", INSET), load, folder.resolve("next.patchbench"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("A poor fit").doesNotContain("Permittivity");
        assertThat(folder.resolve("next.patchbench")).doesNotExist();
    }

    @Test
    void anUnlikelySweepWritesAProjectOnlyIfTrusted() throws IOException {
        Path sweep = folder.resolve("other.s1p");
        Run.of("export % -o %", project(5.2, "copper", INSET), sweep).succeeded();
        Path design = project(4.3, "copper", INSET);
        Path next = folder.resolve("next.patchbench");
        JsonObject fit = Run.of("fit % % --json", design, sweep).json();
        assertThat(fit.get("unlikely").getAsBoolean()).isTrue();
        assertThat(fit.get("quality").getAsString()).isEqualTo("poor");
        assertThat(fit.keySet()).contains("permittivity").doesNotContain("correction");
        Run doubted = Run.of("fit % % -o %", design, sweep, next);
        assertThat(doubted.status()).isEqualTo(1);
        assertThat(doubted.out()).containsOnlyOnce("unlikely to be that board").doesNotContain("good", "fair", "poor");
        assertThat(doubted.err()).contains("--trust");
        assertThat(next).doesNotExist();
        Run.of("fit % % --trust -o %", design, sweep, next).succeeded();
        assertThat(next).content().contains("(fitted to other)");
    }

    @Test
    void badInputIsRefusedInOneLine() throws IOException {
        Path design = project(4.3, "copper", INSET);
        Path vague = Files.writeString(
                folder.resolve("ena.csv"), "Frequency,Formatted Data,Formatted Data\n1e8,-3,5\n2e8,-4,6\n");
        Run.of("inspect %", vague).assertRefused("ena.csv:2:", "--columns");
        assertThat(Run.of("inspect % --columns db", vague).succeeded().out()).contains("−4.00 dB at 200 MHz");
        Run.of("inspect %", folder.resolve("none.s1p")).assertRefused("no such file");
        Run.of("inspect %", folder).assertRefused(folder.toString());
        Run.of("fit % % --columns db", design, vague).assertRefused("ena.csv", "only 2 points");
        Run.of("export % --format gerber --min-gap 2mm -o %", design, folder.resolve("g"))
                .assertRefused("A gap on the top");
        assertThat(folder.resolve("g")).doesNotExist();
        Run.of("export % --format gerber -o %", design, vague).assertRefused("It is a file");
        Run.of("export % --format dxf --plot smith -o %", design, folder.resolve("a"))
                .assertRefused("--plot does not apply");
        Run.of("export % --format step -o %", design, folder.resolve("a")).assertRefused("gerber, kicad");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--converge", "--solver ideal"})
    void aFitRefusesASolverThatItCannotUse(String option, @TempDir Path place) {
        Path board = place.resolve("board.s1p");
        Run.of("export % -o %", WIFI, board).succeeded();
        Run.of("fit % % " + option, WIFI, board).assertRefused(option);
    }
}
