package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.model.library.Example;
import picocli.CommandLine;

class AnalyzeTest {
    private static final String PROJECT = """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <substrate name="S" permittivity="2.2" lossTangent="0" thickness="1.6 mm" conductor="perfect"/>
              <antenna name="Čvor &quot;1&quot; 📡" substrate="S">
                <shape xsi:type="pb:Rectangle" length="40 mm" width="60 mm"/>
                <feed xsi:type="pb:Probe" x="-9 mm" diameter="1 mm"/>
              </antenna>
              <antenna name="Second" substrate="S">
                <shape xsi:type="pb:Rectangle" length="20 mm" width="20 mm"/>
                <feed xsi:type="pb:Probe" x="-4 mm" diameter="1 mm"/>
              </antenna>
            </pb:Project>
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("my project.patchbench"), text);
    }

    @Test
    void jsonHasThePromisedKeysInTheOrderOfTheFile() throws IOException {
        Run run = Run.of("analyze % --json", file(PROJECT));
        assertThat(run.antenna(0).keySet())
                .contains(("name solver warnings resonance_hz resistance_ohm q s11_min_hz s11_min_db bandwidth_hz"
                                + " directivity_dbi gain_dbi efficiency axial_ratio_db axial_ratio_hz sense"
                                + " frequency_error textbook_resonance_hz reference_ohm beamwidth_xz_deg"
                                + " beamwidth_yz_deg loss_budget modes ports coupling")
                        .split(" "));
        assertThat(run.antenna(0).get("name").getAsString()).isEqualTo("Čvor \"1\" 📡");
        assertThat(run.antenna(1).get("solver").getAsString()).isEqualTo("cavity");
        assertThat(run.out()).matches("\\p{ASCII}*");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theIdealSolverGivesThePapersFiguresInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr"));
            JsonObject json = Run.of("analyze % --solver IDEAL --antenna second --json", file(PROJECT))
                    .antenna(0);
            // c / (2 L √εr), and the directivity of four sides for W = L.
            assertThat(json.get("resonance_hz").getAsDouble()).isCloseTo(5.0530e9, withinPercentage(0.01));
            assertThat(json.get("directivity_dbi").getAsDouble()).isCloseTo(7.375, within(0.005));
            assertThat(json.get("sense").getAsString()).isEqualTo("linear");
            assertThat(Run.of("analyze % --solver ideal", file(PROJECT)).out()).contains("Second", "5.053");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theFullWaveSolverReportsItsMeshAndTheCoupling() throws IOException {
        Path pair = file(PROJECT.replace("</antenna>", "<neighbour x=\"0 mm\" y=\"70 mm\"/></antenna>"));
        Run run = Run.of("analyze % --mesh draft --antenna Second --json", pair);
        assertThat(run.antenna(0).get("solver").getAsString()).isEqualTo("fullwave");
        assertThat(run.antenna(0).get("mesh").getAsString()).isEqualTo("draft");
        JsonObject coupling = run.antenna(0).getAsJsonArray("coupling").get(0).getAsJsonObject();
        assertThat(coupling.get("port").getAsInt()).isEqualTo(2);
        assertThat(coupling.get("max_db").getAsDouble()).isBetween(-50.0, -20.0);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void withNoDisplayTheExampleOrTheFileIsAnalysed() throws IOException {
        Run example = Run.of("").succeeded();
        assertThat(example.err()).contains("no display", Example.standard().fileName());
        assertThat(example.out()).contains("S11", "Gain");
        assertThat(Run.of("%", file(PROJECT)).succeeded().out()).contains("Second");
        Run.of("%", folder.resolve("gone.patchbench")).assertRefused("gone.patchbench: There is no such file.");
    }

    @Test
    void badInputNamesFilePlaceAndCause() throws IOException {
        Path offPatch = file(PROJECT.replace("-4 mm", "-14 mm"));
        Run.of("analyze % --json", offPatch)
                .assertRefused("my project.patchbench:9: antenna \"Second\", feed x: The probe is off the patch");
        Run.of("analyze % --antenna %", offPatch, "Čvor \"1\" 📡").succeeded();
        Run.of("analyze % --antenna Third", offPatch).assertRefused("no antenna named \"Third\"", "\"Second\"");
        Run.of("analyze %", file(PROJECT.replace("1.6 mm", "1,600 mm"))).assertRefused(":2: thickness:", "could mean");
        Run.of("analyze %", file(PROJECT.replace("substrate=\"S\"", "substrate=\"T\"")))
                .assertRefused(":3:", "no substrate named \"T\"", "first of 2 errors");
        Run.of("analyze %", file(PROJECT.replaceAll("(?s)<antenna.*</antenna>", "")))
                .assertRefused("no antenna");
        Run.of(
                        "analyze % --solver ideal",
                        file(PROJECT.replace("width=\"20 mm\"", "width=\"20 mm\" cornerCut=\"2 mm\"")))
                .assertRefused(":8:", "ideal model");
        Run.of("analyze %", folder).assertRefused(folder.toString());
    }

    @Test
    void badUsageIsOneLine() throws IOException {
        Run.of("analyze").assertRefused("FILE", "--help");
        Run.of("anlyze x").assertRefused("\"anlyze\" is not one of the commands analyze");
        Run.of("anlyze").assertRefused("neither a command nor a file");
        Run.of("analyze x --solver fdtd").assertRefused("cavity, fullwave, ideal");
        Run.of("analyze % --solver cavity --mesh fine", file(PROJECT)).assertRefused("--solver fullwave");
        Run.of("analyze % --converge --mesh fine", file(PROJECT)).assertRefused("leave out --mesh");
    }

    @Test
    void everyCommandHasHelp() {
        for (CommandLine line :
                new CommandLine(new RootCommand()).getSubcommands().values()) {
            String command = line.getCommandName();
            assertThat(Run.of(command + " --help").succeeded().out()).startsWith("Usage: patchbench " + command);
            assertThat(Run.of("--help").succeeded().out()).contains(command);
        }
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Main.run(closed, new PrintWriter(new StringWriter()), "substrates"))
                .isEqualTo(1);
    }
}
