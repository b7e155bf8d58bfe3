package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.solver.Result;

/**
 * Where the rounds of a fit ended, and what that says of the board.
 *
 * @param trial after the last steps
 * @param base the last true solve
 * @param settled whether those steps were small
 */
record Settlement(
        Survey survey,
        Trial trial,
        Result base,
        Regression regression,
        Measurement samples,
        Estimates found,
        boolean settled) {
    /** The share by which a solver's Q is taken to be off; the loss tangent has to make up for it. */
    private static final double Q_ERROR = 0.05;

    /** No laminate is further than this from its data sheet, in the logarithm of its permittivity. */
    private static final double FAR = 0.3;

    /** No board has a greater loss tangent than this, or than twice the stated one; paper's is about 0.07. */
    private static final double LOSSIEST = 0.1;

    /** A stretch beyond this is more than a solver's error. */
    private static final double LARGE_STRETCH = 0.015;

    /** Decibels of one way, for each neper of a round trip. */
    private static final double ONE_WAY = 10 / Math.log(10);

    /** @param built as it was drawn, with its drive */
    Fit fit(Design built, String solver) {
        double[] values = found.values();
        double omega = 2 * Math.PI * trial.window().centre();
        double reference = samples.network().reference();
        Measurement model = regression.model(values);
        List<FittedLayer> layers =
                IntStream.range(0, trial.layers().size()).mapToObj(this::layer).toList();
        Optional<Estimate> cable = found.of(Unknown.CABLE, ONE_WAY);
        double cableLoss = cable.map(Estimate::value).orElse(0.0);
        Measurement.Entry shown = survey.marks().getFirst().entry();
        Measurement near = trial.window().cut(samples).only(shown);
        Measurement nearModel = trial.window().cut(model).only(shown);
        FitVerdict verdict = FitVerdict.of(
                near,
                regression.misfit(values),
                regression.noise(values),
                failure(),
                doubts(layers),
                Doubts.ofCalibration(cableLoss, near, nearModel));
        List<String> remarks = new ArrayList<>(verdict.reason().stream().toList());
        base.warnings().forEach(warning -> remarks.add(warning.message()));
        if (verdict.quality() != Fit.Quality.POOR) {
            remarks.addAll(Caveats.ofValues(trial, layers, cableLoss));
            remarks.addAll(Caveats.ofLayers(survey));
            remarks.addAll(Caveats.ofMethod(built, found.free(), survey.options()));
        }
        return new Fit(
                built,
                layers,
                Rounding.toDigits(trial.window().centre(), 3),
                solver,
                cable,
                found.of(Unknown.DELAY, 1 / (2 * omega)),
                found.of(Unknown.SECOND_DELAY, 1 / (2 * omega)),
                found.of(Unknown.INDUCTANCE, reference / omega),
                found.of(Unknown.CAPACITANCE, 1 / (reference * omega)),
                found.of(Unknown.ETCHING, Unknown.ETCH_TOLERANCE)
                        .map(step -> new Estimate(trial.etching().orElseThrow(), step.uncertainty())),
                trial.stretch(),
                trial.window().q(),
                trial.window().operating() ? OptionalDouble.of(nearModel.match().frequency()) : OptionalDouble.empty(),
                samples,
                model,
                regression.rms(values),
                regression.noise(values),
                verdict.quality(),
                remarks);
    }

    private FittedLayer layer(int index) {
        Guess it = trial.layers().get(index);
        double share = Math.hypot(
                found.spread(Unknown.value(index)) * trial.step(index),
                base.frequencyError().orElse(0) / Math.max(1e-6, survey.hold(index)));
        double loss = Math.hypot(
                found.spread(Unknown.loss(index)) * trial.lossStep(),
                Q_ERROR / trial.window().q());
        return new FittedLayer(
                it.layer(),
                it.expected(),
                new Estimate(
                        it.value(), it.value() * (trial.layers().size() > 1 ? Math.min(share, it.plausible()) : share)),
                it.layer().isLaminate() ? Optional.of(new Estimate(it.lossTangent(), loss)) : Optional.empty());
    }

    private List<String> doubts(List<FittedLayer> layers) {
        return IntStream.range(0, layers.size())
                .boxed()
                .flatMap(i -> Doubts.of(
                                layers.get(i),
                                trial.layers().get(i),
                                survey.hold(i),
                                trial.window().centre())
                        .map(doubt ->
                                layers.size() > 1 || !layers.get(i).layer().isLaminate()
                                        ? "in \"" + layers.get(i).layer().name() + "\" " + doubt
                                        : doubt))
                .toList();
    }

    private Optional<String> failure() {
        boolean impossible = trial.layers().stream()
                .filter(it -> it.layer().isLaminate())
                .anyMatch(it -> Math.abs(Math.log(it.value() / it.stated())) > FAR
                        || it.lossTangent() >= Math.clamp(2 * it.expected().lossTangent(), LOSSIEST, Guess.MOST_LOSS));
        if (impossible || Math.abs(trial.stretch() - 1) > LARGE_STRETCH) {
            return Optional.of(
                    "no laminate like the stated one gives this curve. It is probably of another antenna, or another of its resonances.");
        }
        return settled ? Optional.empty() : Optional.of("its values did not settle.");
    }
}
