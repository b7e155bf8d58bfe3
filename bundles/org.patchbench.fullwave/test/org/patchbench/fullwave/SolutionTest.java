package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Setup;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

/** Layouts that are solved once, from their copper alone, and driven afterwards. */
class SolutionTest {
    private static final double MM = 1e-3;
    private static final FullWaveSolver SOLVER = new FullWaveSolver(MeshLevel.DRAFT, Estimator.NONE);
    private static final Via ALONG_X = new Via(new Point(-11 * MM, 0), MM, "ground", "top");
    private static final Via ALONG_Y = new Via(new Point(0, -11 * MM), MM, "ground", "top");

    /** Without loss, so that all that stays in it is radiated. */
    private static final Design SQUARE = new LayoutDesign(layout(
            Dielectric.air(3 * MM),
            Box.centred(56 * MM, 56 * MM),
            List.of(),
            new Port.Probe("H", ALONG_X),
            new Port.Probe("V", ALONG_Y)));

    private static Result square;

    @BeforeAll
    static void solveTheSquare() {
        square = SOLVER.solve(SQUARE, Request.DEFAULT, Progress.NONE);
    }

    private static Layout layout(Dielectric dielectric, Box copper, List<Via> vias, Port... ports) {
        Stack stack = new Stack(List.of(
                Copper.plane("ground", Region.EMPTY, Metal.PERFECT),
                new Slab("", dielectric, Slab.Role.LAMINATE),
                Copper.of("top", Region.of(copper), Metal.PERFECT)));
        return new Layout(stack, vias, List.of(), List.of(ports));
    }

    private static Result driven(Drive drive) {
        return SOLVER.again(square, SQUARE.withDrive(drive), Request.DEFAULT, Progress.NONE);
    }

    @Test
    void aLayoutFindsItsModeAndSweep() {
        Design template =
                PatchDesign.of("", Antennas.substrate(1, 0, 3), Antennas.rectangle(56, 56), Antennas.probe(-11, 1));
        assertThat(square.resonance().frequency())
                .isCloseTo(
                        new CavitySolver()
                                .solve(template, Request.DEFAULT, Progress.NONE)
                                .resonance()
                                .frequency(),
                        withinPercentage(1));
        assertThat(square.dips().bands())
                .singleElement()
                .matches(band -> !band.clipped() && band.contains(square.match().frequency()));
        assertThat(square.ports().label(1, 0)).isEqualTo("S21 (H to V)");
    }

    @Test
    void aHybridMakesTheHandOfItsPhase() {
        // With exp(+jωt), x − jy turns clockwise for one who looks along +z: the right hand.
        Result right = driven(Drive.of(new Drive.Hybrid(0, 1, -Math.PI / 2)));
        Result left = driven(Drive.of(new Drive.Hybrid(0, 1, Math.PI / 2)));
        // The coupling between the probes adds to one hand's axial ratio what it takes from the other's.
        double twoToOne = DoubleStream.of(-Math.PI / 2, Math.PI / 2)
                .mapToObj(phase -> driven(Drive.of(List.of(new Drive.Source(0, 2, 0), new Drive.Source(1, 1, phase)))))
                .mapToDouble(result -> result.operating().broadside().field().axialRatio())
                .average()
                .orElseThrow();

        assertThat(right.operating().broadside().field().sense()).isEqualTo(Polarization.RHCP);
        assertThat(left.fields().farField().at(0, 0).sense()).isEqualTo(Polarization.LHCP);
        assertThat(right.operating().broadside().field().axialRatio()).isLessThan(0.5);
        assertThat(twoToOne).isCloseTo(6.02, within(0.1));
        assertThat(right.operating().frequency()).isCloseTo(square.match().frequency(), withinPercentage(0.2));
        // Far from resonance the patch reflects, but into the hybrid's load.
        assertThat(square.network().s11(0).norm()).isGreaterThan(0.8);
        assertThat(right.network().s11(0).norm()).isLessThan(0.1);
        assertThat(right.broadside().getFirst().efficiency())
                .isCloseTo(1 - Math.pow(square.network().s11(0).norm(), 2), within(0.02));
    }

    @Test
    void thePatternHoldsWhatTheCircuitLeavesInTheAntenna() {
        Result result = driven(Drive.of(new Drive.Hybrid(0, 1, 1))
                .with(new Matching(1, List.of(new Matching.Part(false, Component.inductor(3e-9, 5))))));
        PowerBudget budget = result.fields().budget();
        assertThat(budget.matching()).isGreaterThan(0.03);
        assertThat(budget.loads()).isGreaterThan(0.01);
        // The one is an integral over the far field, and the other follows from the S matrix.
        assertThat(result.operating().broadside().efficiency()).isCloseTo(budget.delivered(), within(0.005));
    }

    /** The pins are longer than a cell, so that the via's current varies along it as the probe's does. */
    @Test
    void aShortedPortActsAsAVia() {
        Box patch = Box.centred(46 * MM, 46 * MM);
        Via second = new Via(new Point(19 * MM, 0), 3 * MM, "ground", "top");
        Setup setup = Setup.of("")
                .withFrequency(OptionalDouble.of(2.6e9))
                .withSweep(Optional.of(new FrequencyGrid(2.3e9, 2.9e9, 13)));
        Dielectric lossy = new Dielectric(1, 0.045, 10 * MM);
        Design ported = new LayoutDesign(
                setup, layout(lossy, patch, List.of(), new Port.Probe("", ALONG_X), new Port.Probe("", second)));
        Result shorted = SOLVER.solve(
                ported.withDrive(Drive.FIRST_PORT.with(new Drive.Termination(1, Optional.of(Component.resistor(0))))),
                Request.DEFAULT,
                Progress.NONE);
        Result pinned = SOLVER.solve(
                new LayoutDesign(setup, layout(lossy, patch, List.of(second), new Port.Probe("", ALONG_X))),
                Request.DEFAULT,
                Progress.NONE);
        Network own = shorted.scattering();

        for (int i = 0; i < own.size(); i++) {
            assertThat(shorted.network()
                            .s11(i)
                            .subtract(pinned.network().s11(i))
                            .norm())
                    .isLessThan(0.002);
            assertThat(own.s(i, 0, 1).subtract(own.s(i, 1, 0)).norm()).isLessThan(1e-7);
        }
        assertThat(own.strongestCoupling(4)).isGreaterThan(0.3);
        assertThat(shorted.fields().gain()).isCloseTo(pinned.fields().gain(), withinPercentage(0.5));
        assertThat(shorted.fields().budget().dielectric())
                .isGreaterThan(0.1)
                .isCloseTo(pinned.fields().budget().dielectric(), within(0.003));
    }

    @Test
    void anotherDriveOrPatternSolvesNothing() {
        Set<String> stages = ConcurrentHashMap.newKeySet();
        Design hybrid = SQUARE.withDrive(Drive.of(new Drive.Hybrid(0, 1, Math.PI)));
        Result result = SOLVER.again(
                square,
                hybrid,
                Request.fieldsAt(square.network().frequency(20)),
                Progress.NONE.reportingTo((stage, fraction) -> stages.add(stage)));
        assertThat(stages).containsExactly("Far field");
        assertThat(result.solution().orElseThrow()).isSameAs(square.solution().orElseThrow());
        assertThat(result.fields().frequency()).isEqualTo(square.network().frequency(20));
    }

    @Test
    void aLineHasAResultButNoResonance() {
        Box strip = Box.centred(40 * MM, 3.1 * MM);
        Segment left = new Segment(new Point(strip.minX(), strip.minY()), new Point(strip.minX(), strip.maxY()));
        Port.Line in = new Port.Line("", "top", "ground", left, List.of());
        Design line = new LayoutDesign(layout(
                new Dielectric(4.3, 0, 1.6 * MM),
                strip,
                List.of(),
                in,
                in.at(new Placement(new Point(0, 0), Math.PI))));
        for (Design design :
                List.of(line, line.withFrequency(2e9).withSweep(Optional.of(new FrequencyGrid(1.5e9, 2.5e9, 11))))) {
            Result result = SOLVER.solve(design, Request.DEFAULT, Progress.NONE);
            assertThat(result.resonance().exists()).isFalse();
            assertThat(result.ports().operating().orElseThrow().s(0, 1, 0).norm())
                    .isBetween(0.98, 1.001);
            assertThat(result.operating().decibels()).isLessThan(-25);
            assertThat(result.fields().budget().loads()).isGreaterThan(0.96);
            assertThat(result.broadside()).allMatch(sample -> sample.efficiency() < 0.04);
        }
    }
}
