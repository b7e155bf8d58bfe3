package org.patchbench.studies.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirements;

/** What is stored of a {@link Yield}: all that does not follow from its design, requirements and tolerances. */
record Tally(List<Board> boards, List<Envelope> envelopes, OptionalDouble modelError, List<String> warnings) {
    /** @param match the frequency of its deepest, in hertz */
    record Board(double match, List<Finding> findings) {}

    static Tally of(Yield found) {
        return new Tally(
                found.samples().stream()
                        .map(it ->
                                new Board(it.matchFrequency(), it.assessment().findings()))
                        .toList(),
                found.envelopes(),
                found.modelError(),
                found.warnings());
    }

    Yield outcome(Result nominal, Requirements requirements, Tolerances tolerances) {
        List<Scatter> scatters = tolerances.scatters(nominal.design());
        List<double[]> places = tolerances.draw(scatters.size());
        List<Sample> samples = IntStream.range(0, places.size())
                .mapToObj(i -> new Sample(
                        Arrays.stream(places.get(i)).boxed().toList(),
                        boards.get(i).match,
                        new Assessment(requirements, boards.get(i).findings)))
                .toList();
        return new Yield(
                nominal,
                requirements,
                tolerances,
                samples,
                envelopes,
                Influence.ranked(scatters, samples),
                modelError,
                warnings);
    }
}
