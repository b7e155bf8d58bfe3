package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.exchange.Export;
import org.patchbench.exchange.ExportException;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.board.Rules;
import org.patchbench.model.io.Safekeeping;
import org.patchbench.model.project.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a board, a whole assembly, data for other programs, a report or a plot.",
        sortOptions = false,
        sortSynopsis = false)
final class ExportCommand implements Runnable {

    @Spec
    private CommandSpec command;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description =
                    "${COMPLETION-CANDIDATES}. The last three write a plot. By default, the ending of PATH tells.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description = "The file to write; for gerber, assembly and embedded patterns, a folder or a .zip.")
    private Path output;

    @Option(
            names = "--frequency",
            paramLabel = "FREQUENCY",
            description =
                    "Of patterns and currents: exported, plotted or in a report. By default the operating frequency.")
    private @Nullable String frequency;

    @Option(
            names = OutputFiles.FORCE,
            description =
                    "Keeps no copy of a file that is replaced, and lets another program's Touchstone be replaced.")
    private boolean force;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private BoardOptions board;

    @Mixin
    private PlotOptions plot;

    /** The names of the formats. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Arrays.stream(ExportFormat.values()).map(ExportFormat::id), PlotBytes.FORMATS.stream())
                    .iterator();
        }
    }

    @Override
    public void run() {
        OutputFiles.spareProject(output);
        if (!force) {
            OutputFiles.spareMeasurement(output);
        }
        String id = chosenFormat();
        try {
            if (PlotBytes.FORMATS.contains(id)) {
                writePlot(id);
            } else {
                write(Arrays.stream(ExportFormat.values())
                        .filter(one -> one.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Failure.badInput("--format: \"" + format + "\" is not one of "
                                + String.join(", ", new Formats()) + ".")));
            }
        } catch (ExportException e) {
            throw Failure.badInput(output + ": Not written. " + e.getMessage(), e);
        } catch (IOException e) {
            throw Failure.writing(output, e);
        }
    }

    private void write(ExportFormat chosen) throws IOException {
        boolean report = chosen == ExportFormat.REPORT;
        refuse(optionsOf("plot"), chosen.id());
        refuse(chosen.isBoard() || report ? List.of() : optionsOf("board"), chosen.id());
        refuse(chosen.isPattern() || report ? List.of() : List.of(command.findOption("--frequency")), chosen.id());
        FieldFrequency hertz = fieldFrequency();
        PrintWriter err = command.commandLine().getErr();
        Rules rules = board.rules();
        ProjectInput input = analysis.input();
        Subject antenna = input.one(analysis.antenna());
        Export export = Export.of(
                        chosen,
                        new Exported(input, antenna, analysis.solver(), chosen, hertz, err).subject(),
                        rules,
                        output)
                .sparingSettings(Safekeeping::holdsWork);
        export.write((file, content) -> OutputFiles.write(command.commandLine(), file, content));
        List<String> placed = input.warnings(List.of(antenna));
        Stream.concat(
                        placed.stream(),
                        export.warnings().stream()
                                .filter(warning -> placed.stream().noneMatch(it -> it.endsWith(warning))))
                .forEach(warning -> Messages.warn(err, warning));
        PrintWriter out = command.commandLine().getOut();
        export.paths().forEach(path -> out.println("Wrote " + path));
        export.notes().forEach(out::println);
    }

    private void writePlot(String id) {
        refuse(optionsOf("board"), id);
        PlotExport export =
                plot.build(analysis, fieldFrequency(), command.commandLine().getErr());
        OutputFiles.write(command.commandLine(), output, PlotBytes.of(export, id, plot.pixelRatio(), output));
    }

    private FieldFrequency fieldFrequency() {
        return frequency == null
                ? FieldFrequency.OPERATING
                : new FieldFrequency(OptionalDouble.of(Converters.frequency("--frequency", frequency)));
    }

    private List<OptionSpec> optionsOf(String mixin) {
        return Objects.requireNonNull(command.mixins().get(mixin)).options();
    }

    private void refuse(List<OptionSpec> options, String id) {
        for (OptionSpec option : options) {
            if (command.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
                throw Failure.badInput(option.longestName() + " does not apply to the format " + id + ".");
            }
        }
    }

    private String chosenFormat() {
        return Optional.ofNullable(format)
                .map(text -> text.toLowerCase(Locale.ROOT))
                .or(() -> Optional.of(OutputFiles.ending(output)).filter(PlotBytes.FORMATS::contains))
                .or(() -> ExportFormat.ofFile(output.toString()).map(ExportFormat::id))
                .orElseThrow(() -> Failure.badInput(output + ": The ending names no format. Give --format."));
    }
}
