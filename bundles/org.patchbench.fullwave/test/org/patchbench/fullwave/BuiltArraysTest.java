package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavityEstimator;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

/** Arrays as they are made: on a finite board, and with networks whose purpose the fields must show. */
class BuiltArraysTest {
    private static final Substrate THIN = new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER);

    private static final Substrate THICK = new Substrate("RT/duroid 5880", 2.2, 0.0009, 1.575e-3, Metal.COPPER);
    private static final Substrate BACK = new Substrate("RO4003C", 3.55, 0.0027, 0.508e-3, Metal.COPPER);

    private static final Solver SOLVER = new FullWaveSolver(MeshLevel.DRAFT, new CavityEstimator());

    private static Result solve(Design design) {
        return SOLVER.solve(design, Request.DEFAULT, Progress.NONE);
    }

    private static Design onInfiniteGround(ArrayDesign design) {
        return design.withBaseboard(design.baseboard().withGround(Baseboard.Ground.INFINITE))
                .withSweep(Optional.of(new FrequencyGrid(5.79e9, 5.81e9, 3)));
    }

    /** The reference case F01, solved by openEMS on three meshes and extrapolated; see the page on accuracy. */
    @Test
    void twoMirroredPatchesOnABoardAgreeWithOpenEms() {
        PatchDesign patch = PatchDesign.of(
                "F01",
                new Substrate("", 3.55, 0.0027, 3.048e-3, Metal.PERFECT),
                new Rectangle(30.6e-3, 38e-3),
                new Probe(-6e-3, 0, 1.27e-3));
        List<Site> sites = List.of(Site.at(-27.5e-3, 0), new Site(new Point(27.5e-3, 0), Math.PI, 0, 0));
        Result result = solve(ArrayDesign.of(patch, ArrayPlan.of(2.4254e9, new ArrayLattice.Table(sites)))
                .withBaseboard(Baseboard.PLAIN.withBoard(Optional.of(new Baseboard.Outline(115e-3, 65e-3, 0, 0))))
                .withSweep(Optional.of(new FrequencyGrid(2.25e9, 2.65e9, 401))));
        Network matrix = result.ports().sweep().get().orElseThrow();
        List<Double> matched = IntStream.range(0, matrix.size())
                .filter(i -> Decibels.ofAmplitude(matrix.s11(i).norm()) < -10)
                .mapToObj(matrix::frequency)
                .toList();
        double coupling = IntStream.range(0, matrix.size())
                .mapToDouble(matrix::strongestCoupling)
                .max()
                .orElseThrow();

        assertThat(matched.getFirst()).isCloseTo(2.3868e9, withinPercentage(0.5));
        assertThat(matched.getLast()).isCloseTo(2.4635e9, withinPercentage(0.5));
        assertThat(Decibels.ofAmplitude(coupling)).isCloseTo(-19.01, within(0.5));
        assertThat(Decibels.ofPower(result.fields().beam().directivity())).isCloseTo(6.03, within(0.3));
    }

    @Test
    void refiningACombLineGivesItsStubsOneAmplitudeAndPhase() {
        PatchDesign stub = PatchDesign.of("Stub", THIN, new Rectangle(14.3e-3, 4e-3), new Probe(-2e-3, 0, 0.5e-3));
        ArrayDesign comb = ArrayFirstGuess.withFeed(
                ArrayDesign.of(stub, ArrayPlan.of(5.8e9, new ArrayLattice.Linear(3, 30e-3, true))),
                FeedNetwork.Style.COMB);

        Result result = solve(MatchRefinement.refine(onInfiniteGround(comb), 5.8e9, SOLVER, Progress.NONE)
                .design());

        ArraySolution array = result.fields().array().orElseThrow();
        assertThat(Math.toDegrees(array.squint())).isLessThan(4);
        assertThat(array.excitations())
                .allSatisfy(it -> assertThat(it.divide(array.excitations().get(1))
                                .subtract(1)
                                .norm())
                        .isLessThan(0.1));
        assertThat(Decibels.ofAmplitude(result.network().s11(1).norm())).isLessThan(-15);
    }

    @Test
    void aNetworkBehindSlotsFeedsItsPatchesAsPlanned() {
        assertFedAsPlanned(
                PatchDesign.of(
                        "Slot",
                        THICK,
                        new Rectangle(14.98e-3, 20e-3),
                        new Aperture(BACK, 7.52e-3, 0.7e-3, 1.12e-3, 16e-3, 5.5e-3)),
                Baseboard.PLAIN);
    }

    @Test
    void aNetworkBehindTwoPlanesFeedsItsPatchesThroughViasAsPlanned() {
        assertFedAsPlanned(
                PatchDesign.of("Probe", THICK, new Rectangle(16e-3, 20e-3), new Probe(-3.2e-3, 0, 0.6e-3)),
                Baseboard.PLAIN
                        .withBacking(List.of(new Substrate("FR-4", 4.4, 0.02, 0.8e-3, Metal.COPPER), BACK))
                        .withFeedThrough(Optional.of(new Baseboard.FeedThrough(0.6e-3, 0.6e-3))));
    }

    /** A steered pair, against the cavity model of that pair with an ideal source for each patch. */
    private static void assertFedAsPlanned(PatchDesign patch, Baseboard baseboard) {
        ArrayPlan plan = ArrayPlan.of(5.8e9, new ArrayLattice.Linear(2, 36e-3, true))
                .withSteering(new Steering(Math.toRadians(15), 0, 0));
        ArrayDesign apart = ArrayDesign.of(patch, plan);
        Result ideal = new CavitySolver().solve(apart, Request.DEFAULT, Progress.NONE);

        Result fed = solve(onInfiniteGround(
                ArrayFirstGuess.withFeed(apart.withBaseboard(baseboard), FeedNetwork.Style.CORPORATE)));

        Complex error = secondOverFirst(fed).divide(secondOverFirst(ideal));
        assertThat(Math.toDegrees(error.getArgument())).isCloseTo(0, within(8.0));
        assertThat(error.norm()).isCloseTo(1, within(0.25));
        assertThat(Decibels.ofAmplitude(fed.network().s11(1).norm())).isLessThan(-15);
        // The lines and the vias may lose a little, and gain nothing.
        assertThat(Decibels.ofPower(fed.fields().gain() / ideal.fields().gain()))
                .isBetween(-0.7, 0.1);
    }

    private static Complex secondOverFirst(Result pair) {
        List<Complex> currents = pair.fields().array().orElseThrow().excitations();
        return currents.getLast().divide(currents.getFirst());
    }

    /** Linear patches, so that all of the circularity comes from the network. */
    @ParameterizedTest
    @EnumSource(
            value = ArrayPlan.Rotation.class,
            names = {"RHCP", "LHCP"})
    void sequentialRotationGivesTheHandThatIsAskedFor(ArrayPlan.Rotation hand) {
        PatchDesign patch = PatchDesign.of(
                "Patch", THIN, new Rectangle(13.42e-3, 16.9e-3), new Line(1.83e-3, 4.8e-3, 0.51e-3, 6e-3));
        ArrayPlan plan =
                ArrayPlan.of(5.8e9, new ArrayLattice.Linear(2, 34e-3, false)).withRotation(hand);
        FieldVector field = solve(onInfiniteGround(
                        ArrayFirstGuess.withFeed(ArrayDesign.of(patch, plan), FeedNetwork.Style.CORPORATE)))
                .broadside()
                .get(1)
                .field();

        assertThat(field.axialRatio()).isLessThan(3);
        assertThat(field.rightHand().norm() > field.leftHand().norm()).isEqualTo(hand == ArrayPlan.Rotation.RHCP);
    }
}
