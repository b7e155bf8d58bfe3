package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.NamedBand;

class DesignForBandsTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenPassesOnTheFineMeshAndCanBeOrdered() throws IOException {
        Path file = folder.resolve("rfid.patchbench");
        Run run = Run.of("design --band ism-915 --gain 8dBi --max-size 260x260x20mm --name Reader -o %", file)
                .succeeded();
        assertThat(run.out()).contains("suspended: passes", "return loss", "2 copper layers", "yield about");
        assertThat(Files.readString(file))
                .contains("name=\"Reader\"", "length=\"L\"", "start=\"902 MHz\"", "gain=\"8 dBi\"", "height=\"20 mm\"");
        Run.of("analyze % --check --mesh fine", file).succeeded();
        Run.of("export % --format gerber -o %", file, folder.resolve("boards")).succeeded();
        // Only another search may replace it unasked.
        Run.of("design --frequency 1GHz --substrate fr4 --thickness 1.6mm -o %", file)
                .assertRefused("--force");
    }

    @Test
    void theNearestMissPassesOnceTheLimitIsRelaxedAsItSays() throws IOException {
        Path file = folder.resolve("low.patchbench");
        String words = "design --band 895:935MHz --family suspended --laminates air --max-size 260x260x8.5mm -o %";
        Run refused = Run.of(words, file);
        refused.assertRefused(
                "No antenna passes", "The nearest is suspended", ", or over ", "would meet all limits within");
        assertThat(file).doesNotExist();
        Matcher eased =
                Pattern.compile("would pass with return loss ([\\d.]+) dB").matcher(refused.err());
        assertThat(eased.find()).isTrue();

        assertThat(Run.of(words + " --keep-nearest", file).status()).isOne();
        assertThat(Run.of("analyze % --check", file).status()).isOne();
        Files.writeString(
                file,
                Files.readString(file).replace("returnLoss=\"10 dB\"", "returnLoss=\"" + eased.group(1) + " dB\""));
        Run.of("analyze % --check", file).succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --band 400:480MHz --max-size 10x10x5mm             | Chu's bound
                    --band wifi-2g4 --max-size 50x50x5mm --gain 12dBi  | aperture allows
                    --band L1,L5+ism-433                               | octave
                    --band 868,915MHz                                  | one number or two
                    --band ism-433 --max-size 25x25x5mm                | No family fits
                    --band 1GHz --gain 15dBi                           | an array
                    --band gps-l9                                      | --band: "gps-l9"
                    --band 2483:2400MHz                                | lower end
                    --band 1:3GHz                                      | an octave
                    --band 1GHz --max-size 80x80mm                     | --max-size
                    --band 1GHz --max-size 80x80x0mm                   | --max-size
                    --band 1GHz --max-size 80x80x9mm --board 90x90mm   | larger than
                    --band 1GHz --family horn                          | --family: "horn"
                    --band 1GHz --family stacked --polarization dual   | dual-probe
                    --band 1GHz --family dual-band                     | two bands
                    --band 1GHz --laminates fr4,wood                   | --laminates: "wood"
                    --band 1GHz --laminates tmm4                       | no stock thickness
                    --band 1GHz --laminates fr4 --family suspended     | Allow other laminates, or air
                    --band 1GHz --isolation 20dB                       | --polarization dual
                    --band 1GHz --axial-ratio 2dB                      | --polarization rhcp
                    --band 1GHz --return-loss 90dB                     | return loss
                    --band 1GHz --lid 2mm                              | --lid-gap
                    --band 1GHz --feed inset                           | --feed is for one plain patch
                    --band 1GHz --permittivity 3 --loss-tangent 0      | --thickness
                    --frequency 1GHz --substrate fr4 --gain 3dBi       | --gain needs --band
                    --frequency 1GHz --polarization dual               | needs --band
                    --substrate fr4 --thickness 1mm                    | Give --frequency
                    """)
    void whatCannotBeIsRefusedAtOnce(String options, String cause) {
        Path file = folder.resolve("no.patchbench");
        Run.of("design " + options + " -o %", file).assertRefused(cause);
        assertThat(file).doesNotExist();
    }

    @Test
    void theManualHasEveryFamilyAndBandThatIsListed() throws IOException {
        String manual = Files.readString(Path.of("../../docs/families.md"))
                + Files.readString(Path.of("../../docs/synthesis.md"));
        assertThat(Run.of("families").succeeded().out().lines().filter(line -> line.startsWith(" ")))
                .hasSize(Family.all().size() + NamedBand.all().size())
                .allSatisfy(
                        line -> assertThat(manual).contains("`" + line.strip().split(" ")[0] + "`"));
    }
}
