package org.patchbench.studies.lot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Dip;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;

/** Reads the operating dip of a measured sweep, with no solver. */
final class SweepFigures {
    /** A dip takes this share of the power, and lies this far under the highest |S11| near it. */
    private static final double LEAST_ACCEPTED = 0.2;

    private static final double LEAST_CONTRAST = 0.05;

    /** Of the dips that accept this share of what the deepest does, the nearest is the operating one. */
    private static final double RIVAL = 0.75;

    private SweepFigures() {}

    /** Empty if there is none within reach of where the design operates. */
    static Optional<Dip> dip(Measurement sweep, Design built) {
        double aim = built.frequency()
                .orElseGet(() -> built.sweep()
                        .map(FrequencyGrid::centre)
                        .orElseGet(() -> sweep.network().frequency(sweep.deepest())));
        Measurement near = sweep.between(aim * (1 - MeasuredCurve.REACH), aim * (1 + MeasuredCurve.REACH));
        int size = near.network().size();
        if (size < 3 || near.isFiller()) {
            return Optional.empty();
        }
        IntToDoubleFunction accepted = i -> 1 - Math.pow(near.magnitude(i), 2);
        double peak = accepted.applyAsDouble(near.deepest());
        if (peak < LEAST_ACCEPTED
                || IntStream.range(0, size)
                        .allMatch(i -> near.magnitude(i) < near.magnitude(near.deepest()) + LEAST_CONTRAST)) {
            return Optional.empty();
        }
        int nearest = IntStream.range(0, size)
                .filter(i -> accepted.applyAsDouble(i) >= RIVAL * peak)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(near.network().frequency(i) - aim)))
                .orElseThrow();
        Dip rough = Dip.at(near, nearest);
        Measurement within = near.between(rough.centre() - rough.width() / 2, rough.centre() + rough.width() / 2);
        int bottom = within.network().size() == 0
                ? nearest
                : Arrays.binarySearch(near.frequencies(), within.network().frequency(within.deepest()));
        // One at the end of the sweep may go on beyond it.
        return bottom == 0 || bottom == size - 1 ? Optional.empty() : Optional.of(Dip.at(near, bottom));
    }

    static Map<Trait, Double> of(Measurement sweep, Dip dip) {
        Match match = sweep.between(dip.centre() - dip.width(), dip.centre() + dip.width())
                .match();
        Map<Trait, Double> figures = new LinkedHashMap<>();
        figures.put(Trait.CENTRE, dip.centre());
        figures.put(Trait.DEPTH, match.decibels());
        if (match.band().filter(Match.Band::clipped).isEmpty()) {
            figures.put(Trait.BANDWIDTH, match.bandwidth());
        }
        return figures;
    }
}
