package org.patchbench.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;

/**
 * What is known of an antenna in one required band.
 *
 * @param drives each way of feeding it that the band's limits hold for; none if it lacks the band's port
 */
public record BandResponse(List<DriveResponse> drives) {
    private static final String UNCOUPLED =
            "Isolation cannot be judged: the antenna has only one port, or is an array that is solved without coupling.";
    private static final String NO_BACK =
            "The front-to-back ratio cannot be judged: the ground is taken as infinite, so nothing radiates backwards.";

    /** @param result whose sweep covers the band */
    public static BandResponse of(BandRequirements band, Result result, Bench bench, Progress progress) {
        return of(band, band.patternGrid(), result, bench, progress);
    }

    /** The same with its patterns at other frequencies. */
    public static BandResponse of(
            BandRequirements band, FrequencyGrid patterns, Result result, Bench bench, Progress progress) {
        Design design = result.design();
        List<DriveResponse> others = band.otherPorts(design, result.ports().count()).stream()
                .flatMap(port -> Curves.of(result, progress.muted()).map(all -> all.alone(port)).stream()
                        .map(alone -> new DriveResponse(
                                OptionalInt.of(port),
                                SweepReadings.whole(alone, SweepReadings.grid(result), band),
                                PatternFigures.of(band, patterns, design, alone::fields))))
                .toList();
        return joined(
                band,
                design,
                port -> new DriveResponse(
                        port,
                        SweepReadings.of(result, band.limits().containsKey(Criterion.ISOLATION)),
                        PatternFigures.of(band, patterns, design, hertz -> bench.fields(result, hertz, progress))),
                others);
    }

    /**
     * With no more work than the band needs, which is done as it is read; so it is for one thread.
     *
     * @param design whose sweep covers the band
     */
    public static BandResponse solve(BandRequirements band, Design design, Bench bench, Progress progress) {
        BiFunction<OptionalInt, Curves, DriveResponse> read = (port, curves) -> new DriveResponse(
                port,
                SweepReadings.of(curves, design.sweep().orElseThrow(), band),
                PatternFigures.of(band, band.patternGrid(), design, curves::fields));
        return bench.curves(design, progress)
                .map(curves -> joined(
                        band,
                        design,
                        port -> read.apply(port, curves),
                        band.otherPorts(design, curves.ports()).stream()
                                .map(port -> read.apply(OptionalInt.of(port), curves.alone(port)))
                                .toList()))
                .orElseGet(() -> of(band, bench.solve(design, progress), bench, progress));
    }

    /** @param own the response to the design's drive, which names its port where another could be meant */
    private static BandResponse joined(
            BandRequirements band,
            Design design,
            Function<OptionalInt, DriveResponse> own,
            List<DriveResponse> others) {
        if (!band.holdsFor(design.drive())) {
            return new BandResponse(others);
        }
        OptionalInt port = others.isEmpty() ? band.port() : design.drive().lonePort();
        return new BandResponse(
                Stream.concat(Stream.of(own.apply(port)), others.stream()).toList());
    }

    /** @param index of the band among all */
    List<Finding> findings(BandRequirements band, int index) {
        if (drives.isEmpty()) {
            return unjudged(
                    band,
                    index,
                    "Its port, " + (band.port().orElseThrow() + 1) + ", does not exist or is terminated by the drive.");
        }
        FrequencyGrid solved = drives.getFirst().sweep().grid();
        if (!solved.contains(band.start()) || !solved.contains(band.stop())) {
            return unjudged(band, index, "It lies outside the sweep that was solved.");
        }
        List<Finding> findings = new ArrayList<>();
        band.limits()
                .forEach((criterion, limit) ->
                        findings.add(worst(everywhere(band, new Requirement(criterion, limit, index)))));
        return findings;
    }

    /** One for each drive and frequency at which a requirement of the band is read. */
    List<Finding> everywhere(BandRequirements band, Requirement requirement) {
        return drives.stream()
                .limit(requirement.criterion() == Criterion.ISOLATION ? 1 : drives.size())
                .flatMap(drive -> drive.everywhere(band, requirement).stream())
                .toList();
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
