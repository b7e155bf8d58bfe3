package org.patchbench.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.Codec;

/**
 * The optimiser and the sensitivity table, with their outcomes in a ledger. One that was interrupted takes the same steps
 * again, and finds their solves in the store.
 */
public record StoredSearches(Design design, Requirements requirements, Bench bench, Ledger ledger) {
    private record Tried(List<Double> values, List<Finding> findings) {}

    private record Stepped(List<Finding> present, List<Step> steps) {}

    private record Step(double size, Optional<List<Double>> down, Optional<List<Double>> up) {}

    /** See {@link Optimiser#run}. */
    public Optimisation optimisation(List<Span> spans, int budget, Consumer<Optimisation> listener, Progress progress) {
        Codec<Optimisation> codec = Codec.of(Tried.class)
                .list()
                .as(
                        trials -> optimisation(spans, trials),
                        found -> found.trials().stream()
                                .map(it ->
                                        new Tried(it.values(), it.assessment().findings()))
                                .toList());
        return ledger.of("optimiser", bench, design.withName(""), requirements, spans, budget)
                .store()
                .get(codec, () -> new Optimiser(design, spans, requirements, bench, listener).run(budget, progress));
    }

    /** See {@link Sensitivity#of}. */
    public Sensitivity sensitivity(List<Parameter> parameters, Progress progress) {
        Codec<Sensitivity> codec = Codec.of(Stepped.class)
                .as(
                        table -> sensitivity(parameters, table),
                        found -> new Stepped(
                                found.present().findings(),
                                found.rows().stream()
                                        .map(row -> new Step(row.step(), row.down(), row.up()))
                                        .toList()));
        return ledger.of("sensitivity", bench, design.withName(""), requirements, parameters)
                .store()
                .get(codec, () -> Sensitivity.of(design, parameters, requirements, bench, progress));
    }

    private Optimisation optimisation(List<Span> spans, List<Tried> trials) {
        return new Optimisation(
                spans,
                IntStream.range(0, trials.size())
                        .mapToObj(i -> new Optimisation.Trial(
                                trials.get(i).values,
                                i == 0 ? design : Span.apply(design, spans, trials.get(i).values),
                                new Assessment(requirements, trials.get(i).findings)))
                        .toList());
    }

    private Sensitivity sensitivity(List<Parameter> parameters, Stepped table) {
        return new Sensitivity(
                design,
                new Assessment(requirements, table.present),
                IntStream.range(0, parameters.size())
                        .mapToObj(i -> {
                            Step step = table.steps.get(i);
                            return new Sensitivity.Row(parameters.get(i), step.size, step.down, step.up);
                        })
                        .toList());
    }
}
