package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Five patches in a row, of which the outer two transmit. */
class RadarTest {
    static final String PROJECT = "test/org/patchbench/cli/radar.patchbench";

    @TempDir
    Path folder;

    private static JsonObject radar(Object project) {
        return Run.of("analyze % --antenna Front --json", project)
                .first("arrays")
                .getAsJsonObject("radar");
    }

    private Path changed(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("changed.patchbench"),
                Files.readString(Path.of(PROJECT)).replace(from, to));
    }

    @Test
    void uncoupledElementsMakeAPerfectVirtualArray() throws IOException {
        JsonObject radar = radar(changed("<array ", "<array coupling=\"false\" "));
        assertThat(radar.getAsJsonArray("channels").asList())
                .map(channel ->
                        Math.round(1e4 * channel.getAsJsonObject().get("y_m").getAsDouble()))
                .containsExactly(0L, 260L, 520L, 1040L, 1300L, 1560L);
        assertThat(radar.get("phase_error_deg").getAsDouble()).isLessThan(1e-3);
        assertThat(radar(PROJECT).get("phase_error_deg").getAsDouble()).isGreaterThan(5);
    }

    @Test
    void theTableAndThePlotsShowTheChannels() {
        assertThat(Run.of("analyze % --antenna Front", PROJECT).succeeded().out())
                .contains("6 channels over", "Channel T5 R4");
        Path csv = folder.resolve("phase.csv");
        Run.of("export % --plot channel-phase --frequency 5.85GHz -o %", PROJECT, csv)
                .succeeded();
        assertThat(csv).content(StandardCharsets.UTF_8).contains("T5 R4").hasLineCount(122);
        Run.of("export % --antenna Patch --plot virtual-array -o %", PROJECT, csv)
                .assertRefused("for a radar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            receive="2-4"  | receive="2-6"                   | There is no port 6; the antenna has 5
            receive="2-4"  | receive="RX"                    | "RX" is not a port's number
            receive="2-4"  |                                 | has no receive
            transmit="1, 5"| transmit="0"                    | There is no port 0
            transmit="1, 5"| transmit=","                    | no port that transmits
            receive="2-4"  | receive="2" fieldOfView="90 deg"| field of view
            """)
    void aRadarThatCannotBeIsRefusedByItsCause(String from, String to, String cause) throws IOException {
        Run.of("analyze %", changed(from, Objects.requireNonNullElse(to, ""))).assertRefused(cause);
    }

    @Test
    void theTouchstoneFileHoldsTheWholeMatrix() throws IOException {
        Path file = folder.resolve("front.s5p");
        assertThat(Run.of("export % -o %", PROJECT, file).succeeded().err()).isEmpty();
        assertThat(file).content().contains("! Port[5] = port 5 at (-2.5, 52) mm");
        assertThat(Run.of("inspect %", file).succeeded().out()).contains("5-port");
        Run.of("export % -o %", changed("<array ", "<array coupling=\"false\" "), file)
                .assertRefused("uncoupled");
        Run.of("export % -o %", changed("count=\"5\"", "count=\"120\""), folder.resolve("large.s120p"))
                .assertRefused("at most 291 points");
    }

    @Test
    void thePortsFilesAddUpToTheArraysAndReplaceThoseOfALargerOne() throws IOException {
        Path ports = Files.createDirectory(folder.resolve("ports"));
        Run.of("export % --format embedded-ffd -o %", changed("count=\"5\"", "count=\"6\""), ports)
                .succeeded();
        Run.of("export % --format embedded-ffd -o %", PROJECT, ports).succeeded();
        assertThat(ports.resolve("Front-port6.ffd")).doesNotExist();
        assertThat(ports.resolve("Front-ports.txt")).content().contains("a wave of 1 W", "Front-port5.ffd: port 5");

        Path whole = folder.resolve("whole.ffd");
        Run.of("export % -o %", PROJECT, whole).succeeded();
        double[] rest = volts(whole);
        for (int port = 1; port <= 5; port++) {
            double[] own = volts(ports.resolve("Front-port" + port + ".ffd"));
            Arrays.setAll(rest, i -> rest[i] - own[i] / Math.sqrt(5));
        }
        assertThat(Arrays.stream(rest).map(Math::abs).max().orElseThrow()).isLessThan(0.02);
    }

    private static double[] volts(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(4)
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
