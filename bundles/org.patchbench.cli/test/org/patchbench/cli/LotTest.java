package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.cli.Examples.WIFI;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.math.Statistics;

class LotTest {

    /** The tutorial's, which the benchmark made with the full-wave solver. Each states its true permittivity. */
    private static final Path BOARDS = Path.of("../../docs/lot");

    @TempDir
    private Path folder;

    private static JsonObject spread(JsonObject lot, String figure) {
        return lot.getAsJsonArray("spreads").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(it -> figure.equals(it.get("figure").getAsString()))
                .findFirst()
                .orElseThrow();
    }

    private static Path board(int number) {
        return BOARDS.resolve(String.format(Locale.ROOT, "board-%02d.s1p", number));
    }

    @Test
    void twentyBoardsOfTheFullWaveSolverGiveTheirPermittivityItsScatterAndTheStray() throws IOException {
        DoubleStream.Builder ordinary = DoubleStream.builder();
        for (int number = 1; number <= 20; number++) {
            if (number != 13) {
                ordinary.add(Double.parseDouble(
                        Files.readAllLines(board(number)).getFirst().replaceFirst(".* ", "")));
            }
        }
        Statistics truth = Statistics.of(ordinary.build().toArray());
        Path next = folder.resolve("next.patchbench");
        JsonObject lot = Run.of("lot % % --json -o %", WIFI, BOARDS, next).json();
        assertThat(lot.get("solver").getAsString()).isEqualTo("cavity");
        assertThat(spread(lot, "permittivity").get("mean").getAsDouble()).isCloseTo(truth.mean(), withinPercentage(1));
        assertThat(spread(lot, "permittivity").get("deviation").getAsDouble())
                .isCloseTo(truth.deviation(), withinPercentage(20));
        assertThat(lot.get("outliers").toString()).isEqualTo("[\"board-13\"]");
        assertThat(lot.get("passed").getAsInt() + lot.get("failed").getAsInt()).isEqualTo(20);

        assertThat(next)
                .content()
                .contains("substrate=\"FR-4 (fitted to lot)\"", "<tolerance permittivity=\"2", "etching=\"0 µm\"");
        // Of 19 boards, the share that passes is known to about 0.1.
        assertThat(Run.of("tolerance % --samples 500 --json", next)
                        .json()
                        .get("yield")
                        .getAsDouble())
                .isCloseTo(lot.get("passed").getAsInt() / 19.0, within(0.2));
        assertThat(Run.of("lot % --no-fit --json", next).json().get("passed")).isEqualTo(lot.get("passed"));
    }

    @Test
    void theLoopClosesInPlaceAndARepeatedLotDoesNotCorrectTwice() throws IOException {
        Path project = Files.copy(WIFI, folder.resolve("wifi.patchbench"));
        Run.of("lot % % % --correct -o %", project, board(1), board(13), project)
                .succeeded();
        String once = Files.readString(project);
        assertThat(Run.of("analyze % --json", project)
                        .antenna(0)
                        .get("s11_min_hz")
                        .getAsDouble())
                .isCloseTo(2.45e9, withinPercentage(0.05));
        Run again = Run.of("lot % % % --correct -o %", project, board(1), board(13), project)
                .succeeded();
        assertThat(again.err()).contains("holds these sweeps", "a scatter needs 5");
        assertThat(project).hasContent(once);
    }

    @Test
    void filesThatCannotBeReadAreNamedAndTheRestJudgedInTheOrderOfTheirNumbers() throws IOException {
        Run.of("lot % %", WIFI, folder).assertRefused("0 Touchstone");
        Run.of("lot %", WIFI).assertRefused("no measured boards");
        Files.writeString(folder.resolve("cut.s1p"), "# MHz S RI R 50\n2400 0.1 0.2\n2450 0.1\n");
        Run.of("lot % %", WIFI, folder).assertRefused("cut.s1p:3");
        Files.copy(board(1), folder.resolve("no 10.s1p"));
        Files.copy(board(1), folder.resolve("no 9.s1p"));
        Files.writeString(folder.resolve("notes.md"), "Measured on Monday");
        Run run = Run.of("lot % % --no-fit --json", WIFI, folder);
        assertThat(run.err())
                .contains("cut.s1p:3", "left out", "the same as that of no 9.s1p")
                .doesNotContain("notes.md");
        assertThat(run.json().getAsJsonArray("boards").asList())
                .extracting(it -> it.getAsJsonObject().get("name").getAsString())
                .containsExactly("no 9", "no 10");
        assertThat(run.json().getAsJsonArray("unread")).hasSize(1);
        Run.of("lot % % --layer foam", WIFI, board(1)).assertRefused("--layer", "\"FR-4\"");
    }

    /** The probe makes the E plane lean, so that a mirrored cut would show. */
    @ParameterizedTest
    @ValueSource(strings = {"msi", "pattern-csv"})
    void anExportedPatternLiesOnThePredictionAndIsKept(String format) throws IOException {
        Path project = Files.writeString(folder.resolve("leaning.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
                <substrate name="Thick" permittivity="2.2" lossTangent="0.001" thickness="4 mm"/>
                <antenna name="Leaning" substrate="Thick" frequency="2.2 GHz">
                <shape xsi:type="pb:Rectangle" length="39 mm" width="48 mm"/>
                <feed xsi:type="pb:Probe" x="-9 mm" y="0 mm" diameter="1.27 mm"/>
                </antenna></pb:Project>
                """);
        Path file = folder.resolve("chamber." + format.replace("pattern-", ""));
        Run.of("export % --format % -o %", project, format, file).succeeded();
        Path next = folder.resolve("next.patchbench");
        JsonObject found = Run.of(
                        "pattern % % --json -o %" + ("msi".equals(format) ? "" : " --column gain_dbi"),
                        project,
                        file,
                        next)
                .json();
        assertThat(found.getAsJsonArray("cuts").asList()).hasSize(2);
        assertThat(found.getAsJsonArray("cuts")
                        .get(0)
                        .getAsJsonObject()
                        .get("difference_db")
                        .getAsDouble())
                .isLessThan(0.02);
        Run.of("export % --plot cuts -o %", next, folder.resolve("cuts.svg")).succeeded();
        assertThat(folder.resolve("cuts.svg")).content().contains("φ 0°, chamber", "φ 90°, chamber");
        Run.of("inspect %", file).assertRefused("This is a pattern");
    }

    @Test
    void aTurntablesLevelsAreTurnedToTheBoresightAndPutOnThePeak() throws IOException {
        Path file = Files.writeString(
                folder.resolve("table.csv"),
                IntStream.rangeClosed(1, 35)
                        .mapToObj(i -> 5 * i + "," + (-40 + 20 * Math.log10(Math.sin(Math.toRadians(5 * i)))) + "\n")
                        .collect(Collectors.joining("", "Angle (deg),S21 (dB)\n", "")));
        Run.of("pattern % %", WIFI, file).assertRefused("--plane");
        assertThat(Run.of("pattern % % --plane h", WIFI, file).succeeded().out())
                .contains("give its boresight");
        JsonObject cut = Run.of("pattern % % --plane h --boresight 90 --json", WIFI, file)
                .json()
                .getAsJsonArray("cuts")
                .get(0)
                .getAsJsonObject();
        // A cosine has half its power at ±45°.
        assertThat(cut.get("beamwidth_deg").getAsDouble()).isCloseTo(90, within(0.1));
        assertThat(cut.get("peak_dbi").getAsDouble())
                .isCloseTo(cut.get("predicted_peak_dbi").getAsDouble(), within(1e-6));
    }
}
