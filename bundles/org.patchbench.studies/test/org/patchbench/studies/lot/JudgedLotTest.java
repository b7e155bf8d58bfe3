package org.patchbench.studies.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Tank;
import org.patchbench.studies.Tanks;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Proportion;
import org.patchbench.studies.tolerance.Scatter;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

class JudgedLotTest {
    private static final Design BUILT = Tank.DESIGN.withFrequency(Tank.RESONANCE);
    private static final FrequencyGrid SWEEP = FrequencyGrid.around(Tank.RESONANCE, 0.1);

    /** Half of the band that the matched circuit has. */
    private static final Optional<Requirements> REQUIRED =
            Optional.of(Tank.returnLoss(Tank.RESONANCE, Tank.band(10) / 2, 10));

    private static Measurement tank(double shift) {
        double centre = Tank.RESONANCE * (1 + shift);
        return new Measurement(
                Network.ofImpedance(
                        SWEEP,
                        50,
                        f -> new Complex(1, Tank.Q * (f / centre - centre / f))
                                .reciprocal()
                                .multiply(50)),
                true);
    }

    private static Lot lot(Design built, List<Measurement> sweeps) {
        return new Lot(
                "lot",
                built,
                IntStream.range(0, sweeps.size())
                        .mapToObj(i -> new Lot.Sweep("board " + i, sweeps.get(i)))
                        .toList());
    }

    private static Measurement changed(Measurement sweep, UnaryOperator<Complex> change) {
        return new Measurement(
                new Network(
                        sweep.frequencies(),
                        1,
                        50,
                        (i, row, column) -> change.apply(sweep.network().s11(i))),
                true);
    }

    @Test
    void aBoardPassesWhileItsBandCoversTheRequiredOne() {
        double edge = Tank.band(10) / 4;
        JudgedLot lot = JudgedLot.of(
                lot(
                        BUILT,
                        DoubleStream.of(-1.05, -0.95, 0, 0.95, 1.05)
                                .mapToObj(k -> tank(k * edge))
                                .toList()),
                REQUIRED);
        assertThat(lot.boards()).extracting(JudgedBoard::passes).containsExactly(false, true, true, true, false);
        assertThat(lot.passing()).contains(new Proportion(3, 5));
        assertThat(lot.boards().get(2).figures().get(Trait.BANDWIDTH))
                .isCloseTo(Tank.band(10) * Tank.RESONANCE, withinPercentage(1));
    }

    @Test
    void theCentresAreFoundBetweenNoisySamples() {
        Random random = new Random(4);
        for (int trial = 0; trial < 20; trial++) {
            double shift = random.nextDouble(-0.05, 0.05);
            Measurement noisy = changed(
                    tank(shift).thinned(101),
                    s -> s.add(new Complex(random.nextGaussian(0, 0.005), random.nextGaussian(0, 0.005))));
            // The samples are 0.2 % apart.
            assertThat(JudgedLot.of(lot(BUILT, List.of(noisy)), REQUIRED)
                            .boards()
                            .getFirst()
                            .figures()
                            .get(Trait.CENTRE))
                    .isCloseTo(Tank.RESONANCE * (1 + shift), withinPercentage(0.05));
        }
    }

    @Test
    void aSweepThatCannotShowTheBandGivesNoVerdict() {
        JudgedLot lot = JudgedLot.of(
                lot(
                        BUILT,
                        List.of(
                                tank(0).between(0, Tank.RESONANCE),
                                tank(0).thinned(12),
                                changed(tank(0), s -> Complex.ZERO))),
                REQUIRED);
        assertThat(lot.passing()).isEmpty();
        assertThat(lot.boards())
                .extracting(
                        board -> board.assessment().orElseThrow().obstacles().getFirst())
                .satisfiesExactly(
                        text -> assertThat(text).contains("does not cover"),
                        text -> assertThat(text).contains("too coarse"),
                        text -> assertThat(text).contains("not measured"));
    }

    @Test
    void straysOfEveryKindAreNamedAndLeftOutOfTheSpread() {
        Random random = new Random(6);
        double[] shifts = DoubleStream.generate(() -> random.nextGaussian(0, 0.002))
                .limit(12)
                .toArray();
        List<Measurement> sweeps = new ArrayList<>(
                Arrays.stream(shifts).mapToObj(JudgedLotTest::tank).toList());
        sweeps.add(tank(0.02));
        sweeps.add(changed(
                tank(0), s -> Reflection.of(Reflection.impedance(s, 50).multiply(0.5), 50)));
        sweeps.add(changed(tank(0), s -> new Complex(0, s.getArgument()).exp()));
        JudgedLot lot = JudgedLot.of(lot(BUILT, sweeps), REQUIRED);
        assertThat(lot.outliers()).extracting(Outlier::board).containsExactly(12, 13, 14);
        assertThat(lot.outliers())
                .extracting(Outlier::traits)
                .containsExactly(List.of(Trait.CENTRE), List.of(Trait.DEPTH), List.of());
        assertThat(Objects.requireNonNull(lot.spreads().get(Trait.CENTRE)).deviation())
                .isCloseTo(Statistics.of(shifts).deviation() * Tank.RESONANCE, withinPercentage(1));
    }

    @Test
    void theToleranceStudyGivesBackTheSpreadOfTheLot() {
        Solver solver = new CavitySolver();
        PatchDesign drawn = PatchDesign.of(
                "Probe",
                new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER),
                new Rectangle(28.6e-3, 38e-3),
                new Probe(-7e-3, 0, 1.27e-3));
        Random random = new Random(8);
        List<Measurement> sweeps = Stream.generate(() -> drawn.withSubstrate(
                                drawn.substrate().with(random.nextGaussian(4.4, 0.02), 0.018, 1.6e-3))
                        .etched(random.nextGaussian(0, 40e-6)))
                .limit(8)
                .map(made -> new Measurement(
                        solver.solve(
                                        made.withSweep(Optional.of(new FrequencyGrid(2.2e9, 2.6e9, 161))),
                                        Request.DEFAULT,
                                        Progress.NONE)
                                .network(),
                        true))
                .toList();
        Requirements required = Tank.returnLoss(2.41e9, 0.005, 10);
        JudgedLot lot =
                JudgedLot.fitted(lot(drawn, sweeps), Optional.of(required), FitOptions.DEFAULT, solver, Progress.NONE);
        Design mean = lot.onMean(drawn).orElseThrow();
        Map<String, Double> limits = Scatter.of(mean).stream()
                .collect(Collectors.toMap(
                        Scatter::id, it -> it.nominal(mean) * lot.tolerances().getOrDefault(it.cause(), 0.0)));
        Yield found = MonteCarlo.run(
                mean, required, new Tolerances(limits, false, 2000, 1, false), new Bench(solver), Progress.NONE);
        Statistics measured = Objects.requireNonNull(lot.spreads().get(Trait.CENTRE));
        assertThat(found.meanFrequency())
                .isCloseTo(
                        sweeps.stream()
                                .mapToDouble(it -> it.match().frequency())
                                .average()
                                .orElseThrow(),
                        withinPercentage(0.05));
        assertThat(found.frequencySpread()).isCloseTo(measured.deviation(), withinPercentage(6));
        assertThat(lot.onMean(drawn.withSubstrate(Tanks.LOWER))).isEmpty();
    }

    @Test
    void aBoardThatPassesOnlyBehindALossyCableIsNotPassed() {
        Lot lot = lot(BUILT, List.of(changed(tank(1.1 * Tank.band(10) / 4), s -> s.multiply(0.8))));
        assertThat(JudgedLot.of(lot, REQUIRED).boards().getFirst().passes()).isTrue();
        JudgedBoard board = JudgedLot.fitted(lot, REQUIRED, FitOptions.DEFAULT, new Tank(), Progress.NONE)
                .boards()
                .getFirst();
        assertThat(board.passes()).isFalse();
        assertThat(board.remarks()).anyMatch(text -> text.contains("only by the loss of a cable"));
    }

    @Test
    void aHybridIsConnectedToTwoPortDataAtThePortsAndTheIsolationIsJudged() {
        Design built = Tanks.stack(2).withFrequency(Tanks.LOW).withDrive(Drive.of(new Drive.Hybrid(0, 1, Math.PI / 2)));
        Network own = Tanks.CROSSED
                .solve(built.withSweep(Optional.of(SWEEP)), Request.DEFAULT, Progress.NONE)
                .network();
        Lot lot = lot(built, List.of(new Measurement(own, true).extended(-0.3e-9, -0.41e-9)));
        Optional<Requirements> required = Optional.of(new Requirements(
                Tanks.LOW,
                1.02 * Tanks.LOW,
                Map.of(Criterion.RETURN_LOSS, 15.0, Criterion.ISOLATION, 25.0, Criterion.GAIN, 3.0),
                Polarization.LINEAR));
        assertThat(JudgedLot.of(lot, required).boards().getFirst().remarks())
                .anyMatch(text -> text.contains("only a fit finds"));
        JudgedLot judged = JudgedLot.fitted(lot, required, FitOptions.DEFAULT, Tanks.CROSSED, Progress.NONE);
        // Equal reflections cancel at a quadrature hybrid's input, which leaves the coupling of 0.102.
        assertThat(judged.boards().getFirst().assessment().orElseThrow().findings())
                .hasSize(2)
                .allSatisfy(finding -> assertThat(finding.value()).isCloseTo(19.83, within(0.1)))
                .extracting(Finding::passes)
                .containsExactly(true, false);
        assertThat(judged.unmeasured()).containsExactly(new Unmeasured(Criterion.GAIN, OptionalInt.empty()));
    }

    @Test
    void oneReflectionIsThatOfTheDriveAndTheOtherPortIsNamedAsUnmeasured() {
        BandRequirements band = REQUIRED.orElseThrow().bands().getFirst();
        Optional<Requirements> each = Optional.of(
                new Requirements(List.of(band.at(OptionalInt.of(0)), band.at(OptionalInt.of(1))), Map.of()));
        for (int fed = 0; fed < 2; fed++) {
            Design built = Tanks.stack(2).withFrequency(Tank.RESONANCE).withDrive(Drive.FIRST_PORT.alone(fed));
            for (Optional<Requirements> required : List.of(REQUIRED, each)) {
                JudgedLot judged = JudgedLot.of(lot(built, List.of(tank(0))), required);

                assertThat(judged.boards().getFirst().assessment().orElseThrow().findings())
                        .hasSize(1);
                assertThat(judged.unmeasured())
                        .containsExactly(new Unmeasured(Criterion.RETURN_LOSS, OptionalInt.of(1 - fed)));
            }
        }
    }

    @Test
    void aSecondPortIsJudgedByItsOwnReflection() {
        Network first = tank(0).network();
        Network second = tank(0.03).network();
        Network both = new Network(
                SWEEP.toArray(),
                2,
                50,
                (i, row, column) -> row == column
                        ? (row == 0 ? first : second).s11(i)
                        : first.s11(i).multiply(0.01));
        Design built = Tanks.stack(2).withFrequency(Tank.RESONANCE);
        Finding found = JudgedLot.of(lot(built, List.of(new Measurement(both, true))), REQUIRED)
                .boards()
                .getFirst()
                .assessment()
                .orElseThrow()
                .findings()
                .getFirst();
        Finding alone = JudgedLot.of(lot(BUILT, List.of(tank(0.03))), REQUIRED)
                .boards()
                .getFirst()
                .assessment()
                .orElseThrow()
                .findings()
                .getFirst();

        assertThat(found.port()).hasValue(1);
        assertThat(found.passes()).isFalse();
        assertThat(found.value()).isEqualTo(alone.value());
    }
}
