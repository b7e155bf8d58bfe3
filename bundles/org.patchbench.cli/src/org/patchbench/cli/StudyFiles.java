package org.patchbench.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.study.StudyReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The plots and the table of numbers that a study is asked to write. */
final class StudyFiles {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--csv", paramLabel = "PATH", description = "Writes every point, trial or board, in SI units.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            arity = "2",
            paramLabel = "NAME PATH",
            hideParamSyntax = true,
            description = "Writes a plot; PATH ends in .svg, .png or .csv. May be repeated.")
    private List<String> plots = new ArrayList<>();

    boolean isAsked() {
        return csv != null || !plots.isEmpty();
    }

    void check(List<String> names) {
        Stream.ofNullable(csv).forEach(StudyFiles::checkExport);
        for (int i = 0; i < plots.size(); i += 2) {
            if (!names.contains(plots.get(i).toLowerCase(Locale.ROOT))) {
                throw unknown(plots.get(i), names);
            }
            Path path = Path.of(plots.get(i + 1));
            if (!PlotBytes.FORMATS.contains(OutputFiles.ending(path))) {
                throw Failure.badInput("--plot: " + path + " must end in .svg, .png or .csv.");
            }
            checkExport(path);
        }
    }

    void write(StudyReport report, Supplier<List<? extends List<?>>> numbers) {
        if (csv != null) {
            OutputFiles.write(
                    command.commandLine(), csv, PlotCsv.of(numbers.get()).getBytes(StandardCharsets.UTF_8));
        }
        for (int i = 0; i < plots.size(); i += 2) {
            String name = plots.get(i);
            Path path = Path.of(plots.get(i + 1));
            Plot plot = report.plots().stream()
                    .filter(it -> it.id().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> unknown(
                            name,
                            report.plots().stream().map(StudyReport.Picture::id).toList()))
                    .plot();
            PlotExport export = new PlotExport(plot, PlotExport.DEFAULT_WIDTH, PlotExport.DEFAULT_HEIGHT);
            OutputFiles.write(
                    command.commandLine(),
                    path,
                    PlotBytes.of(export, OutputFiles.ending(path), PlotExport.PIXEL_RATIO, path));
        }
    }

    private static void checkExport(Path path) {
        OutputFiles.spareProject(path);
        OutputFiles.requireFolder(path);
    }

    private static Failure unknown(String name, List<String> names) {
        return Failure.badInput("--plot: \"" + name + "\" is not one of " + String.join(", ", names) + ".");
    }
}
