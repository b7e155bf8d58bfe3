package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.cli.Examples.WIFI;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
    private static final String BAND =
            "<requirements start='2.44 GHz' stop='2.46 GHz' returnLoss='10 dB' height='2 mm'/>";

    @TempDir
    Path folder;

    private static String antenna(String name, String length, String parts) {
        return """
            <antenna name="%s" substrate="FR-4">
              <shape xsi:type="pb:Rectangle" length="%s" width="38 mm"/>
              <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.3 mm"/>
              <sweep start="2.2 GHz" stop="2.7 GHz" points="501"/>
              %s
            </antenna>\
            """.formatted(name, length, parts);
    }

    private Path project(String antennas) throws IOException {
        return Files.writeString(folder.resolve("a.patchbench"), """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
            <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
            %s
            </pb:Project>\
            """.formatted(antennas));
    }

    private static double number(JsonObject json, String key) {
        return json.get(key).getAsDouble();
    }

    @Test
    void aDetunedAntennaFailsTheCheckUntilItIsOptimised() throws IOException {
        Path file = project(antenna("A", "29.6 mm", BAND));
        Run failed = Run.of("analyze % --check --json", file);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).hasLineCount(1).contains("antenna \"A\"", "return loss by");
        assertThat(failed.out())
                .isEqualTo(Run.of("analyze % --json", file).succeeded().out());
        assertThat(Run.of("analyze %", file).succeeded().out())
                .containsPattern("Return loss .* Fail")
                .containsPattern("Height .*\\+0.40 mm +Pass");

        JsonObject best = Run.of(
                        "optimize % --vary shape.length=27:30 --vary feed.x --trials 60 --json -o %", file, file)
                .json()
                .getAsJsonObject("best");
        JsonObject checked = Run.of("analyze % --check --json", file).antenna(0);
        assertThat(number(checked, "s11_min_hz")).isCloseTo(2.45e9, within(8e6));
        assertThat(number(checked.getAsJsonArray("requirements").get(0).getAsJsonObject(), "margin"))
                .isCloseTo(
                        number(best.getAsJsonArray("requirements").get(0).getAsJsonObject(), "margin"), within(0.05));
    }

    @Test
    void theVerdictHoldsForABandBeyondTheSweep() throws IOException {
        Path file = project(antenna("A", "28.6 mm", "<requirements start='2.45 GHz' stop='3 GHz' returnLoss='3'/>"));
        JsonObject found = Run.of("analyze % --json", file)
                .antenna(0)
                .getAsJsonArray("requirements")
                .get(0)
                .getAsJsonObject();
        assertThat(number(found, "at_hz")).isGreaterThan(2.7e9);
        assertThat(found.get("passes").getAsBoolean()).isFalse();
    }

    @Test
    void faultyRequirementsStopOnlyTheCheckAndMissingOnesAreMentioned() throws IOException {
        Path file = project(antenna("A", "28.6 mm", "<requirements start='2.45 GHz' gain='high'/>"));
        assertThat(Run.of("analyze %", file).succeeded().err()).contains("warning", "not a level");
        Run.of("analyze % --check", file).assertRefused("a.patchbench:7", "not a level");
        assertThat(Run.of("analyze % --check", project(antenna("A", "28.6 mm", "")))
                        .succeeded()
                        .err())
                .contains("no requirements");
    }

    @Test
    void aSweepsPointIsWhatAnalysingThatDesignGives() throws IOException {
        double alone = number(
                Run.of("analyze % --json", project(antenna("A", "29 mm", "")))
                        .antenna(0)
                        .getAsJsonObject("operating"),
                "match_hz");
        Path file = project(antenna("A", "28.6 mm", BAND));
        Path table = folder.resolve("points.csv");
        Path map = folder.resolve("map.SVG");
        JsonArray points = Run.of(
                        "sweep % --vary Shape.Length=28,5:29mm:2 --vary feed.x=-30:-7:2 --json --csv % --plot map %",
                        file, table, map)
                .json()
                .getAsJsonArray("points");
        assertThat(points.get(0).getAsJsonObject().get("solved").getAsBoolean()).isFalse();
        assertThat(number(points.get(3).getAsJsonObject(), "s11_min_hz")).isEqualTo(alone);
        assertThat(Files.readAllLines(table)).hasSize(5).last().asString().startsWith("0.029,-0.007,");
        assertThat(map).content(StandardCharsets.UTF_8).contains("Patch length (mm)", "Probe x (mm)");
    }

    @Test
    void theYieldIsRepeatableAndItsTablesAddUp() throws IOException {
        Path file = project(antenna("A", "28.6 mm", BAND));
        Path boards = folder.resolve("boards.csv");
        Path histogram = folder.resolve("histogram.csv");
        JsonObject found = Run.of(
                        "tolerance % --samples 400 --json --csv % --plot histogram %", file, boards, histogram)
                .json();
        assertThat(Run.of("tolerance % --samples 400 --json", file).json()).isEqualTo(found);
        assertThat(Run.of("tolerance % --samples 400 --json --seed 2", file)
                        .json()
                        .get("s11_min_mean_hz"))
                .isNotEqualTo(found.get("s11_min_mean_hz"));
        long passed = Math.round(400 * number(found, "yield"));
        assertThat(passed).isBetween(1L, 399L);
        assertThat(Files.readAllLines(boards))
                .hasSize(401)
                .filteredOn(line -> line.endsWith(",true"))
                .hasSize((int) passed);
        List<String[]> bins = Files.readAllLines(histogram).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertThat(bins.stream().mapToLong(cells -> Long.parseLong(cells[2])).sum())
                .isEqualTo(400);
        assertThat(bins.stream().mapToLong(cells -> Long.parseLong(cells[4])).sum())
                .isEqualTo(passed);
        // The frequency goes nearly as 1/√εr, and 5 % is three standard deviations.
        assertThat(number(found, "s11_min_deviation_hz")).isCloseTo(2.45e9 * 0.05 / 3 / 2, withinPercentage(15));
    }

    @Test
    void theCentredProjectHasTheYieldThatWasPromised() throws IOException {
        Path centred = folder.resolve("centred.patchbench");
        JsonObject found = Run.of(
                        "tolerance % --samples 400 --centre --json -o %",
                        project(antenna("A", "29.1 mm", BAND)), centred)
                .json();
        assertThat(number(found, "yield")).isGreaterThan(number(found, "yield_before") + 0.1);
        assertThat(number(Run.of("tolerance % --json", centred).json(), "yield"))
                .isCloseTo(number(found, "yield"), within(0.005));
    }

    @Test
    void aComparisonShowsWhatDiffersAndKeepsNamesAsText() throws IOException {
        Path file = project(antenna("=A", "28.6 mm", BAND)
                + antenna("B", "30 mm", BAND)
                + antenna("Left out", "31 mm", "").replace("<antenna", "<antenna compared='false'"));
        Path table = folder.resolve("both.csv");
        assertThat(Run.of("compare % --csv %", file, table).succeeded().out())
                .containsPattern("Patch length +28.6 mm +30 mm")
                .doesNotContain("Patch width", "Left out");
        assertThat(Files.readAllLines(table).get(1)).startsWith("'=A,");
        assertThat(Run.of("compare % --json", file).antenna(1).get("passes").getAsBoolean())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sweep % --vary feed.inset | no parameter
        sweep % --vary shape.length=28 | not of the form
        sweep % --vary shape.length=28:29:1000000 | 2 to 101
        sweep % --vary shape.length=28:2GHz | 2GHz
        sweep % --figure beauty | no figure
        sweep % --plot map m.svg | family
        sweep % --plot figure m.pdf | must end in
        sweep % --csv other.patchbench | place of a project
        sweep % --csv no/such/folder.csv | no folder
        sweep % --converge | --mesh
        optimise % | no requirements
        tolerance % --samples many | --samples
        tolerance % -o b.patchbench | --centre
        """)
    void badInputIsRefusedBeforeAnythingIsSolved(String words, String message) throws IOException {
        Run.of(words, project(antenna("A", "28.6 mm", ""))).assertRefused(message);
    }

    @Test
    void anotherFileIsNotReplacedUnasked() throws IOException {
        Path other = Files.writeString(folder.resolve("other.patchbench"), "mine");
        Run.of("optimise % -o %", project(antenna("A", "28.6 mm", BAND)), other).assertRefused("--force");
        assertThat(other).hasContent("mine");
    }

    @Test
    void aRangeSharesItsUnitAndAnImpossibleOneIsBadInput() {
        assertThat(Run.of("sweep % --vary shape.length=1.1:1.2in:2 --json", WIFI)
                        .succeeded()
                        .out())
                .contains("\"shape.length\": 0.02794", "\"shape.length\": 0.03048");
        Run.of("sweep % --vary shape.length=1:2", WIFI).assertRefused("No point");
    }
}
