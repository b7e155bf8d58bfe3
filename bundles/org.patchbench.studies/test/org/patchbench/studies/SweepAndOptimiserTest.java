package org.patchbench.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.polygon.Polygon;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;

class SweepAndOptimiserTest {
    private static final Bench BENCH = new Bench(new Tank());
    private static final List<Span> BOUNDS =
            List.of(Tank.span("shape.length", 0.026, 0.034, 2), Tank.span("feed.x", -0.016, -0.001, 2));

    private static Optimisation optimise(List<Span> spans, Requirements requirements) {
        return new Optimiser(Tank.DESIGN, spans, requirements, BENCH, state -> {}).run(400, Progress.NONE);
    }

    @Test
    void settingAParameterChangesItAndNoOther() {
        Substrate substrate = Tank.DESIGN.substrate();
        PatchDesign full = Tank.DESIGN
                .withBoard(Optional.of(new Board(1, 2)))
                .withCover(Optional.of(new Dielectric(3, 0.1, 0.2)))
                .withPins(List.of(new Pin(new Point(1, 2), 3)))
                .withNeighbours(List.of(new Point(4, 5)));
        for (Shape shape : List.of(
                new Rectangle(1, 2, 3),
                new Circle(1),
                new Shorted(1, 2),
                new USlot(1, 2, 3, 4, 5, 6),
                new Polygon(List.of(new Point(1, 2), new Point(3, 4)), List.of()))) {
            for (Feed feed : List.of(
                    new Probe(1, 2, 3),
                    new Line(1, 2, 3, 4),
                    new Line(1, 2, 3, 4, 5, Optional.of(new Transformer(6, 7))),
                    new Aperture(substrate, 1, 2, 3, 4, 5))) {
                PatchDesign design = full.withShape(shape).withFeed(feed);
                for (Parameter parameter : Parameters.of(design)) {
                    assertThat(parameter.set(design, parameter.value())).isEqualTo(design);
                    assertThat(Parameters.of(parameter.set(design, 99)))
                            .filteredOn(it -> it.value() == 99)
                            .extracting(Parameter::id)
                            .containsExactly(parameter.id());
                }
            }
        }
    }

    @Test
    void aSweepFollowsTheCircuitAndLeavesOutWhatCannotBeBuilt() {
        ParameterSweep sweep = new Sweeping(
                        Tank.DESIGN,
                        List.of(Tank.span("shape.length", 0.028, 0.032, 5), Tank.span("feed.x", -0.02, -0.005, 4)),
                        Optional.of(Tank.returnLoss(Tank.RESONANCE, 0.005, 10)),
                        BENCH)
                .run(Ledger.NONE, Progress.NONE);
        ParameterSweep.Variant point = sweep.nearest(0.0311, -0.011);
        assertThat(point.values()).containsExactly(0.031, -0.01);
        assertThat(point.figures().get(Metric.RESONANCE)).isCloseTo(Tank.RESONANCE * 30 / 31, within(1.0));
        assertThat(sweep.points())
                .filteredOn(ParameterSweep.Variant::passes)
                .extracting(ParameterSweep.Variant::design)
                .containsExactly(Tank.DESIGN);
        assertThat(sweep.warnings()).singleElement().asString().startsWith("8 of 20 points could not be solved");
    }

    @Test
    void theOptimiserFindsTheBestMatchThatTheoryAllows() {
        // The widest band at a VSWR of S is (S − 1/S) / 2Q, with R = 50 Ω (S + 1/S) / 2.
        double vswr = 2;
        double band = (vswr - 1 / vswr) / (2 * Tank.Q);
        Optimisation found = optimise(BOUNDS, Tank.returnLoss(2.3e9, band, 9));
        assertThat(found.start().assessment().passes()).isFalse();
        assertThat(found.best().assessment().findings().getFirst().value()).isCloseTo(20 * Math.log10(3), within(0.05));
        assertThat(found.best().values().getFirst()).isCloseTo(Physics.C0 / (4 * 2.3e9), withinPercentage(0.05));
        assertThat(found.trials()).hasSizeLessThanOrEqualTo(400);
        assertThat(found.warnings()).isEmpty();
        assertThat(optimise(BOUNDS, Tank.returnLoss(2.3e9, band, 9)).trials()).isEqualTo(found.trials());
    }

    @Test
    void theOptimiserKeepsToItsBoundsEvenWhereTheStartIsBetter() {
        Optimisation found = optimise(
                List.of(Tank.span("shape.length", 0.031, 0.034, 2)), Tank.returnLoss(Tank.RESONANCE, 0.005, 10));
        assertThat(found.best().values()).containsExactly(0.031);
        assertThat(found.warnings()).hasSize(2).last().asString().contains("Patch length ended at a bound");
    }

    @Test
    void cancellingStopsTheWork() {
        AtomicInteger trials = new AtomicInteger();
        Progress impatient =
                Progress.of((stage, fraction) -> assertThat(fraction).isBetween(0.0, 1.0), () -> trials.get() >= 30);
        Optimiser optimiser = new Optimiser(
                Tank.DESIGN, BOUNDS, Tank.returnLoss(2.3e9, 0.01, 10), BENCH, state -> trials.incrementAndGet());
        assertThatThrownBy(() -> optimiser.run(400, impatient)).isInstanceOf(CancellationException.class);
        assertThat(trials.get()).isEqualTo(30);
    }

    @Test
    void aDipThatLeavesTheAntennasSweepIsFollowed() {
        PatchDesign narrow = Tank.DESIGN.withSweep(Optional.of(FrequencyGrid.around(Tank.RESONANCE, 0.005)));
        ParameterSweep sweep = new Sweeping(
                        narrow, List.of(Tank.span("substrate.permittivity", 3, 5, 3)), Optional.empty(), BENCH)
                .run(Ledger.NONE, Progress.NONE);
        for (ParameterSweep.Variant point : sweep.points()) {
            double resonance = Tank.RESONANCE * Math.sqrt(4 / point.values().getFirst());
            assertThat(point.figures().get(Metric.MATCH_FREQUENCY)).isCloseTo(resonance, withinPercentage(0.001));
            assertThat(point.figures().get(Metric.BANDWIDTH))
                    .isCloseTo(resonance * Tank.band(10), withinPercentage(0.1));
            assertThat(point.design().sweep()).isEqualTo(narrow.sweep());
        }
    }
}
