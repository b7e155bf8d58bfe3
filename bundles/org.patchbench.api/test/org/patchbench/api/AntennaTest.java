package org.patchbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntennaTest {
    private static final Laminate PTFE = Laminate.of(2.2, 0, 1.575e-3).withPerfectConductors();

    /** Reference case A01; the expected values are those of openEMS. */
    private static final Antenna A01 = Antenna.of(PTFE, Patch.rectangle(0.04, 0.06), Port.probe(-0.009, 0, 0.001));

    @Test
    void bothSolversAgreeWithOpenEms() {
        for (Solution solution : List.of(A01.solve(), A01.solveFullWave())) {
            assertThat(solution.resonance()).isCloseTo(2399.4e6, withinPercentage(0.3));
            assertThat(solution.matchFrequency()).isCloseTo(2411.8e6, withinPercentage(0.3));
            assertThat(solution.resistance()).isCloseTo(66.49, withinPercentage(3));
            assertThat(solution.q()).isCloseTo(41.48, withinPercentage(3));
            assertThat(solution.bandwidth()).isCloseTo(41.55e6, withinPercentage(3));
            assertThat(solution.gainDbi(0, 0)).isCloseTo(solution.gainDbi(), within(0.05));
            assertThat(solution.warnings()).isEmpty();
        }
    }

    @Test
    void aVariableIsListedAndMovesEveryFieldOfIt(@TempDir Path folder) throws IOException {
        Antenna read = Antenna.read(Files.writeString(folder.resolve("a.patchbench"), """
                    <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
                      <substrate name="PTFE" permittivity="2.2" lossTangent="0" thickness="1.575 mm" conductor="perfect"/>
                      <antenna name="A" substrate="PTFE">
                        <variable name="L" value="30 mm"/>
                        <variable name="W" value="1.5 * L"/>
                        <shape xsi:type="pb:Rectangle" length="L" width="W"/>
                        <feed xsi:type="pb:Probe" x="1 mm - L / 4" diameter="1 mm"/>
                      </antenna>
                    </pb:Project>
                    """))
                .getFirst();

        assertThat(read.variables()).containsOnlyKeys("L", "W").containsEntry("W", 0.045);
        assertThat(read.withVariable("L", 0.04).solve().matchFrequency())
                .isEqualTo(A01.solve().matchFrequency());
        assertThatThrownBy(() -> read.withVariable("W", 0.06))
                .isInstanceOf(AntennaException.class)
                .hasMessageContaining("from L");
    }

    @Test
    void aLayoutIsReadWithItsVariablesAndPorts() throws IOException {
        Antenna dual = Antenna.read(Path.of("../org.patchbench.model/examples/dual-feed-2g44.patchbench"))
                .getFirst();

        assertThat(dual.variables()).containsOnlyKeys("L", "offset");
        assertThat(dual.solveFullWave().portNames()).hasSize(2);
        assertThatThrownBy(dual::solve).isInstanceOf(AntennaException.class).hasMessageContaining("full-wave");
        assertThatThrownBy(() -> dual.withVariable("offset", 0.02).solveFullWave())
                .hasMessageContaining("off the copper");
    }

    @Test
    void theSweepHoldsTheMatch() {
        double match = A01.solve().matchFrequency();
        Solution solution = A01.withSweep(match - 1e7, match + 1e7, 3).solve();

        assertThat(solution.frequencies()).containsExactly(new double[] {match - 1e7, match, match + 1e7}, within(1.0));
        assertThat(20 * Math.log10(Math.hypot(solution.s11Real()[1], solution.s11Imaginary()[1])))
                .isCloseTo(solution.matchDb(), within(0.01));
    }

    @Test
    void theOperatingPointIsWhereItIsAskedForWhateverTheSweep() {
        Solution plain = A01.solve();
        Solution elsewhere = A01.withSweep(3e9, 5e9, 11).withFrequency(2.39e9).solve();
        Solution sampled = A01.withSweep(2.39e9, 2.4e9, 2).solve();

        assertThat(plain.operatingFrequency()).isCloseTo(2411.8e6, withinPercentage(0.3));
        assertThat(elsewhere.operatingFrequency()).isEqualTo(2.39e9);
        assertThat(elsewhere.operatingMatchFrequency()).isCloseTo(plain.matchFrequency(), withinPercentage(0.01));
        assertThat(elsewhere.matchFrequency()).isBetween(3e9, 5e9);
        assertThat(elsewhere.operatingS11Db())
                .isCloseTo(20 * Math.log10(Math.hypot(sampled.s11Real()[0], sampled.s11Imaginary()[0])), within(0.1));
        assertThat(elsewhere.operatingGainDbi()).isCloseTo(plain.gainDbi(), within(0.1));
    }

    @Test
    void aLaminateCanBeUniaxialOrDispersive() {
        Laminate epoxy = Laminate.of(4.4, 0.02, 1.575e-3);
        double plain = A01.withLaminate(epoxy).solve().resonance();

        // Only the fringing field lies in the plane, so 20 % more there does far less than the 9 % of the whole.
        assertThat(A01.withLaminate(epoxy.withInPlanePermittivity(1.2 * 4.4))
                                .solve()
                                .resonance()
                        / plain)
                .isBetween(0.99, 0.9995);
        // The permittivity falls by 1.5 times the loss tangent in a decade, and the frequency rises by half of that.
        assertThat(A01.withLaminate(epoxy.withDispersion(plain / 10)).solve().resonance() / plain)
                .isCloseTo(1.015, within(0.002));
    }

    @Test
    void eachOptionActs() {
        Solution plain = A01.solve();

        assertThat(A01.withCover(3.8, 0.02, 1e-4).solve().resonance()).isLessThan(0.998 * plain.resonance());
        assertThat(A01.withBoard(0.08, 0.08).solve().gainDbi(Math.PI, 0)).isBetween(-25.0, 0.0);
        assertThat(A01.withReference(200).solve().bandwidth()).isZero();
        assertThat(A01.withLaminate(PTFE.withCopper(35e-6, 2e-6)).solve().efficiency())
                .isLessThan(plain.efficiency() - 0.03);
        assertThat(Antenna.of(PTFE, Patch.cutCorners(0.04, 0.04, 0.004), Port.probe(-0.009, 0, 0.001))
                        .solve()
                        .axialRatioDb())
                .isLessThan(3);
    }

    @Test
    void aDrawnLayoutKeepsItsOwnLayers(@TempDir Path folder) throws IOException {
        Antenna drawn =
                Antenna.read(Files.writeString(folder.resolve("a"), """
                <pb:Project xmlns:pb="urn:patchbench:project" format="2">
                  <substrate name="s" permittivity="2.2" lossTangent="0" thickness="1.575 mm"/>
                  <layout name="Drawn">
                    <copper name="ground" plane="true"/>
                    <dielectric substrate="s"/>
                    <copper name="top"><rectangle length="40 mm" width="50 mm"/></copper>
                    <probe x="-7 mm" diameter="1.27 mm" from="ground" to="top"/>
                  </layout>
                </pb:Project>""")).getFirst();

        assertThatThrownBy(() -> drawn.withLaminate(PTFE))
                .isInstanceOf(AntennaException.class)
                .hasMessageContaining("takes no laminate");
        assertThatThrownBy(() -> drawn.withBoard(0.1, 0.1)).hasMessageContaining("takes no board");
        assertThatThrownBy(() -> drawn.withCover(3, 0, 1e-3)).hasMessageContaining("takes no cover");
    }

    @Test
    void aProjectFileGivesTheSameAnswer(@TempDir Path folder) throws IOException {
        String project = """
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
                  <substrate name="s" permittivity="2.2" lossTangent="0" thickness="1.575 mm" conductor="perfect"/>
                  <antenna name="Disc" substrate="s">
                    <shape xsi:type="pb:Circle" radius="23 mm"/>
                    <feed xsi:type="pb:Line" width="4 mm" inset="12 mm" gap="1 mm" length="10 mm"/>
                  </antenna>
                </pb:Project>""";
        Antenna read =
                Antenna.read(Files.writeString(folder.resolve("a"), project)).getFirst();
        Path impossible = Files.writeString(folder.resolve("b"), project.replace("23 mm", "-23 mm"));

        assertThat(read.name()).isEqualTo("Disc");
        assertThat(read.solve().matchDb())
                .isCloseTo(
                        Antenna.of(PTFE, Patch.circle(0.023), Port.line(0.004, 0.012, 0.001, 0.01))
                                .solve()
                                .matchDb(),
                        within(1e-6));
        assertThatThrownBy(() -> Antenna.read(impossible))
                .isInstanceOf(AntennaException.class)
                .hasMessageContaining("b:4:");
    }

    @Test
    void impossibleValuesAreNamed() {
        Map.of(
                        A01.withSweep(3e9, 2e9, 11),
                        "sweep",
                        A01.withLaminate(Laminate.of(Double.NaN, 0, 1e-3)),
                        "permittivity",
                        Antenna.of(PTFE, Patch.circle(0.01), Port.probe(0.02, 0, 0.001)),
                        "probe")
                .forEach((antenna, word) -> assertThatThrownBy(antenna::solve)
                        .isInstanceOf(AntennaException.class)
                        .message()
                        .containsIgnoringCase(word));
    }

    @Test
    void anArrayTakesNoBoard() throws IOException {
        Antenna array = Antenna.read(Path.of("../org.patchbench.model/examples/array-5g8-corporate.patchbench"))
                .getLast();
        assertThatThrownBy(() -> array.withBoard(0.3, 0.3))
                .isInstanceOf(AntennaException.class)
                .hasMessageContaining("margin");
    }

    @Test
    void theScatteringMatrixOfAnArrayIsReciprocal(@TempDir Path folder) throws IOException {
        String project = """
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
                  <substrate name="s" permittivity="2.2" lossTangent="0" thickness="1.575 mm"/>
                  <antenna name="Disc" substrate="s">
                    <shape xsi:type="pb:Circle" radius="23 mm"/>
                    <feed xsi:type="pb:Probe" x="-7 mm" diameter="1 mm"/>
                  </antenna>
                  <array name="Pair" element="Disc" frequency="2.45 GHz">
                    <lattice xsi:type="pb:RectangularLattice" countX="1" countY="2" spacingX="60 mm" spacingY="60 mm"/>
                  </array>
                </pb:Project>""";
        Solution pair = Antenna.read(Files.writeString(folder.resolve("a"), project))
                .getLast()
                .solve();

        assertThat(pair.portNames()).hasSize(2);
        assertThat(pair.scatteringImaginary(2, 1)).containsExactly(pair.scatteringImaginary(1, 2), within(1e-9));
        // Two like ports in phase each reflect S11 + S21.
        assertThat(pair.scatteringReal(1, 1)[200] + pair.scatteringReal(2, 1)[200])
                .isCloseTo(pair.s11Real()[200], within(0.002));
        assertThat(Math.hypot(pair.scatteringReal(2, 1)[200], pair.scatteringImaginary(2, 1)[200]))
                .isGreaterThan(0.02);
        assertThatThrownBy(() -> pair.scatteringReal(3, 1)).hasMessageContaining("from 1 to 2");
    }
}
