package org.patchbench.studies.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.Key;

/**
 * One antenna as it once was, with what a solver found of it.
 *
 * @param name empty unless it is kept beside its project
 * @param mesh the level, such as {@code normal}; empty for a solver without one
 * @param margins on the requirements of that time; none if there were none
 */
public record Run(
        String name, Instant date, String solver, String mesh, List<Margin> margins, Draft draft, Recording curves) {
    public Run {
        margins = List.copyOf(margins);
    }

    /**
     * What was solved.
     *
     * @param project the text of a project file that holds the antenna and what it uses
     * @param values the fields of that file as they were typed, by their paths
     */
    public record Draft(String project, Design design, Map<String, String> values) {}

    /** Equal for runs that differ in name and date alone. */
    public String id() {
        return Key.of(draft.project, solver, mesh, curves.columns()).hex();
    }

    public boolean isKept() {
        return !name.isEmpty();
    }

    public Run named(String value) {
        return new Run(value, date, solver, mesh, margins, draft, curves);
    }

    /** For plots and key figures; see {@link Recording#result}. */
    public Result result() {
        return curves.result(draft.design, solver);
    }
}
