package org.patchbench.model.study;

import java.util.List;
import java.util.Optional;
import org.patchbench.model.mapping.ModelProblem;

/**
 * The settings of a study, or what is wrong with them. Such problems stop only that study, never the analysis.
 *
 * @param value empty if there are problems, or no such settings
 */
public record Plan<T>(Optional<T> value, List<ModelProblem> problems) {
    static <T> Plan<T> absent() {
        return new Plan<>(Optional.empty(), List.of());
    }
}
