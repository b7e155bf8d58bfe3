package org.patchbench.charts.catalog;

import java.util.Locale;
import org.patchbench.charts.plot.Look;
import org.patchbench.core.solver.Result;

/** A result with the name that legends give it. */
public record Source(String label, Result result, Look.Age age) {
    public Source(String label, Result result) {
        this(label, result, Look.Age.LIVE);
    }

    /** Named after its solver. */
    public Source(Result result) {
        this(nameOf(result.solver()), result);
    }

    public Source asStale() {
        return new Source(label, result, Look.Age.STALE);
    }

    public Source asUnsure() {
        return new Source(label, result, Look.Age.UNSURE);
    }

    public Source asHeld(String name) {
        return new Source(name, result, Look.Age.HELD);
    }

    /** The label, and a warning if it is out of date or unsure. */
    String legend() {
        return age.label(label);
    }

    private static String nameOf(String solver) {
        return "fullwave".equals(solver)
                ? "Full wave"
                : solver.substring(0, 1).toUpperCase(Locale.ROOT) + solver.substring(1);
    }
}
