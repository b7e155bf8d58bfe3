package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.CutOverlay;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.study.PatternReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.exchange.text.Text;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.measure.MeasuredPatterns;
import org.patchbench.model.project.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "pattern",
        description = "Lays a measured radiation pattern over the predicted cuts.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nPlots: cuts, polar.%n-o keeps the pattern in the project, for its plots and its report.")
final class PatternCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private AnalysisOptions project;

    @Parameters(index = "1", paramLabel = "PATTERN", description = "MSI Planet, or a table of angles and levels in dB.")
    private Path path;

    @Option(
            names = "--plane",
            paramLabel = "NAME",
            description = "Of a table whose headings do not say: e, h, xz or yz.")
    private MeasuredCut.@Nullable Plane plane;

    @Option(
            names = "--column",
            paramLabel = "HEADING",
            description = "The one column of levels to read, by its heading or its number.")
    private @Nullable String column;

    @Option(
            names = "--boresight",
            paramLabel = "DEGREES",
            description = "The table's angle at which the antenna faces along +z; 0 by default.")
    private double boresight;

    @Option(
            names = "--frequency",
            paramLabel = "FREQUENCY",
            description = "At which it was measured, if the file does not say.")
    private @Nullable String frequency;

    @Option(names = "--relative", description = "Puts its peak on the predicted one, even if the file gives gains.")
    private boolean relative;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private StudyFiles files;

    @Override
    public void run() {
        if (!(Math.abs(boresight) <= 360)) {
            throw Failure.badInput("--boresight is " + boresight + "; it must be from -360 to 360.");
        }
        ProjectInput input = project.input();
        output.check(input, path);
        files.check(List.of(PlotKind.CUTS.id(), PlotKind.POLAR.id()));
        Subject antenna = input.one(project.antenna());
        PatternFile file = read();
        MeasuredPattern read = new MeasuredPattern(
                MeasuredBoards.nameFor(path),
                frequency == null
                        ? file.pattern().frequency()
                        : OptionalDouble.of(Converters.frequency("--frequency", frequency)),
                relative || file.pattern().relative(),
                file.pattern().cuts());
        MeasuredPattern pattern = read.facing(boresight);
        PrintWriter err = command.commandLine().getErr();
        file.notices().forEach(notice -> Messages.warn(err, path + ": " + notice));
        PlotInput plots = PlotInput.of(new Plotted(
                                input,
                                List.of(antenna),
                                project.solver(),
                                false,
                                Optional.of(new FieldFrequency(pattern.frequency())),
                                err)
                        .input()
                        .sources())
                .withPatterns(List.of(pattern));
        StudyReport report = PatternReport.of(plots);
        List<CutOverlay> cuts = CutOverlay.of(pattern, plots.first());
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            Json.print(json(plots.first(), pattern, cuts, report), out);
        } else {
            out.println(Text.oneLine(antenna.getName()) + " (" + plots.first().solver() + " solver)");
            file.summary().forEach(line -> out.println("  " + line));
            report.toText().forEach(out::println);
        }
        files.write(report, () -> numbers(cuts));
        antenna.getPatterns().add(MeasuredPatterns.create(read, boresight, antenna));
        output.write(input);
    }

    private PatternFile read() {
        try {
            return PatternFile.read(
                    path, new PatternFile.Options(Optional.ofNullable(plane), Optional.ofNullable(column)));
        } catch (UnreadableException e) {
            String advice = e.remedy() == UnreadableException.Remedy.PLANE
                    ? " Give --plane."
                    : e.traces().isEmpty() ? "" : " Choose one with --column.";
            throw Failure.badInput(e.getMessage() + advice, e);
        } catch (IOException e) {
            throw Failure.reading(path.toString(), e);
        }
    }

    private static List<List<?>> numbers(List<CutOverlay> cuts) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("plane", "cross", "theta_deg", "measured_dbi", "predicted_dbi"));
        cuts.forEach(it -> IntStream.range(0, it.degrees().size())
                .forEach(i -> rows.add(List.of(
                        Converters.word(it.cut().plane()),
                        it.cut().cross(),
                        it.degrees().get(i),
                        it.measured().get(i),
                        it.predicted().get(i)))));
        return rows;
    }

    private static JsonObject json(Result result, MeasuredPattern pattern, List<CutOverlay> cuts, StudyReport report) {
        JsonObject json = new JsonObject();
        json.addProperty("name", result.design().name());
        json.addProperty("solver", result.solver());
        Json.put(json, "frequency_hz", result.fields().frequency());
        json.addProperty("relative", pattern.relative());
        json.add("cuts", Json.array(cuts.stream().map(it -> {
            JsonObject cut = new JsonObject();
            cut.addProperty("plane", Converters.word(it.cut().plane()));
            cut.addProperty("cross", it.cut().cross());
            cut.addProperty("points", it.degrees().size());
            Json.put(cut, "peak_deg", it.cut().peak().degrees());
            Json.put(cut, "peak_dbi", CutOverlay.peak(Stream.of(it.measured())));
            Json.put(cut, "predicted_peak_dbi", CutOverlay.peak(Stream.of(it.predicted())));
            if (!it.cut().cross()) {
                Json.put(cut, "beamwidth_deg", it.beamwidth(it.measured()));
                Json.put(cut, "predicted_beamwidth_deg", it.beamwidth(it.predicted()));
                Json.put(cut, "difference_db", it.difference());
            }
            return cut;
        })));
        json.add("warnings", Json.texts(report.warnings()));
        return json;
    }
}
