package org.patchbench.fullwave;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.layout.Layout;

/** The sound designs that the full-wave solver refuses. */
enum FullWaveLimit {

    /** Each octave costs a solution. */
    SWEEP(
            "sweep.start",
            "The full-wave solver sweeps at most a ratio of " + FullWaveLimit.MAX_SWEEP_RATIO
                    + " to 1. Raise the start of the sweep",
            "a sweep of at most " + FullWaveLimit.MAX_SWEEP_RATIO + " to 1"),
    /** Each solution of a sweep keeps the currents of every port. */
    PORTS(
            "array.lattice",
            "The full-wave solver takes at most " + FullWaveLimit.MAX_PORTS
                    + " elements with a port each. Check a smaller array of the same spacing",
            "an array of at most " + FullWaveLimit.MAX_PORTS + " ports");

    private static final int MAX_SWEEP_RATIO = 100;
    private static final int MAX_PORTS = 512;

    private final String field;
    private final String refusal;
    private final String need;

    FullWaveLimit(String field, String refusal, String need) {
        this.field = field;
        this.refusal = refusal;
        this.need = need;
    }

    static List<FullWaveLimit> brokenBy(Design design) {
        boolean sound = design.isSound();
        return brokenBy(design, sound ? Optional.of(design.layout()) : Optional.empty());
    }

    /** @param layout the design's, if it is sound enough to have one */
    static List<FullWaveLimit> brokenBy(Design design, Optional<Layout> layout) {
        return Arrays.stream(values())
                .filter(limit -> limit.isBrokenBy(design, layout))
                .toList();
    }

    /** @param cavityCan whether the cavity model takes the design */
    Problem error(Design design, boolean cavityCan) {
        String ending = cavityCan ? ", or use the cavity solver." : ".";
        return design.isTemplate() || this == SWEEP
                ? Problem.error(field, refusal + ending)
                : Problem.error("", "The full-wave solver takes at most " + MAX_PORTS + " ports" + ending);
    }

    /** What the solver needs instead, as it stands in a sentence. */
    String need() {
        return need;
    }

    private boolean isBrokenBy(Design design, Optional<Layout> layout) {
        return switch (this) {
            case SWEEP ->
                design.sweep()
                        .filter(sweep -> sweep.stop() > MAX_SWEEP_RATIO * sweep.start())
                        .isPresent();
            case PORTS -> layout.filter(it -> it.ports().size() > MAX_PORTS).isPresent();
        };
    }
}
