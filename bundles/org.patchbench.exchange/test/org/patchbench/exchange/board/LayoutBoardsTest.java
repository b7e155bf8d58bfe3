package org.patchbench.exchange.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.exchange.board.Layouts.at;
import static org.patchbench.exchange.board.Layouts.box;
import static org.patchbench.exchange.board.Layouts.copper;
import static org.patchbench.exchange.board.Layouts.via;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.exchange.Export;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.ExportSource;

/** Layouts that no template gives. Sizes are in millimetres. */
class LayoutBoardsTest {
    private static final Slab FR4 = new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER).slab(Optional.empty());
    private static final Copper GROUND = Copper.plane("ground", Region.EMPTY, Metal.COPPER);
    private static final Copper DRIVEN = copper("driven", box(-14, -18, 14, 18));

    /** Its (+x, +y) corner is cut. */
    private static final Copper UPPER = copper("upper", box(-22, -24, 22, 24).minus(box(18, 18, 23, 25)));

    private static final Port PROBE = new Port.Probe("", via(-12, 0, 1.27, "ground", "driven"));
    private static final List<Layer> STACKED = List.of(GROUND, FR4, DRIVEN, Slab.air(6e-3), UPPER, FR4);
    private static final Copper FEED = copper("feed", box(-40, -31.5, -20, -28.5));
    private static final List<Layer> FOUR_LAYERS =
            List.of(FEED, FR4, Copper.plane("shield", Region.EMPTY, Metal.COPPER), FR4, GROUND, FR4, DRIVEN);

    @Test
    void aLandThatIsDrawnAtTheEdgeIsUsedAsItIs() {
        Region line = box(-40, -1.5, -38, 1.5).union(box(-38, -1.7, -14, 1.7)).union(DRIVEN.region());
        Region pads = box(-40, 2.15, -35.8, 3.5).union(box(-40, -3.5, -35.8, -2.15));
        List<Via> vias = List.of(via(-37, 2.8, 0.3, "ground", "driven"), via(-37, -2.8, 0.3, "ground", "driven"));
        Port port = line("driven", "ground", -40, 0);

        Fabrication drawn = made(layout(List.of(GROUND, FR4, copper("driven", line.union(pads))), vias, port));
        Fabrication bare = made(layout(List.of(GROUND, FR4, copper("driven", line)), List.of(), port));

        assertThat(drawn.boards().getFirst().outline().bounds().minX()).isEqualTo(-0.04);
        assertThat(drawn.notes()).containsExactly("The land at the edge is for an end-launch SMA.");
        assertThat(bare.boards().getFirst().outline().bounds().minX()).isLessThan(-0.044);
    }

    @Test
    void stackedPatchesAreTwoBoardsWithTheUpperPatchUnderneathAndNotMirrored() {
        Layout layout = layout(STACKED, List.of(), PROBE);
        Map<String, String> files = files(ExportFormat.GERBER, layout);
        assertThat(files.get("out/upper/a-upper-bottom-copper.gbl"))
                .contains("X22000000Y-24000000D0", "X18000000Y18000000D0")
                .doesNotContain("X22000000Y24000000D0");
        assertThat(files.get("out/upper/a-upper-top-copper.gtl")).doesNotContain("G36");
        assertThat(files.get("out/ground/a-ground-top-copper.gtl")).contains("X14000000Y18000000D0");
        assertThat(files.get("out/ground/a-ground-plated.drl")).contains("X-12.0000Y0.0000");
        assertThat(files).doesNotContainKey("out/upper/a-upper-plated.drl");
        assertThat(files.get("out/upper/a-upper-stack-up.txt"))
                .startsWith("Stack-up of a, upper board")
                .contains("upper board, copper downwards, 6 mm above the top of the ground board");
        assertThat(files(ExportFormat.BOARD_SVG, layout).get("out")).contains("<g id=\"bottom-copper\"><path");
        assertThat(files(ExportFormat.KICAD, layout).get("out"))
                .contains("(layers \"B.Cu\")")
                .doesNotContain("(layers \"F.Cu\")");
    }

    @Test
    void aPinGoesThroughEachBoardOnItsWayAndNoFurther() {
        Fabrication made = made(layout(STACKED, List.of(), new Port.Probe("", via(-20, 0, 1.27, "ground", "upper"))));
        assertThat(made.boards().getFirst().holes()).isEmpty();
        assertThat(made.boards().getLast().holes()).hasSize(1);
        assertThat(String.join(" ", made.notes())).contains("must stand 7.6 mm out", "ends on its bottom");
    }

    @Test
    void viasKeepTheirSpansAndStayClearOfWhatTheyPass() {
        Copper opened = GROUND.with(Region.circle(at(5, 5), 0.25e-3));
        Layout layout = layout(
                List.of(FEED, FR4, FOUR_LAYERS.get(2), FR4, opened, FR4, DRIVEN),
                List.of(via(5, 5, 0.4, "shield", "driven"), via(30, 0, 0.3, "ground", "shield")),
                line("feed", "shield", -40, -30));
        PcbLayer ground = made(layout).boards().getFirst().faces().get(1);
        assertThat(ground.copper().contains(at(5, 5))).isFalse();
        assertThat(ground.copper().distanceToEdge(at(5, 5))).isCloseTo(0.4e-3, within(3e-6));
        Map<String, String> files = files(ExportFormat.GERBER, layout);
        assertThat(files.get("out/a-inner1-copper.g2")).contains("Copper,L2,Inr");
        assertThat(files.get("out/a-bottom-copper.gbl")).contains("Copper,L4,Bot", "X-20000000Y-28500000D0");
        assertThat(files.get("out/a-plated-1-3.drl")).contains("Plated,1,3,Blind", "X5.0000Y5.0000");
        assertThat(files.get("out/a-plated-2-3.drl")).contains("Plated,2,3,Buried", "X30.0000Y0.0000");
        assertThat(files.get("out/a-plated.drl")).as("the connector's vias").contains("Plated,1,4,PTH");
        assertThat(files(ExportFormat.KICAD_BOARD, layout).get("out")).contains("(layers \"In1.Cu\" \"In2.Cu\")");
        assertThatThrownBy(() -> files(ExportFormat.KICAD, layout)).hasMessageContaining("blind or buried");
    }

    @Test
    void aClearanceThatWouldSeverATrackIsAnError() {
        Copper track = copper("track", box(5.25, -10, 5.35, 10));
        Layout layout =
                layout(List.of(GROUND, FR4, track, FR4, DRIVEN), List.of(via(5, 0, 0.4, "ground", "driven")), PROBE);
        assertThat(errors(layout, Connector.AUTO))
                .anyMatch(text -> text.contains("cuts through the copper of \"track\""));
    }

    @Test
    void aProbeReachesABuriedGroundThroughAShield() {
        Pcb board = made(layout(FOUR_LAYERS, List.of(), PROBE)).boards().getFirst();
        for (PcbLayer face : board.faces().subList(1, 4)) {
            assertThat(face.copper().contains(at(-12 + 1.6, 0))).isFalse();
            assertThat(face.copper().contains(at(-12 + 2.2, 0))).isTrue();
        }
        assertThat(board.holes())
                .filteredOn(hole -> !hole.soldered())
                .hasSize(8)
                .allMatch(hole -> hole.first() == 1 && hole.last() == 3);
        Layout blocked = layout(FOUR_LAYERS, List.of(), PROBE);
        blocked = blocked.withStack(
                blocked.stack().withRegions(layer -> layer.equals(FEED) ? box(-13, -9, -11, 9) : layer.region()));
        assertThat(errors(blocked, Connector.AUTO)).anyMatch(text -> text.contains("cannot reach \"ground\""));
    }

    @Test
    void aLineInAnyDirectionOnEitherFaceEndsSquareAtTheEdge() {
        Random random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            Placement turn = new Placement(Point.ORIGIN, trial == 0 ? Math.PI / 2 : random.nextDouble(2 * Math.PI));
            Copper strip = copper("line", turn.of(box(-25, -1.5, 10, 1.5)));
            List<Layer> layers = List.of(GROUND, FR4, strip);
            Layout layout = layout(
                    trial % 2 == 0 ? layers : layers.reversed(),
                    List.of(),
                    line("line", "ground", -25, 0).at(turn));
            Pcb board = made(trial % 3 == 2 ? layout.withBoard(Optional.of(Region.circle(Point.ORIGIN, 0.04))) : layout)
                    .boards()
                    .getFirst();
            Region copper =
                    (trial % 2 == 0 ? board.top() : board.bottom()).copper().moved(turn::own);
            double edge = copper.bounds().minX();
            Region land = Region.of(new Box(edge, -4.8e-3, edge + 4e-3, 4.8e-3));
            Region outline = board.outline().moved(turn::own);
            assertThat(land.minus(outline).area()).isLessThan(1e-10);
            assertThat(land.translate(at(-4, 0)).intersection(outline).area()).isLessThan(1e-10);
            assertThat(copper.contains(new Point(edge + 1e-6, 0))).isTrue();
            assertThat(board.holes()).hasSize(4);
        }
    }

    @Test
    void whatCannotBeSolderedIsRefusedByName() {
        Copper buried = copper("buried", box(-30, -1.5, 0, 1.5).union(box(1, -1.5, 9, 1.5)));
        Layout layout = layout(List.of(GROUND, FR4, buried, FR4, UPPER), List.of(), line("buried", "ground", -30, 0));
        assertThat(errors(layout, Connector.AUTO)).isEmpty();
        assertThat(errors(layout, Connector.EDGE))
                .singleElement()
                .asString()
                .contains("port 1", "inner layer \"buried\"");
        assertThat(errors(with(layout, part("buried", 0), List.of()), Connector.AUTO))
                .singleElement()
                .asString()
                .contains("\"C1\"", "inner layer \"buried\"");
        assertThat(files(ExportFormat.OPENEMS, with(layout, part("buried", 1e-9), List.of()))
                        .get("out"))
                .contains("3, 1.6), 0, 0.000000001, 0.00000000001)");
    }

    @Test
    void partsHolesLidsAndBlocksAreInTheFiles() {
        Slab mask = new Slab("Cover", new Dielectric(3.8, 0.02, 25e-6), Slab.Role.COVER);
        Slab block = new Slab(
                "Alumina", new Dielectric(9.8, 1e-4, 3e-3), Slab.Role.LAMINATE, Optional.of(box(10, 10, 20, 30)));
        Slab lid = new Slab("Cover", new Dielectric(2.8, 0.008, 2e-3), Slab.Role.COVER);
        Copper cut =
                DRIVEN.with(box(-14, -1.5, 0, 1.5).union(box(1, -1.5, 9, 1.5)).union(box(10, -1.5, 19, 1.5)));
        Port gap = new Port.Across("B", new Gap("driven", new Segment(at(9, 0), at(10, 0)), 3e-3));
        Layout layout = with(
                layout(List.of(GROUND, FR4, cut, mask, block, Slab.air(4e-3), lid), List.of(), PROBE, gap),
                part("driven", 0),
                List.of(new Hole(at(30, -30), 3.2e-3)));
        Region open = made(layout).boards().getFirst().top().openings();
        assertThat(List.of(at(-0.5, 0), at(1.5, 0), at(8.5, 0), at(10.5, 0))).allMatch(open::contains);
        assertThat(open.contains(at(5, 0))).isFalse();
        Map<String, String> files = files(ExportFormat.GERBER, layout);
        assertThat(files.get("out/a-unplated.drl")).contains("NPTH", "T1C3.200", "X30.0000Y-30.0000");
        assertThat(files.get("out/a-stack-up.txt"))
                .containsSubsequence(
                        "2 mm, permittivity 2.8",
                        "Air, 4 mm",
                        "Alumina",
                        "centred on (15.00, 20.00)",
                        "Top mask",
                        "0.025 mm")
                .contains("\"C1\" (10 pF)");
        assertThat(files(ExportFormat.OPENEMS, layout).get("out"))
                .contains(
                        "(\"Alumina\", (9.8, 9.8, 9.8), 0.0001, 1.625, 4.625, [",
                        "(\"Cover\", (2.8, 2.8, 2.8), 0.008, 8.625, 10.625, None)",
                        "Part(Gap(\"C1\", (0, 0), (1, 0), 3, 1.6), 0, 0, 0.00000000001)",
                        "Probe(\"\", Via((-12, 0), 1.27, 0, 1.6))",
                        "Gap(\"B\", (9, 0), (10, 0), 3, 1.6)");
    }

    @Test
    void aMonopoleIsFedAtItsFootAndHasOneBoard() {
        Layout layout = layout(
                List.of(GROUND, Slab.air(29e-3), copper("tip", Region.EMPTY)),
                List.of(),
                new Port.Probe("", via(0, 0, 1, "ground", "tip")));
        assertThat(files(ExportFormat.OPENEMS, layout).get("out")).contains("Probe(\"\", Via((0, 0), 1, 0, 29))");
        assertThat(made(layout).boards()).hasSize(1);
        assertThat(made(layout).notes()).anyMatch(note -> note.contains("Cut the pin off 29 mm"));
    }

    @Test
    void namesOfLayersAndPortsStayText() {
        String awkward = "../\"x\"\n*%$1";
        Layout layout = layout(
                List.of(
                        Copper.plane(awkward, Region.EMPTY, Metal.COPPER),
                        FR4,
                        DRIVEN,
                        Slab.air(3e-3),
                        copper("X 1", UPPER.region()),
                        FR4,
                        Slab.air(3e-3),
                        copper("aux", UPPER.region()),
                        FR4),
                List.of(),
                new Port.Probe(awkward, via(-12, 0, 1.27, awkward, "driven")));
        assertThat(files(ExportFormat.DXF, layout)).containsOnlyKeys("out", "out-X-1", "out-x-1-3");
        assertThat(files(ExportFormat.GERBER, layout).keySet())
                .allMatch(name -> name.matches("out/(aux-1|X-1|x-1-3)/[\\w.-]+"));
        assertThat(files(ExportFormat.OPENEMS, layout).get("out"))
                .contains("Probe(\"../\\u0022x\\u0022 *%$1\", Via(")
                .doesNotContain("\"x\"\n");
    }

    @Test
    void theLayersOfAnEarlierBoardOfTheSameNameAreRemoved(@TempDir Path folder) throws IOException {
        Path stale = Files.writeString(folder.resolve("a-inner1-copper.g2"), "M02*");
        Path other = Files.writeString(folder.resolve("b-inner1-copper.g2"), "M02*");
        Export export = export(ExportFormat.GERBER, layout(List.of(GROUND, FR4, DRIVEN), List.of(), PROBE), folder);
        assertThat(export.files().get(stale)).isEmpty();
        assertThat(export.files()).doesNotContainKey(other);
    }

    private static Design design(Layout layout) {
        return new Layouts.Given(Setup.of("a"), layout).withSweep(Optional.of(new FrequencyGrid(2e9, 3e9, 11)));
    }

    private static Fabrication made(Layout layout) {
        Fabrication made = Fabrication.of(design(layout), Rules.DEFAULT);
        assertThat(made.errors()).isEmpty();
        return made;
    }

    private static List<String> errors(Layout layout, Connector connector) {
        return Fabrication.of(design(layout), new Rules(connector, 0.1e-3, 0.1e-3)).errors().stream()
                .map(Problem::message)
                .toList();
    }

    private static Export export(ExportFormat format, Layout layout, Path output) {
        ExportSource source = new ExportSource(design(layout), () -> {
            throw new AssertionError("This needs no solving");
        });
        return Export.of(format, source, Rules.DEFAULT, output);
    }

    private static Map<String, String> files(ExportFormat format, Layout layout) {
        Map<String, String> files = new HashMap<>();
        export(format, layout, Path.of("out"))
                .files()
                .forEach((file, bytes) ->
                        files.put(file.toString().replace('\\', '/'), new String(bytes, StandardCharsets.UTF_8)));
        return files;
    }

    private static Layout layout(List<Layer> layers, List<Via> vias, Port... ports) {
        return new Layout(new Stack(layers), vias, List.of(), List.of(ports))
                .withBoard(Optional.of(box(-40, -40, 40, 40)));
    }

    private static Layout with(Layout layout, LumpedPart part, List<Hole> holes) {
        return new Layout(
                layout.stack(),
                layout.vias(),
                List.of(),
                List.of(part),
                holes,
                layout.ports(),
                layout.board(),
                Optional.empty());
    }

    private static LumpedPart part(String layer, double inductance) {
        return new LumpedPart("C1", new Gap(layer, new Segment(at(0, 0), at(1, 0)), 3e-3), 0, inductance, 10e-12);
    }

    /** Of a 3 mm line that runs towards +x. */
    private static Port line(String layer, String reference, double x, double y) {
        return new Port.Line("", layer, reference, new Segment(at(x, y - 1.5), at(x, y + 1.5)), List.of());
    }
}
