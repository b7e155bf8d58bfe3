package org.patchbench.studies.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.polygon.Polygon;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Tank;
import org.patchbench.studies.solvers.Solvers;

class ToleranceTest {
    private static final Bench BENCH = new Bench(new Tank());
    private static final Map<Cause, Double> USUAL = Map.of(
            Cause.PERMITTIVITY,
            0.12,
            Cause.LOSS_TANGENT,
            2e-4,
            Cause.THICKNESS,
            1.6e-4,
            Cause.ETCHING,
            5e-5,
            Cause.FEED_X,
            1e-4,
            Cause.FEED_Y,
            1e-4);

    private static Yield run(Requirements requirements, Tolerances tolerances) {
        return MonteCarlo.run(Tank.DESIGN, requirements, tolerances, BENCH, Progress.NONE);
    }

    @Test
    void theYieldIsTheChanceThatTheResonanceStaysWithinTheSpareBand() {
        // ±3 % of permittivity is ±1.5 % of frequency, of which ±0.5 % is allowed: one standard deviation.
        Requirements requirements = Tank.returnLoss(Tank.RESONANCE, Tank.band(10) - 0.01, 10);
        Map<Cause, Double> limits = Map.of(Cause.PERMITTIVITY, 0.12);
        Yield normal = run(requirements, Tolerances.of(limits, false, 10_000, 1, false));
        double expected = Erf.erf(1 / Math.sqrt(2)) / Erf.erf(3 / Math.sqrt(2));
        assertThat(expected).isBetween(normal.overall().low(), normal.overall().high());
        assertThat(normal.frequencySpread()).isCloseTo(0.005 * 0.9866 * Tank.RESONANCE, withinPercentage(2));
        assertThat(normal.causes().getFirst().shift()).isCloseTo(-0.015 * Tank.RESONANCE, withinPercentage(1));

        Yield uniform = run(requirements, Tolerances.of(limits, true, 10_000, 1, false));
        assertThat(1.0 / 3).isBetween(uniform.overall().low(), uniform.overall().high());
        assertThat(uniform.envelopes().getFirst().slices())
                .allSatisfy(slice -> assertThat(List.of(slice.least(), slice.low(), slice.high(), slice.greatest()))
                        .isSorted());
    }

    @Test
    void causesAreRankedByWhatTheyDoAndASeedRepeats() {
        Requirements requirements = Tank.returnLoss(Tank.RESONANCE, 0.008, 10);
        Yield study = run(requirements, Tolerances.of(USUAL, false, 5000, 7, false));
        assertThat(study.causes().getFirst().cause()).isEqualTo(Cause.PERMITTIVITY);
        assertThat(study.causes().getFirst().share()).isGreaterThan(0.8);
        assertThat(study.causes())
                .filteredOn(it -> it.cause() == Cause.ETCHING)
                .singleElement()
                .satisfies(it -> assertThat(it.shift()).isCloseTo(Tank.RESONANCE * 0.1 / 30, withinPercentage(2)));
        assertThat(study.causes())
                .filteredOn(it -> it.cause() == Cause.THICKNESS)
                .singleElement()
                .satisfies(it -> assertThat(it.share()).isLessThan(0.005));
        assertThat(run(requirements, Tolerances.of(USUAL, false, 5000, 7, false))
                        .samples())
                .isEqualTo(study.samples());
        assertThat(run(requirements, Tolerances.of(USUAL, false, 5000, 8, false))
                        .samples())
                .isNotEqualTo(study.samples());
    }

    @Test
    void theLiveModelAgreesWithSolvingEveryBoard() {
        Bench bench = new Bench(Solvers.fullWave(MeshLevel.DRAFT));
        double centre = bench.solve(Tank.DESIGN, Progress.NONE).match().frequency();
        Requirements requirements = Tank.returnLoss(centre, 0.002, 8);
        Yield modelled = MonteCarlo.run(
                Tank.DESIGN, requirements, Tolerances.of(USUAL, false, 60, 3, false), bench, Progress.NONE);
        Yield solved = MonteCarlo.run(
                Tank.DESIGN, requirements, Tolerances.of(USUAL, false, 20, 3, true), bench, Progress.NONE);
        assertThat(modelled.modelError().orElseThrow()).isPositive().isLessThan(0.02);
        assertThat(solved.modelError()).isEmpty();
        assertThat(solved.overall().value()).isBetween(0.2, 0.95);
        for (int i = 0; i < 20; i++) {
            assertThat(reflection(modelled, i)).isCloseTo(reflection(solved, i), within(0.02));
        }
    }

    @Test
    void interpolatedBoardsOfTheCavityModelAgreeWithSolvedOnes() {
        Bench cavity = new Bench(new CavitySolver());
        double centre = cavity.solve(Tank.DESIGN, Progress.NONE).match().frequency();
        Requirements requirements = Tank.returnLoss(centre, 0.002, 8);
        Yield fitted = MonteCarlo.run(
                Tank.DESIGN, requirements, Tolerances.of(USUAL, false, 120, 3, false), cavity, Progress.NONE);
        Yield solved = MonteCarlo.run(
                Tank.DESIGN, requirements, Tolerances.of(USUAL, false, 120, 3, true), cavity, Progress.NONE);
        assertThat(fitted.modelError().orElseThrow()).isLessThan(0.005);
        for (int i = 0; i < 120; i++) {
            assertThat(20 * Math.log10(reflection(fitted, i) / reflection(solved, i)))
                    .isCloseTo(0, within(0.2));
        }
    }

    private static double reflection(Yield study, int board) {
        return Math.pow(
                10,
                -study.samples().get(board).assessment().findings().getFirst().value() / 20);
    }

    @Test
    void centringBringsAFarDesignOntoTheBand() {
        double centre = 0.965 * Tank.RESONANCE;
        Centring centring = Centring.run(
                Tank.DESIGN,
                Tank.returnLoss(centre, 0.006, 10),
                Tolerances.of(USUAL, false, 2000, 1, false),
                BENCH,
                Ledger.NONE,
                Progress.NONE);
        assertThat(centring.before().overall().passed()).isZero();
        assertThat(centring.after().overall().value()).isGreaterThan(0.74);
        assertThat(centring.after().nominal().resonance().frequency()).isCloseTo(centre, withinPercentage(0.1));
    }

    @Test
    void theEndsOfTheIntervalLieTwoOfTheirOwnDeviationsFromTheCount() {

        Proportion some = new Proportion(81, 263);
        for (double end : new double[] {some.low(), some.high()}) {
            assertThat(Math.abs(end - some.value()) / Math.sqrt(end * (1 - end) / 263))
                    .isCloseTo(1.96, within(1e-4));
        }
        assertThat(some.low()).isLessThan(some.high());
        assertThat(new Proportion(0, 20).high()).isCloseTo(3.8415 / 23.8415, within(1e-5));
    }

    @Test
    void etchingMovesEveryEdgeOfEveryShapeByItsDepth() {
        double depth = 1e-4;
        List<Point> square =
                List.of(new Point(-0.01, -0.01), new Point(-0.01, 0.01), new Point(0.01, 0.01), new Point(0.01, -0.01));
        for (Shape shape : List.of(
                new Rectangle(0.03, 0.03, -0.004),
                new Circle(0.02),
                new USlot(0.03, 0.04, -0.01, 0.02, 0.012, 0.002),
                new Polygon(
                        square,
                        List.of(square.reversed().stream()
                                .map(it -> it.times(0.3))
                                .toList())))) {
            Region drawn = shape.outline();
            for (List<Point> ring :
                    Tank.DESIGN.withShape(shape).etched(depth).shape().outline().rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    Point middle = ring.get(i).towards(ring.get((i + 1) % ring.size()), 0.5);
                    assertThat(drawn.contains(middle)).isTrue();
                    assertThat(drawn.distanceToEdge(middle)).isCloseTo(depth, withinPercentage(2));
                }
            }
        }
    }

    @Test
    void aBoardThatCannotBeMadeStopsTheStudyWithItsCause() {
        assertThatThrownBy(() -> run(
                        Tank.returnLoss(Tank.RESONANCE, 0.006, 10),
                        Tolerances.of(Map.of(Cause.FEED_X, 0.02), true, 200, 1, false)))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("within the tolerances")
                .hasMessageContaining("probe");
    }
}
