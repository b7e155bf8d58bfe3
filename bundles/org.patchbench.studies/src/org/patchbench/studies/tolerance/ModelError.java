package org.patchbench.studies.tolerance;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandResponse;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;

/**
 * How far interpolated boards lie from the same ones solved.
 *
 * @param reflection the greatest error of |S11|
 * @param decibels the greatest error of an isolation or a figure of the pattern that comes near its limit
 */
record ModelError(double reflection, double decibels) {
    /** An error of |S11| that is 0.5 dB at a return loss of 10 dB. */
    private static final double DOUBTFUL = 0.02;

    private static final double DOUBTFUL_DECIBELS = 0.5;

    /** A margin beyond this, in dB, decides no verdict. */
    private static final double NEAR = 3;

    /** Of one board, given its response in each band. */
    static ModelError of(
            List<Batch> batches,
            Requirements requirements,
            Size size,
            List<BandResponse> solved,
            List<BandResponse> modelled) {
        double reflection = IntStream.range(0, batches.size())
                .mapToDouble(i -> distance(
                        batches.get(i).curve(solved.get(i).drives()),
                        batches.get(i).curve(modelled.get(i).drives())))
                .max()
                .orElseThrow();
        Assessment read = Assessment.of(requirements, modelled, size);
        double decibels = Assessment.of(requirements, solved, size).findings().stream()
                .filter(it -> it.criterion().needsPattern() || it.criterion() == Criterion.ISOLATION)
                .mapToDouble(it -> Math.abs(near(it) - near(read.finding(it.requirement()))))
                .max()
                .orElse(0);
        return new ModelError(reflection, decibels);
    }

    ModelError and(ModelError other) {
        return new ModelError(Math.max(reflection, other.reflection), Math.max(decibels, other.decibels));
    }

    Stream<String> warnings() {
        return Stream.concat(
                        reflection > DOUBTFUL
                                ? Stream.of(String.format(Locale.ROOT, "%.3f in |S11|", reflection))
                                : Stream.empty(),
                        decibels > DOUBTFUL_DECIBELS
                                ? Stream.of(
                                        String.format(Locale.ROOT, "%.1f dB in the isolation or the pattern", decibels))
                                : Stream.empty())
                .map(amount -> "The interpolation between boards is off by up to " + amount
                        + ", so the yield is less sure than its interval says; solve every sample to be sure.");
    }

    private static double distance(float[] first, float... second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(Math.sqrt(first[i]) - Math.sqrt(second[i])))
                .max()
                .orElseThrow();
    }

    private static double near(Finding finding) {
        return Math.clamp(finding.margin(), -NEAR, NEAR);
    }
}
