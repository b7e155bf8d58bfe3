package org.patchbench.synthesis.tuning;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Records;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solution;

/**
 * A quick solver that is made to agree with a true solve at one design: output space mapping (Bandler and others, IEEE
 * Trans. Microw. Theory Tech. 52(1), 2004). In each band its curves are shifted in frequency, and what then remains of
 * the difference is added. It serves one drive, with which nothing that the ports return comes back to them.
 */
final class SpaceMappedSolver implements NPortSolver {
    private final NPortSolver quick;
    private final Design anchor;
    private final NPort truth;
    private final Progress whole;
    private final Map<FrequencyGrid, Difference> bands = new ConcurrentHashMap<>();

    /**
     * @param anchor as the quick solver takes it
     * @param truth of the same dimensions, as they are made
     */
    SpaceMappedSolver(NPortSolver quick, Design anchor, NPort truth, Progress whole) {
        this.quick = quick;
        this.anchor = anchor;
        this.truth = truth;
        this.whole = whole;
    }

    @Override
    public String name() {
        return quick.name();
    }

    @Override
    public List<Problem> check(Design design) {
        return quick.check(design);
    }

    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        Difference difference = bands.computeIfAbsent(design.sweep().orElseThrow(), sweep -> {
            Design there = anchor.withSweep(design.sweep()).withFrequency(design.frequency());
            Solution before = quick.solution(there, request, whole);
            return new Difference(there, before.ports().size(), before.swept(), truth, whole);
        });
        Solution plain = quick.solution(design, request, progress);
        return Records.with(plain, "swept", difference.addedTo(plain.swept()));
    }
}
