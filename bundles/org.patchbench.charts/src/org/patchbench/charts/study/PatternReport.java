package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.CutOverlay;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.solver.Result;

/** Measured patterns beside the prediction. */
public final class PatternReport {
    private PatternReport() {}

    /** @param input with at least one pattern */
    public static StudyReport of(PlotInput input) {
        Result result = input.first();
        List<CutOverlay> cuts = input.patterns().stream()
                .flatMap(it -> CutOverlay.of(it, result).stream())
                .toList();
        List<String> warnings = new ArrayList<>();
        for (MeasuredPattern pattern : input.patterns()) {
            if (CutOverlay.isElsewhere(pattern, result)) {
                warnings.add(pattern.name() + " was measured at "
                        + Numbers.frequency(pattern.frequency().orElseThrow()) + ", and the prediction is for "
                        + Numbers.frequency(result.fields().frequency()) + ".");
            }
        }
        cuts.stream()
                .filter(it -> !it.cut().cross()
                        && !(it.predicted()
                                        .interpolate(
                                                it.degrees(), it.cut().peak().degrees())
                                > CutOverlay.peak(Stream.of(it.predicted())) - 6))
                .forEach(it -> warnings.add(it.pattern().name() + " peaks at "
                        + Numbers.fixed(it.cut().peak().degrees(), 0) + "° in "
                        + it.cut().label()
                        + ", outside the predicted beam. If the table's zero is not along +z, give its boresight."));
        return new StudyReport(
                "The prediction is the gain at "
                        + Numbers.frequency(result.fields().frequency())
                        + ", without the mismatch. The difference is the RMS down to "
                        + Numbers.fixed(CutOverlay.BEAM, 0) + " dB under the predicted peak.",
                Verdict.NONE,
                List.of(new TextTable(
                        "Patterns",
                        List.of("Pattern", "Cut", "Peak", "Predicted", "Beamwidth", "Predicted", "Difference"),
                        cuts.stream().map(PatternReport::line).toList())),
                Stream.of(PlotKind.CUTS, PlotKind.POLAR)
                        .map(kind -> RequirementReport.picture(kind, input))
                        .toList(),
                warnings);
    }

    private static TextTable.Line line(CutOverlay it) {
        boolean cross = it.cut().cross();
        return new TextTable.Line(
                it.pattern().name(),
                it.cut().label(),
                it.pattern().relative() && !cross
                        ? "relative"
                        : text(CutOverlay.peak(Stream.of(it.measured())), 1, "dBi"),
                text(Math.max(-99, CutOverlay.peak(Stream.of(it.predicted()))), 1, "dBi"),
                cross ? "" : text(it.beamwidth(it.measured()), 0, "°"),
                cross ? "" : text(it.beamwidth(it.predicted()), 0, "°"),
                cross ? "" : text(it.difference(), 2, "dB"));
    }

    private static String text(double value, int decimals, String unit) {
        return Double.isNaN(value) ? "n/a" : Numbers.withUnit(Numbers.fixed(value, decimals), unit);
    }
}
