package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;

class ArrayBoardsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void designAnElement() {
        file = folder.resolve("link.patchbench");
        Run.of("design --frequency 5.8GHz --substrate RO4003C --thickness 0.813mm --feed inset --name Patch -o %", file)
                .succeeded();
    }

    private ArrayDesign saved() throws IOException {
        return Designs.of(ProjectFiles.read(file).getArrays().getLast());
    }

    @Test
    void columnsAndAPatchComeToShareABoard() throws IOException {
        Run.of("array % --feed series --count 2x1 --name Column -o %", file, file)
                .succeeded();
        String out = Run.of(
                        "array % --repeat --count 1x2 --spacing 26mm --place Patch@0,-60mm --name Board --ground infinite --mesh draft -o %",
                        file, file)
                .succeeded()
                .out();

        assertThat(out).contains("Element coupling");
        assertThat(saved().layout().ports()).map(Port::name).containsExactly("Column 1", "Column 2", "Patch");
        Run.of("export % --format gerber -o %", file, folder.resolve("gerber")).succeeded();
        assertThat(Run.of("array % --antenna Board --count 1x2 --spacing 26mm --mesh draft", file)
                        .succeeded()
                        .err())
                .contains("no place for \"Patch\"");
        Run.of("convert % --antenna Board -o %", file, file).succeeded();
        assertThat(Designs.of(ProjectFiles.read(file).getLayouts().getLast())
                        .drive()
                        .sources())
                .hasSize(3);
    }

    @Test
    void aProbeFedElementGetsItsTreeOnTheBack() throws IOException {
        Run.of("design --frequency 5.8GHz --substrate RO4003C --thickness 1.524mm --name Patch --force -o %", file)
                .succeeded();
        Run.of("array % --wilkinson --count 1x2 --rotation lhcp --ground infinite --mesh draft -o %", file, file)
                .succeeded();

        assertThat(saved().baseboard().laminates()).map(Substrate::thickness).containsExactly(0.813e-3);
        assertThat(saved().layout().parts())
                .singleElement()
                .extracting(LumpedPart::resistance)
                .isEqualTo(100.0);
        Run.of("analyze % --solver cavity", file).assertRefused("use the full-wave solver");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--count 4|not two counts",
                "--count 0x4|not two counts",
                "--spacing 1x2x3mm|one length or two",
                "--spacing 12mm|It fits at",
                "--count 2x2 --gain 12|leave one out",
                "--feed comb --wilkinson|no splitters",
                "--place Patch|has no place",
                "--place Patch@1mm|two lengths",
                "--place Patch@0,90mm --gain 12|Propose it first",
                "--place Other@0,90mm|no antenna named",
                "--name Loop --place Loop@0,200mm|made of itself",
                "--name Patch|taken"
            })
    void badInputIsRefusedAndWritesNothing(String options, String message) throws IOException {
        String before = Files.readString(file);
        Run.of("array % " + options + " -o %", file, file).assertRefused(message);
        assertThat(Files.readString(file)).isEqualTo(before);
    }
}
