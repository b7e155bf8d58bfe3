package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveStudiesTest {
    @TempDir
    Path folder;

    @Test
    void theOptimiserBringsALayoutIntoItsBand() throws IOException {
        Path start = project(41.5);
        Path tuned = folder.resolve("tuned.patchbench");
        assertThat(Run.of("analyze % --check", start).status()).isEqualTo(1);

        Run.of("optimise % --solver live --vary L=36:44 --vary x=-14:-5 -o %", start, tuned)
                .succeeded();

        Run.of("analyze % --check", tuned).succeeded();
    }

    @Test
    void aSweepHasTheFiguresOfTheFullWaveSolver() throws IOException {
        Path start = project(39);
        List<List<Double>> dips = Stream.of("live --vary L=37:41:17", "fullwave --vary L=37:41:3")
                .map(words ->
                        Run.of("sweep % --json --solver " + words, start)
                                .json()
                                .getAsJsonArray("points")
                                .asList()
                                .stream()
                                .map(point -> point.getAsJsonObject()
                                        .get("s11_min_hz")
                                        .getAsDouble())
                                .toList())
                .toList();

        for (int i = 0; i < 3; i++) {
            assertThat(dips.getFirst().get(8 * i)).isCloseTo(dips.getLast().get(i), withinPercentage(0.1));
        }
    }

    @Test
    void aSingleSolveIsATrueOne() throws IOException {
        assertThat(Run.of("analyze % --solver live", project(39)).succeeded().out())
                .contains("full wave solver");
    }

    @Test
    void aStepHasTheEffectThatTrueSolvesGiveIt() throws IOException {
        Path start = project(39.4);
        JsonObject found = Run.of("sensitivity % --json", start).json();
        JsonObject length = found.getAsJsonArray("steps").get(0).getAsJsonObject();
        JsonObject change = length.getAsJsonArray("changes").get(0).getAsJsonObject();
        assertThat(found.getAsJsonArray("steps")).hasSize(2);
        assertThat(length.get("step").getAsDouble()).isCloseTo(0.394e-3, withinPercentage(0.01));
        double now = returnLoss(found);
        for (Map.Entry<String, String> step :
                Map.of("down", "39.006mm", "up", "39.794mm").entrySet()) {
            double there = returnLoss(
                    Run.of("analyze % --json --set L=" + step.getValue(), start).antenna(0));
            assertThat(Math.abs(there - now)).isGreaterThan(1);
            assertThat(change.get(step.getKey()).getAsDouble()).isCloseTo(there - now, withinPercentage(10));
        }
    }

    @Test
    void aLayoutsLotIsFoundAndItsDesignCorrected() throws IOException {
        Path drawn = project(39.4);
        Path made = Files.writeString(folder.resolve("made.patchbench"), onLot(drawn));
        Path sweep = folder.resolve("made.s1p");
        Path next = folder.resolve("next.patchbench");
        Run.of("export % --format touchstone -o %", made, sweep).succeeded();
        JsonObject fit =
                Run.of("fit % % --solver live --json -o %", drawn, sweep, next).json();
        assertThat(fit.get("permittivity").getAsDouble()).isCloseTo(2.28, withinPercentage(0.1));
        assertThat(fit.get("loss_tangent").getAsDouble()).isCloseTo(0.0016, withinPercentage(15));
        assertThat(Run.of("analyze % --check", made).status()).isEqualTo(1);
        Run.of("analyze % --check", next).succeeded();
    }

    private static String onLot(Path project) throws IOException {
        return Files.readString(project).replace("\"2.2\"", "\"2.28\"").replace("0.0009", "0.0016");
    }

    private static double returnLoss(JsonObject verdict) {
        return verdict.getAsJsonArray("requirements")
                .get(0)
                .getAsJsonObject()
                .get("value")
                .getAsDouble();
    }

    private Path project(double length) throws IOException {
        return Files.writeString(folder.resolve("start.patchbench"), """
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="PTFE" permittivity="2.2" lossTangent="0.0009" thickness="3.175 mm"/>
              <layout name="Patch">
                <variable name="L" value="%s mm"/>
                <variable name="x" value="-8 mm"/>
                <copper name="ground" plane="true"/>
                <dielectric substrate="PTFE"/>
                <copper name="patch"><rectangle length="L" width="44 mm"/></copper>
                <probe x="x" diameter="1.27 mm" from="ground" to="patch"/>
                <sweep start="2.2 GHz" stop="2.7 GHz"/>
                <requirements start="2430 MHz" stop="2470 MHz" returnLoss="10 dB"/>
              </layout>
            </pb:Project>
            """.formatted(length));
    }
}
