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
public record Checked<T>(Optional<T> value, List<ModelProblem> problems) {
    public <U> Checked<U> map(Function<T, U> mapper) {
        return new Checked<>(value.map(mapper), problems);
    }

    public static <T> Checked<T> absent() {
        return new Checked<>(Optional.empty(), List.of());
    }
}
