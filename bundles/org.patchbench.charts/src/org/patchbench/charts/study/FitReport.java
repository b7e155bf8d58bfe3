package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.fit.Correction;
import org.patchbench.studies.fit.Estimate;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitOutcome;
import org.patchbench.studies.fit.FittedLayer;
import org.patchbench.studies.fit.Trim;

/** A fit to a measurement, and the correction that follows from it. */
public final class FitReport {
    private FitReport() {}

    public static StudyReport of(FitOutcome outcome, Unit unit) {
        Fit fit = outcome.fit();
        List<TextTable> tables = new ArrayList<>();
        if (!outcome.measurement().isFiller()) {
            tables.add(values(fit, unit));
        }
        outcome.correction()
                .map(correction -> changes(fit.nominal(), correction.design(), unit))
                .filter(table -> !table.lines().isEmpty())
                .ifPresent(tables::add);
        boolean unlikely = fit.quality() == Fit.Quality.UNLIKELY;
        return new StudyReport(
                summary(outcome, unit),
                unlikely || fit.quality() == Fit.Quality.POOR ? Verdict.FAIL : Verdict.NONE,
                tables,
                pictures(fit),
                outcome.warnings().stream().skip(unlikely ? 1 : 0).toList());
    }

    private static String summary(FitOutcome outcome, Unit unit) {
        Fit fit = outcome.fit();
        String values = found(fit, unit) + " ";
        String error = " fit (RMS error " + Numbers.significant(fit.rmsError(), 2) + ")";
        String judged = switch (fit.quality()) {
            case GOOD -> "A good" + error + values;
            case FAIR -> "A fair" + error + values;
            case UNLIKELY -> "An unlikely" + error + ". " + fit.remarks().getFirst() + " ";
            case POOR -> "A poor" + error + ". ";
        };
        return judged
                + outcome.correction()
                        .map(correction -> "Corrected for " + Numbers.frequency(correction.target())
                                + ", the next board should reach "
                                + Numbers.fixed(
                                        Math.max(-40, correction.expected().decibels()), 0)
                                + " dB. "
                                + correction.trim().map(Trim::advice).orElse("No simple cut tunes the measured board."))
                        .orElse(outcome.obstacle());
    }

    /** Each layer's values, to follow the word "fit" and end its sentence. */
    static String found(Fit fit, Unit unit) {
        return fit.layers().stream()
                .map(it -> (isPlain(fit) ? "" : " of " + it.layer().name()) + ": "
                        + it.layer().quantity() + " "
                        + (it.layer().isAir()
                                ? estimate(it.value(), new Scales(unit).size(), 2) + " " + unit.symbol()
                                : estimate(it.value(), 1, 3))
                        + it.lossTangent()
                                .map(loss -> ", loss tangent " + estimate(loss, 1, 4))
                                .orElse("")
                        + where(fit, it))
                .collect(Collectors.joining(";", "", "."));
    }

    /** Whether there is no doubt which layer is meant. */
    static boolean isPlain(Fit fit) {
        return fit.nominal().isTemplate()
                && fit.layers().size() == 1
                && fit.first().layer().isLaminate();
    }

    private static String estimate(Estimate found, double size, int decimals) {
        return Numbers.fixed(found.value() / size, decimals) + " ± "
                + Numbers.fixed(found.uncertainty() / size, decimals);
    }

    private static String where(Fit fit, FittedLayer layer) {
        return layer.expected().dielectric().isDispersive()
                ? " at " + Quantity.display(fit.frequency(), Kind.FREQUENCY)
                : "";
    }

    private static TextTable values(Fit fit, Unit unit) {
        Scales scales = new Scales(unit);
        List<TextTable.Line> lines = new ArrayList<>();
        for (FittedLayer it : fit.layers()) {
            String of = (fit.layers().size() == 1 && it.layer().isLaminate()
                            ? ""
                            : " of " + it.layer().name())
                    + where(fit, it);
            lines.add(
                    it.layer().isAir()
                            ? line(
                                    "Height" + of,
                                    scales.text(Kind.LENGTH, it.stated()),
                                    it.value(),
                                    scales.size(),
                                    3,
                                    unit.symbol())
                            : line("Permittivity" + of, Numbers.trimmed(it.stated(), 5), it.value(), 1, 3, ""));
            it.lossTangent()
                    .ifPresent(loss -> lines.add(line(
                            "Loss tangent" + of, Numbers.trimmed(it.expected().lossTangent(), 3), loss, 1, 4, "")));
        }
        fit.cable().ifPresent(it -> lines.add(line("Cable loss, one way", "", it, 1, 2, "dB")));
        fit.delay().ifPresent(it -> lines.add(line("Delay, one way", "", it, 1e-12, 1, "ps")));
        fit.secondDelay().ifPresent(it -> lines.add(line("Delay at port 2", "", it, 1e-12, 1, "ps")));
        fit.inductance().ifPresent(it -> lines.add(line("Series inductance", "", it, 1e-9, 2, "nH")));
        fit.capacitance().ifPresent(it -> lines.add(line("Shunt capacitance", "", it, 1e-12, 3, "pF")));
        fit.etching().ifPresent(it -> lines.add(line("Etched from each edge", "", it, 1e-6, 0, "µm")));
        return new TextTable("Fitted values", List.of("Quantity", "Assumed", "Fitted", "Uncertainty"), lines);
    }

    private static TextTable.Line line(
            String name, String assumed, Estimate estimate, double size, int decimals, String unit) {
        double least = Math.pow(10, -decimals);
        return new TextTable.Line(
                name,
                assumed,
                Numbers.withUnit(Numbers.fixed(estimate.value() / size, decimals), unit),
                "±" + Numbers.withUnit(Numbers.fixed(Math.max(least, estimate.uncertainty() / size), decimals), unit));
    }

    static TextTable changes(Design old, Design next, Unit unit) {
        Scales scales = new Scales(unit);
        return new TextTable(
                "Correction",
                List.of("Quantity", "As built", "Corrected", "Change"),
                Correction.changes(old, next).stream()
                        .map(change -> new TextTable.Line(
                                change.parameter().label(),
                                scales.text(change.parameter().kind(), change.before()),
                                scales.text(
                                        change.parameter().kind(),
                                        change.parameter().value()),
                                change.before() == 0
                                        ? ""
                                        : Numbers.signed(
                                                        100
                                                                * (change.parameter()
                                                                                        .value()
                                                                                / change.before()
                                                                        - 1),
                                                        2) + " %"))
                        .toList());
    }

    private static List<StudyReport.Picture> pictures(Fit fit) {
        Samples x = Samples.of(fit.measured().frequencies());
        Axis along = Axis.frequency(AxisRange.of(x.finite()));
        Function<String, Caption> caption = title -> new Caption(fit.nominal().name() + ": " + title, List.of(), false);
        Samples errors = gapped(x, fit::residual);
        List<StudyReport.Picture> pictures = new ArrayList<>();
        for (Measurement.Entry entry : fit.measured().entries()) {
            List<Trace> traces = both(fit.measured(), fit.model(), entry, value -> Decibels.ofAmplitude(value.norm()));
            AxisRange levels = AxisRange.of(
                    traces.stream().flatMapToDouble(trace -> trace.y().finite()));
            AxisRange range = entry.isReflection()
                    ? new AxisRange(Math.clamp(levels.low() - 1, -50, -10), 0)
                    : new AxisRange(Math.max(levels.low(), levels.high() - 50), levels.high());
            pictures.add(new StudyReport.Picture(
                    entry.label().toLowerCase(Locale.ROOT),
                    entry.label(),
                    new XyPlot(
                            caption.apply("Fitted " + entry.label()),
                            along,
                            Axis.plain("|" + entry.label() + "|", "dB", 2, range.rounded(10)),
                            traces)));
        }
        pictures.add(new StudyReport.Picture(
                "residual",
                "Residual",
                new XyPlot(
                        caption.apply("Residual of the fit"),
                        along,
                        Axis.plain(
                                "Error in S11",
                                "",
                                4,
                                new AxisRange(
                                                0,
                                                Math.max(
                                                        0.01,
                                                        errors.finite().max().orElse(0)))
                                        .rounded()),
                        List.of(new Trace("Residual", Scales.FIRST, x, errors)))));
        if (fit.measured().hasPhase()) {
            double delay = fit.delay().map(Estimate::value).orElse(0.0);
            Measurement measured = fit.measured().extended(delay);
            Measurement model = fit.model().extended(delay);
            pictures.add(new StudyReport.Picture(
                    "smith",
                    "Smith",
                    new SmithPlot(
                            caption.apply("Fitted S11 at the port"),
                            along,
                            both(measured, model, Measurement.Entry.S11, Complex::getReal),
                            both(measured, model, Measurement.Entry.S11, Complex::getImaginary).stream()
                                    .map(Trace::y)
                                    .toList(),
                            measured.network().reference(),
                            2,
                            fit.measured().match().frequency())));
        }
        return pictures;
    }

    private static List<Trace> both(
            Measurement measured, Measurement model, Measurement.Entry entry, ToDoubleFunction<Complex> part) {
        Samples x = Samples.of(measured.frequencies());
        return List.of(
                new Trace(
                        "Measured",
                        Scales.look(2, "Measured"),
                        x,
                        gapped(x, i -> part.applyAsDouble(measured.at(i, entry)))),
                new Trace(
                        "Fitted", Scales.look(0, "Fitted"), x, gapped(x, i -> part.applyAsDouble(model.at(i, entry)))));
    }

    /** No line joins the samples of two resonances. */
    private static Samples gapped(Samples x, IntToDoubleFunction value) {
        return Samples.of(
                x.size(),
                i -> i > 1 && x.get(i) - x.get(i - 1) > 10 * (x.get(i - 1) - x.get(i - 2))
                        ? Double.NaN
                        : value.applyAsDouble(i));
    }
}
