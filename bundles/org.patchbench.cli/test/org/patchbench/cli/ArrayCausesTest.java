package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An array that does not do what was asked of it says so, and gives the true cause. */
class ArrayCausesTest {
    @TempDir
    Path folder;

    private List<String> warnings(int countX, int countY, int theta, int phi, int bits) throws IOException {
        Path file = Files.writeString(
                folder.resolve("steered.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
                  <substrate name="S" permittivity="3.55" lossTangent="0.003" thickness="0.813 mm"/>
                  <antenna name="Patch" substrate="S">
                    <shape xsi:type="pb:Rectangle" length="13.2 mm" width="16 mm"/>
                    <feed xsi:type="pb:Probe" x="-2.2 mm" diameter="0.8 mm"/>
                  </antenna>
                  <array name="Panel" element="Patch" frequency="5.8 GHz">
                    <lattice xsi:type="pb:RectangularLattice" countX="%s" countY="%s" spacingX="25 mm" spacingY="25 mm"/>
                    <steering theta="%s" phi="%s" bits="%s"/>
                  </array>
                </pb:Project>""".formatted(countX, countY, theta, phi, bits));
        return Run.of("analyze % --json", file).first("arrays").getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private Path designed(String options) {
        Path file = folder.resolve("element.patchbench");
        Run.of("design " + options + " -o %", file).succeeded();
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "6, 1, 25, 90, 0, set φ to 0°",
        "1, 6, 25, 45, 0, set φ to 90°",
        "1, 1, 25, 0, 0, single element",
        "10, 1, 25, 0, 1, 1-bit phase shifters",
        "2, 2, 12, 0, 2, 2-bit phase shifters",
        "1, 2, 50, 90, 0, own pattern"
    })
    void aBeamThatMissesItsAimHasOneWarning(int countX, int countY, int theta, int phi, int bits, String cause)
            throws IOException {
        assertThat(warnings(countX, countY, theta, phi, bits))
                .singleElement()
                .asString()
                .contains(cause)
                .doesNotContain("pacing");
    }

    @Test
    void aBeamThatFindsItsAimHasNone() throws IOException {
        assertThat(warnings(1, 8, 25, 90, 4)).isEmpty();
        assertThat(warnings(6, 6, -30, 45, 0)).isEmpty();
    }

    @Test
    void aMatchedSeriesArrayHasOneFigureForItsSideLobesAndMeetsTheSpecification() {
        Path file = designed("--frequency 10GHz --substrate RO4003C --thickness 0.508mm --feed inset");
        Run run = Run.of("array % --feed series --gain 10 --side-lobes 16 --match --json", file);
        double lobes = run.first("arrays").get("side_lobe_db").getAsDouble();
        assertThat(lobes).isLessThan(-16);
        assertThat(run.err())
                .containsOnlyOnce("side lobes")
                .contains(String.format(Locale.ROOT, "side lobes %.1f dB down", -lobes), "By the cavity solver");
    }

    @Test
    void aColumnThatIsNotReadIsNamed() throws IOException {
        Path file = designed("--frequency 5.8GHz --substrate RO4003C --thickness 0.813mm");
        Path table = Files.writeString(folder.resolve("places.csv"), "x (mm),y (mm),height (mm)\n0,0,0\n0,35,4\n");
        assertThat(Run.of("array % --positions %", file, table).succeeded().err())
                .contains("places.csv", "height (mm)", "ignored");
    }

    @Test
    void aNewArrayFollowsTheOperatingModeOverAnySweep() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
                  <substrate name="S" permittivity="4.4" lossTangent="0.02" thickness="1.5 mm"/>
                  <antenna name="Patch" substrate="S">
                    <shape xsi:type="pb:Rectangle" length="35 mm" width="44 mm"/>
                    <feed xsi:type="pb:Line" width="2.9 mm" inset="3 mm" gap="1 mm" length="10 mm"/>
                    <sweep start="1 GHz" stop="7 GHz"/>
                  </antenna>
                </pb:Project>""");
        // Half a wave in the substrate, with 0.7 mm of fringing at each edge, is 2.0 GHz.
        assertThat(Run.of("array % --json", file)
                        .first("arrays")
                        .get("frequency_hz")
                        .getAsDouble())
                .isBetween(1.95e9, 2.1e9);
    }

    @Test
    void aSequentialRotationIsCircularAtItsDesignFrequency() throws IOException {
        Path file = designed("--frequency 5.8GHz --substrate RO4003C --thickness 0.813mm --feed probe");
        Run.of("array % -o %", file, file).succeeded();
        Files.writeString(file, Files.readString(file).replace("<array ", "<array rotation=\"lhcp\" "));
        JsonObject array = Run.of("analyze % --json", file).first("arrays");
        assertThat(array.get("sense").getAsString()).isEqualTo("lhcp");
        assertThat(array.get("axial_ratio_hz").getAsDouble())
                .isEqualTo(array.get("frequency_hz").getAsDouble());
    }

    @Test
    void aGainThatTheLinesEatIsBlamedOnThem() {
        Path file =
                designed("--frequency 5.8GHz --permittivity 4.4 --loss-tangent 0.025 --thickness 0.8mm --feed inset");
        Run.of("array % --feed corporate --gain 17", file).assertRefused("loss in the feed's lines", "The most is");
    }
}
