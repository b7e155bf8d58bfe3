package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Look;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Requirements;

/**
 * All that plots are built from.
 *
 * @param sources at least one; curves of the others overlay those of the first
 * @param limits lines for the plots over frequency, in hertz and the unit of the plot
 * @param unit of lengths
 * @param mode the index of the mode to map, or {@link #OPERATING_MODE}
 * @param measured overlays for the plots of S11
 * @param patterns overlays for the cuts
 * @param port the index of the one whose column of the S matrix is shown, or {@link #ANY_PORT}
 */
public record PlotInput(
        List<Source> sources,
        Map<PlotKind, List<Limit>> limits,
        Unit unit,
        int mode,
        List<MeasuredCurve> measured,
        List<MeasuredPattern> patterns,
        int port) {
    public static final int ANY_PORT = -1;
    public static final int OPERATING_MODE = -1;

    public PlotInput {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("A plot needs at least one result");
        }
        sources = List.copyOf(sources);
        limits = Map.copyOf(limits);
        measured = List.copyOf(measured);
        patterns = List.copyOf(patterns);
    }

    public static PlotInput of(Source... sources) {
        return of(List.of(sources));
    }

    public static PlotInput of(List<Source> sources) {
        return new PlotInput(sources, Map.of(), Unit.MILLIMETRE, OPERATING_MODE, List.of(), List.of(), ANY_PORT);
    }

    /** With more results to overlay. */
    public PlotInput plus(List<Source> more) {
        return new PlotInput(
                Stream.concat(sources.stream(), more.stream()).toList(), limits, unit, mode, measured, patterns, port);
    }

    public PlotInput withUnit(Unit other) {
        return new PlotInput(sources, limits, other, mode, measured, patterns, port);
    }

    public PlotInput withMode(int index) {
        return new PlotInput(sources, limits, unit, index, measured, patterns, port);
    }

    public PlotInput withMeasured(List<MeasuredCurve> curves) {
        return new PlotInput(sources, limits, unit, mode, curves, patterns, port);
    }

    public PlotInput withPatterns(List<MeasuredPattern> cuts) {
        return new PlotInput(sources, limits, unit, mode, measured, cuts, port);
    }

    public PlotInput withPort(int index) {
        return new PlotInput(sources, limits, unit, mode, measured, patterns, index);
    }

    public Result first() {
        return sources.getFirst().result();
    }

    /** Whether a trace was held for another antenna, and shares no frequency with this one. Traces stay held from project to project. */
    boolean isElsewhere(Source source) {
        return source.age() == Look.Age.HELD
                && !source.result().design().name().equals(first().design().name())
                && !OpeningRange.swept(source.result()).overlaps(OpeningRange.swept(first()));
    }

    List<Limit> limitsOf(PlotKind kind) {
        return limits.getOrDefault(kind, List.of());
    }

    /** For pictures with room for one result: a live full-wave result of the same design outranks the first. */
    Source finest() {
        return sources.stream()
                .filter(source ->
                        source.age() == Look.Age.LIVE && !source.result().mesh().isEmpty())
                .filter(source ->
                        source.result().design().name().equals(first().design().name()))
                .findFirst()
                .orElse(sources.getFirst());
    }

    /** For curves, which show their own age. */
    Caption caption(PlotKind kind, List<String> notes) {
        String names = sources.stream()
                .map(source -> source.result().design().name())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Caption(names + ": " + kind.title(), notes, false);
    }

    /** For a picture of one result, which is named if there are others. */
    Caption caption(PlotKind kind, Source shown, String... notes) {
        List<String> all = new ArrayList<>(List.of(notes));
        if (shown.age() == Look.Age.UNSURE) {
            all.addFirst(shown.legend());
        } else if (sources.size() > 1) {
            all.addFirst(shown.label());
        }
        return new Caption(shown.result().design().name() + ": " + kind.title(), all, shown.age() == Look.Age.STALE);
    }

    /** With their limit lines in place of any others. */
    public PlotInput withRequirements(Requirements requirements) {
        return new PlotInput(
                sources,
                LimitLines.of(requirements.holdingFor(first().design().drive()), Readings.polarization(first())),
                unit,
                mode,
                measured,
                patterns,
                port);
    }
}
