package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits that the manual states. On a small heap, input past one can only be refused before it is built. */
class LimitsTest {
    private static final String PATCH = """
            <antenna name="a" substrate="s">
              <shape xsi:type="pb:Rectangle" length="28.6 mm" width="38 mm"/>
              <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.27 mm"/>
              <requirements start="2.45 GHz" returnLoss="10 dB"/>%s
            </antenna>""";

    private static SmallHeap heap;

    @TempDir
    Path work;

    @BeforeAll
    static void start() throws IOException {
        heap = new SmallHeap();
    }

    @AfterAll
    static void stop() {
        heap.close();
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                limit(64, "65 layers; at most 64", LargeInputs::layers),
                limit(20, "more than 200000 corners", corners -> LargeInputs.polygons(10_000, corners)),
                limit(5000, "5001 vias; at most 5000", LargeInputs::vias),
                limit(1024, "1025 ports; at most 1024", LargeInputs::ports),
                limit(500, "500 variables", LargeInputs::variables),
                limit(32, "nested more than 32 deep", LargeInputs::nesting));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("layouts")
    void aLayoutIsDrawnAtALimitAndRefusedPastIt(int most, String message, IntFunction<String> project)
            throws IOException {
        String command = "export % --plot drawing -o %";
        Path drawing = work.resolve("a.svg");

        assertRefused(heap.run(command, write("a.patchbench", project.apply(most + 1)), drawing), message);
        heap.run(command, write("a.patchbench", project.apply(most)), drawing).succeeded();
        assertThat(drawing).isNotEmptyFile();
    }

    static Stream<Arguments> boards() {
        return Stream.of(
                limit(32, "more than 64 layers", LargeInputs::kicadLayers),
                limit(5000, "more than 5000 vias", LargeInputs::kicadVias),
                limit(1024, "more than 1024 ports", LargeInputs::kicadPorts));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("boards")
    void aBoardIsImportedAtALimitAndRefusedPastIt(int most, String message, IntFunction<String> board)
            throws IOException {
        String command = "import % --substrate FR-4 --thickness 0.1mm -o %";
        Path project = work.resolve("a.patchbench");

        assertRefused(heap.run(command, write("a.kicad_pcb", board.apply(most + 1)), project), message);
        assertThat(project).doesNotExist();
        Run imported = heap.run(command, write("a.kicad_pcb", board.apply(most)), project);
        assertThat(imported.succeeded().err()).doesNotContain("error to mend");
    }

    static Stream<Arguments> vertices() {
        return Stream.of(
                arguments("a.gtl", "%FSLAX46Y46*%%MOMM*%G36*X0Y0D02*\n", "X100123456Y100123456D01*\n"),
                arguments("a.kicad_pcb", "(kicad_pcb (gr_poly (pts\n", "(xy 100.123456 100.123456)\n"),
                arguments("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n", "10\n100.123456\n20\n100.123456\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("vertices")
    void aBoardOfTooManyVerticesIsRefused(String name, String head, String vertex) throws IOException {
        assertRefused(heap.run("import %", write(name, head + vertex.repeat(2_200_000))), "1000000 vertices");
    }

    static Stream<Arguments> projects() {
        return Stream.of(
                arguments("analyze", "<a>".repeat(100_000), "16 deep"),
                arguments("analyze", "<substrate/>".repeat(500_000), "60000"),
                arguments(
                        "analyze",
                        PATCH.formatted("<sweep start='2 GHz' stop='3 GHz' points='2000000000'/>"),
                        "100001"),
                arguments(
                        "analyze",
                        "<layout name='a'><copper name='c'><group count='9999' stepX='1 um'><group count='9999' stepY='1 um'><circle radius='1 mm'/></group></group></copper></layout>",
                        "10000"),
                arguments("tolerance", PATCH.formatted("<tolerance samples='2000000000'/>"), "100000"),
                arguments(
                        "analyze",
                        PATCH.formatted("") + "<array name='b' element='a' frequency='2.45 GHz'>"
                                + "<lattice xsi:type='pb:RectangularLattice' countX='4000' countY='4000' spacingX='60 mm' spacingY='60 mm'/></array>",
                        "4096"),
                arguments("analyze --solver fullwave", PATCH.formatted("<board length='9 m' width='9 m'/>"), "30000"));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("projects")
    void aProjectFarPastALimitIsRefused(String command, String content, String limit) throws IOException {
        assertRefused(heap.run(command + " %", write("a.patchbench", LargeInputs.project(content))), limit);
    }

    @ParameterizedTest
    @CsvSource({
        "analyze, a.patchbench, 8 MB",
        "inspect, a.s1p, 256 MB",
        "inspect, a.csv, 256 MB",
        "import, a.gtl, 64 MB"
    })
    void aHugeFileIsRefusedUnread(String command, String name, String limit) throws IOException {
        Path file = write(name, name.endsWith(".gtl") ? "%FSLAX46Y46*%" : "");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }

        assertRefused(heap.run(command + " %", file), limit);
    }

    @Test
    void aSweepOfTooManyPointsIsRefused() throws IOException {
        assertRefused(
                heap.run("inspect %", write("a.s1p", "# Hz\n" + LargeInputs.each(2_000_001, i -> i + " 1 0"))),
                "2000000");
    }

    private static Arguments limit(int most, String message, IntFunction<String> input) {
        return arguments(most, message, input);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(work.resolve(name), text);
    }

    private void assertRefused(Run run, String limit) {
        assertThat(run.status()).as(run.err()).isNotZero();
        assertThat(run.err().replaceAll("(?<=\\d),(?=\\d)", "")).hasLineCount(1).contains(work.toString(), limit);
    }
}
