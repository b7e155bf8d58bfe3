package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.studies.fit.MatchAndRefine;
import org.patchbench.studies.solvers.Solvers;

/** Requirements at ports other than the one that is fed. */
class EveryPortTest {
    /** Its second probe lies too far out to be matched. */
    static final Path SPOILT = Path.of("test/org/patchbench/cli/two-probes.patchbench");

    private static final String ANALYZE = "analyze % --mesh draft";
    private static final String REQUIREMENTS = "<requirements ";

    @TempDir
    Path folder;

    private Path edited(Path project, String old, String replacement) throws IOException {
        assertThat(project).content().contains(old);
        return Files.writeString(
                Files.createTempFile(folder, "edited", ".patchbench"),
                Files.readString(project).replace(old, replacement));
    }

    private static JsonObject finding(JsonObject antenna, int index) {
        return antenna.getAsJsonArray("requirements").get(index).getAsJsonObject();
    }

    private static JsonObject analysed(Path project) {
        return Run.of(ANALYZE + " --json", project).antenna(0);
    }

    private static double value(JsonObject antenna, int index) {
        return finding(antenna, index).get("value").getAsDouble();
    }

    @Test
    void aSpoiltSecondPortFailsAsItDoesWhenItIsTheOneThatIsFed() throws IOException {
        Run checked = Run.of(ANALYZE + " --check", SPOILT);
        assertThat(checked.status()).isOne();
        assertThat(checked.out()).contains("return loss at port 2", "GHz, port 2");

        JsonObject both = analysed(SPOILT);
        JsonObject second = analysed(edited(
                SPOILT,
                REQUIREMENTS,
                "<drive><source port='2'/><termination port='1' resistance='50 ohm'/></drive>" + REQUIREMENTS));
        JsonObject named = analysed(edited(SPOILT, REQUIREMENTS, REQUIREMENTS + "port='2' "));
        assertThat(finding(both, 0).get("port").getAsInt()).isEqualTo(2);
        assertThat(finding(second, 0).has("port")).isFalse();
        assertThat(value(both, 0)).isCloseTo(value(second, 0), within(1e-6));
        assertThat(value(named, 1)).as("the gain").isCloseTo(value(second, 1), within(0.01));
    }

    @Test
    void aLoadOrAPortOfTheBandLeavesItOut() throws IOException {
        Path loaded = edited(
                SPOILT, REQUIREMENTS, "<drive><termination port='2' resistance='50 ohm'/></drive>" + REQUIREMENTS);
        Run.of(ANALYZE + " --check", loaded).succeeded();
        Run.of(ANALYZE + " --check", edited(SPOILT, REQUIREMENTS, REQUIREMENTS + "port='1' "))
                .succeeded();
        for (Path unfed : new Path[] {
            edited(loaded, REQUIREMENTS, REQUIREMENTS + "port='2' "),
            edited(SPOILT, REQUIREMENTS, REQUIREMENTS + "port='3' ")
        }) {
            Run checked = Run.of(ANALYZE + " --check", unfed);
            assertThat(checked.status()).isOne();
            assertThat(checked.out()).contains("Not judged", "does not exist or is terminated");
        }
    }

    @Test
    void aSilentSourceDoesNotLeaveItOut() throws IOException {
        Path silent = edited(
                SPOILT,
                REQUIREMENTS,
                "<drive><source port='1'/><source port='2' amplitude='0'/></drive>" + REQUIREMENTS);

        assertThat(Run.of(ANALYZE + " --check", silent).out()).contains("return loss at port 2");
        assertThat(value(analysed(edited(silent, REQUIREMENTS, REQUIREMENTS + "port='1' ")), 0))
                .as("port 1 alone, without what reaches the silent source")
                .isCloseTo(value(analysed(edited(SPOILT, REQUIREMENTS, REQUIREMENTS + "port='1' ")), 0), within(1e-6));
    }

    @Test
    void theEnvelopeOfAYieldShowsThePortThatFails() {
        Path plot = folder.resolve("envelope.svg");
        Run.of("tolerance % --mesh draft --samples 20 --plot envelope %", SPOILT, plot)
                .succeeded();

        assertThat(plot).content().contains("The worst of ports 1, 2");
    }

    @Test
    void aMatchWithoutRequirementsIsOfTheDriveAlone() throws IOException {
        Path tunable = edited(
                edited(SPOILT, "length=\"30.75 mm\" width=\"30.75 mm\"", "length='side' width='24 mm'"),
                "<copper name=\"ground\"",
                "<variable name='side' value='30.75 mm'/><copper name='ground'");
        Design design = Designs.of(ProjectFiles.read(tunable).getLayouts().getFirst());
        Solver solver = Solvers.fullWave(MeshLevel.DRAFT);

        // Port 2 now resonates near 3 GHz, far out of reach.
        Design matched = MatchAndRefine.to(2.42e9, design, Optional.empty(), solver, Progress.NONE)
                .design();

        assertThat(solver.solve(matched, Request.DEFAULT, Progress.NONE).match().frequency())
                .isCloseTo(2.42e9, within(10e6));
    }

    @Test
    void behindAHybridAYieldFollowsThePortsMatchOrSaysThatItDoesNot() throws IOException {
        Path hybrid = edited(SPOILT, REQUIREMENTS, "<drive><hybrid/></drive>" + REQUIREMENTS);
        Path banded =
                edited(hybrid, "gain=\"5 dBi\"/>", "><band start='2427 MHz' stop='2447 MHz' port='1'/></requirements>");
        String study = "tolerance % --mesh draft --samples 20 --json";
        double match = analysed(SPOILT).get("s11_min_hz").getAsDouble();

        assertThat(Run.of(study, hybrid).succeeded().out()).contains("say little of the patch");
        assertThat(JsonParser.parseString(Run.of(study, banded).succeeded().out())
                        .getAsJsonObject()
                        .get("s11_min_mean_hz")
                        .getAsDouble())
                .isCloseTo(match, within(4e6));
    }

    @Test
    void theOptimiserMendsTheSecondPort() {
        Path mended = folder.resolve("mended.patchbench");
        Run.of("optimise % --mesh draft --trials 20 -o %", SPOILT, mended).succeeded();
        Run.of(ANALYZE + " --check", mended).succeeded();
    }

    @Test
    void aReceiverOfAnArrayIsJudgedAsOneElementInEveryStudy() throws IOException {
        Path receiver = edited(
                Path.of(RadarTest.PROJECT),
                "</array>",
                "<requirements start='5.8 GHz' gain='10 dBi'><band start='5.8 GHz' port='3'/></requirements></array>");
        JsonObject array = JsonParser.parseString(Run.of("analyze % --antenna Front --json", receiver)
                        .succeeded()
                        .out())
                .getAsJsonObject()
                .getAsJsonArray("arrays")
                .get(0)
                .getAsJsonObject();
        // Five like elements half a wave apart have five times the gain of one among them.
        assertThat(value(array, 0) - value(array, 1)).isCloseTo(10 * Math.log10(5), within(1.0));

        JsonObject yield = JsonParser.parseString(Run.of("tolerance % --antenna Front --samples 60 --json", receiver)
                        .succeeded()
                        .out())
                .getAsJsonObject();
        assertThat(finding(yield, 0).get("yield").getAsDouble()).isOne();
        assertThat(finding(yield, 1).get("yield").getAsDouble()).isZero();
    }
}
