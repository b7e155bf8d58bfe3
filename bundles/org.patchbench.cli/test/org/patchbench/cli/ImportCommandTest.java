package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;

class ImportCommandTest {
    static final Path SAMPLES = Path.of("../org.patchbench.exchange/test/org/patchbench/exchange/imports/samples");

    private static final String LAYOUT = """
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Own">
                <variable name="L" value="28.4 mm"/>
                <copper name="bottom" plane="true"/>
                <dielectric substrate="FR-4"/>
                %s
                <board length="60 mm" width="60 mm"/>
                <sweep start="2.2 GHz" stop="2.7 GHz"/>
              </layout>
            </pb:Project>
            """;

    /** Neither mirror image of either is the same. */
    private static final Map<String, String> ANTENNAS = Map.of("probe", """
            <copper name="top"><circle radius="16.8 mm"/><rectangle cut="true" x="3 mm" y="16 mm" length="2 mm" width="4 mm"/></copper>
            <cover permittivity="3.6" lossTangent="0.02" thickness="25 um"/>
            <probe x="-6 mm" diameter="1.27 mm" from="bottom" to="top"/>
            """, "line", """
            <copper name="top">
              <rectangle y="1 mm" length="L" width="36.123 mm"/>
              <rectangle cut="true" x="-L / 2" length="14.321 mm" width="5 mm"/>
              <rectangle x="-18.4195 mm" length="23.161 mm" width="3.0123 mm"/>
            </copper>
            <linePort layer="top" reference="bottom" x="-30 mm" width="3.0123 mm"/>
            """);

    @TempDir
    Path folder;

    private Path own(String antenna) throws IOException {
        return Files.writeString(folder.resolve("own.patchbench"), LAYOUT.formatted(ANTENNAS.get(antenna)));
    }

    private static double solved(Path project, String key) {
        JsonObject antenna = Run.of("analyze % --mesh draft --json", project).antenna(0);
        return (antenna.has(key) ? antenna : antenna.getAsJsonObject("operating"))
                .get(key)
                .getAsDouble();
    }

    private static DrawnDesign design(Path project) throws IOException {
        return Designs.of(ProjectFiles.read(project).getLayouts().getFirst());
    }

    /** The laminate and the mask are in the KiCad board, and in the note among the Gerber files. */
    @ParameterizedTest
    @ValueSource(strings = {"probe", "line"})
    void anExportComesBackWithItsCopperAndItsResonance(String antenna) throws IOException {
        Path own = own(antenna);
        Layout drawn = design(own).layout();
        Map<Object, Double> resonances = new HashMap<>();
        double resonance = solved(own, "resonance_hz");
        for (String name : List.of("a.zip", "a.kicad_pcb", "a.kicad_mod", "a.dxf")) {
            Path back = folder.resolve(name + ".patchbench");
            boolean bare = name.matches(".*(mod|dxf)");
            Run.of("export % --connector none -o %", own, folder.resolve(name)).succeeded();
            Run.of(
                            "import % -o %" + (bare ? " --permittivity 4.3 --loss-tangent 0.02 --thickness 1.6mm" : ""),
                            folder.resolve(name),
                            back)
                    .succeeded();
            Layout imported = design(back).layout();
            for (Copper copper : drawn.stack().coppers()) {
                Region was = copper.on(drawn.board().orElseThrow());
                Region is = imported.stack()
                        .copper(copper.name())
                        .on(imported.board().orElseThrow());
                assertThat(was.minus(is.grown(15e-6)).area()
                                + is.minus(was.grown(15e-6)).area())
                        .as(name)
                        .isZero();
            }
            if (!bare || "line".equals(antenna)) {
                Object shape = List.of(
                        design(back).ports(),
                        imported.stack().copper("top").region().rings(),
                        imported.stack().slabs().size());
                assertThat(resonances.computeIfAbsent(shape, key -> solved(back, "resonance_hz")))
                        .as(name)
                        .isCloseTo(resonance, withinPercentage(0.1));
            }
        }
    }

    @Test
    void aConnectorsLandComesBackWithThePortAtTheEdge() throws IOException {
        Path gerber = folder.resolve("gerber");
        Run.of("export % --format gerber -o %", own("line"), gerber).succeeded();
        Path back = folder.resolve("back.patchbench");
        JsonObject report = Run.of("import % --json -o %", gerber, back).json();
        assertThat(design(back).ports()).singleElement().isInstanceOfSatisfying(PortSpec.LinePort.class, port -> {
            assertThat(List.of(port.x(), port.y(), port.direction())).containsExactly(-0.03, 0.0, 0.0);
            assertThat(port.width()).isCloseTo(3.0123e-3, within(0.2e-6));
        });
        assertThat(design(back).vias()).hasSize(4);
        JsonObject bottom = report.getAsJsonArray("copper").get(1).getAsJsonObject();
        assertThat(bottom.get("name").getAsString()).isEqualTo("bottom");
        assertThat(bottom.get("area_m2").getAsDouble()).isCloseTo(36e-4, withinPercentage(1e-3));
    }

    /** Rounded to five digits, its line would part from the patch or from the port. */
    @Test
    void aLayoutIsScaledUntilItsMatchIsAtTheFrequency() throws IOException {
        Path scaled = folder.resolve("scaled.patchbench");
        assertThat(Run.of("scale % --frequency 2.7GHz --mesh draft -o %", own("line"), scaled)
                        .succeeded()
                        .out())
                .contains("Scaled by 0.9", "board is scaled too");
        assertThat(solved(scaled, "match_hz")).isCloseTo(2.7e9, withinPercentage(0.1));
        assertThat(design(scaled).layout().stack().copper("top").region().pieces())
                .hasSize(1);
        assertThat(Files.readString(scaled))
                .contains("thickness=\"1.6 mm\"", "frequency=\"2.7 GHz\"", "length=\"L\"")
                .doesNotContain("28.4 mm");
    }

    /** The scan must reach the patch's mode, though the pad hides the line that leads to it. */
    @Test
    void theDipIsFoundBehindALineThatEndsInANarrowPad() throws IOException {
        Path board = Files.writeString(folder.resolve("a.kicad_mod"), """
                (footprint a (fp_rect (start -14 -18) (end 14 18) (fill yes) (layer F.Cu))
                  (fp_rect (start -31 -0.4) (end -14 0.4) (fill yes) (layer F.Cu))
                  (fp_rect (start -50 -1.5) (end -31 1.5) (fill yes) (layer F.Cu))
                  (fp_rect (start -52 -0.6) (end -50 0.6) (fill yes) (layer F.Cu)))
                """);
        Path project = folder.resolve("a.patchbench");
        Run.of("import % --substrate FR-4 --thickness 1.6mm -o %", board, project)
                .succeeded();
        // Half a wave in 28 mm of FR-4, with its fringe.
        assertThat(solved(project, "match_hz")).isCloseTo(2.48e9, withinPercentage(3));
    }

    @Test
    void whatTheFilesLackIsAskedForAndNeverMadeUp() {
        Path project = folder.resolve("a.patchbench");
        assertThat(Run.of("import % -o %", SAMPLES.resolve("dxf-inset"), project)
                        .succeeded()
                        .err())
                .contains("--substrate and --thickness");
        Run.of("analyze %", project).assertRefused("ubstrate");
    }

    @Test
    void theOptionsAreTheWizards() throws IOException {
        Path project = folder.resolve("a.patchbench");
        Run.of(
                        "import % --unit cm --layer substrate=none --probe 100,50mm --infinite --substrate RO4003C --thickness 60mil -o %",
                        SAMPLES.resolve("dxf-inset"), project)
                .succeeded();
        assertThat(design(project).ports())
                .containsExactly(new PortSpec.Probe("", new ViaSpec(0.1, 0.05, 1.27e-3, "bottom", "top")));
        assertThat(design(project).radiator().length()).isCloseTo(0.44, within(1e-9));
        assertThat(design(project).board()).isEmpty();
    }

    @Test
    void mistakesAreNamed() {
        Path board = SAMPLES.resolve("kicad-old/old.kicad_pcb");
        Run.of("analyze %", board).assertRefused("not a project", "patchbench import");
        Run.of("import % -o %", board, board).assertRefused("would replace");
        Run.of("import % --net GND", board).assertRefused("no net \"GND\"", "/RF");
        Run.of("import % --layer Top=top", board).assertRefused("no layer \"Top\"", "F.Cu");
        Run.of("import % --crop 50,50,60,60mm", board).assertRefused("holds no copper", "40 × 40 mm");
        Run.of("import % --port 3", board).assertRefused("no port 3");
        Run.of("import % --substrate cheese", board).assertRefused("not in the library");
        Run.of("import %", folder.resolve("absent.dxf")).assertRefused("no such file");
        Run.of("import %", folder).assertRefused("no KiCad, Gerber or DXF file");
    }

    @Test
    void aRealBoardGoesToASolveAndAFitWithNoDimensionTyped() {
        Path board =
                Path.of(System.getProperty("patchbench.shared", "../shared"), "reference/layouts/probe-5g-kicad10");
        assumeTrue(Files.isDirectory(board), "The reference boards are absent");
        Path project = folder.resolve("a.patchbench");
        Run.of("import % -o %", board.resolve("5GhzPatch.kicad_pcb"), project).succeeded();
        // Its measured dip, which the tolerance of FR-4 alone can move by 2.5 %.
        assertThat(solved(project, "match_hz")).isCloseTo(5.244e9, withinPercentage(2.5));
        assertThat(Run.of("fit % % --mesh draft", project, board.resolve("PatchOpenAnt.s1p"))
                        .succeeded()
                        .out())
                .contains("A good fit");
    }
}
