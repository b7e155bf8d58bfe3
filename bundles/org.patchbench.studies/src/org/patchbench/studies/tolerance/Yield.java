package org.patchbench.studies.tolerance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Requirements;

/**
 * The outcome of a tolerance study.
 *
 * @param nominal the design without deviations
 * @param envelopes one for each band
 * @param modelError the greatest error of |S11| among the samples that were also solved; empty if all were
 */
public record Yield(
        Result nominal,
        Requirements requirements,
        Tolerances tolerances,
        List<Sample> samples,
        List<Envelope> envelopes,
        List<Influence> causes,
        OptionalDouble modelError,
        List<String> warnings) {
    public Proportion overall() {
        return passing(Assessment::passes);
    }

    public Proportion of(Requirement requirement) {
        return passing(assessment -> assessment.finding(requirement).passes());
    }

    /** The share of the least margin's variance that no cause explains by itself, as when two shifts add or cancel. */
    public double interaction() {
        double alone = causes.stream().mapToDouble(Influence::share).sum();
        return alone > 0 ? Math.max(0, 1 - alone) : 0;
    }

    /** Of the deepest match round the first band, in hertz. */
    public double meanFrequency() {
        return matches().mean();
    }

    /** The standard deviation of that frequency. */
    public double frequencySpread() {
        return matches().deviation();
    }

    private Statistics matches() {
        return Statistics.of(
                samples.stream().mapToDouble(Sample::matchFrequency).toArray());
    }

    private Proportion passing(Predicate<Assessment> test) {
        return new Proportion(
                (int) samples.stream().map(Sample::assessment).filter(test).count(), samples.size());
    }
}
