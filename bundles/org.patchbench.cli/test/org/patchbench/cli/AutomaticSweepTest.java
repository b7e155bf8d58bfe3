package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without a sweep in the file, the one that is exported shows every band whole. */
class AutomaticSweepTest {
    /** Matched near 2.43 GHz, with a band of 60 MHz. */
    private static final String PATCH = """
            <substrate name="S" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
            <antenna name="A" substrate="S">
              <shape xsi:type="pb:Rectangle" length="28.6 mm" width="38 mm"/>
              <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.3 mm"/>
              %s
            </antenna>""";

    /** Its two resonances lie more than three of their widths apart. */
    private static final String STACKED = """
            <substrate name="S" permittivity="2.2" lossTangent="0.001" thickness="1.6 mm"/>
            <layout name="A" frequency="2.6 GHz">
              <copper name="ground" plane="true"/>
              <dielectric substrate="S"/>
              <copper name="driven"><rectangle length="40 mm" width="40 mm"/></copper>
              <air thickness="7 mm"/>
              <copper name="upper"><rectangle length="47 mm" width="50 mm"/></copper>
              <probe x="-19 mm" y="0 mm" diameter="1.27 mm" from="ground" to="driven"/>
            </layout>""";

    private static final String TWO_BANDS = """
            <requirements start="2.42 GHz" stop="2.44 GHz" returnLoss="10 dB"><band start="%s GHz" stop="%s GHz"/></requirements>""";

    @TempDir
    Path folder;

    @Test
    void aRequiredBandWithinItChangesNothing() throws IOException {
        assertThat(sweep(
                        PATCH.formatted("<requirements start='2.42 GHz' stop='2.44 GHz' returnLoss='10 dB'/>"),
                        "cavity"))
                .containsExactlyEntriesOf(sweep(PATCH.formatted(""), "cavity"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cavity", "ideal", "fullwave --mesh draft"})
    void itReachesBothEndsOfAWideRequiredBand(String solver) throws IOException {
        NavigableMap<Double, Double> sweep =
                sweep(PATCH.formatted("<requirements start='2 GHz' stop='2.9 GHz' returnLoss='10 dB'/>"), solver);
        assertThat(sweep.firstKey()).isBetween(1.5e9, 1.95e9);
        assertThat(sweep.lastKey()).isBetween(2.95e9, 3.4e9);
    }

    @Test
    void itShowsASecondRequiredBandUnlessThatIsFarOffOrTheSweepIsGiven() throws IOException {
        String both = TWO_BANDS.formatted("5.725", "5.875");
        NavigableMap<Double, Double> sweep = sweep(PATCH.formatted(both), "cavity");
        assertThat(sweep.firstKey()).isLessThan(2.3e9);
        assertThat(sweep.lastKey()).isBetween(5.9e9, 6.3e9);
        assertThat(sweep.subMap(2.3e9, 2.6e9).values())
                .as("the dip is still drawn")
                .filteredOn(db -> db < -10)
                .hasSizeGreaterThan(4);
        assertThat(sweep(PATCH.formatted(TWO_BANDS.formatted("57", "58")), "cavity")
                        .lastKey())
                .isLessThan(3e9);
        assertThat(sweep(PATCH.formatted("<sweep start='2.3 GHz' stop='2.6 GHz'/>" + both), "cavity")
                        .lastKey())
                .isEqualTo(2.6e9);
    }

    @Test
    void itCutsOffNeitherBandOfStackedPatches() throws IOException {
        NavigableMap<Double, Double> sweep = sweep(STACKED, "fullwave --mesh draft");
        assertThat(sweep.firstEntry().getValue()).isGreaterThan(-6);
        assertThat(sweep.lastEntry().getValue()).isGreaterThan(-6);
        assertThat(Collections.min(sweep.headMap(2.5e9).values())).isLessThan(-10);
        assertThat(Collections.min(sweep.tailMap(2.5e9).values())).isLessThan(-10);
    }

    /** S11 in dB, by frequency. */
    private NavigableMap<Double, Double> sweep(String content, String solver) throws IOException {
        Path project = Files.writeString(folder.resolve("a.patchbench"), """
                <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
                %s
                </pb:Project>""".formatted(content));
        Path table = folder.resolve("s11.csv");
        Files.deleteIfExists(table);
        Run.of("export % --plot s-parameters --solver " + solver + " -o %", project, table)
                .succeeded();
        NavigableMap<Double, Double> sweep = new TreeMap<>();
        Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> sweep.put(Double.valueOf(cells[0]), Double.valueOf(cells[1])));
        return sweep;
    }
}
