package org.patchbench.model.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.lot.Lot;

class MeasuredBoardsTest {
    private static final PatchDesign DESIGN = PatchDesign.of(
            "Wi-Fi",
            new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER),
            new Rectangle(28e-3, 38e-3),
            new Probe(-7e-3, 0, 1e-3));

    private final Project project = Projects.of(DESIGN);
    private final Antenna antenna = project.getAntennas().getFirst();

    private static Measurement sweep(int points, boolean hasPhase) {
        Random random = new Random(points);
        return new Measurement(
                new Network(
                        new FrequencyGrid(1e9, 3e9, points).toArray(),
                        1,
                        75,
                        (i, row, column) -> new Complex(random.nextDouble(), hasPhase ? random.nextGaussian() : 0)),
                hasPhase);
    }

    @Test
    void aMeasurementTravelsInTheFileAndKeepsItsBoardWhileTheDesignMovesOn() throws IOException {
        for (boolean hasPhase : new boolean[] {true, false}) {
            antenna.getMeasurements().add(MeasuredBoards.create("<a> & \"b\"", sweep(50, hasPhase), antenna));
        }
        Edits.assign(antenna, DESIGN.withSubstrate(new Substrate("Lot", 4.5, 0.02, 1.6e-3, Metal.COPPER)));
        assertThat(MeasuredBoards.curves(antenna, damaged -> {})).hasSize(2).allMatch(MeasuredCurve::asDesigned);
        Edits.assign(antenna, DESIGN.withShape(new Rectangle(27e-3, 38e-3)));
        project.getSubstrates().getFirst().setPermittivity(Quantity.of(9, Kind.NUMBER));

        Antenna moved = ProjectFiles.read(new ByteArrayInputStream(ProjectFiles.toBytes(project)), "elsewhere")
                .getAntennas()
                .getFirst();
        assertThat(MeasuredBoards.curves(moved, damaged -> {}))
                .extracting(MeasuredCurve::label)
                .containsExactly("<a> & \"b\" (other dimensions)", "<a> & \"b\" (2) (other dimensions)");
        for (int n = 0; n < 2; n++) {
            MeasuredBoard board = moved.getMeasurements().get(n);
            assertThat(MeasuredBoards.built(board)).isEqualTo(DESIGN);
            Measurement back = MeasuredBoards.measurement(board);
            Measurement sent = sweep(50, n == 0);
            assertThat(back.hasPhase()).isEqualTo(sent.hasPhase());
            assertThat(back.network().reference()).isEqualTo(75);
            assertThat(back.frequencies()).containsExactly(sent.frequencies(), within(1e-3));
            assertThat(IntStream.range(0, 50))
                    .allMatch(i -> back.network()
                                    .s11(i)
                                    .subtract(sent.network().s11(i))
                                    .norm()
                            < 1e-6);
        }
    }

    @Test
    void aLongSweepIsThinnedAndKeepsItsEnds() {
        Measurement kept = MeasuredBoards.measurement(MeasuredBoards.create("long", sweep(100_001, true), antenna));
        assertThat(kept.frequencies())
                .hasSize(MeasuredBoards.MOST_POINTS)
                .startsWith(1e9)
                .endsWith(3e9);
    }

    @Test
    void aPortExtensionTurnsTheCurveAnticlockwise() {
        MeasuredBoard board = MeasuredBoards.create("a", sweep(2, true), antenna);
        board.setData("1e9 1 0");
        board.setExtensionPs(MeasuredBoards.extension(125e-12));
        assertThat(MeasuredBoards.curve(board, true)
                        .measurement()
                        .network()
                        .s11(0)
                        .getImaginary())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void damagedDataIsLeftOutAndReported() {
        antenna.getMeasurements().add(MeasuredBoards.create("a", sweep(2, true), antenna));
        Map.of("1 0 0\n2 0", "Row 2", "1 0 0\n2 0 NaN", "Row 2", "2 0\n1 0", "does not rise in row 2", " ", "no data")
                .forEach((data, cause) -> {
                    antenna.getMeasurements().getFirst().setData(data);
                    List<ModelProblem> problems = new ArrayList<>();
                    assertThat(MeasuredBoards.curves(antenna, problems::add)).isEmpty();
                    assertThat(problems.getFirst().message()).contains(cause);
                });
    }

    @Test
    void twoPortsAreKeptForALayoutThatHasThemAndOneForAnAntenna() throws IOException {
        Measurement sweep = new Measurement(
                new Network(
                        new double[] {1e9, 2e9, 3e9},
                        2,
                        50,
                        (i, row, column) -> new Complex((1 + i) / 8.0, (row + 2 * column) / 16.0)),
                true);
        Project project = Samples.read("""
                <pb:Project xmlns:pb="urn:patchbench:project" format="2">
                <layout name="Two"><copper name="ground" plane="true"/><air thickness="3 mm"/>
                <copper name="top"><rectangle length="50 mm" width="50 mm"/></copper>
                <probe x="-9 mm" diameter="1 mm" from="ground" to="top"/><probe y="-9 mm" diameter="1 mm" from="ground" to="top"/>
                </layout></pb:Project>
                """);
        Subject layout = project.getLayouts().getFirst();
        layout.getMeasurements()
                .addAll(Lots.create("May", List.of(new Lot.Sweep("a", sweep), new Lot.Sweep("a", sweep)), layout));
        layout.getMeasurements().addAll(Lots.create("May", List.of(new Lot.Sweep("a", sweep)), layout));
        List<Lots.Kept> lots =
                Lots.of(Samples.read(Samples.text(project)).getLayouts().getFirst(), damaged -> {});
        assertThat(lots).extracting(it -> it.lot().name()).containsExactly("May", "May (2)");
        assertThat(lots.getFirst().lot().sweeps()).extracting(Lot.Sweep::name).containsExactly("a", "a (2)");
        Network back = lots.getFirst().lot().sweeps().getLast().measurement().network();
        assertThat(List.of(back.s(1, 1, 0), back.s(1, 0, 1)))
                .containsExactly(new Complex(0.25, 0.0625), new Complex(0.25, 0.125));
        assertThat(MeasuredBoards.measurement(MeasuredBoards.create(
                                "a", sweep, Projects.of(DESIGN).getAntennas().getFirst()))
                        .isTwoPort())
                .isFalse();
    }
}
