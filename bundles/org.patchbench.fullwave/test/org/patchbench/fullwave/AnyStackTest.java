package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.fullwave.Layouts.at;
import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.impedance;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.probe;
import static org.patchbench.fullwave.Layouts.s;
import static org.patchbench.fullwave.Layouts.slab;
import static org.patchbench.fullwave.Layouts.sweep;
import static org.patchbench.fullwave.Layouts.via;
import static org.patchbench.fullwave.Layouts.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/** What must hold whatever the layers are called, whichever way up they are, and however they are drawn. */
class AnyStackTest {

    private static void assertSameReflection(Layout first, Layout second, double frequency, double tolerance) {
        Complex a = s(sweep(first, MeshLevel.DRAFT, frequency, frequency), frequency, 0, 0);
        Complex b = s(sweep(second, MeshLevel.DRAFT, frequency, frequency), frequency, 0, 0);
        assertThat(a.norm()).isLessThan(0.9);
        assertThat(a.subtract(b).norm()).isLessThan(tolerance);
    }

    @Test
    void aStackUpsideDownIsTheSame() {
        for (ReferenceStack stack : List.of(ReferenceStack.PROXIMITY, ReferenceStack.THROUGH_A_CLEARANCE)) {
            Layout layout = stack.build();
            assertSameReflection(
                    layout,
                    layout.withStack(new Stack(layout.stack().layers().reversed())),
                    stack.edges.getFirst(),
                    0.005);
        }
    }

    @Test
    void aLineMayRunInAnyDirection() {
        Layout layout = ReferenceStack.PROXIMITY.build();

        assertSameReflection(layout, layout.at(new Placement(at(7, 3), 2)), 3.48e9, 0.04);
    }

    @Test
    void aGroundDrawnAsAShapeIsAPlaneOnARoundBoard() {
        Region board = Region.circle(Point.ORIGIN, 0.03);
        Port probe = probe(-6, 0, 1, "ground", "patch");
        Copper patch = copper("patch", centred(28, 30));

        assertSameReflection(
                layout(probe, plane("ground"), slab(4.3, 0.02, 1.6), patch).withBoard(Optional.of(board)),
                layout(probe, copper("ground", board), slab(4.3, 0.02, 1.6), patch)
                        .withBoard(Optional.of(board)),
                2.5e9,
                0.002);
    }

    /** The board is 0.12 wavelengths thick, which would guide a strong surface wave if its laminates went on. */
    @Test
    void whatLiesBehindAWholeGroundDoesNotChangeTheMatch() {
        Sweep bare = at24Gigahertz();
        Sweep backed = at24Gigahertz(plane("back"), slab(3.66, 0.004, 0.254), plane("inner"), slab(4.4, 0.02, 1));

        assertThat(s(bare, 24.1e9, 0, 0).norm()).isLessThan(0.9);
        assertThat(s(backed, 24.1e9, 0, 0).subtract(s(bare, 24.1e9, 0, 0)).norm())
                .isLessThan(0.01);
        assertThat(balance(backed)).isCloseTo(1, within(0.02));
        assertThat(backed.plan().mesh().sheets().getLast().faces().size())
                .isLessThan(bare.plan().mesh().sheets().getLast().faces().size());
    }

    @Test
    void aThickBoardWithAPiercedPlaneRadiatesWhatItTakes() {
        Sweep backed = at24Gigahertz(plane("back").with(box(10, 11, -0.5, 0.5)), slab(4.4, 0.02, 1.25));

        assertThat(balance(backed)).isCloseTo(1, within(0.08));
    }

    private static Sweep at24Gigahertz(Layer... behind) {
        List<Layer> layers = new ArrayList<>(List.of(behind));
        layers.addAll(List.of(plane("ground"), slab(3.66, 0.004, 0.254), copper("patch", centred(3.05, 3.4))));
        Layout layout = layout(probe(-0.5, 0, 0.15, "ground", "patch"), layers.toArray(Layer[]::new));
        return sweep(layout.withBoard(Optional.of(centred(26, 24))), MeshLevel.DRAFT, 24.1e9, 24.1e9);
    }

    private static double balance(Sweep sweep) {
        return new SweepFields(sweep).solve(24.1e9, Progress.NONE).balance();
    }

    @Test
    void aPatchInAnInfinitePlaneIsOneInAWideMeshedPlane() {
        Copper top = plane("top").with(centred(60, 60).minus(centred(54, 54)));
        List<Wall> cavity = IntStream.range(0, 4)
                .mapToObj(i -> new Wall(new Segment(at(33, -33), at(33, 33)), "ground", "top")
                        .at(new Placement(Point.ORIGIN, i * Math.PI / 2)))
                .toList();
        Layout backed = with(
                layout(probe(-12, 0, 1, "ground", "top"), plane("ground"), slab(1, 0, 3), top),
                List.of(),
                cavity,
                List.of());

        // By its capacitance, since the board's edge changes what is radiated.
        assertThat(impedance(backed.withBoard(Optional.of(centred(80, 80))), MeshLevel.DRAFT, 0.2e9)
                        .getImaginary())
                .isCloseTo(impedance(backed, MeshLevel.DRAFT, 0.2e9).getImaginary(), withinPercentage(3));
    }

    @Test
    void aCavityBetweenTwoSlottedPlanesRadiatesWhatItTakes() {
        List<Wall> cavity = IntStream.range(0, 4)
                .mapToObj(i -> new Wall(new Segment(at(30, -30), at(30, 30)), "a", "b")
                        .at(new Placement(Point.ORIGIN, i * Math.PI / 2)))
                .toList();
        Layout slotted = layout(
                probe(-12, 0, 1, "a", "b"),
                plane("a").with(box(8, 11, -20, 20)),
                slab(1, 0, 5),
                plane("b").with(box(14, 17, -22, 22)));

        assertThat(Layouts.balance(with(slotted, List.of(), cavity, List.of()), 3e9))
                .isCloseTo(1, within(0.02));
    }

    @Test
    void eachLayerLosesByItsOwnMetal() {
        Metal poor = new Metal(5.8e6, 0, 0, Finish.BARE);
        Metal good = new Metal(4 * 5.8e6, 0, 0, Finish.BARE);

        double ground = resistance(poor, Metal.PERFECT) - resistance(Metal.PERFECT, Metal.PERFECT);
        double patch = resistance(Metal.PERFECT, poor) - resistance(Metal.PERFECT, Metal.PERFECT);

        assertThat(patch).isGreaterThan(ground);
        assertThat(resistance(good, poor) - resistance(Metal.PERFECT, Metal.PERFECT))
                .isCloseTo(ground / 2 + patch, withinPercentage(1));
        assertThat(ground).isPositive();
    }

    @Test
    void aPatchInAnInfinitePlaneLosesAsMuchAsTheGroundUnderIt() {
        Metal poor = new Metal(5.8e6, 0, 0, Finish.BARE);

        double inPatch = conductorShare(Metal.PERFECT, poor);
        double inGround = conductorShare(poor, Metal.PERFECT);

        // It has the same current underneath, and a little more on its outer face and edges.
        assertThat(inPatch / inGround).isBetween(1.0, 1.5);
    }

    private static double conductorShare(Metal ground, Metal top) {
        Layout layout = layout(
                probe(-12, 0, 1, "a", "b"),
                Copper.plane("a", Region.EMPTY, ground),
                slab(1, 0, 1.5),
                Copper.plane("b", centred(70, 70).minus(centred(58, 58)), top));
        return new SweepFields(sweep(layout, MeshLevel.DRAFT, 2.5e9, 2.5e9))
                .solve(2.5e9, Progress.NONE)
                .fields()
                .budget()
                .conductor();
    }

    private static double resistance(Metal ground, Metal patch) {
        Layout layout = layout(
                probe(-9, 0, 1, "a", "b"),
                Copper.plane("a", Region.EMPTY, ground),
                slab(2.2, 0, 0.5),
                Copper.of("b", centred(40, 40), patch));
        return impedance(layout, MeshLevel.DRAFT, 1e9).getReal();
    }

    @Test
    void currentsAndCellsAreToldByLayer() {
        Sweep sweep = sweep(ReferenceStack.PROXIMITY.build(), MeshLevel.DRAFT, 3.5e9, 3.5e9);
        Currents currents =
                new SweepFields(sweep).solve(3.5e9, Progress.NONE).fields().currents();
        Point onLine = at(-20, 0);

        assertThat(sweep.plan().mesh().cells().stream().map(MeshCell::layer).distinct())
                .containsExactly("patch", "feed");
        assertThat(currents.byLayer().keySet()).containsExactly("patch", "feed");
        assertThat(currents.at(onLine).magnitude()).isZero();
        // One watt on 50 Ω is 0.2 A, of which the middle of the line has less than its share.
        assertThat(currents.byLayer().get("feed").at(onLine).magnitude()).isBetween(0.5 * 0.2 / 4.6e-3, 0.2 / 4.6e-3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aRandomStackInAirRadiatesWhatItTakes(long seed) {
        Random random = new Random(seed * 7919);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double x = random.nextDouble(-6, 6);
            Region metal =
                    box(x - random.nextDouble(15, 22), x + random.nextDouble(15, 22), -12, random.nextDouble(12, 16));
            Region clearance = i == 1 && random.nextBoolean() ? centred(4, 4) : Region.EMPTY;
            layers.add(
                    i == seed % 3 && seed < 6
                            ? plane("L" + i).with(clearance.union(box(-8, -6, -20, 20)))
                            : copper("L" + i, metal.minus(clearance)));
            layers.add(slab(1, 0, random.nextDouble(2, 8)));
        }
        Port port = random.nextBoolean() ? probe(0, 0, 1, "L0", "L2") : probe(0, 0, 1, "L2", "L0");
        Via blind = via(7, 5, 0.8, "L1", random.nextBoolean() ? "L0" : "L2");
        Layout layout = with(layout(port, layers.toArray(Layer[]::new)), List.of(blind), List.of(), List.of());

        assertThat(Layouts.balance(layout, 3e9)).isCloseTo(1, within(0.005));
        assertThat(Layouts.balance(layout.withBoard(Optional.of(centred(58, 44))), 3e9))
                .isCloseTo(1, within(0.005));
    }
}
