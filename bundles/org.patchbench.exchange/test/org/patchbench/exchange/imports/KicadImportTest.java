package org.patchbench.exchange.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.HoleSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

class KicadImportTest {
    private static CadFiles board(String items) throws IOException {
        return Boards.of("a.kicad_pcb", "(kicad_pcb (version 20221018) " + items + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (pad 1 smd oval (at 0 0 90) (size 10 4) (layers F.Cu))                                 | 4 | 10 | 36.566
            (pad 1 smd roundrect (at 0 0) (size 10 4) (layers F.Cu) (roundrect_rratio 0.25))       | 10 | 4 | 39.142
            (pad 1 smd roundrect (at 0 0) (size 10 4) (layers F.Cu) (roundrect_rratio 0) (chamfer_ratio 0.5) (chamfer top_left bottom_right)) | 10 | 4 | 36
            (pad 1 smd trapezoid (at 0 0) (size 10 4) (rect_delta 0 2) (layers F.Cu))              | 12 | 4 | 40
            (pad 1 smd trapezoid (at 0 0) (size 10 4) (rect_delta 2 0) (layers F.Cu))              | 10 | 6 | 40
            (pad 1 smd custom (at 0 0) (size 2 2) (layers F.Cu) (options (anchor rect)) (primitives (gr_poly (pts (xy 1 -1) (xy 9 -1) (xy 9 3) (xy 1 3)) (width 0)))) | 10 | 4 | 36
            (pad 1 smd rect (at 0 0) (size 4 4) (layers F.Cu)) (pad 1 smd rect (at 0 0) (size 4 4) (drill (offset 6 0)) (layers F.Cu)) | 10 | 4 | 32
            (fp_circle (center 0 0) (end 5 0) (stroke (width 2)) (fill none) (layer F.Cu))         | 12 | 12 | 62.832
            (fp_rect (start 0 0) (end 10 4) (width 2) (fill solid) (layer F.Cu))                   | 12 | 6 | 71.142
            (fp_arc (start 5 0) (mid 0 5) (end -5 0) (width 2) (layer F.Cu))                       | 12 | 7 | 34.558
            (fp_arc (start 0 0) (end 5 0) (angle 180) (width 2) (layer F.Cu))                      | 12 | 7 | 34.558
            (fp_poly (pts (arc (start 0 0) (mid 5 5) (end 10 0))) (width 0) (layer F.Cu))          | 10 | 5 | 39.270
            (fp_curve (pts (xy 0 0) (xy 3 0) (xy 7 0) (xy 10 0)) (width 2) (layer F.Cu))           | 12 | 2 | 23.142
            """)
    void eachShapeHasTheSizeAndAreaOfItsFormula(String items, double length, double width, double area)
            throws IOException {
        Boards.assertCopper(Boards.top(Boards.of("a.kicad_mod", "(footprint a " + items + ")")), length, width, area);
    }

    /** On KiCad's screen the foot of this L points right, and after a quarter turn anticlockwise it points up. */
    @ParameterizedTest
    @CsvSource({"F.Cu, 0, 1, 9", "B.Cu, 0, 1, 9", "F.Cu, 90, 9, 5", "F.Cu, 180, 5, 1"})
    void aFootprintLiesAsOnTheScreen(String layer, int angle, double x, double y) throws IOException {
        Imported imported = board("(footprint a (layer " + layer + ") (at 50 50 " + angle
                        + ") (fp_poly (pts (xy 0 0) (xy 2 0) (xy 2 8) (xy 6 8) (xy 6 10) (xy 0 10)) (layer " + layer
                        + ")))")
                .layout(Boards.AS_DRAWN);
        double length = angle == 90 ? 10 : 6;
        assertThat(Boards.covers(imported, x, y)).isTrue();
        assertThat(Boards.covers(imported, length - x, y)).isFalse();
        assertThat(Boards.covers(imported, length - x, 16 - length - y)).isTrue();
    }

    @Test
    void aPadsAngleIsThatOnTheBoardAndAChamferIsWhereItIsNamed() throws IOException {
        Imported imported = board(
                        "(footprint a (at 9 9 90) (pad 1 smd roundrect (at 3 0) (size 10 4) (layers F.Cu) (roundrect_rratio 0) (chamfer_ratio 0.5) (chamfer top_left)))")
                .layout(Boards.AS_DRAWN);
        assertThat(Boards.covers(imported, 0.2, 3.8)).isFalse();
        assertThat(List.of(Boards.covers(imported, 0.2, 0.2), Boards.covers(imported, 9.8, 3.8)))
                .containsOnly(true);
    }

    @Test
    void aBoardOfFourLayersKeepsItsStackViasAndConnector() throws IOException {
        Imported imported = Boards.sample("kicad-board").layout(Choices.NONE);
        DrawnDesign design = imported.design();
        assertThat(design.layout().stack().slabs())
                .extracting(slab -> slab.dielectric().permittivity())
                .containsExactly(4.5, 4.5, 3.5, 3.66, 3.8);
        assertThat(design.vias())
                .extracting(via -> via.from() + " " + via.to())
                .containsExactly("bottom inner1", "bottom inner1");
        assertThat(design.ports()).containsExactly(new PortSpec.LinePort("", "top", "inner1", -19.5e-3, 0, 1.2e-3, 0));
        assertThat(imported.warnings())
                .anyMatch(it -> it.contains("\"v2\""))
                .anyMatch(it -> it.contains("saved unfilled"));
        Boards.assertSound(imported);
    }

    @Test
    void versionFiveHasRenamedLayersStrokedZonesAndNoLaminate() throws IOException {
        Imported imported = Boards.sample("kicad-old").layout(Choices.NONE);
        Boards.assertCopper(imported.coppers().getFirst(), 20, 20, 400);
        assertThat(imported.lacksLaminate()).isTrue();
        assertThat(imported.gaps().getFirst().getFirst().thickness()).isEqualTo(0.8e-3);
        assertThat(imported.design().ports())
                .containsExactly(new PortSpec.Probe("", new ViaSpec(-3e-3, 0, 1.2e-3, "bottom", "top")));
        assertThat(imported.design().holes()).containsExactly(new HoleSpec(-16e-3, 16e-3, 2.5e-3, 0));
        Region board = Boards.sample("kicad-old")
                .layout(Boards.ON_FR4)
                .design()
                .layout()
                .board()
                .orElseThrow();
        assertThat(List.of(board.contains(new Point(19.5e-3, 19.5e-3)), board.contains(new Point(19.5e-3, -19.5e-3))))
                .containsExactly(false, true);
    }

    @Test
    void aNetOrABoxIsKeptAndALineThatTheBoxCutsIsFedThere() throws IOException {
        CadFiles files = board("""
                (gr_rect (start 0 0) (end 100 100) (layer Edge.Cuts))
                (gr_rect (start 40 10) (end 70 40) (fill yes) (layer F.Cu) (net "A"))
                (segment (start 0 25) (end 45 25) (width 3) (layer F.Cu) (net "A"))
                (gr_rect (start 40 60) (end 60 80) (fill yes) (layer F.Cu) (net "B"))
                """);
        Choices any = Boards.ON_FR4;
        Imported net = files.layout(new Choices(
                Map.of(),
                any.laminates(),
                Optional.empty(),
                Set.of("B"),
                Optional.empty(),
                Optional.of(new Point(-5e-3, -20e-3)),
                Optional.empty(),
                any.tolerance(),
                Set.of()));
        Boards.assertCopper(net.coppers().getFirst(), 20, 20, 400);
        assertThat(net.warnings()).anyMatch(it -> it.contains("nets are left out") && it.endsWith(": A."));
        Boards.assertSound(net);
        Imported box = files.layout(new Choices(
                Map.of(),
                any.laminates(),
                Optional.of(new Box(-0.03, 0, 0.04, 0.05)),
                Set.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                any.tolerance(),
                Set.of()));
        Boards.assertCopper(box.coppers().getFirst(), 50, 30, 960);
        assertThat(box.design().ports())
                .containsExactly(new PortSpec.LinePort("", "top", "bottom", -35e-3, 0, 3e-3, 0));
        Boards.assertSound(box);
    }

    /** Whatever the angle, the port must lie on the copper's edge to within nanometres. */
    @Test
    void aLineAtAnyAngleGetsASoundPort() throws IOException {
        Random random = new Random(16);
        for (int i = 0; i < 25; i++) {
            double angle = 360 * random.nextDouble();
            Imported imported = board("(footprint a (at 50 50 " + angle
                            + ") (fp_rect (start -14 -17) (end 14 17) (fill yes) (layer F.Cu)) (fp_line (start -30 0) (end 0 0) (width "
                            + (0.5 + 3 * random.nextDouble()) + ") (layer F.Cu)))")
                    .layout(Boards.ON_FR4);
            Boards.assertSound(imported);
            PortSpec.LinePort port =
                    (PortSpec.LinePort) imported.design().ports().getFirst();
            assertThat(Math.IEEEremainder(Math.toDegrees(port.direction()) - angle, 360))
                    .isCloseTo(0, within(0.05));
        }
    }
}
