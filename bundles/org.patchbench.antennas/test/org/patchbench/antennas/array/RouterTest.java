package org.patchbench.antennas.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.array.feed.Branch;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Records;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Reflection;

class RouterTest {
    static Stream<Arguments> elements() {
        return Stream.of(
                Arguments.of(Arrays58.INSET, Baseboard.PLAIN),
                Arguments.of(Arrays58.DISC, Baseboard.PLAIN),
                Arguments.of(Arrays58.SLOTTED, Baseboard.PLAIN),
                Arguments.of(Arrays58.PROBED, Arrays58.BEHIND),
                Arguments.of(Arrays58.INSET, Arrays58.BEHIND));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("elements")
    void thereIsRoomFromHalfAWaveOn(Design element, Baseboard board) {
        for (double spacing : List.of(0.5, 0.6, 0.7, 0.8)) {
            for (int count = 2; count <= 4; count++) {
                ArrayDesign design = Arrays58.tree(element, Arrays58.grid(count, count, spacing))
                        .withBaseboard(board);
                assertThat(design.check())
                        .as(count + " at " + spacing)
                        .noneMatch(problem ->
                                problem.isError() || problem.message().contains("finest"));
                assertOneNetWithoutLoops(design);
            }
        }
    }

    @Test
    void everyTreeGivesItsElementsTheirWaves() {
        Random random = new Random(18);
        int routed = 0;
        for (int trial = 0; trial < 60; trial++) {
            ArrayPlan plan = Arrays58.grid(random.nextInt(1, 5), random.nextInt(2, 5), random.nextDouble(0.6, 0.9))
                    .withRotation(ArrayPlan.Rotation.values()[random.nextInt(3)])
                    .withTaper(
                            random.nextBoolean() ? new Taper.Uniform() : new Taper.Chebyshev(random.nextDouble(14, 20)))
                    .withSteering(
                            random.nextBoolean()
                                    ? Steering.BROADSIDE
                                    : new Steering(random.nextDouble(0.5), random.nextDouble(6), 0));
            boolean behind = random.nextBoolean();
            boolean wilkinson = random.nextInt(3) == 0;
            ArrayDesign tees = Arrays58.tree(behind ? Arrays58.PROBED : Arrays58.INSET, plan)
                    .withBaseboard(behind ? Arrays58.BEHIND : Baseboard.PLAIN);
            ArrayDesign design = tees.withPlan(
                    tees.plan().withNetwork(tees.plan().network().map(it -> it.withWilkinson(wilkinson))));
            if (design.check().stream().noneMatch(Problem::isError)) {
                routed++;
                assertDelivers(design, List.of(0.0));
                assertOneNetWithoutLoops(design);
            }
        }
        assertThat(routed).isGreaterThan(54);
    }

    @Test
    void bothPortsOfAnElementAreJoinedInQuadrature() {
        ArrayDesign design =
                Arrays58.tree(Arrays58.DUAL, Arrays58.grid(2, 2, 0.8)).withBaseboard(Arrays58.BEHIND);
        assertThat(design.check()).noneMatch(Problem::isError);
        assertThat(design.layout().ports()).hasSize(1);
        assertDelivers(design, List.of(0.0, -Math.PI / 2));
        assertOneNetWithoutLoops(design);
    }

    @Test
    void aPortThatIsNotDrivenStaysFree() {
        ArrayDesign design = Arrays58.tree(Arrays58.DUAL.withDrive(Drive.FIRST_PORT), Arrays58.grid(2, 1, 0.8))
                .withBaseboard(Arrays58.BEHIND);
        assertThat(design.check()).noneMatch(Problem::isError);
        assertThat(design.layout().ports()).map(Port::name).containsExactly("", "V 1", "V 2");
    }

    @Test
    void ringsTrianglesAndColumnsAreJoinedToo() {
        ArrayPlan ring = ArrayPlan.of(Arrays58.FREQUENCY, new ArrayLattice.Ring(6, 45e-3))
                .withRotation(ArrayPlan.Rotation.LHCP);
        ArrayPlan triangles = ArrayPlan.of(Arrays58.FREQUENCY, new ArrayLattice.Grid(3, 2, 38e-3, 38e-3, true));
        for (ArrayDesign design : List.of(
                Arrays58.tree(Arrays58.PROBED, ring).withBaseboard(Arrays58.BEHIND),
                Arrays58.tree(Arrays58.INSET, triangles),
                Arrays58.tree(Arrays58.column(FeedNetwork.Style.SERIES), Arrays58.grid(1, 4, 0.5)),
                Arrays58.tree(Arrays58.column(FeedNetwork.Style.COMB), Arrays58.grid(1, 3, 0.7)))) {
            assertThat(design.check()).noneMatch(Problem::isError);
            assertDelivers(design, List.of(0.0));
            assertOneNetWithoutLoops(design);
        }
        assertThat(Arrays58.tree(Arrays58.INSET, ring).check())
                .anyMatch(problem -> problem.message().contains("right angles only"));
    }

    @Test
    void aCoarseBoardHouseGetsWiderLines() {
        ArrayDesign fine =
                Arrays58.tree(Arrays58.INSET, Arrays58.grid(1, 4, 0.6).withTaper(new Taper.Chebyshev(25)));
        ArrayDesign coarse = fine.withPlan(
                fine.plan().withNetwork(fine.plan().network().map(it -> Records.with(it, "finest", 0.8e-3))));
        assertThat(wiring(fine).narrowest()).isLessThan(0.8e-3);
        assertThat(wiring(coarse).narrowest()).isGreaterThanOrEqualTo(0.8e-3);
        assertDelivers(coarse, List.of(0.0));
    }

    @Test
    void etchingKeepsTheTree() {
        ArrayDesign design = Arrays58.tree(Arrays58.INSET, Arrays58.grid(3, 3, 0.55));
        List<Track> drawn = wiring(design).tracks().toList();
        List<Track> etched = wiring(design.etched(20e-6)).tracks().toList();
        assertThat(etched).hasSameSizeAs(drawn);
        for (int i = 0; i < drawn.size(); i++) {
            assertThat(etched.get(i).width()).isCloseTo(drawn.get(i).width() - 40e-6, within(1e-9));
        }
    }

    private static Wiring wiring(ArrayDesign design) {
        return ArrayParts.of(design).wiring().orElseThrow();
    }

    private static void assertOneNetWithoutLoops(ArrayDesign design) {
        Layout layout = design.layout();
        Port.Line input = (Port.Line) layout.ports().getFirst();
        List<Region.Piece> nets = layout.stack().copper(input.layer()).region().pieces();
        assertThat(nets).hasSize(1);
        assertThat(nets.getFirst().holes()).isEmpty();
        assertThat(layout.board().orElseThrow().distanceToEdge(input.end().middle()))
                .isLessThan(1e-9);
    }

    /** By lossless line theory, with a matched load for each inlet. A resistor carries no current, as it should not. */
    private static void assertDelivers(ArrayDesign design, List<Double> inletPhases) {
        Wiring wiring = wiring(design);
        Map<Integer, Complex> voltages = new HashMap<>();
        Complex admittance = admittance(design, wiring, wiring.input().from(), voltages);
        assertThat(Reflection.of(admittance.reciprocal(), 50).norm()).isLessThan(0.12);
        List<Complex> ratios = new ArrayList<>();
        for (Site site : wiring.sites()) {
            for (double phase : inletPhases) {
                ratios.add(
                        voltages.get(ratios.size()).divide(site.weight()).divide(ComplexUtils.polar2Complex(1, phase)));
            }
        }
        assertThat(ratios)
                .allSatisfy(ratio -> assertThat(
                                ratio.divide(ratios.getFirst()).subtract(1).norm())
                        .isLessThan(0.12));
        assertThat(wiring.resistors())
                .allSatisfy(it -> assertThat(voltages.get(it.first())
                                .divide(voltages.get(it.second()))
                                .subtract(1)
                                .norm())
                        .isLessThan(0.08));
    }

    /** @param voltages gains those of all nodes from this one on, for 1 V here */
    private static Complex admittance(ArrayDesign design, Wiring wiring, int node, Map<Integer, Complex> voltages) {
        LineCalculator lines = new LineCalculator(design.plan().network().orElseThrow(), Arrays58.FREQUENCY);
        voltages.put(node, Complex.ONE);
        Complex sum = new Complex(node < wiring.terminals() * wiring.sites().size() ? 1 / 50.0 : 0);
        for (Branch branch :
                wiring.branches().stream().filter(it -> it.from() == node).toList()) {
            Map<Integer, Complex> beyond = new HashMap<>();
            Complex current = admittance(design, wiring, branch.to(), beyond);
            Complex voltage = Complex.ONE;
            for (Track track : branch.tracks().reversed()) {
                Microstrip.Wave wave = lines.wave(track.width());
                double angle = wave.phase() * track.length();
                Complex before = voltage.multiply(Math.cos(angle))
                        .add(current.multiply(new Complex(0, wave.impedance() * Math.sin(angle))));
                current = current.multiply(Math.cos(angle))
                        .add(voltage.multiply(new Complex(0, Math.sin(angle) / wave.impedance())));
                voltage = before;
            }
            for (Map.Entry<Integer, Complex> entry : beyond.entrySet()) {
                voltages.put(entry.getKey(), entry.getValue().divide(voltage));
            }
            sum = sum.add(current.divide(voltage));
        }
        return sum;
    }
}
