package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.cli.Examples.WIFI;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsTest {

    @TempDir
    Path folder;

    @Test
    void aConvertedAntennaIsSolvedAsItWasAndReportedAmongTheAntennas() throws IOException {
        // The sweep holds the band in which each looks for its mode, so that both are meshed for the same frequency.
        Path wide = Files.writeString(
                folder.resolve("wide.patchbench"),
                Files.readString(WIFI)
                        .replaceAll("<board.*", "")
                        .replaceAll("<sweep.*", "<sweep start='2.1 GHz' stop='2.9 GHz'/>"));
        Path drawn = folder.resolve("drawn.patchbench");
        assertThat(Run.of("convert % -o %", wide, drawn).succeeded().out()).contains("inset = ");
        JsonObject layout = Run.of("analyze % --mesh draft --json", drawn).antenna(0);
        JsonObject template = Run.of("analyze % --mesh draft --json", wide).antenna(0);
        for (String key : List.of("s11_min_hz", "bandwidth_hz")) {
            assertThat(layout.get(key).getAsDouble())
                    .as(key)
                    .isCloseTo(template.get(key).getAsDouble(), withinPercentage(0.05));
        }
        assertThat(layout.getAsJsonObject("operating").get("gain_dbi").getAsDouble())
                .isCloseTo(template.getAsJsonObject("operating").get("gain_dbi").getAsDouble(), withinPercentage(0.05));
    }

    @Test
    void whatCannotBeDoneIsRefusedByName() {
        Path drawn = folder.resolve("drawn.patchbench");
        Run.of("convert %", WIFI).assertRefused("-o FILE");
        Run.of("convert % -o %", WIFI, drawn).succeeded();
        Run.of("convert % -o %", WIFI, drawn).assertRefused("exists");
        Run.of("convert % -o %", drawn, drawn).assertRefused("is a layout already");
        Run.of("analyze % --solver cavity", drawn).assertRefused("layout", "full-wave");
        Run.of("array % --gain 12", drawn).assertRefused("must be an antenna");
    }
}
