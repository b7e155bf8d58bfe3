package org.patchbench.exchange.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.patchbench.exchange.imports.Boards.dxf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

class DxfImportTest {
    private static final String BLOCK =
            "0 BLOCK 2 B 10 1 20 1 0 SOLID 10 1 20 1 11 5 21 1 12 1 22 3 13 5 23 3 0 ENDBLK";

    private static String square(double from, double to) {
        return "0 LWPOLYLINE 70 1 10 A 20 A 10 B 20 A 10 B 20 B 10 A 20 B "
                .replace("A ", from + " ")
                .replace("B ", to + " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 LWPOLYLINE 70 1 10 0 20 0 10 10 20 0 42 1 10 10 20 4 10 0 20 4                       | 12 | 4 | 46.283
            0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 42 -0.5 0 VERTEX 10 10 20 4 0 VERTEX 10 0 20 4 0 SEQEND | 10 | 4 | 37.204
            0 LWPOLYLINE 43 2 10 0 20 0 10 10 20 0 10 10 20 5                                      | 11 | 6 | 30
            0 LWPOLYLINE 10 0 20 0 40 2 41 4 10 10 20 0                                            | 10 | 4 | 30
            0 LINE 10 5 20 0.002 11 -5 21 0 0 ARC 10 0 20 0 40 5 50 0 51 180                       | 10 | 5 | 39.270
            0 LINE 10 -8 20 0 11 2 21 0 0 ARC 10 3 20 0 40 5 50 0 51 180 230 -1                    | 10 | 5 | 39.270
            0 ELLIPSE 10 0 20 0 11 0 21 6 40 0.5 41 0 42 6.2831854                                 | 6 | 12 | 56.549
            0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 5 20 0 10 5 20 5 10 0 20 5 0 LWPOLYLINE 10 0 20 5 10 0 20 0 10 5 20 0 | 5 | 5 | 19.635
            0 HATCH 10 0 20 0 91 2 92 1 93 2 72 1 10 5 20 0 11 -5 21 0 72 2 10 0 20 0 40 5 50 180 51 360 73 0 97 0 92 2 72 0 73 1 10 -1 20 1 10 1 20 1 10 1 20 3 10 -1 20 3 75 0 10 9 20 9 | 10 | 5 | 35.270
            0 3DFACE 10 0 20 0 11 6 21 0 12 6 22 4 13 6 23 4                                       | 6 | 4 | 12
            0 INSERT 2 B 10 0 20 0 41 2 42 3 50 90                                                 | 6 | 8 | 48
            0 INSERT 2 b 10 0 20 0 70 3 71 2 44 10 45 5                                            | 24 | 7 | 48
            """)
    void eachEntityHasTheSizeAndAreaOfItsFormula(String entities, double length, double width, double area)
            throws IOException {
        Boards.assertCopper(Boards.top(Boards.of("a.dxf", dxf(BLOCK, entities))), length, width, area);
    }

    @Test
    void loopsInLoopsAreHolesAndIslandsButThoseThatOverlapOrRepeatAreJoined() throws IOException {
        Boards.assertCopper(
                Boards.top(Boards.of(
                        "a.dxf",
                        dxf("", square(0, 30) + square(5, 25) + square(10, 20) + square(28, 38) + square(0, 30)))),
                38,
                38,
                900 - 400 + 100 + 96);
    }

    @Test
    void theOutermostLoopIsTheBoardIfALineRunsUpToIt() throws IOException {
        Imported imported = Boards.of(
                        "a.dxf",
                        dxf(
                                "",
                                square(0, 60) + square(20, 45)
                                        + "0 LWPOLYLINE 70 1 10 0 20 30 10 20 20 30 10 20 20 33 10 0 20 33"))
                .layout(Boards.ON_FR4);
        Boards.assertCopper(imported.coppers().getFirst(), 45, 25, 685);
        assertThat(imported.framed()).contains(true);
        Boards.assertSound(imported);
    }

    @Test
    void layersAreKnownByNameAndWhatIsDroppedIsNamed() throws IOException {
        Imported imported = Boards.sample("dxf-inset").layout(Boards.ON_FR4);
        assertThat(imported.design().ports())
                .containsExactly(new PortSpec.LinePort("", "top", "bottom", -30e-3, 0, 3e-3, 0));
        assertThat(imported.warnings()).anyMatch(it -> it.contains("1 TEXT")).anyMatch(it -> it.contains("no ground"));
        Boards.assertSound(imported);
    }

    @Test
    void theUnitIsTheFilesUnlessNoBoardCanHaveIt() throws IOException {
        String drawing = dxf("", square(0, 2));
        Boards.assertCopper(
                Boards.top(Boards.of("a.dxf", drawing.replaceFirst("70\n4", "70\n1"))), 50.8, 50.8, 50.8 * 50.8);
        Imported metres =
                Boards.of("a.dxf", drawing.replaceFirst("70\n4", "70\n6")).layout(Boards.AS_DRAWN);
        Boards.assertCopper(metres.coppers().getFirst(), 2, 2, 4);
        assertThat(metres.warnings()).anyMatch(it -> it.contains("taken to be in millimetres"));
        assertThatThrownBy(() -> Boards.of("a.dxf", dxf("", square(0, 1500)).replace("$INSUNITS", "$OTHER")))
                .hasMessageContaining("Give its unit");
    }

    @Test
    void aBinaryFileIsRead(@TempDir Path folder) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(200)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("AutoCAD Binary DXF\r\n\032\0".getBytes(StandardCharsets.US_ASCII));
        String[] groups = "0 SECTION 2 ENTITIES 0 CIRCLE 10 1 20 2 40 5 0 ENDSEC 0 EOF".split(" ");
        for (int i = 0; i < groups.length; i += 2) {
            bytes.putShort(Short.parseShort(groups[i]));
            if (groups[i].length() > 1) {
                bytes.putDouble(Double.parseDouble(groups[i + 1]));
            } else {
                bytes.put((groups[i + 1] + "\0").getBytes(StandardCharsets.US_ASCII));
            }
        }
        Path file = Files.write(folder.resolve("a.dxf"), bytes.array());
        Boards.assertCopper(Boards.top(CadFiles.read(List.of(file), OptionalDouble.of(2e-3))), 20, 20, 100 * Math.PI);
    }

    /** Each outline is a wavy ring of straight sides and bulges. */
    @Test
    void aSimplifiedOutlineStaysWithinItsTolerance() throws IOException {
        Random random = new Random(16);
        for (int i = 0; i < 12; i++) {
            int corners = i % 2 == 0 ? 5 + random.nextInt(9) : 300;
            StringBuilder outline = new StringBuilder("0 LWPOLYLINE 70 1");
            for (int k = 0; k < corners; k++) {
                double angle = 2 * Math.PI * k / corners;
                double radius = 15 + 2 * Math.sin(i * angle) + 0.004 * random.nextDouble();
                outline.append(" 10 " + radius * Math.cos(angle) + " 20 " + radius * Math.sin(angle) + " 42 "
                        + (random.nextBoolean() ? 0 : random.nextDouble() / corners));
            }
            Imported imported = Boards.of("a.dxf", dxf("", outline.toString())).layout(Boards.AS_DRAWN);
            List<Point> drawn = imported.coppers().getFirst().whole().getFirst();
            Region made =
                    imported.design().layout().stack().coppers().getFirst().region();
            Region original = Region.polygon(drawn);
            assertThat(drawn).allMatch(at -> made.distanceToEdge(at) < 1.02 * Choices.USUAL_TOLERANCE);
            assertThat(made.rings().getFirst())
                    .allMatch(at -> original.distanceToEdge(at) < 1.02 * Choices.USUAL_TOLERANCE);
            ShapeSpec.Polygon polygon = (ShapeSpec.Polygon)
                    imported.design().copper("top").orElseThrow().shapes().getFirst();
            assertThat(polygon.points().size()).isLessThanOrEqualTo(corners + 2);
        }
    }
}
