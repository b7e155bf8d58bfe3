package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.measurement.Measurement;

/** Where a regression begins. A delay may be out by whole turns; without phase, too much loss can look like too little. */
final class Starts {
    /** A delay that leaves this many times the misfit of another is not followed up. */
    private static final double HOPELESS = 2;

    private static final int MOST_FOLLOWED = 5;

    private Starts() {}

    /** @param held the values of the unknowns that are not free */
    static List<double[]> of(Prediction prediction, Regression regression, Measurement samples, double... held) {
        Trial trial = prediction.trial();
        double[] start = Unknown.value(0)
                .in(held, trial.stretch() == 1 ? 0 : Math.log(trial.stretch()) / Math.log(prediction.stretch()));
        Measurement near = trial.window().cut(samples);
        Measurement model = new Measurement(prediction.at(near.frequencies(), start), true);
        if (regression.free().contains(Unknown.CABLE)) {
            start[Unknown.CABLE.index()] = Math.clamp(Math.log(total(model) / total(near)), 0, 5);
        }
        if (!samples.hasPhase()) {
            return trial.layers().getFirst().layer().isLaminate()
                    ? DoubleStream.of(0, -trial.layers().getFirst().lossTangent() / trial.lossStep(), 2)
                            .mapToObj(loss -> Unknown.loss(0).in(start, loss))
                            .toList()
                    : List.of(start);
        }
        double centre = trial.window().centre();
        Stream<double[]> turned =
                turns(near, model, Measurement.Entry.S11, centre).mapToObj(angle -> Unknown.DELAY.in(start, angle));
        if (samples.isTwoPort()) {
            Measurement.Entry second = near.entries().getLast();
            double[] angles = turns(near, model, second, centre).toArray();
            // A transmission has the mean of both ports' delays.
            turned = turned.flatMap(first -> Arrays.stream(angles)
                    .mapToObj(angle -> Unknown.SECOND_DELAY.in(
                            first, second.isReflection() ? angle : 2 * angle - Unknown.DELAY.of(first))));
        }
        List<double[]> aligned = bestFirst(regression, turned.map(regression::solveCable));
        double least = regression.cost(aligned.getFirst());
        return aligned.stream()
                .limit(MOST_FOLLOWED)
                .filter(one -> !(regression.cost(one) > HOPELESS * least))
                .toList();
    }

    static List<double[]> bestFirst(Regression regression, Stream<double[]> solutions) {
        return solutions
                .map(values -> Map.entry(regression.cost(values), values))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The angle of the delay that the phase of one entry shows, and those whole turns from it. */
    private static DoubleStream turns(Measurement measured, Measurement model, Measurement.Entry entry, double centre) {
        double[] frequencies = model.frequencies();
        double angle = 4
                * Math.PI
                * centre
                * SweepAlignment.delay(
                        measured.only(entry), hertz -> model.at(Arrays.binarySearch(frequencies, hertz), entry));
        return IntStream.rangeClosed(-2, 2).mapToDouble(turns -> angle + 2 * Math.PI * turns);
    }

    private static double total(Measurement sweep) {
        return IntStream.range(0, sweep.network().size())
                .mapToDouble(sweep::magnitude)
                .sum();
    }
}
