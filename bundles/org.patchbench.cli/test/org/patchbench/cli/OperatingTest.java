package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command reports an antenna at one frequency and in one mode, whatever its sweep. */
class OperatingTest {
    /** Half a wave in the substrate, with 0.7 mm of fringing at each edge, is 2.0 GHz along it and 1.6 GHz across. */
    private static final String INSET = """
            <antenna name="Inset" substrate="Glass">
              <shape xsi:type="pb:Rectangle" length="35 mm" width="44 mm"/>
              <feed xsi:type="pb:Line" width="2.9 mm" inset="%s mm" gap="1 mm" length="10 mm" y="%s mm"/>
              %s
            </antenna>""";

    /** The probe's reactance puts the match some 3 % above the resonance. */
    private static final String RAISED = """
            <antenna name="Raised" substrate="Glass" airGap="4 mm" %s>
              <shape xsi:type="pb:Rectangle" length="56 mm" width="60 mm"/>
              <feed xsi:type="pb:Probe" x="-14 mm" diameter="1 mm"/>
              <board length="105 mm" width="105 mm"/>
              <requirements start="1900 MHz" stop="1980 MHz" gain="5 dBi"/>
              %s
            </antenna>""";

    @TempDir
    Path folder;

    private Path project(String antenna) throws IOException {
        return Files.writeString(folder.resolve("operating.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
                  <substrate name="Glass" permittivity="4.4" lossTangent="0.02" thickness="1.5 mm"/>
                  <substrate name="Foam" permittivity="1.05" lossTangent="0.001" thickness="9 mm"/>
                  %s
                </pb:Project>""".formatted(antenna));
    }

    private JsonObject analyse(String antenna, String options) throws IOException {
        return Run.of("analyze % --json " + options, project(antenna)).antenna(0);
    }

    private static double operating(JsonObject antenna, String key) {
        return antenna.getAsJsonObject("operating").get(key).getAsDouble();
    }

    private static List<Double> each(JsonObject parent, String list, String key) {
        return parent.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(item -> item.get(key).getAsDouble())
                .toList();
    }

    @Test
    void theOptionOutranksTheFileWhichOutranksTheBand() throws IOException {
        String stated = RAISED.formatted("frequency='1.91 GHz'", "");
        assertThat(operating(analyse(RAISED.formatted("", ""), ""), "frequency_hz"))
                .isEqualTo(1.94e9);
        assertThat(operating(analyse(stated, ""), "frequency_hz")).isEqualTo(1.91e9);
        assertThat(operating(analyse(stated, "--frequency 1,96GHz"), "frequency_hz"))
                .isEqualTo(1.96e9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0Hz", "-2GHz", "2.4Hz", "5000GHz", "high"})
    void anImpossibleFrequencyIsRefused(String frequency) throws IOException {
        Run.of("analyze % --frequency=" + frequency, project(RAISED.formatted("", "")))
                .assertRefused("frequency");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cavity", "fullwave --mesh draft"})
    void anOffsetLineKeepsItsModeAndTheCrossModeIsListed(String solver) throws IOException {
        JsonObject found = analyse(INSET.formatted(10, 7, ""), "--solver " + solver);
        assertThat(operating(found, "frequency_hz")).isBetween(1.95e9, 2.1e9);
        assertThat(found.get("resonance_hz").getAsDouble()).isBetween(1.95e9, 2.1e9);
        assertThat(each(found, "dips", "hz")).hasSize(2).isSorted();
        assertThat(each(found, "dips", "hz").getFirst()).isBetween(1.25e9, 1.65e9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start='1 GHz' stop='7 GHz'",
                "start='1.3 GHz' stop='2.9 GHz' points='5'",
                "start='3 GHz' stop='4 GHz'"
            })
    void noSweepMovesTheOperatingPoint(String sweep) throws IOException {
        JsonObject plain = analyse(INSET.formatted(8, 0, ""), "");
        JsonObject swept = analyse(INSET.formatted(8, 0, "<sweep " + sweep + "/>"), "");
        assertThat(operating(swept, "match_hz"))
                .isCloseTo(plain.get("s11_min_hz").getAsDouble(), withinPercentage(0.01));
        for (String key : List.of("s11_db", "gain_dbi", "realised_gain_dbi")) {
            assertThat(operating(swept, key)).as(key).isCloseTo(operating(plain, key), within(0.1));
        }
    }

    @Test
    void aFewPointsFindTheSameDipsAsMany() throws IOException {
        String sweep = "<sweep start='1 GHz' stop='7 GHz' points='%s'/>";
        JsonObject few = analyse(INSET.formatted(3, 0, sweep.formatted(4)), "");
        JsonObject many = analyse(INSET.formatted(3, 0, sweep.formatted(2001)), "");
        assertThat(each(many, "dips", "db")).hasSizeGreaterThan(2);
        for (String key : List.of("dips", "bands", "s11_min_db", "s11_min_hz")) {
            assertThat(few.get(key)).as(key).isEqualTo(many.get(key));
        }
        // The released key is still the deepest of the sweep, here a higher mode's.
        assertThat(many.get("s11_min_hz").getAsDouble()).isGreaterThan(1.4 * operating(many, "match_hz"));
    }

    @Test
    void aParameterSweepFollowsTheOperatingMode() throws IOException {
        Path file = project(INSET.formatted(3, 0, "<sweep start='1 GHz' stop='7 GHz'/>"));
        JsonObject sweep =
                Run.of("sweep % --vary feed.inset=3:12:4 --json", file).json();
        assertThat(each(sweep, "points", "s11_min_hz")).hasSize(4).allMatch(hertz -> hertz > 1.95e9 && hertz < 2.1e9);
    }

    @Test
    void theVerdictAndThePatternHaveOneGain() throws IOException {
        String antenna = RAISED.formatted("", "");
        JsonObject verdict = analyse(antenna, "");
        double worstAt = each(verdict, "requirements", "at_hz").getFirst();
        assertThat(each(verdict, "requirements", "value").getFirst())
                .isCloseTo(operating(analyse(antenna, "--frequency " + worstAt + "Hz"), "gain_dbi"), within(0.05));
    }

    @Test
    void textComparisonAndReportGiveThePatternInTheRequiredBand() throws IOException {
        Path file = project(RAISED.formatted("", ""));
        Path report = folder.resolve("report.html");
        Run.of("export % -o %", file, report).succeeded();
        assertThat(Files.readString(report)).contains("The gain at 1.9400 GHz");
        for (String command : List.of("analyze %", "compare %")) {
            assertThat(Run.of(command, file).succeeded().out()).containsPattern("Pattern at +1.9400 GHz");
        }
    }

    @Test
    void aPatternIsExportedAtAnOperatingFrequencyThatTheSweepMisses() throws IOException {
        Path file = project(RAISED.formatted("", "<sweep start='1.7 GHz' stop='1.9 GHz' points='3'/>"));
        assertThat(Run.of("export % -o %", file, folder.resolve("fields.ffd"))
                        .succeeded()
                        .err())
                .contains("operating frequency");
    }

    @Test
    void bothBandsOfASlottedPatchAreReportedWithNoSolverNamed() throws IOException {
        Path file = project("""
                <antenna name="E" substrate="Foam">
                  <shape xsi:type="pb:Polygon">
                    <point x="-15 mm" y="-21 mm"/><point x="15 mm" y="-21 mm"/>
                    <point x="15 mm" y="21 mm"/><point x="-15 mm" y="21 mm"/>
                    <hole><point x="-16 mm" y="4 mm"/><point x="10 mm" y="4 mm"/>
                      <point x="10 mm" y="8 mm"/><point x="-16 mm" y="8 mm"/></hole>
                    <hole><point x="-16 mm" y="-4 mm"/><point x="10 mm" y="-4 mm"/>
                      <point x="10 mm" y="-8 mm"/><point x="-16 mm" y="-8 mm"/></hole>
                  </shape>
                  <feed xsi:type="pb:Probe" x="-11.5 mm" diameter="0.8 mm"/>
                  <sweep start="2.6 GHz" stop="4.6 GHz" points="41"/>
                  <requirements start="3.95 GHz" returnLoss="8 dB"/>
                </antenna>""");
        JsonObject found = Run.of("analyze % --check --json", file).antenna(0);
        List<Double> dips = each(found, "dips", "hz");
        assertThat(found.get("solver").getAsString()).isEqualTo("fullwave");
        assertThat(dips).hasSize(2);
        assertThat(each(found, "bands", "low_hz")).hasSize(2);
        assertThat(each(found, "bands", "high_hz").getFirst()).isBetween(dips.getFirst(), dips.getLast());
        assertThat(operating(found, "match_hz")).isCloseTo(dips.getLast(), withinPercentage(0.01));
    }

    @Test
    void aDesignRemembersItsFrequencyWhenItIsDetuned() throws IOException {
        Path file = folder.resolve("designed.patchbench");
        Run.of("design --frequency 1.8GHz --substrate RO4003C --thickness 60mil -o %", file)
                .succeeded();
        Files.writeString(file, Files.readString(file).replace("<antenna ", "<antenna airGap=\"2 mm\" "));
        JsonObject found = Run.of("analyze % --json", file).antenna(0);
        assertThat(operating(found, "frequency_hz")).isEqualTo(1.8e9);
        assertThat(operating(found, "match_hz")).isGreaterThan(2.2e9);
        assertThat(operating(found, "s11_db")).isGreaterThan(-1);
    }

    @Test
    void anArrayOffItsFrequencyKeepsItsPhases() throws IOException {
        Path file = project(INSET.formatted(10, 0, "") + """
                <array name="Row" element="Inset" frequency="2.02 GHz">
                  <lattice xsi:type="pb:LinearLattice" count="16" spacing="70 mm" axis="y"/>
                  <steering theta="30" phi="90"/>
                </array>""");
        JsonObject row = Run.of("analyze % --antenna Row --frequency 1.9GHz --json", file)
                .first("arrays");
        assertThat(operating(row, "frequency_hz")).isEqualTo(1.9e9);
        // Fixed phases keep f sin θ constant.
        assertThat(row.get("beam_theta_deg").getAsDouble())
                .isCloseTo(Math.toDegrees(Math.asin(0.5 * 2.02 / 1.9)), within(0.7));
    }
}
