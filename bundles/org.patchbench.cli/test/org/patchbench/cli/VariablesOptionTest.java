package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariablesOptionTest {
    private static final String PROJECT = """
        <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <variable name="er" value="4.3"/>
          <variable name="f0" value="2.45 GHz"/>
          <substrate name="FR-4" permittivity="er" lossTangent="0.02" thickness="1.6 mm"/>
          <antenna name="A" substrate="FR-4">
            <variable name="L" value="29.6 mm"/>
            <variable name="W" value="1.3 * L"/>
            <shape xsi:type="pb:Rectangle" length="L" width="W"/>
            <feed xsi:type="pb:Line" width="3.1 mm" inset="L / 2 - 7 mm" gap="1 mm" length="15 mm"/>
            <requirements start="f0 - 10 MHz" stop="f0 + 10 MHz" returnLoss="10 dB"/>
          </antenna>
        </pb:Project>
        """;
    private static final String[] FORMULAS = {"length=\"L\" width=\"W\"", "\"1.3 * L\"", "inset=\"L / 2 - 7 mm\""};

    @TempDir
    Path folder;

    private Path project(String text) throws IOException {
        return Files.writeString(folder.resolve("a.patchbench"), text);
    }

    private static double dip(String options, Path file) {
        return Run.of("analyze % --json " + options, file)
                .antenna(0)
                .get("s11_min_hz")
                .getAsDouble();
    }

    @Test
    void settingAVariableGivesWhatThePlainNumbersGive() throws IOException {
        double plain = dip(
                "",
                project(PROJECT.replace("\"L\" width=\"W\"", "\"30 mm\" width=\"39 mm\"")
                        .replace("L / 2 - 7 mm", "8 mm")
                        .replace("permittivity=\"er\"", "permittivity=\"4.5\"")));
        Path file = project(PROJECT);

        assertThat(dip("--set L=30 --set er=4,5", file)).isEqualTo(plain);
        assertThat(dip("--set W=39mm --set L=W/1.3 --set er=9/2", file)).isEqualTo(plain);
        assertThat(file).hasContent(PROJECT);
    }

    @Test
    void whatCannotBeSetOrVariedIsRefusedByName() throws IOException {
        Path file = project(PROJECT);

        Run.of("analyze % --set X=1", file).assertRefused("--set", "\"X\"", "er, f0, L, W");
        Run.of("analyze % --set L", file).assertRefused("L=28.6mm");
        Run.of("analyze % --set L=3GHz", file).assertRefused("--set L", "not a length");
        Run.of("analyze % --set L=W", file).assertRefused("a.patchbench:6", "depends on itself");
        Run.of("sweep % --vary W=38:40", file).assertRefused("W is worked out from L");
        Run.of("sweep % --vary f0=2.4:2.5GHz", file).assertRefused("f0 cannot be varied", "<requirements>");
    }

    @Test
    void aSweepOfAVariableMovesEveryFieldOfIt() throws IOException {
        Path file = project(PROJECT);

        JsonObject first = Run.of("sweep % --vary L=28:30:2 --json", file).first("points");

        assertThat(first.get("s11_min_hz").getAsDouble()).isCloseTo(dip("--set L=28", file), withinPercentage(1e-4));
    }

    @Test
    void theOptimiserWritesVariablesInPlaceAlongWithThoseThatWereSet() throws IOException {
        Path file = project(PROJECT);

        assertThat(Run.of("optimise % --vary L=27:30 --trials 30 --set er=4.4 -o %", file, file)
                        .succeeded()
                        .err())
                .doesNotContain("has changed");

        assertThat(file).content().contains(FORMULAS).contains("value=\"4.4\"").doesNotContain("29.6 mm");
        Run.of("analyze % --check", file).succeeded();
    }

    @Test
    void tolerancesActOnTheNumbersAlone() throws IOException {
        String command = "tolerance % --samples 200 --json";
        String parametric =
                PROJECT.replace("29.6 mm", "29 mm").replace("length=\"15 mm\"", "length=\"c0 / f0 / 4 / sqrt(er)\"");
        String plain = PROJECT.replace("\"L\" width=\"W\"", "\"29 mm\" width=\"37.7 mm\"")
                .replace("L / 2 - 7 mm", "7.5 mm")
                .replace("15 mm", "30.59106714285714 mm / sqrt(4.3)");

        assertThat(Run.of(command, project(parametric)).succeeded().out())
                .isEqualTo(Run.of(command, project(plain)).succeeded().out());
    }

    @Test
    void theFitCorrectsTheVariable() throws IOException {
        Path file = project(PROJECT);
        Path sweep = folder.resolve("board.s1p");
        Run.of("export % --set er=4.6 -o %", file, sweep).succeeded();

        Run.of("fit % % --target 2.4GHz -o %", file, sweep, file).succeeded();

        assertThat(Files.readString(file).replaceAll("(?s)<built>.*</built>", ""))
                .contains(FORMULAS)
                .doesNotContain("29.6 mm");
        assertThat(dip("", file)).isCloseTo(2.4e9, withinPercentage(0.03));
    }

    @Test
    void anArrayUsesAndTunesTheVariablesOfItsElement() throws IOException {
        Path file = project(PROJECT);

        Run.of("array % --frequency 2.45GHz -o %", file, file).succeeded();

        assertThat(file).content().contains("<array ", "length=\"L\" width=\"W\"", "\"1.3 * L\"", "inset=\"L / 2 ");
        Run.of("sweep % --vary L=28:30:2", file).succeeded();
    }
}
