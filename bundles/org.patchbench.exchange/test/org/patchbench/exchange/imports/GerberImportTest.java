package org.patchbench.exchange.imports;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.exchange.imports.Boards.gerber;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;

class GerberImportTest {
    private static final String PATCH =
            gerber("%ADD10R,20X20*% %ADD11C,3*% D10* X20000Y20000D03* D11* X45000Y25000D03*");
    private static final String GROUND = gerber("%ADD10R,60X50*% D10* X30000Y25000D03*");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %ADD10C,10X4*% D10* X0Y0D03*                                                   | 10 | 10 | 65.973
            %ADD10O,10X4*% D10* X0Y0D03*                                                   | 10 | 4  | 36.566
            %ADD10P,10X6X30*% D10* X0Y0D03*                                                | 8.660 | 10 | 64.952
            %ADD10R,10X4X2X1*% D10* %LR90*% %LS2*% X0Y0D03*                                | 8 | 20 | 152
            %ADD10R,2X2*% D10* X0Y0D02* X10000Y10000D01*                                   | 12 | 12 | 44
            %ADD10C,2*% D10* X0Y0D02* X10000D01*                                           | 12 | 2 | 23.142
            %ADD10C,2*% D10* G75* X5000Y0D02* G02X5000Y0I-5000J0D01*                       | 12 | 12 | 62.832
            G75* G36* X5000Y0D02* G03X-5000I-5000D01* G01X5000D01* G37*                    | 10 | 5 | 39.270
            G75* G36* X0Y0D02* X5000D01* G02X0Y5000I-5000D01* G01Y0D01* G37*               | 10 | 10 | 58.905
            G74* G36* X0Y0D02* X5000D01* G03X0Y5000I5000J0D01* G01Y0D01* G37*              | 5 | 5 | 19.635
            G36* X0Y0D02* X9000D01* Y9000* X0* Y3000* X3000* Y6000* X6000* Y3000* X0* G37* | 9 | 9 | 72
            G91* G36* X0Y0D02* X8000D01* Y4000* X-8000* G37*                               | 8 | 4 | 32
            %ADD10R,8X8*% %ADD11R,4X4*% %ADD12R,2X2*% D10* X0Y0D03* %LPC*% D11* D03* %LPD*% D12* D03* | 8 | 8 | 52
            %ADD10R,2X1*% %SRX3Y2I5J4*% D10* X0Y0D03* %SR*%                                | 12 | 5 | 12
            %ADD10R,2X1*% %ABD20*% D10* X0Y0D03* X4000D03* %AB*% D20* X0Y0D03* Y9000D03*   | 6 | 10 | 8
            %AMA*$3=$1x2+$2/2*21,1,$3,(1+1)x2,0,0,90*1,0,2,0,0*% %ADD10A,4X4*% D10* X0Y0D03* | 4 | 10 | 36.858
            %AMA*20,1,2,0,0,10,0,0*22,1,2,5,0,0,0*% %ADD10A*% D10* X0Y0D03*                | 10 | 6 | 28
            %AMA*4,1,3,0,0,6,0,0,4,0,0,90*% %ADD10A*% D10* X0Y0D03*                        | 4 | 6 | 12
            %AMA*5,1,8,0,0,1.08239X$1,22.5*% %ADD10A,10*% D10* X0Y0D03*                    | 10 | 10 | 82.843
            %AMA*7,0,0,10,8,1,45*% %ADD10A*% D10* X0Y0D03*                                 | 10 | 10 | 24.266
            """)
    void eachObjectHasTheSizeAndAreaOfItsFormula(String commands, double length, double width, double area)
            throws IOException {
        Boards.assertCopper(Boards.top(Boards.of("a.gtl", gerber(commands))), length, width, area);
    }

    @Test
    void inchesWithTrailingZerosLeftOutAreRead() throws IOException {
        Imported imported = Boards.sample("gerber-old").layout(Boards.ON_FR4);
        Boards.assertCopper(imported.coppers().getLast(), 50.8, 50.8, 50.8 * 50.8);
        assertThat(imported.design().vias())
                .singleElement()
                .extracting(ViaSpec::diameter)
                .isEqualTo(0.8128e-3);
        Boards.assertSound(imported);
    }

    @Test
    void aSetBecomesAProbeFedPatchOnTheJobFilesLaminate() throws IOException {
        Imported imported = Boards.sample("gerber-probe").layout(Choices.NONE);
        assertThat(imported.design().ports())
                .containsExactly(new PortSpec.Probe("", new ViaSpec(-7e-3, 0, 1.3e-3, "bottom", "top")));
        assertThat(imported.design().layers().getFirst())
                .isEqualTo(new LayerSpec.Copper("bottom", true, Optional.empty(), List.of()));
        assertThat(imported.design().substrates())
                .containsExactly(
                        new Substrate("RO4003C", 3.55, 0.0027, 1.524e-3, new Metal(5.8e7, 35e-6, 0, Finish.ENIG)));
        assertThat(imported.warnings())
                .anyMatch(it -> it.contains("short of the board's edge"))
                .anyMatch(it -> it.contains("clearance of 4.4 mm"));
        Boards.assertSound(imported);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M48 METRIC T1C0.6 % T1 X45.0Y25.0 M30",
                "M48 METRIC,TZ,000.000 T1C0.6 % T1 X45000Y25000 M30",
                "M48 ;FILE_FORMAT=4:4 METRIC,LZ T01F00S00C0.6 % T01 X0045Y0025 M30",
                "M48 METRIC T1C0.6 % T1 X4500Y2500 M30",
                "% M48 M72 T01C0.023622 % T01 X177165Y98425 M30",
                "M48 INCH,LZ T1C.023622 % T1 X017717Y009843 T0 M30",
                "M48 METRIC T1C0.6 % G91 T1 G00X40.Y20. G05 X5.Y5. M30",
                "M48 METRIC T1C0.6 % T1 G00X44.8Y25. M15 G01X45.2 M16 M30",
                "M48 METRIC T1C0.6 % T1 X45.Y24.8G85Y25.2 M30"
            })
    void everyDialectOfDrillFileHitsThePad(String drill) throws IOException {
        Imported imported = Boards.of("a.gtl", PATCH, "a.gbl", GROUND, "a.txt", drill.replace(' ', '\n'))
                .layout(Boards.with(Choices.Option.DETAILS));
        ViaSpec via = imported.design().vias().getFirst();
        assertThat(via.centre().distance(new Point(15e-3, 0))).isLessThan(2e-6);
        assertThat(via.diameter()).isEqualTo(0.6e-3);
    }

    @Test
    void nothingIsMirroredOnEitherSide() throws IOException {
        String corner = gerber("G36* X0Y0D02* X9000D01* X0Y6000* G37*");
        Imported imported = Boards.of("a.gtl", corner, "a.gbl", corner).layout(Boards.AS_DRAWN);
        assertThat(imported.design().layout().stack().coppers())
                .hasSize(2)
                .allMatch(it -> it.covers(new Point(-4e-3, -2e-3))
                        && !it.covers(new Point(4e-3, 2e-3))
                        && !it.covers(new Point(-4e-3, 2.9e-3)));
    }

    @Test
    void aNegativePlaneIsTheBoardLessWhatIsDrawn() throws IOException {
        Imported imported = Boards.of(
                        "a.gtl",
                        PATCH,
                        "a.gp1",
                        gerber("%ADD10C,10*% D10* X9000Y9000D03*"),
                        "a.gko",
                        gerber("%ADD10C,0.1*% D10* X0Y0D02* X60000D01* Y50000* X0* Y0*"))
                .layout(Boards.AS_DRAWN);
        Boards.assertCopper(imported.coppers().getLast(), 60, 50, 3000 - 25 * PI);
    }

    @Test
    void aSubstrateThatIsDrawnAsCopperBecomesTheBoard() throws IOException {
        Imported imported = Boards.of("export.gbr", gerber("%ADD10R,60X50*% %ADD11R,20X30*% D10* X0Y0D03* D11* D03*"))
                .layout(Boards.ON_FR4);
        Boards.assertCopper(imported.coppers().getFirst(), 20, 30, 600);
        assertThat(imported.design().board().orElseThrow().length()).hasValue(0.06);
    }

    @Test
    void aPourRoundThePatchStaysCopper() throws IOException {
        CadFiles files =
                Boards.of("export.gbr", gerber("%ADD10R,60X60X22X22*% %ADD11R,20X20*% D10* X0Y0D03* D11* D03*"));
        Boards.assertCopper(Boards.top(files), 60, 60, 3600 - 484 + 400);
    }

    @ParameterizedTest
    @CsvSource({
        "x-F_Cu.gbr,top",
        "Top Patch-B_Cu.gbr,bottom",
        "copper_bottom.gbr,bottom",
        "x.G2L,inner1",
        "x-In2_Cu.gbr,inner2",
        "x-Edge_Cuts.gbr,outline",
        "x Top Solder Resist.TXT,top-mask",
        "board_antenna.top,top"
    })
    void aLayerIsKnownByItsName(String name, String role) throws IOException {
        assertThat(Boards.of(name, PATCH, "other.gbs", PATCH)
                        .layers()
                        .getFirst()
                        .role()
                        .word())
                .isEqualTo(role);
    }
}
