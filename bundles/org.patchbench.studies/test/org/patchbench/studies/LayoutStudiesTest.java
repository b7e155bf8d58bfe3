package org.patchbench.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.math.Physics;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.FitOutcome;
import org.patchbench.studies.fit.MatchAndRefine;
import org.patchbench.studies.tolerance.Centring;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Scatter;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

/** The studies on a drawn layout with two bands, whose upper patch follows a variable. */
class LayoutStudiesTest {
    private static final String UPPER_LENGTH = "layers[5].shapes[0].length";
    private static final Bench BENCH = new Bench(Tanks.CROSSED);
    private static final Design STACK = Tanks.stack(1)
            .with(new Formulas(
                    Map.of("half", Expression.parse("10 mm")),
                    Map.of(
                            UPPER_LENGTH,
                            new Formulas.Binding((Formula) Expression.parse("2 * half"), Kind.LENGTH, false)),
                    Map.of(),
                    List.of()));

    private static Span span(String id, double from, double to) {
        return new Span(Parameters.find(STACK, id).orElseThrow(), from, to, 3);
    }

    private static Requirements matched(double factor, double relative) {
        return Tanks.of(
                Tanks.band(factor * Tanks.LOW, relative, Criterion.RETURN_LOSS, 10),
                Tanks.band(factor * Tanks.HIGH, relative, Criterion.RETURN_LOSS, 10));
    }

    private static Tolerances uniform(Map<String, Double> limits, int samples) {
        return new Tolerances(limits, true, samples, 1, false);
    }

    @Test
    void aSweepOfAVariableMovesWhatFollowsIt() {
        ParameterSweep sweep = new Sweeping(
                        STACK.withFrequency(Tanks.HIGH), List.of(span("half", 0.009, 0.011)), Optional.empty(), BENCH)
                .run(Ledger.NONE, Progress.NONE);
        assertThat(sweep.points())
                .hasSize(3)
                .allSatisfy(point -> assertThat(point.figures().get(Metric.RESONANCE))
                        .isCloseTo(Physics.C0 / (6 * point.values().getFirst()), withinPercentage(1e-6)));
    }

    @Test
    void theOptimiserMeetsBothBands() {
        Optimisation.Trial best = new Optimiser(
                        STACK,
                        List.of(span("layers[2].shapes[0].length", 0.028, 0.032), span("half", 0.0093, 0.0105)),
                        matched(1.03, 0.01),
                        BENCH,
                        sofar -> {})
                .run(150, Progress.NONE)
                .best();
        assertThat(best.assessment().passes()).isTrue();
        assertThat(best.values().getFirst()).isCloseTo(0.03 / 1.03, withinPercentage(0.1));
        assertThat(best.design().formulas().value("half").si()).isCloseTo(0.01 / 1.03, withinPercentage(0.1));
    }

    @Test
    void noSearchAndNoYieldRestsOnALimitThatCannotBeJudged() {
        Requirements isolated = Tanks.of(Tanks.band(Tanks.LOW, 0, Criterion.ISOLATION, 20));
        assertThatThrownBy(() -> new Optimiser(STACK, List.of(span("half", 0.009, 0.011)), isolated, BENCH, sofar -> {})
                        .run(20, Progress.NONE))
                .hasMessageContaining("Isolation cannot be judged");
        assertThatThrownBy(() ->
                        MonteCarlo.run(STACK, isolated, uniform(Map.of("etching", 1e-5), 20), BENCH, Progress.NONE))
                .hasMessageContaining("Isolation cannot be judged");
    }

    @Test
    void everyMaterialAndGapScattersByItself() {
        assertThat(Scatter.of(STACK))
                .extracting(Scatter::label)
                .containsExactly(
                        "Permittivity (Lower)",
                        "Permittivity (Upper)",
                        "Permittivity (cover 1)",
                        "Loss tangent (Lower)",
                        "Loss tangent (Upper)",
                        "Loss tangent (cover 1)",
                        "Thickness (Lower)",
                        "Thickness (Upper)",
                        "Thickness (cover 1)",
                        "Air gap (air 1)",
                        "Etching",
                        "Feed position x",
                        "Feed position y");
    }

    @Test
    void tooFewBoardsToTellTheCausesApartAreRefused() {
        Map<String, Double> all = Scatter.of(STACK).stream().collect(Collectors.toMap(Scatter::id, it -> 1e-5));
        assertThatThrownBy(() -> MonteCarlo.run(STACK, matched(1, 0.01), uniform(all, 20), BENCH, Progress.NONE))
                .hasMessageContaining("13 causes need 28");
    }

    @Test
    void theYieldOfTwoBandsOnTwoLaminatesIsTheProductOfEachOnes() {
        // ±0.5 % of frequency is allowed. The lower band moves by ±1 %, and the upper by ±2/3 %.
        Requirements requirements = matched(1, Tank.band(10) - 0.01);
        Yield found = MonteCarlo.run(
                STACK,
                requirements,
                uniform(Map.of("permittivity_1", 0.08, "permittivity_2", 0.03), 4000),
                BENCH,
                Progress.NONE);
        assertThat(found.of(requirements.all().getFirst()).value()).isCloseTo(0.5, within(0.025));
        assertThat(found.of(requirements.all().getLast()).value()).isCloseTo(0.75, within(0.025));
        assertThat(found.overall().value()).isCloseTo(0.375, within(0.025));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void interpolatedBoardsFollowTheIsolationAndThePattern() {
        // The field behind is least, a tenth, at the resonance, and a fifth 0.5 % off it; that moves by ±1 %.
        Tanks sharp = new Tanks(detuning -> Tanks.pattern(
                (theta, phi) -> new FieldVector(
                        new Complex(1 + Math.cos(theta) + (0.1 + 20 * Math.abs(detuning - 1)) * (1 - Math.cos(theta))),
                        Complex.ZERO),
                true));
        Requirements requirements = Tanks.of(new BandRequirements(
                Tanks.LOW,
                Tanks.LOW,
                Map.of(Criterion.ISOLATION, -20 * Math.log10(0.1005), Criterion.FRONT_TO_BACK, 20 * Math.log10(5)),
                Polarization.LINEAR,
                0));
        Yield found = MonteCarlo.run(
                Tanks.stack(2),
                requirements,
                uniform(Map.of("permittivity_1", 0.08), 4000),
                new Bench(sharp),
                Progress.NONE);
        assertThat(found.modelError()).isPresent();
        assertThat(found.of(requirements.all().getFirst()).value()).isCloseTo(0.75, within(0.025));
        assertThat(found.of(requirements.all().getLast()).value()).isCloseTo(0.5, within(0.025));
    }

    @Test
    void centringScalesTheLayoutThroughItsVariable() {
        Centring centring = Centring.run(
                STACK,
                matched(0.99, 0.008),
                uniform(Map.of("permittivity_1", 0.04, "permittivity_2", 0.0225), 300),
                BENCH,
                Ledger.NONE,
                Progress.NONE);
        Design centred = centring.after().nominal().design();
        assertThat(centring.before().overall().value()).isLessThan(0.05);
        // Each band moves by ±0.5 %, and passes within the band that it has to spare.
        assertThat(Math.pow((Tank.band(10) - 0.008) / 0.01, 2))
                .isBetween(
                        centring.after().overall().low(),
                        centring.after().overall().high());
        assertThat(centred.formulas().value("half").si()).isCloseTo(0.01 / 0.99, withinPercentage(0.1));
        assertThat(centred.formulas().intactIn(centred).bindings())
                .isEqualTo(STACK.formulas().bindings());
    }

    @Test
    void theFitTakesTheLaminateThatHoldsTheResonanceAndTheCorrectionKeepsTheFormula() {
        Design built = STACK.withFrequency(1.004 * Tanks.HIGH);
        UnaryOperator<Substrate> lot = it -> it.equals(Tanks.UPPER) ? it.with(2.34, 0.003, it.thickness()) : it;
        Network sweep = BENCH.solve(
                        built.withSubstrates(lot).withSweep(Optional.of(new FrequencyGrid(4.4e9, 5.6e9, 601))),
                        Progress.NONE)
                .network();
        FitOutcome outcome = FitOutcome.of(
                built,
                "board",
                new Measurement(sweep, true),
                FitOptions.DEFAULT,
                OptionalDouble.empty(),
                Tanks.CROSSED,
                Progress.NONE);
        assertThat(outcome.fit().first().layer().material()).isEqualTo(Tanks.UPPER);
        assertThat(outcome.fit().first().value().value()).isCloseTo(2.34, within(1e-3));
        assertThat(outcome.fit().first().lossTangent().orElseThrow().value()).isCloseTo(0.003, within(1e-4));
        assertThat(outcome.warnings()).anyMatch(text -> text.contains("fitted is \"Upper\""));

        // The dip was drawn 0.4 % under the operating frequency, and returns there.
        Design next = outcome.correction().orElseThrow().design();
        assertThat(next.substrates()).extracting(Substrate::name).containsExactly("Lower", "Upper (fitted to board)");
        assertThat(next.formulas().value("half").si()).isCloseTo(0.01 * Math.sqrt(2.25 / 2.34), withinPercentage(0.03));
        assertThat(next.formulas().intactIn(next).bindings())
                .isEqualTo(STACK.formulas().bindings());
    }

    @Test
    void aLayoutIsMatchedThroughItsVariableAndNotIfItsRequirementsCannotBeMet() {
        double hertz = 1.02 * Tanks.HIGH;
        Design drawn = STACK.withFrequency(Tanks.HIGH);
        Design matched = MatchAndRefine.to(hertz, drawn, Optional.empty(), Tanks.CROSSED, Progress.NONE)
                .design();
        assertThat(matched.formulas().value("half").si()).isCloseTo(0.01 / 1.02, withinPercentage(0.02));
        assertThat(matched.frequency()).hasValue(hertz);
        Requirements wide = Tanks.of(Tanks.band(hertz, 0.05, Criterion.RETURN_LOSS, 10));
        assertThatThrownBy(() -> MatchAndRefine.to(hertz, drawn, Optional.of(wide), Tanks.CROSSED, Progress.NONE))
                .isInstanceOf(SynthesisException.class)
                .hasMessageContaining("not met");
    }

    @Test
    void aFitRefusesADriveThatOneSweepCannotShow() {
        Design driven = Tanks.stack(2).withDrive(Drive.of(new Drive.Hybrid(0, 1, Math.PI / 2)));
        Measurement sweep = new Measurement(BENCH.solve(STACK, Progress.NONE).network(), true);
        assertThatThrownBy(() -> Fit.of(driven, sweep, Tanks.CROSSED, FitOptions.DEFAULT, Progress.NONE))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("feeds several ports");
    }
}
