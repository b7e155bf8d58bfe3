package org.patchbench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.model.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a plot as a picture or a table.",
        sortOptions = false,
        sortSynopsis = false)
final class ExportCommand implements Runnable {
    enum Format {
        SVG,
        PNG,
        CSV
    }

    @Spec
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "NAME", description = "svg, png or csv; by default, the ending of PATH.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description = "The file to write.")
    private Path output;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private PlotOptions plot;

    @Override
    public void run() {
        if (hasEnding("patchbench")) {
            throw Failure.badInput(output + ": Not written. An export must not take the place of a project.");
        }
        byte[] content = switch (chosenFormat()) {
            case SVG -> plot().toSvg().getBytes(StandardCharsets.UTF_8);
            case PNG -> png(plot());
            case CSV -> PlotCsv.of(plot().plot()).getBytes(StandardCharsets.UTF_8);
        };
        try {
            AtomicFile.write(output, content);
        } catch (IOException e) {
            throw Failure.writing(output, e);
        }
    }

    private PlotExport plot() {
        return plot.build(analysis, command.commandLine().getErr());
    }

    private Format chosenFormat() {
        return Optional.ofNullable(format)
                .or(() -> Arrays.stream(Format.values())
                        .filter(one -> hasEnding(Converters.word(one)))
                        .findFirst())
                .orElseThrow(() -> Failure.badInput(output + ": The ending names no format. Give --format."));
    }

    private boolean hasEnding(String ending) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
    }

    private byte[] png(PlotExport export) {
        // Java 2D would otherwise connect to any display that the environment names.
        System.setProperty("java.awt.headless", "true");
        try {
            return export.toPng(plot.pixelRatio());
        } catch (IOException e) {
            throw Failure.of(output + ": Not written. " + e.getMessage(), e);
        }
    }
}
