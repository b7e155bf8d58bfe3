package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.Repeats;
import org.patchbench.fullwave.moments.ProblemSize;
import org.patchbench.fullwave.moments.Structure;
import org.patchbench.fullwave.sweep.Fields;
import org.patchbench.fullwave.sweep.Plan;
import org.patchbench.fullwave.sweep.Sweep;

/** An array that is solved through its repeats must give what the same copper gives without them. */
class RepeatedElementsTest {
    private static final FrequencyGrid BAND = new FrequencyGrid(5.7e9, 5.95e9, 21);
    private static final PatchDesign INSET = PatchDesign.of(
            "inset",
            new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER),
            new Rectangle(13.42e-3, 16.9e-3),
            new Line(1.83e-3, 4.8e-3, 0.51e-3, 6.5e-3));

    @ParameterizedTest
    @CsvSource({"3, true", "4, true", "10, true", "3, false", "16, false", "27, false"})
    void randomArraysMatchTheFullMatrix(long seed, boolean fed) {
        Design array = RandomArrays.of(seed, fed);
        FrequencyGrid sweep = array.sweep().orElseThrow();

        assertMatchesFullMatrix(array, new FrequencyGrid(sweep.start(), sweep.stop(), 21));
    }

    @Test
    void copiesWithCoaxialProbesMatchTheFullMatrix() {
        Design array = ArrayDesign.of(
                INSET.withFeed(Antennas.probe(-2.5, 0.6)),
                ArrayPlan.of(5.8e9, new ArrayLattice.Grid(3, 1, 0.03, 0.03, false)));

        assertMatchesFullMatrix(
                new Sweeper(array.layout().withBoard(Optional.empty()), 50, MeshLevel.DRAFT, ResultStore.NONE)
                        .plan(BAND, Progress.NONE),
                BAND);
    }

    @Test
    void aMirroredTreeMatchesTheFullMatrix() {
        Design array = corporate(2, 2);

        assertThat(plan(array, BAND).mesh().mirrored()).isTrue();
        assertMatchesFullMatrix(array, BAND);
    }

    @Test
    void seamsLeaveTheMatchWhereAMeshOfOnePieceHasIt() {
        Plan repeated = plan(corporate(2, 1), BAND);
        Plan whole = Plan.of(
                repeated.layout().withCopies(Optional.empty()),
                repeated.density(),
                BAND.start(),
                BAND.stop(),
                true,
                Progress.NONE);
        Sweep ours = new Sweep(repeated, 50, Progress.NONE);
        Sweep theirs = new Sweep(whole, 50, Progress.NONE);

        assertThat(repeated.mesh().repeats().places()).hasSize(2);
        assertThat(largestDifference(ours, theirs, BAND)).isLessThan(0.05);
    }

    @Test
    void manyPortsCountTowardsMemory() {
        Plan plan =
                plan(ArrayDesign.of(INSET, ArrayPlan.of(5.8e9, new ArrayLattice.Grid(6, 6, 0.03, 0.03, false))), BAND);
        ProblemSize many = plan.size();
        ProblemSize one = new ProblemSize(many.unknowns(), 1, many.element(), many.condensed(), many.carriers());
        long tenVectorsAPort = 10L * 35 * many.unknowns() * 2 * Double.BYTES;

        assertThat(many.bytes(plan.bands()) - one.bytes(plan.bands()))
                .isGreaterThan(tenVectorsAPort * plan.bands().getLast().terms());
    }

    private static Design corporate(int alongX, int alongY) {
        return ArrayDesign.of(
                INSET,
                ArrayPlan.of(5.8e9, new ArrayLattice.Grid(alongX, alongY, 35.3e-3, 33.6e-3, false))
                        .withNetwork(Optional.of(FeedNetwork.of(FeedNetwork.Style.CORPORATE, INSET.layers()))));
    }

    private static Plan plan(Design array, FrequencyGrid grid) {
        return Sweeper.of(array, new FullWaveSolver(MeshLevel.DRAFT, Estimator.NONE))
                .plan(grid, Progress.NONE);
    }

    private static void assertMatchesFullMatrix(Design array, FrequencyGrid grid) {
        assertMatchesFullMatrix(plan(array, grid), grid);
    }

    private static void assertMatchesFullMatrix(Plan repeated, FrequencyGrid grid) {
        Plan full = withoutRepeats(repeated);
        Sweep ours = new Sweep(repeated, 50, Progress.NONE);
        Sweep theirs = new Sweep(full, 50, Progress.NONE);
        FieldSolution ourFields =
                new Fields(ours).solve(grid.at(10), Progress.NONE).fields();
        FieldSolution theirFields =
                new Fields(theirs).solve(grid.at(10), Progress.NONE).fields();

        assertThat(repeated.unknowns()).isLessThan(full.unknowns());
        assertThat(largestDifference(ours, theirs, grid)).isLessThan(1e-3);
        assertThat(ourFields.gain() / theirFields.gain()).isCloseTo(1, within(0.003));
        assertThat(ourFields.budget().dielectric())
                .isCloseTo(theirFields.budget().dielectric(), within(0.003));
    }

    private static Plan withoutRepeats(Plan plan) {
        Mesh mesh = new Mesh(
                plan.mesh().sheets(), plan.mesh().verticals(), plan.mesh().mirrored(), Repeats.NONE, List.of());
        Structure structure = Structure.of(plan.layout(), mesh, plan.density(), OptionalDouble.of(plan.centre()));
        return new Plan(
                plan.layout(), plan.density(), mesh, structure, ProblemSize.of(structure, Progress.NONE), plan.bands());
    }

    private static double largestDifference(Sweep first, Sweep second, FrequencyGrid grid) {
        Network a = first.network(grid, Progress.NONE);
        Network b = second.network(grid, Progress.NONE);
        double largest = 0;
        for (int i = 0; i < a.size(); i++) {
            for (int row = 0; row < a.ports(); row++) {
                for (int column = 0; column < a.ports(); column++) {
                    largest = Math.max(
                            largest,
                            a.s(i, row, column).subtract(b.s(i, row, column)).norm());
                }
            }
        }
        return largest;
    }
}
