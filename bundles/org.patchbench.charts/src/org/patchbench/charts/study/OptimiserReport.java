package org.patchbench.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Requirements;

/** An optimisation, finished or under way. */
public final class OptimiserReport {
    /** Trials further below the limit than this, in dB, run off the axis. */
    private static final double DEEPEST = -12;

    private OptimiserReport() {}

    /** @param curves the best design and then the first, each solved over its own sweep; empty until the end */
    public static StudyReport of(Optimisation run, List<Result> curves, Unit unit) {
        Requirements requirements = run.start().assessment().requirements();
        Optimisation.Trial best = run.best();
        List<StudyReport.Picture> plots = new ArrayList<>();
        plots.add(new StudyReport.Picture("progress", "Progress", progress(run, requirements)));
        List<String> warnings = new ArrayList<>();
        if (!curves.isEmpty()) {
            PlotInput input =
                    PlotInput.of(new Source("Best", curves.getFirst()), new Source(curves.getLast()).asHeld("Start"));
            plots.addAll(RequirementReport.curves(input.withRequirements(requirements), requirements));
            warnings.addAll(run.warnings());
            curves.getFirst().warnings().forEach(warning -> warnings.add(warning.message()));
        }
        return new StudyReport(
                "Best of " + run.trials().size() + " trials. " + RequirementReport.summary(best.assessment(), unit),
                Verdict.of(best.assessment()),
                List.of(table(run, requirements, new Scales(unit))),
                plots,
                warnings);
    }

    /** Every trial, in SI, after a row of headings. */
    public static List<List<Object>> numbers(Optimisation run) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(SweepReport.row(
                run.spans().stream().map(span -> SweepReport.heading(span.parameter())),
                headings(run.start().assessment()),
                "passes"));
        run.trials()
                .forEach(trial -> rows.add(SweepReport.row(
                        trial.values().stream(),
                        trial.assessment().findings().stream().map(Finding::value),
                        trial.assessment().passes())));
        return rows;
    }

    static Stream<String> headings(Assessment assessment) {
        return assessment.requirements().all().stream()
                .map(it -> (it.band() == 0 ? "" : "band" + (it.band() + 1) + "_")
                        + it.criterion().id() + "_" + it.criterion().unit().toLowerCase(Locale.ROOT));
    }

    private static TextTable table(Optimisation run, Requirements requirements, Scales scales) {
        Optimisation.Trial best = run.best();
        List<TextTable.Line> lines = new ArrayList<>();
        for (int i = 0; i < run.spans().size(); i++) {
            Parameter parameter = run.spans().get(i).parameter();
            lines.add(new TextTable.Line(
                    parameter.label(),
                    scales.text(parameter.kind(), run.start().values().get(i)),
                    scales.text(parameter.kind(), best.values().get(i)),
                    "",
                    ""));
        }
        for (Finding found : best.assessment().findings()) {
            Verdict verdict = Verdict.of(found);
            lines.add(new TextTable.Line(
                    List.of(
                            RequirementReport.label(found.requirement(), requirements),
                            scales.text(run.start().assessment().finding(found.requirement())),
                            scales.text(found),
                            scales.margin(found),
                            verdict.word()),
                    verdict));
        }
        return new TextTable("Table", List.of("", "Start", "Best", "Margin", "Result"), lines);
    }

    /** The margins of the best design so far. */
    private static Plot progress(Optimisation run, Requirements requirements) {
        List<Optimisation.Trial> leaders = run.leaders();
        Samples x = Samples.of(leaders.size(), i -> i + 1);
        List<Trace> traces = new ArrayList<>();
        for (Requirement requirement : requirements.all()) {
            Criterion criterion = requirement.criterion();
            if (!criterion.isSize() && (criterion != Criterion.SENSE || traces.isEmpty())) {
                String label = RequirementReport.label(requirement, requirements);
                traces.add(new Trace(
                        label,
                        Scales.look(traces.size(), label),
                        x,
                        Samples.of(
                                x.size(),
                                i -> leaders.get(i)
                                        .assessment()
                                        .finding(requirement)
                                        .margin())));
            }
        }
        if (traces.isEmpty()) {
            return new MessagePlot("Only sizes are required.");
        }
        AxisRange margins = Scales.around(DoubleStream.concat(
                DoubleStream.of(0, 1),
                traces.stream().flatMapToDouble(trace -> trace.y().finite()).map(y -> Math.max(DEEPEST, y))));
        return new XyPlot(
                new Caption(run.start().design().name() + ": Margins of the best design so far", List.of(), false),
                Axis.plain("Trial", "", 0, new AxisRange(0, Math.max(10, x.size()))),
                Axis.plain("Margin", "dB", 2, margins),
                traces,
                List.of(),
                List.of(),
                List.of(0.0),
                List.of());
    }
}
