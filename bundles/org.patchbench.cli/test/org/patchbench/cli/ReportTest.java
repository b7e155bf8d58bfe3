package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String NAME = "<i>x</i> & \"y\"";
    private static final String MARKED = "&lt;i>x&lt;/i> &amp; &quot;y&quot;";

    /** Every text that a user can write is markup. */
    private static final String PROJECT = """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
            <substrate name="@" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
            <antenna name="@" substrate="@"><notes>@</notes>
            <shape xsi:type="pb:Rectangle" length="29.16 mm" width="37.5 mm"/>
            <feed xsi:type="pb:Line" width="3.1 mm" inset="8.72 mm" gap="1 mm" length="20.42 mm"/>
            <measuredPattern name="@"><cut plane="H"><data>-30 1
            0 4
            30 1</data></cut></measuredPattern>
            <requirements start="2.44 GHz" stop="2.46 GHz" returnLoss="10 dB"/>
            <tolerance samples="200" solver="%s"/></antenna>
            <antenna name="Longer @" substrate="@">
            <shape xsi:type="pb:Rectangle" length="30 mm" width="37.5 mm"/>
            <feed xsi:type="pb:Probe" x="-7 mm" y="0 mm" diameter="1.27 mm"/></antenna>
            <antenna name="Three sides" substrate="@">
            <shape xsi:type="pb:Triangle" side="38 mm"/>
            <feed xsi:type="pb:Probe" x="-3 mm" y="0 mm" diameter="1.27 mm"/></antenna>
            </pb:Project>
            """.replace("@", MARKED);

    @TempDir
    private Path folder;

    private String report(Path project) throws IOException {
        Run.of("export % --antenna % -o %", project, NAME, folder.resolve("report.html"))
                .succeeded();
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void theVerdictComesFirstEveryPartFollowsAndTextStaysText() throws IOException {
        Path project = Files.writeString(folder.resolve("a.patchbench"), PROJECT.formatted("automatic"));
        Run.of(
                        "lot % % % --antenna % --name % --no-fit -o %",
                        project, "../../docs/lot/board-02.s1p", "../../docs/lot/board-13.s1p", NAME, NAME, project)
                .succeeded();
        double share = Run.of("tolerance % --antenna % --json", project, NAME)
                .json()
                .get("yield")
                .getAsDouble();
        String report = report(project);
        assertThat(report)
                .containsSubsequence(
                        Run.of("--version").out().strip(),
                        "Pass, as simulated",
                        "<td>Solver</td><td>Cavity</td>",
                        "<td>Expected error</td><td>±",
                        String.format(Locale.ROOT, "<td>Yield</td><td>%.1f %%", 100 * share),
                        "1 of 2 boards passes",
                        "Signature",
                        "<h2>Stack-up",
                        "<h2>Drawing",
                        "<h2>Plots",
                        "<h2>Yield",
                        "<h2>Variants",
                        "Three sides&quot; is left out",
                        "<td>Patch length</td><td>29.16 mm</td><td>30 mm</td>",
                        "<td>board-13</td><td>Fail</td>",
                        "<td>H plane</td>",
                        "<h2>What was assumed",
                        "<h2>What was not simulated",
                        "taken as infinite");
        assertThat(report).doesNotContain("<i>").doesNotContainPattern("(src|href)=\"(?!data:)");
        assertThat(Pattern.compile("base64,([^\"]*)")
                        .matcher(report)
                        .results()
                        .map(it -> new String(Base64.getDecoder().decode(it.group(1)), StandardCharsets.UTF_8)))
                .hasSizeGreaterThan(10)
                .noneMatch(svg -> svg.contains("<i>"));
    }

    @Test
    void aFullWaveYieldThatIsNotStoredIsNotMadeUp() throws IOException {
        assertThat(report(Files.writeString(folder.resolve("b.patchbench"), PROJECT.formatted("fullwave"))))
                .contains("<td>Yield</td><td>Not known</td>", "has not been run", "No board with these dimensions");
    }
}
