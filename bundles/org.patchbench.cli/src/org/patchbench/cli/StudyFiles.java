package org.patchbench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
import org.patchbench.model.io.AtomicFile;
import picocli.CommandLine.Option;

/** The plots and the table of numbers that a study is asked to write. */
final class StudyFiles {
    @Option(names = "--csv", paramLabel = "PATH", description = "Writes every point, trial or board, in SI units.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            arity = "2",
            paramLabel = "NAME PATH",
            hideParamSyntax = true,
            description = "Writes a plot; PATH ends in .svg, .png or .csv. May be repeated.")
    private List<String> plots = new ArrayList<>();

    void check(List<String> names) {
        Stream.ofNullable(csv).forEach(StudyFiles::checkExport);
        for (int i = 0; i < plots.size(); i += 2) {
            if (!names.contains(plots.get(i).toLowerCase(Locale.ROOT))) {
                throw unknown(plots.get(i), names);
            }
            if (!plots.get(i + 1).matches("(?is).*\\.(svg|png|csv)")) {
                throw Failure.badInput("--plot: " + plots.get(i + 1) + " must end in .svg, .png or .csv.");
            }
            checkExport(Path.of(plots.get(i + 1)));
        }
    }

    void write(StudyReport report, Supplier<List<? extends List<?>>> numbers) {
        if (csv != null) {
            write(csv, PlotCsv.of(numbers.get()).getBytes(StandardCharsets.UTF_8));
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
            String ending = plots.get(i + 1).replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
            write(path, PlotBytes.of(export, ending, PlotExport.PIXEL_RATIO, path));
        }
    }

    static void checkFolder(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(path)) {
            throw Failure.writing(path, new IOException("It is a folder."));
        }
    }

    static void write(Path path, byte[] content) {
        try {
            AtomicFile.write(path, content);
        } catch (IOException e) {
            throw Failure.writing(path, e);
        }
    }

    private static void checkExport(Path path) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(".patchbench")) {
            throw Failure.badInput(path + ": Not written. An export must not take the place of a project.");
        }
        checkFolder(path);
    }

    private static Failure unknown(String name, List<String> names) {
        return Failure.badInput("--plot: \"" + name + "\" is not one of " + String.join(", ", names) + ".");
    }
}
