package org.patchbench.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;

/** What is known of an antenna in one required band. */
public record BandResponse(SweepReadings sweep, PatternFigures patterns) {
    private static final String UNCOUPLED =
            "Isolation cannot be judged: the antenna has only one port, or is an array that is solved without coupling.";
    private static final String NO_BACK =
            "The front-to-back ratio cannot be judged: the ground is taken as infinite, so nothing radiates backwards.";

    /** @param result whose sweep covers the band */
    public static BandResponse of(BandRequirements band, Result result, Bench bench, Progress progress) {
        return new BandResponse(
                SweepReadings.of(result, band.limits().containsKey(Criterion.ISOLATION)),
                PatternFigures.of(
                        band, band.patternGrid(), result.design(), hertz -> bench.fields(result, hertz, progress)));
    }

    /**
     * With no more work than the band needs, which is done as it is read; so it is for one thread.
     *
     * @param design whose sweep covers the band
     */
    public static BandResponse solve(BandRequirements band, Design design, Bench bench, Progress progress) {
        return bench.curves(design, progress)
                .map(curves -> new BandResponse(
                        SweepReadings.of(curves, design.sweep().orElseThrow(), band),
                        PatternFigures.of(band, band.patternGrid(), design, curves::fields)))
                .orElseGet(() -> of(band, bench.solve(design, progress), bench, progress));
    }

    /** @param index of the band among all */
    List<Finding> findings(BandRequirements band, int index) {
        if (!sweep.grid().contains(band.start()) || !sweep.grid().contains(band.stop())) {
            return unjudged(band, index, "It lies outside the sweep that was solved.");
        }
        List<Finding> findings = new ArrayList<>();
        band.limits()
                .forEach((criterion, limit) ->
                        findings.add(worst(everywhere(band, new Requirement(criterion, limit, index)))));
        return findings;
    }

    /** One for each frequency at which a requirement of the band is read. */
    List<Finding> everywhere(BandRequirements band, Requirement requirement) {
        Criterion criterion = requirement.criterion();
        double[] frequencies =
                criterion.needsPattern() ? patterns.grid().toArray() : sweep.frequencies(band.start(), band.stop());
        List<Finding> findings = new ArrayList<>(frequencies.length);
        for (double hertz : frequencies) {
            double value = criterion.needsPattern()
                    ? patterns.value(criterion, hertz)
                    : sweep.at(hertz).value(criterion, band.sense());
            findings.add(new Finding(requirement, value, OptionalDouble.of(hertz)));
        }
        return findings;
    }

    /** @param cause whole sentences */
    static List<Finding> unjudged(BandRequirements band, int index, String cause) {
        String reason =
                "The band at " + Quantity.display(band.centre(), Kind.FREQUENCY) + " cannot be judged. " + cause;
        return band.limits().entrySet().stream()
                .map(it -> Finding.unjudged(new Requirement(it.getKey(), it.getValue(), index), reason))
                .toList();
    }

    private static Finding worst(List<Finding> findings) {
        Requirement requirement = findings.getFirst().requirement();
        Criterion criterion = requirement.criterion();
        if (findings.stream().noneMatch(it -> Double.isNaN(it.value()))) {
            return Collections.min(
                    findings, Comparator.comparingDouble(it -> criterion.isMinimum() ? it.value() : -it.value()));
        }
        return Finding.unjudged(
                requirement,
                switch (criterion) {
                    case ISOLATION -> UNCOUPLED;
                    case FRONT_TO_BACK -> NO_BACK;
                    default -> criterion.label() + " cannot be judged: the solver gives no number for it.";
                });
    }
}
