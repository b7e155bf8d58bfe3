package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Result;

/** Fits a located board, and solves the board that it found, until that stays. */
final class Fitter {
    private static final int MAX_ROUNDS = 8;
    private static final int FEWEST_POINTS = 8;

    /** A live model is exact enough within this many steps of a true solve. */
    private static final double SETTLED = 0.15;

    /** A laminate that has gone this far, in the logarithm of its permittivity, is not worth another round. */
    private static final double LOST = 0.5;

    private final Survey survey;
    private final Solves solves;
    private final Measurement measurement;
    private final Optional<Settlement> model;
    private final List<Unknown> free = new ArrayList<>();
    private final double[] held = Unknown.none();
    private Trial trial;

    /**
     * @param model another board of the same lot, whose connector and etching this one shares. Its true solves stand for
     *     this one's, which is read from the live model
     */
    Fitter(Survey survey, Solves solves, Measurement measurement, Optional<Settlement> model) {
        this.survey = survey;
        this.solves = solves;
        this.measurement = measurement;
        this.model = model;
        Trial located = survey.locate(measurement);
        trial = model.map(it -> located.like(it.trial())).orElse(located);
        free.addAll(trial.unknowns());
        if (model.map(it -> it.found().free().contains(Unknown.CABLE)).orElse(true)) {
            free.add(Unknown.CABLE);
        }
        if (measurement.hasPhase()) {
            free.addAll(List.of(Unknown.DELAY, Unknown.SECOND_DELAY)
                    .subList(0, measurement.network().ports()));
        }
        if (model.isEmpty() && survey.options().parasitics()) {
            free.addAll(Unknown.PARASITICS);
        }
        if (model.isEmpty() && survey.options().etching()) {
            free.add(Unknown.ETCHING);
        }
        // They are counted at the centre frequency, which is each board's own.
        model.ifPresent(it -> Unknown.PARASITICS.forEach(
                one -> held[one.index()] = one.of(it.found().values())
                        * located.window().centre()
                        / it.trial().window().centre()));
    }

    /** What of a measurement is fitted. */
    static Measurement usable(Measurement measurement, Design built, FitOptions options) {
        int points = measurement.network().size();
        if (points < FEWEST_POINTS) {
            throw new FitException("The measurement has only " + points + (points == 1 ? " point" : " points")
                    + ", and a fit needs " + FEWEST_POINTS + " round the resonance. Save a whole sweep.");
        }
        return options.magnitudeOnly()
                ? new Measurement(measurement.only(Measurement.Entry.S11).network(), false)
                : measurement.of(built);
    }

    Settlement fit() {
        for (int round = 1; ; round++) {
            Measurement samples = samples(trial, measurement);
            Result base = model.map(Settlement::base).orElseGet(this::confirm);
            Prediction prediction = new Prediction(trial, measurement, solves);
            Regression regression = new Regression(prediction, samples, free);
            List<double[]> solutions = solutions(prediction, regression, samples);
            if (model.isEmpty()
                    && round > 1
                    && !free.containsAll(Unknown.PARASITICS)
                    && FitVerdict.needsParasitics(regression.misfit(solutions.getFirst()))) {
                free.addAll(Unknown.PARASITICS);
                regression = new Regression(prediction, samples, free);
                solutions = solutions(prediction, regression, samples);
            }
            if (model.isEmpty() && round == 2 && !regression.standsOut(Unknown.CABLE, solutions.getFirst())) {
                // Left free, it would only take up the solver's error, at the cost of the substrate's values.
                free.remove(Unknown.CABLE);
                regression = new Regression(prediction, samples, free);
                solutions = solutions(prediction, regression, samples);
            }
            double[] steps = trial.bounded(solutions.getFirst());
            boolean settled = (round > 1 || model.isPresent())
                    && trial.unknowns().stream().allMatch(one -> Math.abs(one.of(steps)) < SETTLED);
            trial = trial.moved(solutions.getFirst(), prediction.stretch());
            if (settled || round == MAX_ROUNDS || trial.layers().stream().anyMatch(Fitter::isLost)) {
                return new Settlement(
                        survey, trial, base, regression, samples, Estimates.of(regression, solutions), settled);
            }
            if (model.isEmpty() && trial.window().operating()) {
                trial = trial.withQ(base.resonance().q());
            }
        }
    }

    private static boolean isLost(Guess guess) {
        return guess.layer().isLaminate() && Math.abs(Math.log(guess.value() / guess.stated())) > LOST;
    }

    /** Solves each window truly; the first one's result stands for all. */
    private Result confirm() {
        List<Result> results = trial.windows().stream()
                .map(window -> solves.confirmed(trial.design(window, Unknown.none())))
                .toList();
        return results.getFirst();
    }

    /** The best first. */
    private List<double[]> solutions(Prediction prediction, Regression regression, Measurement samples) {
        return Starts.bestFirst(
                regression,
                Starts.of(prediction, regression, samples, held).stream().map(regression::solve));
    }

    /** @throws FitException if a window holds too few */
    static Measurement samples(Trial trial, Measurement measurement) {
        double[] all = measurement.frequencies();
        IntStream.Builder chosen = IntStream.builder();
        for (FitWindow window : trial.windows()) {
            double[] inside =
                    window.cut(measurement).thinned(SweepAlignment.MOST_POINTS).frequencies();
            if (inside.length < FEWEST_POINTS) {
                throw new FitException("The measurement has " + inside.length + " points round "
                        + Quantity.display(Rounding.toDigits(window.centre(), 4), Kind.FREQUENCY) + ", and a fit needs "
                        + FEWEST_POINTS + ". Measure a narrower span or more points.");
            }
            Arrays.stream(inside).forEach(hertz -> chosen.add(Arrays.binarySearch(all, hertz)));
        }
        return measurement.select(chosen.build().sorted().distinct().toArray());
    }
}
