package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several bands, and the limits beyond the match, from the command line. */
class BandsTest {
    private static final String TWO =
            "<requirements start='2.445 GHz' stop='2.455 GHz' returnLoss='10' realisedGain='1'><band start='2.47 GHz' returnLoss='6'/></requirements>";

    @TempDir
    Path folder;

    private Path project(String parts) throws IOException {
        return Files.writeString(folder.resolve("a.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
                  <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
                  <antenna name="A" substrate="FR-4">
                    <shape xsi:type="pb:Rectangle" length="28.6 mm" width="38 mm"/>
                    <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.3 mm"/>
                    %s
                  </antenna>
                </pb:Project>\
                """.formatted(parts));
    }

    private static List<JsonObject> findings(JsonObject verdict) {
        return verdict.getAsJsonArray("requirements").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void aLimitAtTheOperatingFrequencyHasTheFigureThatIsReportedThere() throws IOException {
        JsonObject antenna = Run.of(
                        "analyze % --json",
                        project(
                                "<board length='60 mm' width='70 mm'/><requirements start='2.47 GHz' realisedGain='0' frontToBack='5'/>"))
                .antenna(0);
        JsonObject operating = antenna.getAsJsonObject("operating");
        assertThat(findings(antenna).stream()
                        .mapToDouble(it -> it.get("value").getAsDouble())
                        .toArray())
                .containsExactly(
                        new double[] {
                            operating.get("realised_gain_dbi").getAsDouble(),
                            operating.get("front_to_back_db").getAsDouble()
                        },
                        within(0.05));
    }

    @Test
    void whatCannotBeJudgedFailsTheCheckAndStopsTheSearches() throws IOException {
        Path file = project("<requirements start='2.45 GHz' returnLoss='6' isolation='20'/>");
        Run check = Run.of("analyze % --check", file);
        assertThat(check.status()).isOne();
        assertThat(check.out()).containsPattern("Return loss .* Pass").containsPattern("Isolation .* Not judged");
        assertThat(check.err()).contains("only one port");
        JsonObject isolation =
                findings(Run.of("analyze % --json", file).antenna(0)).getLast();
        assertThat(isolation.keySet()).contains("not_judged").doesNotContain("value", "margin");
        assertThat(isolation.get("passes").getAsBoolean()).isFalse();
        assertThat(Run.of("compare %", file).succeeded().out()).contains("Not judged", "only one port");
        assertThat(Run.of("sweep % --vary feed.x=-8:-6:2", file).succeeded().out())
                .contains("0 of 2", "only one port");
        Run.of("optimise %", file).assertRefused("Isolation cannot be judged");
        Run.of("tolerance %", file).assertRefused("Isolation cannot be judged");
    }

    @Test
    void eachBandHasItsYieldItsColumnsAndItsEnvelope() throws IOException {
        Path boards = folder.resolve("boards.csv");
        Path envelope = folder.resolve("second.svg");
        Run run = Run.of("tolerance % --samples 200 --json --csv % --plot envelope2 %", project(TWO), boards, envelope);
        assertThat(findings(run.json()))
                .extracting(it -> it.get("name").getAsString() + it.get("band"))
                .containsExactly("return_loss1", "realised_gain1", "return_loss2", "realised_gain2");
        assertThat(Files.readAllLines(boards).getFirst())
                .endsWith("return_loss_db,realised_gain_dbi,band2_return_loss_db,band2_realised_gain_dbi,passes");
        assertThat(Files.readString(envelope)).contains("in band 2");
    }

    @Test
    void theOptimiserNamesEachBandAndDrawsWhatItsLimitsBearOn() throws IOException {
        Path cuts = folder.resolve("cuts.svg");
        assertThat(Run.of(
                                "optimise % --trials 20 --plot cuts %",
                                project(TWO.replace("realisedGain='1'", "sideLobes='15'")), cuts)
                        .succeeded()
                        .out())
                .contains("Meets every requirement over 2.445–2.455 GHz and at 2.47")
                .containsPattern("Side-lobe level in band 2 +none +none");
        assertThat(cuts).isNotEmptyFile();
    }
}
