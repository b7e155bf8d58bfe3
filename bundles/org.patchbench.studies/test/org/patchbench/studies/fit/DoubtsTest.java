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
import java.util.function.BiFunction;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;

class DoubtsTest {
    private static final Solver SOLVER = new CavitySolver();
    private static final PatchDesign BUILT = PatchDesign.of(
            "Probe", laminate(3.5, 0.003), new Rectangle(31.6e-3, 40e-3), new Probe(-5.5e-3, 0, 1.27e-3));
    private static final FrequencyGrid GRID = new FrequencyGrid(2e9, 3e9, 2001);

    private static Substrate laminate(double permittivity, double lossTangent) {
        return new Substrate("Ceramic", permittivity, lossTangent, 1.5e-3, Metal.COPPER);
    }

    /** @param bench what the analyser shows at a frequency, for the antenna's reflection */
    private static Measurement sweep(PatchDesign real, BiFunction<Double, Complex, Complex> bench) {
        Network network = SOLVER.solve(real.withSweep(Optional.of(GRID)), Request.DEFAULT, Progress.NONE)
                .network();
        Random random = new Random(5);
        return new Measurement(
                new Network(
                        new Measurement(network, true).frequencies(),
                        1,
                        50,
                        (i, row, column) -> bench.apply(network.frequency(i), network.s11(i))
                                .add(new Complex(random.nextGaussian(), random.nextGaussian()).multiply(0.003))),
                true);
    }

    private static Measurement sweep(Substrate lot) {
        return sweep(BUILT.withSubstrate(lot), (f, s) -> s);
    }

    /** There and back, through a cable of that loss in decibels and delay in seconds. */
    private static Complex cable(double frequency, double loss, double delay) {
        return new Complex(0, -4 * Math.PI * frequency * delay).exp().multiply(Math.pow(10, -loss / 10));
    }

    private static FitOutcome fit(PatchDesign built, Measurement sweep, FitOptions options) {
        return FitOutcome.of(built, "board", sweep, options, OptionalDouble.empty(), SOLVER, Progress.NONE);
    }

    private static FitOutcome fit(Measurement sweep) {
        return fit(BUILT, sweep, FitOptions.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "4.2, 0.003, permittivity is 20 % higher",
        "2.8, 0.003, permittivity is 20 % lower",
        "3.5, 0.02, 'where the laminate''s is 0.0030'"
    })
    void anotherLaminateCorrectsOnlyIfTrusted(double permittivity, double lossTangent, String doubt) {
        Measurement sweep = sweep(laminate(permittivity, lossTangent));
        FitOutcome doubted = fit(sweep);
        assertThat(doubted.fit().quality()).isEqualTo(Fit.Quality.UNLIKELY);
        assertThat(doubted.warnings().getFirst()).contains("unlikely to be that board", doubt);
        assertThat(doubted.correction()).isEmpty();
        FitOutcome trusted = fit(BUILT, sweep, new FitOptions(false, false, false, true, Map.of(), List.of()));
        assertThat(trusted.warnings().getFirst()).contains(doubt);
        assertThat(((PatchDesign) trusted.correction().orElseThrow().design())
                        .substrate()
                        .permittivity())
                .isCloseTo(permittivity, withinPercentage(0.2));
    }

    @Test
    void theMakersToleranceDecides() {
        Measurement sweep = sweep(laminate(3.85, 0.003));
        BiFunction<Double, Boolean, Fit.Quality> quality = (amount, stated) -> fit(
                        BUILT,
                        sweep,
                        new FitOptions(
                                false,
                                false,
                                false,
                                false,
                                Map.of(BUILT.substrate(), new PermittivityTolerance(amount, stated)),
                                List.of()))
                .fit()
                .quality();
        assertThat(quality.apply(0.05, true)).isEqualTo(Fit.Quality.UNLIKELY);
        assertThat(quality.apply(0.2, false)).isEqualTo(Fit.Quality.GOOD);
    }

    @Test
    void ordinaryLotsBehindLossyCablesAreFoundAndBelieved() {
        Random random = new Random(7);
        for (int trial = 0; trial < 8; trial++) {
            Substrate lot = laminate(random.nextDouble(3.4, 3.6), random.nextDouble(0.002, 0.005));
            double loss = trial * 0.4;
            double delay = random.nextDouble(4e-9);
            Fit fit = fit(
                            BUILT,
                            sweep(BUILT.withSubstrate(lot), (f, s) -> s.multiply(cable(f, loss, delay))),
                            new FitOptions(false, false, trial % 2 == 1, false, Map.of(), List.of()))
                    .fit();
            assertThat(fit.quality()).isEqualTo(Fit.Quality.GOOD);
            assertThat(fit.cable().isPresent()).isEqualTo(loss > 0);
            assertThat(fit.cable().map(Estimate::value).orElse(0.0)).isCloseTo(loss, within(0.05));
            assertThat(fit.first().value().value()).isCloseTo(lot.permittivity(), withinPercentage(0.05));
            assertThat(fit.first().lossTangent().orElseThrow().value()).isCloseTo(lot.lossTangent(), within(3e-4));
            assertThat(fit.remarks().stream().anyMatch(text -> text.contains("A cable")))
                    .isEqualTo(loss > 0);
        }
    }

    /** The three terms of a one-port's error model: directivity, tracking and source match. */
    @ParameterizedTest
    @CsvSource({"0.08, 0.5, 0.05, ripples", "0, -1.5, 0, stronger", "0, 8, 0, weaker", "0.25, 1, 0.2, ripples"})
    void anUncalibratedSweepIsCalledSo(double directivity, double loss, double match, String sign) {
        FitOutcome outcome = fit(sweep(BUILT, (f, s) -> {
            Complex seen = s.multiply(cable(f, loss, 15e-9));
            return seen.divide(Complex.ONE.subtract(seen.multiply(match))).add(directivity);
        }));
        assertThat(outcome.warnings().getFirst()).contains("probably uncalibrated", sign);
        assertThat(outcome.correction()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3.5, FAIR", "4.2, UNLIKELY", "5, POOR"})
    void aMisshapenCurveGetsOneVerdict(double permittivity, Fit.Quality quality) {
        Measurement sweep = sweep(
                BUILT.withSubstrate(laminate(permittivity, 0.003)),
                (f, s) -> s.multiply(new Complex(0, 0.25 * Math.sin(3 * s.getArgument())).exp()));
        FitOutcome outcome = fit(sweep);
        List<String> verdicts = outcome.warnings().stream()
                .filter(text -> text.matches("(The fit is|This is unlikely|The sweep is probably).*"))
                .toList();
        assertThat(verdicts).hasSize(1);
        assertThat(outcome.fit().quality()).isEqualTo(quality);
    }

    @Test
    void onePointIsTooFewWhereverItLies() {
        for (double frequency : new double[] {1e6, 2.45e9}) {
            Network point = new Network(new double[] {frequency}, 1, 50, (i, row, column) -> new Complex(0.1));
            assertThatThrownBy(() -> fit(new Measurement(point, true)))
                    .isInstanceOf(FitException.class)
                    .hasMessageContaining("only 1 point,");
        }
    }

    @Test
    void theOperatingModeIsFittedAndCorrectedThoughAHigherOneIsDeeper() {
        PatchDesign built = BUILT.withFeed(new Probe(-14e-3, 0, 1.27e-3))
                .withFrequency(2.44e9)
                .withSweep(Optional.of(new FrequencyGrid(2e9, 7e9, 2501)));
        Substrate lot = laminate(3.58, 0.003);
        Measurement wide = new Measurement(
                SOLVER.solve(built.withSubstrate(lot), Request.DEFAULT, Progress.NONE)
                        .network(),
                true);
        assertThat(wide.network().frequency(wide.deepest())).isGreaterThan(3e9);
        FitOutcome outcome = fit(built, wide, FitOptions.DEFAULT);
        assertThat(outcome.fit().first().value().value()).isCloseTo(3.58, withinPercentage(0.05));
        Correction correction = outcome.correction().orElseThrow();
        assertThat(correction.target()).isEqualTo(2.44e9);
        assertThat(SOLVER.solve(((PatchDesign) correction.design()).withSubstrate(lot), Request.DEFAULT, Progress.NONE)
                        .match()
                        .frequency())
                .isCloseTo(2.44e9, withinPercentage(0.05));
    }
}
