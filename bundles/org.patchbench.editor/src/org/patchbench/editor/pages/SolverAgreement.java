package org.patchbench.editor.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.solver.Result;

/** The full-wave solver's frequency in a sentence, with how far it lies from the live solver's. */
final class SolverAgreement {
    private SolverAgreement() {}

    /** The dip of a circular patch is so flat that its place says little, and an unmatched antenna has none. */
    static String of(Result fullWave, Optional<Result> live) {
        List<Result> both = Stream.concat(Stream.of(fullWave), live.stream()).toList();
        boolean array = ArrayDesign.planOf(fullWave.design()).isPresent();
        if (!array
                && fullWave.design().drive().feeds().size() == 1
                && both.stream().allMatch(Readings::isCircular)) {
            return sentence("most circular", result -> result.mostCircular().frequency(), fullWave, live);
        }
        return array
                        || !fullWave.resonance().exists()
                        || both.stream()
                                .allMatch(result -> result.match().band().isPresent())
                ? match(fullWave, live)
                : sentence("resonance", result -> result.resonance().frequency(), fullWave, live);
    }

    private static String match(Result fullWave, Optional<Result> live) {
        return fullWave.isWideLike(live.orElse(fullWave).match())
                ? sentence(
                        "middle of the band",
                        result -> result.match().band().orElseThrow().centre(),
                        fullWave,
                        live)
                : sentence("match", result -> result.match().frequency(), fullWave, live);
    }

    private static String sentence(
            String name, ToDoubleFunction<Result> figure, Result fullWave, Optional<Result> live) {
        double hertz = figure.applyAsDouble(fullWave);
        return name + " at " + Numbers.frequency(hertz)
                + live.map(result -> " (" + Numbers.offset(hertz - figure.applyAsDouble(result)) + ")")
                        .orElse("");
    }
}
