package org.patchbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrayTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void designAnElement() {
        file = folder.resolve("link.patchbench");
        Run.of("design --frequency 5.8GHz --substrate RO4003C --thickness 0.813mm --feed inset --name Patch -o %", file)
                .succeeded();
    }

    private JsonObject array() {
        return Run.of("analyze % --json", file).first("arrays");
    }

    @Test
    void aSpecificationBecomesABoardThatCanBeStudiedAndExported() throws IOException {
        Run.of("array % --feed corporate --gain 14 --frequency 5.8GHz --match -o %", file, file)
                .succeeded();

        assertThat(array().get("gain_dbi").getAsDouble()).isBetween(14.0, 16.0);
        assertThat(array().get("s11_db").getAsDouble()).isLessThan(-20);
        assertThat(array().getAsJsonArray("elements")).hasSize(8);
        for (String format : List.of(
                "gerber", "kicad", "kicad-board", "dxf", "board-svg", "touchstone", "msi", "openems", "report")) {
            Run.of("export % --antenna % --format % -o %", file, "Patch array", format, folder.resolve(format))
                    .succeeded();
        }
        assertThat(folder.resolve("report")).content(UTF_8).contains("Side lobes");
        assertThat(Run.of("fit % % --antenna %", file, folder.resolve("touchstone"), "Patch array")
                        .succeeded()
                        .out())
                .contains("A good fit");
    }

    @Test
    void positionsComeFromATable() throws IOException {
        Path table = Files.writeString(folder.resolve("places.csv"), "x (mm);y (mm)\n0;-20,5\n0;20,5\n35;0\n");
        Run.of("array % --positions % -o %", file, table, file).succeeded();

        assertThat(array().getAsJsonArray("elements"))
                .map(element -> element.getAsJsonObject().get("y_m").getAsDouble())
                .containsExactly(-0.0205, 0.0205, 0.0);
    }

    @Test
    void anImpossibleSpecificationIsRefusedAndWritesNothing() throws IOException {
        String before = Files.readString(file);

        Run.of("array % --gain 70 -o %", file, file).assertRefused("link.patchbench");
        assertThat(Files.readString(file)).isEqualTo(before);
    }

    @Test
    void aSweptLayerGivesWhatTheFileWithThatLayerGives(@TempDir Path place) throws IOException {
        Path thin = Files.writeString(
                place.resolve("thin.patchbench"),
                Files.readString(Examples.CORPORATE).replace("0.813 mm", "0.508 mm"));
        assertThat(firstMatch(
                        Run.of("sweep % --vary substrate.thickness=0.508:0.813:2 --json", Examples.CORPORATE),
                        "points"))
                .isCloseTo(firstMatch(Run.of("analyze % --json", thin), "arrays"), within(0.01));
    }

    private static double firstMatch(Run run, String list) {
        return run.first(list).get("s11_min_db").getAsDouble();
    }
}
