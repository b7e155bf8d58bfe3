package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Copies;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Via;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.moments.ProblemSize;
import org.patchbench.fullwave.moments.Tiling;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/** A mesh that is solved in tiles, or through its repeats, must give what its full matrix gives. */
class TilingTest {
    private static final FrequencyGrid BAND = new FrequencyGrid(5.7e9, 5.95e9, 21);
    private static final PatchDesign INSET = PatchDesign.of(
            "inset",
            new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER),
            new Rectangle(13.42e-3, 16.9e-3),
            new Line(1.83e-3, 4.8e-3, 0.51e-3, 6.5e-3));
    private static final PatchDesign PROBED = INSET.withFeed(Antennas.probe(-2.5, 0.6));

    /** So few that these small meshes are cut through their patches, lines and pins. */
    private static final int CELLS = 150;

    @ParameterizedTest
    @CsvSource({"3, true", "4, true", "10, true", "3, false", "16, false", "27, false"})
    void randomArrays(long seed, boolean fed) {
        Design array = RandomArrays.of(seed, fed);

        assertMatchesFullMatrix(plan(endless(array), array.sweep().orElseThrow()));
    }

    @Test
    void copiesWithCoaxialProbes() {
        SolvePlan plan = plan(grid(PROBED, 3, 1).layout().withBoard(Optional.empty()), BAND);

        assertThat(plan.mesh().places()).hasSize(3);
        assertMatchesFullMatrix(plan);
    }

    @Test
    void aMirroredTree() {
        ArrayDesign array = grid(INSET, 2, 2);
        SolvePlan plan = plan(
                endless(array.withPlan(array.plan()
                        .withNetwork(Optional.of(FeedNetwork.of(FeedNetwork.Style.CORPORATE, INSET.layers()))))),
                BAND);

        assertThat(plan.mesh().mirrored()).isTrue();
        assertMatchesFullMatrix(plan);
    }

    @ParameterizedTest
    @EnumSource(names = {"STACKED", "THROUGH_A_CLEARANCE", "FENCED", "APERTURE_STACK", "PAIR_ON_A_BOARD"})
    void stacksWithSlotsViasAndBoards(ReferenceStack stack) {
        assertMatchesFullMatrix(
                plan(stack.build(), new FrequencyGrid(stack.edges.getFirst(), stack.edges.getLast(), 2)));
    }

    @ParameterizedTest
    @EnumSource(names = {"STACKED", "TWO_PROBES", "PROXIMITY"})
    void turnedCopiesOfAnyLayoutGiveWhatOneMeshOfThemAllDoes(ReferenceStack stack) {
        Layout element = stack.build();
        FrequencyGrid band = new FrequencyGrid(stack.edges.getFirst(), stack.edges.getLast(), 2);
        double apart = 1.1 * element.bounds().diagonal();
        List<Placement> places =
                List.of(new Placement(Point.ORIGIN, 0), new Placement(new Point(apart, apart / 3), Math.PI / 2));
        Layout both = Layout.ofSeparate(places.stream().map(element::at).toList());
        SolvePlan repeated = plan(both.withCopies(Optional.of(new Copies(element, places))), band);

        assertThat(repeated.mesh().places()).hasSize(2);
        assertThat(largestDifference(assertMatchesFullMatrix(repeated), solve(plan(both, band), Tiling.NONE)))
                .isLessThan(0.03);
    }

    @Test
    void aFencedStriplineWithAResistor() {
        Layout line = Layouts.layout(
                Layouts.line(-15, 1.2, "strip", "lower"),
                Layouts.plane("lower"),
                Layouts.slab(3.55, 0.003, 1),
                Layouts.copper("strip", Layouts.box(-15, 0, -0.6, 0.6).union(Layouts.box(1, 12, -0.6, 0.6))),
                Layouts.slab(3.55, 0.003, 1),
                Layouts.plane("upper"));
        List<Via> fence = IntStream.range(0, 80)
                .mapToObj(i -> Layouts.via(i / 2 * 2 - 20, i % 2 * 7 - 3, 0.4, "lower", "upper"))
                .toList();
        LumpedPart resistor = new LumpedPart("", Layouts.gap("strip", 0, 1, 1.2), 50, 0, 0);
        SolvePlan plan = plan(Layouts.with(line, fence, List.of(), List.of(resistor)), BAND);

        Sweep tiled = solve(plan, Tiling.of(plan.structure(), plan.mesh(), plan.centre(), 40, Progress.NONE));

        assertThat(largestDifference(tiled, solve(plan, Tiling.NONE))).isLessThan(1e-3);
    }

    @Test
    void manyPortsAreInterpolatedToWhatTheReducedModelGives() {
        SolvePlan plan = plan(endless(grid(PROBED, 4, 3)), new FrequencyGrid(5.4e9, 6.2e9, 2));
        ProblemSize size = plan.size();
        Sweep reduced = new Sweep(with(plan, plan.tiling(), withPorts(size, 1)), 50, Progress.NONE);

        Sweep sampled = new Sweep(plan, 50, Progress.NONE);
        DoubleStream.Builder numbers = DoubleStream.builder();
        sampled.write(numbers);
        Sweep again = Sweep.read(plan, 50, DoubleBuffer.wrap(numbers.build().toArray()));

        assertThat(size.solvesEachSample()).isTrue();
        assertThat(largestDifference(sampled, reduced)).isLessThan(5e-4);
        assertSameFields(sampled, reduced);
        assertThat(largestDifference(again, sampled)).isZero();
        assertSameFields(again, sampled);
    }

    @Test
    void manyPortsOnManyUnknownsAreInterpolatedFromAReducedModel() {
        SolvePlan plan = plan(endless(grid(PROBED, 3, 3)), BAND);
        SolvePlan plain = with(plan, Tiling.NONE, ProblemSize.of(plan.structure(), Tiling.NONE));

        assertThat(plain.size().hasManyPorts() && !plain.size().solvesEachSample())
                .isTrue();
        assertThat(largestDifference(new Sweep(plan, 50, Progress.NONE), new Sweep(plain, 50, Progress.NONE)))
                .isLessThan(1e-3);
    }

    @Test
    void aLatticeIsExpectedToCostLittleMoreThanItsMatrixAndPorts() {
        SolvePlan plan = plan(endless(grid(PROBED, 8, 8)), BAND);
        long tenVectorsAPort = 10L * 63 * plan.size().unknowns() * 2 * Double.BYTES;

        assertThat(plan.size().unknowns()).isLessThan(plan.size().meshed() / 15);
        assertThat(plan.size().bytes(plan.bands())).isGreaterThan(tenVectorsAPort);
        // Each core works on a tile of its own. For two, these limits are 1 GB and two minutes.
        assertThat(plan.cost().bytes()).isLessThan((724L + 150L * Tasks.cores()) << 20);
        assertThat(plan.cost().seconds() * Tasks.cores()).isLessThan(240);
        assertThat(plan.cost().toString()).matches("about \\d+ (s|min), \\d+ MB");
    }

    private static ArrayDesign grid(PatchDesign element, int alongX, int alongY) {
        return ArrayDesign.of(
                element, ArrayPlan.of(5.8e9, new ArrayLattice.Grid(alongX, alongY, 35.3e-3, 33.6e-3, false)));
    }

    private static Layout endless(Design array) {
        return array.layoutToSolve().withBoard(Optional.empty());
    }

    private static SolvePlan plan(Layout layout, FrequencyGrid grid) {
        return SolvePlan.of(
                layout,
                MeshLevel.DRAFT.density(layout, grid.start(), grid.stop()),
                grid.start(),
                grid.stop(),
                true,
                Progress.NONE);
    }

    private static SolvePlan with(SolvePlan plan, Tiling tiling, ProblemSize size) {
        return new SolvePlan(plan.layout(), plan.density(), plan.mesh(), plan.structure(), tiling, size, plan.bands());
    }

    private static ProblemSize withPorts(ProblemSize size, int ports) {
        return new ProblemSize(size.meshed(), size.unknowns(), ports, size.types(), size.condensed(), size.work());
    }

    private static Sweep solve(SolvePlan plan, Tiling tiling) {
        return new Sweep(with(plan, tiling, ProblemSize.of(plan.structure(), tiling)), 50, Progress.NONE);
    }

    /** @return the tiled solution */
    private static Sweep assertMatchesFullMatrix(SolvePlan plan) {
        Sweep tiled = solve(plan, Tiling.of(plan.structure(), plan.mesh(), plan.centre(), CELLS, Progress.NONE));
        Sweep full = solve(plan, Tiling.NONE);

        assertThat(largestDifference(tiled, full)).isLessThan(1e-3);
        assertSameFields(tiled, full);
        return tiled;
    }

    private static void assertSameFields(Sweep first, Sweep second) {
        double frequency = first.plan().centre();
        FieldSolution ours =
                new SweepFields(first).solve(frequency, Progress.NONE).fields();
        FieldSolution theirs =
                new SweepFields(second).solve(frequency, Progress.NONE).fields();

        assertThat(ours.gain() / theirs.gain()).isCloseTo(1, within(0.003));
        assertThat(ours.budget().dielectric()).isCloseTo(theirs.budget().dielectric(), within(0.003));
    }

    private static double largestDifference(Sweep first, Sweep second) {
        FrequencyGrid grid = new FrequencyGrid(first.low(), first.high(), 201);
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
