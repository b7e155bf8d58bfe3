package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavityEstimator;
import org.patchbench.cavity.synthesis.ArraySynthesis;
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

/** Arrays as they are made: on a finite board, and with networks whose purpose the fields must show. */
class BuiltArraysTest {
    private static final Substrate THIN = new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER);

    private static Result solve(Design design) {
        return new FullWaveSolver(MeshLevel.DRAFT, new CavityEstimator()).solve(design, Request.DEFAULT, Progress.NONE);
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
    void aCombLineRadiatesAtBroadsideAcrossItsLine() {
        PatchDesign stub = PatchDesign.of("Stub", THIN, new Rectangle(14.3e-3, 4e-3), new Probe(-2e-3, 0, 0.5e-3));
        ArrayDesign comb = ArraySynthesis.withFeed(
                ArrayDesign.of(stub, ArrayPlan.of(5.8e9, new ArrayLattice.Linear(4, 30e-3, true))),
                FeedNetwork.Style.COMB);
        Result result = solve(onInfiniteGround(comb));
        ArraySolution array = result.fields().array().orElseThrow();

        assertThat(Math.toDegrees(array.squint())).isLessThan(6);
        assertThat(array.excitations())
                .allSatisfy(
                        it -> assertThat(it.divide(array.excitations().get(2)).getArgument())
                                .isCloseTo(0, within(0.6)));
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
                        ArraySynthesis.withFeed(ArrayDesign.of(patch, plan), FeedNetwork.Style.CORPORATE)))
                .broadside()
                .get(1)
                .field();

        assertThat(field.axialRatio()).isLessThan(3);
        assertThat(field.rightHand().norm() > field.leftHand().norm()).isEqualTo(hand == ArrayPlan.Rotation.RHCP);
    }
}
