package org.patchbench.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.Network;

/**
 * A design solved over one or two parameters.
 *
 * @param points the first parameter runs fastest
 */
public record ParameterSweep(
        Design design, List<Span> spans, Optional<Requirements> requirements, List<Variant> points) {
    public static final int MAX_STEPS = 101;

    /**
     * One design of the sweep.
     *
     * @param figures empty if it cannot be built or solved; the problems then say why
     * @param network kept only in a sweep of one parameter
     */
    public record Variant(
            List<Double> values,
            Design design,
            Map<Metric, Double> figures,
            Optional<Network> network,
            Optional<Assessment> assessment,
            List<Problem> problems) {
        public boolean isSolved() {
            return !figures.isEmpty();
        }

        public boolean passes() {
            return assessment.filter(Assessment::passes).isPresent();
        }
    }

    /** The point nearest to values of the first and the second parameter; the second counts only if it is swept. */
    public Variant nearest(double first, double second) {
        return points.get(index(spans.getFirst(), first)
                + (spans.size() > 1 ? index(spans.get(1), second) : 0)
                        * spans.getFirst().steps());
    }

    /** One sentence for the points that were left out, and one for those whose figures are in doubt. */
    public List<String> warnings() {
        return Stream.of(false, true)
                .flatMap(solved -> {
                    List<Variant> some = points.stream()
                            .filter(it ->
                                    it.isSolved() == solved && !it.problems().isEmpty())
                            .toList();
                    return some.stream()
                            .limit(1)
                            .map(first -> some.size() + " of " + points.size() + " points "
                                    + (solved ? "came with a warning" : "could not be solved") + ", such as: "
                                    + first.problems().getFirst().message());
                })
                .toList();
    }

    private static int index(Span span, double value) {
        return Math.clamp(
                Math.round((value - span.from()) / (span.to() - span.from()) * (span.steps() - 1)),
                0,
                span.steps() - 1);
    }
}
