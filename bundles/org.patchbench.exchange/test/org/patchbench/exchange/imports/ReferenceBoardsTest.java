package org.patchbench.exchange.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.geometry.Box;

/** Other people's boards. The sizes of their top copper are those of SOURCES.tsv beside them. */
class ReferenceBoardsTest {
    /**
     * The radar's 221.90 × 136.25 mm is from a picture with pixels of 50 µm. The sizes here are from its coordinates and
     * apertures.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gps-test-board     | .*                 | 99.08   | 126.36  | 4
            gps-test-board     | .*_mod             | 45      | 45      | 0
            wifi-milled        | .*dxf              | 46.2    | 38      | 1
            wifi-milled        | .*gbr              | 46.2    | 38      | 1
            acubesat           | .*_pcb             | 26.24   | 26.24   | 1
            acubesat           | .*gbr              | 26.24   | 26.24   | 1
            edge-fed-footprint | .*_mod             | 50.8    | 53.6    | 1
            matlab-2g45        | Osh.*              | 39.04   | 30      | 1
            probe-5g-kicad10   | .*_pcb             | 12.3    | 17.8    | 1
            probe-5g-kicad10   | .*_mod             | 12.3    | 17.8    | 1
            probe-5g-kicad10   | 5GhzPatch-.*       | 12.3    | 17.8    | 1
            radar-8x16-eagle   | Antenna.*          | 221.934 | 136.289 | 16
            """)
    void theCopperIsWithinTwentyMicrometres(String board, String names, double length, double width, int ports)
            throws IOException {
        Path folder = Path.of(System.getProperty("patchbench.shared", "../shared"), "reference", "layouts", board);
        assumeTrue(Files.isDirectory(folder), "The reference boards are absent");
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = ".*".equals(names)
                    ? List.of(folder)
                    : all.filter(file -> String.valueOf(file.getFileName()).matches(names))
                            .sorted()
                            .toList();
        }
        Imported imported = CadFiles.read(files, OptionalDouble.empty()).layout(Boards.ON_FR4);
        for (Box box : List.of(
                imported.coppers().getFirst().bounds(),
                imported.design().layout().stack().copper("top").region().bounds())) {
            assertThat(1e3 * box.length()).isCloseTo(length, within(0.02));
            assertThat(1e3 * box.width()).isCloseTo(width, within(0.02));
        }
        assertThat(imported.design().ports()).hasSize(ports);
        assertThat(imported.design().check()).hasSize(ports == 0 ? 1 : 0);
    }
}
