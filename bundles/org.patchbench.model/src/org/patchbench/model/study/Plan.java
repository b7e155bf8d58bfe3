package org.patchbench.model.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.model.mapping.ModelProblem;

/**
 * The settings of a study, or what is wrong with them. Such problems stop only that study, never the analysis.
 *
 * @param value empty if there are problems, or no such settings
 */
public record Plan<T>(Optional<T> value, List<ModelProblem> problems) {
    public <U> Plan<U> map(Function<T, U> mapper) {
        return new Plan<>(value.map(mapper), problems);
    }

    public static <T> Plan<T> absent() {
        return new Plan<>(Optional.empty(), List.of());
    }
}
