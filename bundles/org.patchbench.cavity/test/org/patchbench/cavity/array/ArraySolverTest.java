package org.patchbench.cavity.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.Patches;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.ArraySpecification;
import org.patchbench.cavity.synthesis.ArraySynthesis;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

class ArraySolverTest {
    private static final double FREQUENCY = 5.8e9;
    private static final Specification SPECIFICATION = Specification.of(
            FREQUENCY,
            new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER),
            Specification.Outline.RECTANGLE,
            Specification.FeedType.PROBE);
    private static final PatchDesign PROBED = Synthesis.design(SPECIFICATION).design();
    private static final PatchDesign INSET = Synthesis.design(SPECIFICATION.withFeed(Specification.FeedType.INSET))
            .design();

    private static ArrayPlan grid(int countX, int countY, double millimetres) {
        return ArrayPlan.of(
                FREQUENCY, new ArrayLattice.Grid(countX, countY, millimetres / 1e3, millimetres / 1e3, false));
    }

    private static ArrayDesign tree(ArrayPlan plan) {
        return ArrayDesign.of(
                INSET, plan.withNetwork(Optional.of(FeedNetwork.of(FeedNetwork.Style.CORPORATE, INSET.layers()))));
    }

    private static FieldSolution fields(Design design) {
        return new CavitySolver()
                .solve(design, Request.fieldsAt(FREQUENCY), Progress.NONE)
                .fields();
    }

    @Test
    void oneElementIsThePatchItself() {
        FieldSolution alone = fields(PROBED);
        FieldSolution array = fields(ArrayDesign.of(PROBED, grid(1, 1, 30)));

        assertThat(array.beam().directivity()).isCloseTo(alone.beam().directivity(), withinPercentage(1));
        assertThat(array.gain()).isCloseTo(alone.gain(), withinPercentage(1));
    }

    @Test
    void aLargeArrayHasTheDirectivityOfItsArea() {
        double side = 24 * 0.03 * FREQUENCY / Physics.C0;

        assertThat(fields(ArrayDesign.of(PROBED, grid(24, 24, 30).withCoupling(false)))
                        .beam()
                        .directivity())
                .isCloseTo(4 * Math.PI * side * side, withinPercentage(3));
    }

    /** The S21 of the openEMS reference cases E05 and E06, at their best match. */
    @Test
    void couplingAgreesWithOpenEmsInBothPlanes() {
        Map.of(true, -21.03, false, -15.35).forEach((alongX, expected) -> {
            ArrayDesign pair =
                    ArrayDesign.of(Patches.thick(), ArrayPlan.of(2.4148e9, new ArrayLattice.Linear(2, 0.062, alongX)));
            Network matrix = Patches.solve(pair)
                    .fields()
                    .array()
                    .orElseThrow()
                    .scattering()
                    .orElseThrow();
            assertThat(Decibels.ofAmplitude(matrix.s(0, 1, 0).norm())).isCloseTo(expected, within(2.0));
        });
    }

    @Property(tries = 20, seed = "3")
    void coupledElementsStayPassiveAtAnyScan(
            @ForAll @IntRange(min = 1, max = 4) int countX,
            @ForAll @IntRange(min = 2, max = 4) int countY,
            @ForAll @IntRange(min = 22, max = 50) int spacing,
            @ForAll @IntRange(min = -60, max = 60) int theta) {
        Result result = Patches.solve(ArrayDesign.of(
                PROBED, grid(countX, countY, spacing).withSteering(new Steering(Math.toRadians(theta), 0.5, 0))));

        assertThat(IntStream.range(0, result.network().size())
                        .mapToDouble(i -> result.network().s11(i).norm()))
                .allMatch(size -> size <= 1);
        assertThat(result.fields().budget().efficiency()).isBetween(0.5, 1.0);
    }

    @Test
    void sequentialRotationMakesEitherHandFromLinearElements() {
        Map.of(ArrayPlan.Rotation.RHCP, Polarization.RHCP, ArrayPlan.Rotation.LHCP, Polarization.LHCP)
                .forEach((rotation, hand) -> {
                    FieldVector field = fields(
                                    ArrayDesign.of(PROBED, grid(2, 2, 30).withRotation(rotation)))
                            .farField()
                            .at(0, 0);
                    assertThat(field.sense()).isEqualTo(hand);
                    assertThat(field.axialRatio()).isLessThan(0.1);
                });
    }

    @Test
    void aTreeIsMatchedAndGivesEachPatchItsAmplitudeInPhase() {
        for (Taper taper : List.of(new Taper.Uniform(), new Taper.Chebyshev(18))) {
            ArrayDesign design = tree(grid(2, 4, 38).withTaper(taper).withCoupling(false));
            ArraySolution array = fields(design).array().orElseThrow();
            List<Site> wanted = ArrayDesign.planOf(design).orElseThrow().sites();

            assertThat(array.accepted()).isGreaterThan(0.99);
            for (int i = 0; i < wanted.size(); i++) {
                Complex excitation = array.excitations().get(i);
                assertThat(excitation.norm()).isCloseTo(wanted.get(i).amplitude(), within(0.05));
                assertThat(excitation.divide(array.excitations().getFirst()).getArgument())
                        .isCloseTo(0, within(0.06));
            }
        }
    }

    /** Without heat, all that a network takes must leave by the pattern or along the substrate. */
    @Property(tries = 12, seed = "18")
    void radiatingLinesKeepTheArrayPassive(
            @ForAll @IntRange(min = 2, max = 8) int tenthsOfMillimetre,
            @ForAll @IntRange(min = 22, max = 100) int tenthsOfPermittivity,
            @ForAll boolean series) {
        Substrate lossless =
                new Substrate("Lossless", tenthsOfPermittivity / 10.0, 0, tenthsOfMillimetre * 1e-4, Metal.PERFECT);
        PatchDesign patch = Synthesis.design(Specification.of(
                        FREQUENCY, lossless, Specification.Outline.RECTANGLE, Specification.FeedType.INSET))
                .design();
        Result result = Patches.solve(ArrayFirstGuess.withFeed(
                        ArrayDesign.of(patch, grid(2, 2, 38)),
                        series ? FeedNetwork.Style.SERIES : FeedNetwork.Style.CORPORATE)
                .withSweep(Optional.of(new FrequencyGrid(4e9, 7.5e9, 201))));
        assertThat(IntStream.range(0, 201)
                        .mapToDouble(i -> result.network().s11(i).norm()))
                .allMatch(size -> size <= 1 + 1e-3);
        assertThat(result.fields().budget().efficiency()).isBetween(0.7, 1.0);
    }

    @Test
    void aWilkinsonSplitterTakesNothingWhileItsArmsAreAlike() {
        ArrayDesign tees = tree(grid(1, 2, 45));
        ArrayDesign splitter =
                tees.withPlan(tees.plan().withNetwork(tees.plan().network().map(it -> it.withWilkinson(true))));
        assertThat(Schematic.of(splitter).resistors()).hasSize(1);
        assertThat(GainBudget.of(fields(splitter)).feed())
                .isCloseTo(GainBudget.of(fields(tees)).feed(), within(0.15));
        assertThat(fields(splitter).array().orElseThrow().accepted()).isGreaterThan(0.95);
    }

    @Test
    void theBudgetLeadsFromDirectivityToRealisedGain() {
        FieldSolution fields = fields(tree(grid(4, 4, 38)));
        GainBudget budget = GainBudget.of(fields);

        assertThat(budget.gain()).isCloseTo(Decibels.ofPower(fields.gain()), within(1e-6));
        // About 0.15 m of line at 4 dB/m.
        assertThat(budget.feed()).isBetween(-0.8, -0.3);
    }

    @Test
    void copperThatCannotBeMadeIsRefused() {
        assertThat(ArrayDesign.of(PROBED, grid(2, 2, 12)).check())
                .anyMatch(problem -> problem.isError() && problem.message().contains("touch"));
        assertThat(tree(grid(2, 2, 14)).check())
                .anyMatch(problem -> problem.isError() && problem.message().contains("Widen the spacing"));
        assertThat(ArrayDesign.of(PROBED, grid(65, 64, 30)).check())
                .anyMatch(problem -> problem.isError() && problem.message().contains("number of elements"));
    }

    @Test
    void aProposalMeetsItsSpecification() {
        ArraySpecification specification = new ArraySpecification(
                OptionalDouble.of(18),
                OptionalDouble.of(Math.toRadians(12)),
                OptionalDouble.empty(),
                OptionalDouble.of(22));
        FieldSolution fields =
                fields(ArraySynthesis.propose(ArrayFirstGuess.starter(PROBED, FREQUENCY), specification, Progress.NONE)
                        .design());

        assertThat(Decibels.ofPower(fields.gain())).isBetween(18.0, 21.0);
        assertThat(Math.toDegrees(fields.beam().ePlaneWidth())).isBetween(9.0, 12.0);
        assertThat(Decibels.ofPower(fields.array().orElseThrow().sideLobe().orElseThrow()))
                .isLessThan(-22);
    }

    @Property(tries = 30, seed = "5")
    void aSweepFarFromTheDesignFrequencyStaysPassive(
            @ForAll @IntRange(min = 3, max = 20) int gigahertz,
            @ForAll @IntRange(min = 1, max = 12) int start,
            @ForAll boolean series) {
        ArrayDesign pair = ArrayDesign.of(PROBED, grid(2, 2, 30).withFrequency(gigahertz * 1e9));
        Result result = Patches.solve((series ? ArrayFirstGuess.withFeed(pair, FeedNetwork.Style.SERIES) : pair)
                .withSweep(Optional.of(new FrequencyGrid(start * 1e9, start * 1.5e9, 101))));

        assertThat(IntStream.range(0, 101)
                        .mapToDouble(i -> result.network().s11(i).norm()))
                .allMatch(size -> size <= 1 + 1e-9);
        assertThat(result.fields().gain()).isFinite();
    }
}
