package org.patchbench.synthesis.tuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Criterion;
import org.patchbench.synthesis.blueprint.Blueprint;

/**
 * A design as it is made and saved, after a true solve on the Normal mesh.
 *
 * @param values of the blueprint's measures
 * @param asked against the limits that are saved
 * @param guarded against those with the {@link Margins}
 * @param unmakeable whole sentences on what the board house cannot make
 */
public record Confirmed(
        Blueprint blueprint,
        Map<String, Double> values,
        Result result,
        Assessment asked,
        Assessment guarded,
        List<String> unmakeable) {
    static Confirmed of(Blueprint blueprint, Map<String, Double> values, Solver solver, Progress progress) {
        Design design = blueprint.design(values);
        Result result = solver.solve(design, Request.DEFAULT, progress);
        Margins margins = new Margins(result.error().orElseThrow());
        return new Confirmed(
                blueprint,
                Map.copyOf(values),
                result,
                Assessment.of(blueprint.requirements(), result, solver, progress),
                Assessment.of(margins.whole(blueprint), result, solver, progress),
                blueprint.unmakeable(design));
    }

    /** What the blueprint's quick form for a port stands for; empty if a coupler hides that. */
    Optional<NPort> truth(int port) {
        NPort swept = result.solution().orElseThrow().swept();
        return Optional.of(blueprint.hasTwoFeeds() ? new OneOfTwoPorts(swept, port) : swept)
                .filter(part -> blueprint.coupler() != Blueprint.Coupler.PRINTED);
    }

    /** Whether what two probes do to each other is the least margin, which only moving them inwards mends. */
    boolean isCoupled() {
        return blueprint.hasTwoFeeds()
                && blueprint.tunedPorts() == 1
                && guarded.findings().stream()
                        .filter(it -> it.criterion() == Criterion.AXIAL_RATIO || it.criterion() == Criterion.ISOLATION)
                        .anyMatch(it -> new Assessment(asked.requirements(), List.of(it)).score() <= score());
    }

    /** With margin for the solver's error, and within the board house's limits. */
    public boolean passes() {
        return unmakeable.isEmpty() && asked.passes() && guarded.passes();
    }

    /** Whether a band is matched by a mode that sends next to nothing to broadside, though no gain was asked for. */
    public boolean lacksBeam() {
        return blueprint.need().gain().isEmpty()
                && guarded.finding(Criterion.GAIN).filter(it -> !it.passes()).isPresent();
    }

    /** The least guarded margin, from 0 at a limit to 1 when perfect. */
    public double score() {
        double least = guarded.score();
        return unmakeable.isEmpty() ? least : Math.min(least, 0) - 1;
    }

    public Margins margins() {
        return new Margins(result.error().orElseThrow());
    }
}
