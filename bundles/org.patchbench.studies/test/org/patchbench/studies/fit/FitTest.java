package org.patchbench.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

class FitTest {
    private static final Solver SOLVER = new CavitySolver();
    private static final PatchDesign PROBE =
            PatchDesign.of("Probe", laminate(4.3, 0.02), new Rectangle(28.6e-3, 38e-3), new Probe(-7e-3, 0, 1.27e-3));
    private static final PatchDesign INSET = PROBE.withFeed(new Line(3.1e-3, 8e-3, 1e-3, 15e-3));
    private static final PatchDesign DISC = PROBE.withShape(new Circle(17e-3));

    private static final FitOptions TRUSTED = new FitOptions(false, false, false, true, Map.of(), List.of());

    private static Substrate laminate(double permittivity, double lossTangent) {
        return new Substrate("FR-4", permittivity, lossTangent, 1.6e-3, Metal.COPPER);
    }

    private static Result solve(PatchDesign design, Solver solver) {
        return solver.solve(
                design.withSweep(Optional.of(new FrequencyGrid(1.9e9, 3e9, 1101))), Request.DEFAULT, Progress.NONE);
    }

    /** The delay is written out here, so that its sign does not come from the code that is tested. */
    private static Measurement measured(Result result, double delay, double noise, boolean phase) {
        Random random = new Random(3);
        Network sweep = result.network();
        return new Measurement(
                new Network(new Measurement(sweep, true).frequencies(), 1, 50, (i, row, column) -> {
                    Complex value = sweep.s11(i)
                            .multiply(new Complex(0, -2 * 2 * Math.PI * sweep.frequency(i) * delay).exp())
                            .add(new Complex(noise * random.nextGaussian(), noise * random.nextGaussian()));
                    return phase ? value : new Complex(value.norm());
                }),
                phase);
    }

    private static PatchDesign corrected(Correction correction) {
        return (PatchDesign) correction.design();
    }

    private static FitOutcome fit(PatchDesign built, Measurement measurement, FitOptions options) {
        return FitOutcome.of(built, "board", measurement, options, OptionalDouble.of(2.45e9), SOLVER, Progress.NONE);
    }

    @Test
    void theLotIsFoundFromAResonanceTenPerCentOffAndAnUnknownDelay() {
        Random random = new Random(11);
        for (int trial = 0; trial < 6; trial++) {
            PatchDesign built = List.of(PROBE, INSET, DISC).get(trial % 3);
            Substrate lot = laminate(trial % 2 == 0 ? 3.5 : 5.4, random.nextDouble(0.012, 0.028));
            double delay = random.nextDouble(5e-9);
            Result real = solve(built.withSubstrate(lot), SOLVER);
            assertThat(Math.abs(real.match().frequency()
                                    / solve(built, SOLVER).match().frequency()
                            - 1))
                    .isGreaterThan(0.095);
            FitOutcome outcome = fit(built, measured(real, delay, 0.01, true), TRUSTED);
            Fit fit = outcome.fit();
            assertThat(fit.quality()).isEqualTo(Fit.Quality.UNLIKELY);
            assertThat(fit.first().value().value()).isCloseTo(lot.permittivity(), withinPercentage(0.05));
            assertThat(fit.first().lossTangent().orElseThrow().value()).isCloseTo(lot.lossTangent(), within(5e-4));
            assertThat(fit.delay().orElseThrow().value()).isCloseTo(delay, within(1e-12));
            assertThat(fit.rmsError()).isCloseTo(0.01 * Math.sqrt(2), withinPercentage(15));
            PatchDesign next = corrected(outcome.correction().orElseThrow()).withSubstrate(lot);
            assertThat(solve(next, SOLVER).match().frequency()).isCloseTo(2.45e9, withinPercentage(0.05));
        }
    }

    @Test
    void aDispersiveLotIsFittedAtItsResonanceAndKeepsItsCurve() {
        Substrate lot = laminate(4.8, 0.016).with(Dispersion.wideband(1e6));
        Result real = solve(PROBE.withSubstrate(lot), SOLVER);
        FitOutcome outcome =
                fit(PROBE.withSubstrate(lot.with(4.7, 0.02, 1.6e-3)), measured(real, 1e-9, 0.003, true), TRUSTED);
        Fit fit = outcome.fit();
        assertThat(fit.frequency()).isCloseTo(real.match().frequency(), withinPercentage(0.5));
        assertThat(fit.first().value().value())
                .isCloseTo(lot.at(fit.frequency()).permittivity(), withinPercentage(0.05));
        assertThat(fit.first().material("lot").at(10e9).permittivity())
                .isCloseTo(lot.at(10e9).permittivity(), withinPercentage(0.1));
        PatchDesign next = corrected(outcome.correction().orElseThrow()).withSubstrate(lot);
        assertThat(solve(next, SOLVER).match().frequency()).isCloseTo(2.45e9, withinPercentage(0.05));
    }

    @Test
    void theMagnitudeAloneGivesThePermittivity() {
        Fit fit = fit(
                        PROBE,
                        measured(solve(PROBE.withSubstrate(laminate(4.6, 0.016)), SOLVER), 0, 0.005, false),
                        FitOptions.DEFAULT)
                .fit();
        assertThat(fit.first().value().value()).isCloseTo(4.6, withinPercentage(0.1));
        assertThat(fit.first().lossTangent().orElseThrow().value()).isCloseTo(0.016, within(1e-3));
        assertThat(fit.delay()).isEmpty();
    }

    @Test
    void aConnectorsMismatchIsFittedUnaskedAndTheCorrectionAllowsForIt() {
        Solver connected = new ConnectorParasitics(SOLVER, 0.9e-9, 0.05e-12);
        Substrate lot = laminate(4.5, 0.02);
        FitOutcome outcome = fit(
                INSET, measured(solve(INSET.withSubstrate(lot), connected), 80e-12, 0.003, true), FitOptions.DEFAULT);
        assertThat(outcome.fit().inductance()).isPresent();
        assertThat(outcome.warnings()).anyMatch(text -> text.contains("does not explain the curve"));
        assertThat(outcome.fit().first().value().value())
                .isCloseTo(4.5, within(outcome.fit().first().value().uncertainty()));
        assertThat(solve(corrected(outcome.correction().orElseThrow()).withSubstrate(lot), connected)
                        .match()
                        .frequency())
                .isCloseTo(2.45e9, withinPercentage(0.1));
    }

    @Test
    void etchingCannotBeToldFromPermittivityAndTheFitSaysSo() {
        Measurement sweep = measured(solve(PROBE.etched(25e-6), SOLVER), 0, 0.005, true);
        Fit fit = fit(PROBE, sweep, new FitOptions(false, true, false, false, Map.of(), List.of()))
                .fit();
        assertThat(fit.etching().orElseThrow().uncertainty()).isGreaterThan(20e-6);
        assertThat(fit.remarks()).anyMatch(text -> text.contains("cannot separate permittivity from size"));
    }

    @Test
    void theAdvisedTrimTunesTheBoardInHand() {
        PatchDesign real = PROBE.withSubstrate(laminate(4.6, 0.02));
        Trim trim = fit(PROBE, measured(solve(real, SOLVER), 0, 0, true), FitOptions.DEFAULT)
                .correction()
                .orElseThrow()
                .trim()
                .orElseThrow();
        assertThat(trim.advice()).contains("trim", "+x");
        PatchDesign cut = real.withShape(new Rectangle(28.6e-3 - trim.depth(), 38e-3))
                .withFeed(new Probe(-7e-3 + trim.depth() / 2, 0, 1.27e-3));
        assertThat(solve(cut, SOLVER).match().frequency()).isCloseTo(2.45e9, withinPercentage(0.03));
    }

    @Test
    void aLotOfMuchLessLossGetsItsFeedMatchedAgain() {
        Substrate lot = laminate(4.4, 0.004);
        Correction correction = fit(PROBE, measured(solve(PROBE.withSubstrate(lot), SOLVER), 0, 0.002, true), TRUSTED)
                .correction()
                .orElseThrow();
        Match match = solve(corrected(correction).withSubstrate(lot), SOLVER).match();
        assertThat(match.decibels()).isLessThan(-20);
        assertThat(match.frequency()).isCloseTo(2.45e9, withinPercentage(0.05));
    }

    @Test
    void whatIsNoPatchFitsPoorlyAndCorrectsNothing() {
        FrequencyGrid grid = new FrequencyGrid(2e9, 3e9, 501);
        List<DoubleFunction<Complex>> loads = List.of(
                f -> new Complex(50),
                f -> new Complex(0, -50 / Math.tan(f * 3e-10)),
                f -> new Complex(55, 150 * (f / 2.4e9 - 2.4e9 / f)));
        for (DoubleFunction<Complex> load : loads) {
            FitOutcome outcome =
                    fit(PROBE, new Measurement(Network.ofImpedance(grid, 50, load), true), FitOptions.DEFAULT);
            assertThat(outcome.fit().quality()).isEqualTo(Fit.Quality.POOR);
            assertThat(outcome.warnings().getFirst()).startsWith("The fit is poor");
            assertThat(outcome.correction()).isEmpty();
        }
    }

    @Test
    void aSweepOfAnotherBandOrOfTooFewPointsIsRefused() {
        Measurement sweep = measured(solve(PROBE, SOLVER), 0, 0, true);
        assertThatThrownBy(() -> fit(PROBE, sweep.between(1.9e9, 1.92e9), FitOptions.DEFAULT))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("no sweep within 20 %");
        assertThatThrownBy(() -> fit(PROBE, sweep.thinned(12), FitOptions.DEFAULT))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("a fit needs 8");
    }

    @Test
    void thePortExtensionIsFoundThoughTheResonanceIsOff() {
        Result predicted = SOLVER.solve(PROBE, Request.DEFAULT, Progress.NONE);
        Measurement sweep = measured(solve(PROBE.withSubstrate(laminate(4.6, 0.02)), SOLVER), 1.234e-9, 0.01, true);
        assertThat(SweepAlignment.portExtension(sweep, predicted)).isCloseTo(1.234e-9, within(5e-12));
    }

    @Test
    void anAperturesLineOnTheSameLaminateIsOfTheSameLot() {
        Function<Substrate, PatchDesign> on = laminate -> PROBE.withSubstrate(laminate)
                .withShape(new Rectangle(26.5e-3, 36e-3))
                .withFeed(new Aperture(laminate, 15e-3, 1.5e-3, 3.1e-3, 30e-3, 14e-3));
        FitOutcome outcome = fit(
                on.apply(laminate(4.3, 0.02)),
                measured(solve(on.apply(laminate(4.6, 0.02)), SOLVER), 0, 0, true),
                FitOptions.DEFAULT);
        assertThat(outcome.fit().first().value().value()).isCloseTo(4.6, withinPercentage(0.02));
        PatchDesign next = corrected(outcome.correction().orElseThrow());
        assertThat(((Aperture) next.feed()).substrate()).isEqualTo(next.substrate());
    }

    @Test
    void theSolversDoubtsAreTheFitsToo() {
        PatchDesign wide = PROBE.withShape(new Rectangle(28.6e-3, 50e-3));
        Result real = solve(wide, SOLVER);
        assertThat(real.warnings()).isNotEmpty();
        assertThat(fit(wide, measured(real, 0, 0, true), FitOptions.DEFAULT).warnings())
                .contains(real.warnings().getFirst().message());
    }
}
