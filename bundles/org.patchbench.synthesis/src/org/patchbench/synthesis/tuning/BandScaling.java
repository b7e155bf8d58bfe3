package org.patchbench.synthesis.tuning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Solver;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.Measure;
import org.patchbench.synthesis.need.Passband;

/** Scales a first guess until each resonance lies on its band. That takes a solve or two, however narrow the band. */
final class BandScaling {
    /** How far a first guess may be off, and how far one that has been scaled. */
    private static final double FIRST_REACH = 0.16;

    private static final double REACH = 0.08;
    private static final int MOST_SOLVES = 4;
    private static final int SAMPLES = 9;

    /** A step under this share is made without a further look. */
    private static final double SURE = 0.015;

    private BandScaling() {}

    static Map<String, Double> onBands(Blueprint blueprint, Solver solver, Progress progress) {
        Map<String, Double> values = blueprint.guess();
        Passband span = blueprint.need().span();
        for (int solves = 0; solves < MOST_SOLVES; solves++) {
            double reach = solves == 0 && !blueprint.hasBlock() ? FIRST_REACH : REACH;
            Design design = blueprint
                    .quick(values, 0)
                    .withSweep(
                            Optional.of(new FrequencyGrid(span.start() * (1 - reach), span.stop() * (1 + reach), 2)));
            Curves curves = solver.curves(design, progress).orElseThrow();
            DoubleFunction<Double> returned =
                    Factors.tabulated(hertz -> curves.reflection(hertz).norm());
            double apart = blueprint.resonances().size() == 1
                    ? 1
                    : (blueprint.resonances().getLast().centre()
                                            / blueprint.resonances().getFirst().centre()
                                    - 1)
                            / 2.5;
            double[] factors = blueprint.resonances().stream()
                    .mapToDouble(band ->
                            Factors.least(factor -> mismatch(returned, band, factor), Math.min(reach, apart) - 0.001))
                    .toArray();
            Map<String, Double> scaled = scaled(blueprint, values, factors);
            if (!solver.accepts(blueprint.quick(scaled, 0))) {
                break;
            }
            values = scaled;
            if (DoubleStream.of(factors).allMatch(factor -> Math.abs(factor - 1) < SURE)) {
                break;
            }
        }
        return values;
    }

    /**
     * Scales a patch by as much as its printed coupler has moved it. What it reflects is seen at the coupler's load.
     *
     * @return nothing if it lies on its band
     */
    static Optional<Map<String, Double>> behindCoupler(Confirmed design) {
        Blueprint blueprint = design.blueprint();
        NPort truth = design.result().solution().orElseThrow().swept();
        DoubleFunction<Double> returned =
                Factors.tabulated(hertz -> truth.scattering(Math.clamp(hertz, truth.low(), truth.high()))
                        .orElseThrow()
                        .strongestCoupling(0));
        double factor = Factors.least(it -> mismatch(returned, blueprint.need().span(), it), REACH / 2);
        return Optional.of(scaled(blueprint, design.values(), factor))
                .filter(values -> Math.abs(factor - 1) > SURE / 10);
    }

    private static Map<String, Double> scaled(Blueprint blueprint, Map<String, Double> values, double... factors) {
        Map<String, Double> scaled = new HashMap<>(values);
        for (Measure measure : blueprint.measures()) {
            measure.resonances().stream()
                    .mapToDouble(index -> factors[index])
                    .average()
                    .ifPresent(factor -> scaled.computeIfPresent(
                            measure.name(), (name, value) -> Math.max(measure.least(), value * factor)));
        }
        return scaled;
    }

    /** The power that comes back over a band, with its worst frequencies counting most. */
    private static double mismatch(DoubleFunction<Double> returned, Passband band, double factor) {
        double sum = 0;
        for (double frequency : new FrequencyGrid(band.start(), band.stop(), SAMPLES).toArray()) {
            sum += Math.pow(returned.apply(factor * frequency), 4);
        }
        return sum;
    }
}
