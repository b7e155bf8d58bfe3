package org.patchbench.exchange.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.exchange.board.Layouts.at;
import static org.patchbench.exchange.board.Layouts.box;
import static org.patchbench.exchange.board.Layouts.copper;
import static org.patchbench.exchange.board.Layouts.via;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.lands.Soldered;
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
import org.patchbench.core.layout.Wall;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.exchange.Export;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.ExportSource;
import org.patchbench.exchange.cad.Dxf;
import org.patchbench.studies.solvers.Solvers;

/** Sheet metal, spacers, the drive's lands and the parts list. Sizes are in millimetres. */
class AssemblyTest {
    private static final Slab FR4 = new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER).slab(Optional.empty());
    private static final Copper GROUND = Copper.plane("ground", Region.EMPTY, Metal.COPPER);
    private static final Copper PATCH = copper("patch", box(-27, -27, 27, 27));
    private static final Port PROBE = probe(-13.5, 0, "patch");
    private static final List<Layer> SUSPENDED = List.of(GROUND, Slab.air(5e-3), PATCH);

    @Test
    void aWallIsBentFromItsPatchWithAFootOnTheGround() {
        Wall wall = new Wall(new Segment(at(27, -10), at(27, 10)), "ground", "patch");
        Fabrication made = made(design(SUSPENDED, List.of(wall), List.of(), PROBE), Rules.DEFAULT);
        Cutting patch = made.kit().cuttings().getFirst();

        Region wanted = PATCH.region().union(box(27, -10, 27 + 5 + 3, 10));
        assertThat(patch.outline().minus(wanted).area()
                        + wanted.minus(patch.outline()).area())
                .isLessThan(1e-10);
        assertThat(patch.bends())
                .extracting(bend -> Math.round(bend.line().middle().x() * 1e3), Cutting.Bend::up)
                .containsExactly(tuple(27L, false), tuple(32L, true));
        assertThat(patch.holes()).singleElement().extracting(Hole::centre).isEqualTo(at(-13.5, 0));
        assertThat(made.boards().getLast().holes())
                .as("no vias stand for the wall")
                .hasSize(1);
        assertThat(Dxf.of(patch)).contains("BEND_DOWN\n10\n27\n", "BEND_UP\n10\n32\n");
    }

    @Test
    void anLProbeIsAStripOrOneBentPieceThatReachesTheGround() {
        Copper arm = copper("arm", box(-31, -1.27, -10, 1.27));
        List<Layer> layers = List.of(GROUND, Slab.air(8e-3), arm, Slab.air(4e-3), FR4, PATCH);
        List<Cutting> cut = made(design(layers, List.of(), List.of(), probe(-30, 0, "arm")), Rules.DEFAULT)
                .kit()
                .cuttings();

        assertThat(cut).extracting(Cutting::name).containsExactly("M1-arm", "M1-arm-bent", "M2-ground");
        assertThat(cut.get(1).outline().bounds().minX()).isCloseTo(-38e-3, within(1e-8));
        assertThat(cut.get(1).bends().getFirst().line().middle().distance(at(-30, 0)))
                .isLessThan(1e-9);
    }

    @Test
    void aSubstrateOfAirGivesSheetMetalOnASpacerAndNoBoard() {
        Slab air = new Substrate("Air", 1, 0, 5e-3, Metal.COPPER).slab(Optional.empty());
        Design design = design(List.of(GROUND, air, PATCH), List.of(), List.of(), PROBE);

        Export export = export(ExportFormat.ASSEMBLY, design);

        assertThat(export.paths())
                .extracting(path -> String.valueOf(path.getFileName()))
                .containsExactly("a-section.svg", "a-parts.csv", "a-M1-patch.dxf", "a-M2-ground.dxf");
        assertThat(export.warnings()).singleElement().asString().contains("was solved as thin foil");
        assertThat(made(design, Rules.DEFAULT).kit().cuttings())
                .allMatch(part -> part.holes().contains(new Hole(Point.ORIGIN, 2.2e-3)));
    }

    @Test
    void thePictureAsMadeShowsTheHoleThatIsAddedInAPatch() {
        Design design = design(SUSPENDED, List.of(), List.of(), PROBE);
        Fabrication made = made(design, Rules.DEFAULT);

        assertThat(made.drawing(DesignDrawing.of(design, Unit.MILLIMETRE))
                        .artwork()
                        .layout()
                        .holes())
                .contains(new Hole(Point.ORIGIN, 2.2e-3))
                .containsExactlyInAnyOrderElementsOf(made.boards().getLast().mountingHoles());
    }

    @Test
    void boardsThatStandApartGetTheSameHolesClearOfTheirCopper() {
        Design design = design(List.of(GROUND, Slab.air(5e-3), FR4, PATCH), List.of(), List.of(), PROBE);
        Fabrication made = made(design, Rules.DEFAULT);

        List<Hole> holes = made.boards().getFirst().mountingHoles();
        assertThat(holes).hasSize(4).isEqualTo(made.boards().getLast().mountingHoles());
        assertThat(holes)
                .allMatch(hole -> made.boards().getLast().top().copper().distanceToEdge(hole.centre()) > 1.8e-3);
        assertThat(made.kit().items())
                .anyMatch(item -> item.quantity() == 4 && item.description().startsWith("M3, nylon, 5 mm long"));
        assertThat(made(design, new Rules(Connector.AUTO, 0, 0, Screws.NONE)).boards())
                .allMatch(board -> board.mountingHoles().isEmpty());
    }

    @Test
    void theWarningOnAMetalScrewBoundsWhatTheSolverFindsForIt() {
        List<Layer> layers = List.of(GROUND, Slab.air(5e-3), PATCH, Slab.air(4e-3), copper("top", Region.EMPTY));
        Layout bare = new Layout(new Stack(layers), List.of(), List.of(), List.of(PROBE));
        Layout posted =
                new Layout(new Stack(layers), List.of(via(33, 0, 6, "ground", "top")), List.of(), List.of(PROBE));
        double solved = 100 * (1 - resonance(posted) / resonance(bare));

        // With its head, the screw stands 4 mm over the patch.
        List<Layer> carried = List.of(GROUND, Slab.air(5e-3), PATCH, FR4);
        Matcher warned = Pattern.compile("by up to (\\S+) %").matcher(warnings(carried, 33, Screws.METAL));

        assertThat(warned.find()).isTrue();
        assertThat(Double.parseDouble(warned.group(1))).isBetween(solved, 1.6 * solved);
        assertThat(warnings(carried, 48, Screws.METAL)).isEmpty();
        assertThat(warnings(carried, 10, Screws.METAL)).contains("would short \"patch\"");
        assertThat(warnings(carried, 23, Screws.NYLON)).contains("nylon", "(23.00, 0.00) mm");
        assertThat(warnings(carried, 0, Screws.NYLON)).isEmpty();
    }

    @Test
    void aHybridsInputFacesTheOutputThatMustLeadAndItsArmsAreAlike() {
        for (int sign = -1; sign <= 1; sign += 2) {
            Design design = design(SUSPENDED, List.of(), List.of(), PROBE, probe(0, -13.5, "patch"))
                    .withDrive(Drive.of(new Drive.Hybrid(0, 1, sign * Math.PI / 2)));
            Fabrication made = made(design, Rules.DEFAULT);
            List<Region> copper = made.boards().getLast().bottom().copper().separated();
            Point input = ((Port.Line) made.layout().ports().getFirst()).end().middle();

            assertThat(made.layout().ports()).hasSize(1);
            assertThat(input.y() > input.x()).as("on the first probe's side").isEqualTo(sign < 0);
            assertThat(piece(copper, at(-13.5, 0)).area())
                    .isCloseTo(piece(copper, at(0, -13.5)).area(), within(1e-9));
            assertThat(piece(copper, at(-13.5, 0)).contains(at(0, -13.5))).isFalse();
            assertThat(made.kit().items()).extracting(Item::part).contains("Quadrature hybrid", "Resistor");
        }
    }

    @Test
    void aHybridAlsoFitsBetweenPinsThatAreCloserThanItIsWide() {
        Design design = design(
                        List.of(GROUND, FR4, PATCH), List.of(), List.of(), probe(-2, 0, "patch"), probe(0, -2, "patch"))
                .withDrive(Drive.of(new Drive.Hybrid(0, 1, Math.PI / 2)));
        List<Region> copper =
                made(design, Rules.DEFAULT).boards().getLast().bottom().copper().separated();

        assertThat(piece(copper, at(-2, 0)).area())
                .isCloseTo(piece(copper, at(0, -2)).area(), within(1e-9));
        assertThat(piece(copper, at(-2, 0)).contains(at(0, -2))).isFalse();
    }

    @Test
    void eachPartOfAnyLadderBridgesTwoPiecesOfCopperAndEachShuntOneIsGrounded() {
        Random random = new Random(17);
        for (int trial = 0; trial < 16; trial++) {
            Placement turn = new Placement(Point.ORIGIN, trial < 4 ? 0 : random.nextDouble(2 * Math.PI));
            Port line = new Port.Line("", "patch", "ground", new Segment(at(-45, -1.5), at(-45, 1.5)), List.of());
            Copper fed = PATCH.with(turn.of(PATCH.region().union(box(-45, -1.5, 0, 1.5))));
            List<Layer> layers = List.of(GROUND, FR4, fed);
            List<Matching.Part> parts = Stream.generate(
                            () -> new Matching.Part(random.nextBoolean(), Component.capacitor(1e-12, 100)))
                    .limit(1 + random.nextInt(4))
                    .toList();
            Design design = design(
                            random.nextBoolean() ? layers : layers.reversed(),
                            List.of(),
                            List.of(),
                            (trial % 2 == 0 ? line : PROBE).at(turn))
                    .withDrive(
                            Drive.FIRST_PORT.with(new Matching(0, parts, Optional.of(Chip.values()[trial / 2 % 4]))));
            Fabrication made =
                    made(design, new Rules(Connector.values()[trial % Connector.values().length], 0.15e-3, 0.15e-3));
            Mounted.Land land =
                    Mounted.of(design, design.layout(), false).lands().getFirst();
            Pcb board = made.boards().stream()
                    .filter(it ->
                            it.faces().stream().anyMatch(face -> face.name().equals(land.layer())))
                    .findFirst()
                    .orElseThrow();
            PcbLayer face = board.top().name().equals(land.layer()) ? board.top() : board.bottom();

            List<Soldered> soldered = List.copyOf(land.parts().values());
            for (int i = 0; i < parts.size(); i++) {
                Segment gap = soldered.get(i).gap();
                Point far = gap.from().towards(gap.to(), 1.1);
                Region beyond = piece(face.copper().separated(), far);
                assertThat(piece(face.copper().separated(), gap.to().towards(gap.from(), 1.1))
                                .contains(far))
                        .isFalse();
                assertThat(face.openings().contains(far)).isTrue();
                assertThat(board.holes().stream().anyMatch(hole -> !hole.soldered() && beyond.contains(hole.centre())))
                        .isEqualTo(parts.get(i).shunt());
            }
            assertThat(made.boards()).hasSize(1 + trial % 2);
            assertThat(made.kit().items())
                    .filteredOn(item -> "Capacitor".equals(item.part()))
                    .hasSameSizeAs(parts);
        }
    }

    @Test
    void aLadderWithNoRoomIsRefused() {
        Port line = new Port.Line("", "patch", "ground", new Segment(at(-35, -1.5), at(-35, 1.5)), List.of());
        Copper fed = PATCH.plus(box(-35, -1.5, 0, 1.5)).plus(box(-38, -9, -37, 9));
        Design design = design(List.of(GROUND, FR4, fed), List.of(), List.of(), line)
                .withDrive(Drive.FIRST_PORT.with(new Matching(
                        0,
                        List.of(new Matching.Part(false, Component.inductor(1e-9, 40))),
                        Optional.of(Chip.SIZE_0402))));

        assertThatThrownBy(() -> export(ExportFormat.GERBER, design)).hasMessageContaining("no room for the matching");
    }

    @Test
    void namesStayTextInTheListAndInTheDrawing() throws IOException {
        String name = "=cmd|<b>\"x\",\ny";
        Gap gap = new Gap("patch", new Segment(at(0, 40), at(1, 40)), 2e-3);
        Layout layout = design(
                        List.of(GROUND, FR4, PATCH.plus(box(-5, 39, 0, 41)).plus(box(1, 39, 5, 41))),
                        List.of(),
                        List.of(),
                        PROBE)
                .layout();
        Design design = new Layouts.Given(
                Setup.of(name),
                new Layout(
                        layout.stack(),
                        List.of(),
                        List.of(),
                        List.of(new LumpedPart(name, gap, 0, 1e-9, 0)),
                        List.of(),
                        layout.ports(),
                        layout.board(),
                        Optional.empty()));

        List<CSVRecord> rows = CSVFormat.RFC4180
                .parse(new StringReader(text(ExportFormat.PARTS, design)))
                .getRecords();

        assertThat(rows).extracting(row -> row.get(0)).containsExactly("Reference", "PCB1", "J1", "'=cmd|<b>\"x\", y");
        assertThat(text(ExportFormat.SECTION, design)).contains("&lt;b&gt;").doesNotContain("<b>");
    }

    private static Region piece(List<Region> pieces, Point point) {
        return pieces.stream().filter(it -> it.contains(point)).findFirst().orElseThrow();
    }

    private static double resonance(Layout layout) {
        Design design =
                new Layouts.Given(Setup.of("a"), layout).withSweep(Optional.of(new FrequencyGrid(2.3e9, 2.6e9, 11)));
        return ((NPortSolver) Solvers.named("fullwave-draft", design))
                .solution(design, Request.DEFAULT, Progress.NONE)
                .resonance()
                .frequency();
    }

    private static String warnings(List<Layer> layers, double x, Screws screws) {
        Design design = design(layers, List.of(), List.of(new Hole(at(x, 0), 3.2e-3)), PROBE);
        return made(design, new Rules(Connector.AUTO, 0, 0, screws)).problems().stream()
                .map(Problem::message)
                .collect(Collectors.joining());
    }

    private static Design design(List<Layer> layers, List<Wall> walls, List<Hole> holes, Port... ports) {
        return new Layouts.Given(
                        Setup.of("a"),
                        new Layout(
                                new Stack(layers),
                                List.of(),
                                walls,
                                List.of(),
                                holes,
                                List.of(ports),
                                Optional.of(box(-55, -55, 55, 55)),
                                Optional.empty()))
                .withFrequency(2.45e9);
    }

    private static Fabrication made(Design design, Rules rules) {
        Fabrication made = Fabrication.ofAssembly(design, rules);
        assertThat(made.errors()).isEmpty();
        return made;
    }

    private static Export export(ExportFormat format, Design design) {
        ExportSource source = new ExportSource(design, () -> {
            throw new AssertionError("This needs no solving");
        });
        return Export.of(format, source, Rules.DEFAULT, Path.of("out"));
    }

    private static String text(ExportFormat format, Design design) {
        return new String(export(format, design).files().values().iterator().next(), StandardCharsets.UTF_8);
    }

    private static Port probe(double x, double y, String to) {
        return new Port.Probe("", via(x, y, 1.27, "ground", to));
    }
}
