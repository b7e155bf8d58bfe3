package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.fullwave.Layouts.block;
import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.line;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.probe;
import static org.patchbench.fullwave.Layouts.slab;
import static org.patchbench.fullwave.Layouts.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.patch.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/** Dielectrics that end. */
class EnclosureTest {
    /** Air to all but the mesher, which encloses it. */
    private static final double ALMOST_AIR = 1.0001;

    private static Result solve(Layout layout, double low, double high, double frequency) {
        Design design = new LayoutDesign(layout)
                .withSweep(Optional.of(new FrequencyGrid(low, high, 101)))
                .withFrequency(frequency);
        return Antennas.solver(MeshLevel.NORMAL).solve(design, Request.DEFAULT, Progress.NONE);
    }

    /** By openEMS, extrapolated from its meshes to within 0.2 %: 2540.5 MHz, 70 MHz wide, 8.46 dBi, 22.3 dB front to back. */
    @Test
    void aSubstrateThatEndsWithItsPatchAgreesWithOpenEms() {
        Result result = Antennas.solve(
                Antennas.thickPatch()
                        .withSweep(Optional.of(FrequencyGrid.around(2.5e9, 0.08)))
                        .withBoard(Optional.of(new Board(0.1, 0.1, true))),
                MeshLevel.NORMAL);

        assertThat(result.match().frequency()).isCloseTo(2540.5e6, withinPercentage(0.4));
        assertThat(result.match().bandwidth()).isCloseTo(70e6, withinPercentage(5));
        assertThat(Decibels.ofPower(result.fields().beam().directivity())).isCloseTo(8.46, within(0.1));
        assertThat(Decibels.ofPower(result.fields().beam().frontToBack().orElseThrow()))
                .isCloseTo(22.3, within(1.0));
    }

    /** Case G01, by openEMS 0.0.35 extrapolated from three meshes; it is uncertain by 0.2 %. */
    @Test
    void aCeramicPatchOnAPlateIsThatOfOpenEms() {
        Layout layout = layout(
                        probe(-1.8, 0, 0.9, "ground", "patch"),
                        plane("ground"),
                        block(20, 0.0005, 4, centred(25, 25)),
                        copper("patch", centred(20, 18)))
                .withBoard(Optional.of(centred(70, 70)));
        Result result = solve(layout, 1.56e9, 1.65e9, 1.6003e9);
        assertThat(result.match().frequency()).isCloseTo(1600.3e6, withinPercentage(0.4));
        assertThat(result.match().bandwidth()).isCloseTo(13.1e6, withinPercentage(4));
        assertThat(Decibels.ofPower(result.fields().beam().directivity())).isCloseTo(5.56, within(0.1));
        assertThat(Decibels.ofPower(result.fields().beam().frontToBack().orElseThrow()))
                .isCloseTo(7.14, within(0.3));
        assertThat(result.warnings()).isEmpty();
    }

    /**
     * Half of the cylinder of Kajfez, Glisson and James (IEEE Trans. Microw. Theory Tech. 32(12), 1984) stands on a
     * plane, and a short probe excites its HEM11δ or its TM01δ mode.
     */
    @ParameterizedTest
    @CsvSource({"3.5, 6.333, 30.7", "0, 7.524, 76.8"})
    void aDielectricResonatorHasItsPublishedModes(double x, double gigahertz, double q) {
        Region disc = Region.circle(Point.ORIGIN, 5.25e-3);
        Layout layout = layout(
                probe(x, 0, 0.2, "ground", "tip"),
                plane("ground"),
                block(38, 0, 0.4, disc),
                copper("tip", Region.EMPTY),
                block(38, 0, 1.9, disc));
        double frequency = gigahertz * 1e9;
        Resonance mode = new Resonances(sweep(layout, MeshLevel.NORMAL, 0.98 * frequency, 1.02 * frequency), 1e4)
                .nearest(frequency)
                .orElseThrow();
        assertThat(mode.frequency()).isCloseTo(frequency, withinPercentage(0.5));
        assertThat(mode.q()).isCloseTo(q, withinPercentage(4));
    }

    static Stream<Arguments> crossings() {
        Copper patch = copper("patch", centred(50, 40));
        Port probe = probe(-10, 0, 1, "ground", "patch");
        Slab upper = block(ALMOST_AIR, 0, 2, centred(30, 24));
        Copper slotted = plane("ground").with(centred(2, 20));
        return Stream.of(
                Arguments.of(
                        "cut off at the patch",
                        layout(probe, plane("ground"), block(ALMOST_AIR, 0, 4, patch.region()), patch)),
                Arguments.of("a patch through the wall", layout(probe, plane("ground"), slab(1, 0, 2), upper, patch)),
                Arguments.of(
                        "one block on another",
                        layout(probe, plane("ground"), block(ALMOST_AIR, 0, 2, centred(60, 50)), upper, patch)),
                Arguments.of(
                        "beside the probe",
                        layout(probe, plane("ground"), block(ALMOST_AIR, 0, 4, box(0, 35, 5, 30)), patch)),
                Arguments.of(
                        "over a slot and its line",
                        layout(
                                line(-40, 5, "feed", "ground"),
                                copper("feed", box(-40, 14, -2.5, 2.5)),
                                slab(1, 0, 1),
                                slotted,
                                block(ALMOST_AIR, 0, 4, centred(60, 50)),
                                patch)),
                Arguments.of(
                        "on a board",
                        layout(probe, plane("ground"), slab(1, 0, 2), upper, patch)
                                .withBoard(Optional.of(centred(70, 60)))),
                Arguments.of(
                        "on a notched ground",
                        layout(probe, plane("ground").with(box(10, 40, -3, 3)), slab(1, 0, 2), upper, patch)
                                .withBoard(Optional.of(centred(70, 60)))));
    }

    /** The walls, the caps and all that passes through them must then do nothing. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("crossings")
    void aBlockOfAirChangesNothing(String name, Layout layout) {
        List<Layer> air = layout.stack().layers().stream()
                .map(layer -> layer instanceof Slab slab ? Slab.air(slab.thickness()) : layer)
                .toList();
        Sweep enclosed = sweep(layout, MeshLevel.DRAFT, 2.3e9, 2.9e9);
        Sweep bare = sweep(layout.withStack(new Stack(air)), MeshLevel.DRAFT, 2.3e9, 2.9e9);
        assertThat(enclosed.plan().mesh().enclosures()).isNotEmpty();
        assertThat(Refusals.of(layout)).isEmpty();
        Match expected = bare.match(2.3e9, 2.9e9, Progress.NONE);
        Match found = enclosed.match(2.3e9, 2.9e9, Progress.NONE);
        assertThat(expected.frequency()).as(name).isStrictlyBetween(2.3e9, 2.9e9);
        assertThat(found.frequency()).isCloseTo(expected.frequency(), withinPercentage(0.3));
        assertThat(enclosed.s11(found.frequency())
                        .subtract(bare.s11(expected.frequency()))
                        .norm())
                .isLessThan(0.03);
        assertThat(new SweepFields(enclosed)
                        .solve(found.frequency(), Progress.NONE)
                        .balance())
                .isCloseTo(1, within(0.02));
    }

    @Test
    void aWideBlockActsAsALayer() {
        Port probe = probe(-6, 0, 1, "ground", "patch");
        Copper patch = copper("patch", centred(28, 30));
        Match layer = sweep(layout(probe, plane("ground"), slab(4.3, 0.02, 1), patch), MeshLevel.DRAFT, 2.4e9, 2.7e9)
                .match(2.4e9, 2.7e9, Progress.NONE);
        Match block = sweep(
                        layout(probe, plane("ground"), block(4.3, 0.02, 1, centred(50, 50)), patch),
                        MeshLevel.DRAFT,
                        2.4e9,
                        2.7e9)
                .match(2.4e9, 2.7e9, Progress.NONE);
        assertThat(block.frequency()).isCloseTo(layer.frequency(), withinPercentage(0.1));
        assertThat(block.decibels()).isCloseTo(layer.decibels(), within(1.0));
    }

    /** Every other stack is without loss, so that its pattern must carry all that its port takes. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aRandomStackOnABoardRadiatesWhatLeavesIt(long seed) {
        Random random = new Random(seed * 7919);
        double loss = seed % 2 * 0.02;
        double half = random.nextDouble(9, 13);
        Region window = random.nextBoolean() ? Region.EMPTY : box(3, 5, -8, random.nextBoolean() ? 8 : 30);
        List<Layer> layers = new ArrayList<>(List.of(
                plane("ground").with(window),
                slab(random.nextDouble(2, 10), loss, random.nextDouble(0.8, 3)),
                copper("lower", centred(2 * half, 20)),
                random.nextBoolean()
                        ? slab(1, 0, random.nextDouble(1, 6))
                        : block(random.nextDouble(2, 12), loss, random.nextDouble(1, 4), centred(30, 26)),
                copper("upper", centred(random.nextDouble(14, 26), 22)),
                slab(random.nextDouble(2, 5), loss, random.nextDouble(0.5, 2))));
        if (random.nextBoolean()) {
            layers.addFirst(slab(4.3, loss, 1));
        }
        Layout layout = layout(probe(-half / 2, 0, 1, "ground", "lower"), layers.toArray(Layer[]::new))
                .withBoard(Optional.of(centred(40, 36)));
        Sweep sweep = Layouts.enclosed(layout, MeshLevel.DRAFT, 3e9);
        assertThat(new SweepFields(sweep).solve(3e9, Progress.NONE).balance()).isCloseTo(1, within(0.02));
    }

    @Test
    void onlyABoardThatNeedsItIsEnclosed() {
        Layout plain = Antennas.onBoard(Antennas.thickPatch(), 75).layout();
        Layout dense = layout(
                probe(-3, 0, 1, "ground", "patch"),
                plane("ground"),
                slab(10.2, 0, 1.27),
                copper("patch", centred(19, 24)));
        assertThat(MeshLevel.NORMAL.density(plain, 2.4e9, 2.4e9).enclosesBoard())
                .isFalse();
        assertThat(MeshLevel.FINE.density(plain, 2.4e9, 2.4e9).enclosesBoard()).isTrue();
        assertThat(MeshLevel.NORMAL
                        .density(dense.withBoard(Optional.of(centred(60, 60))), 2.4e9, 2.4e9)
                        .enclosesBoard())
                .isTrue();
        assertThat(MeshLevel.NORMAL
                        .density(dense.withBoard(Optional.of(centred(300, 300))), 2.4e9, 2.4e9)
                        .enclosesBoard())
                .isFalse();
    }
}
