package org.patchbench.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.data.OpenEms;
import org.patchbench.exchange.data.Patterns;
import org.patchbench.exchange.report.Dossier;
import org.patchbench.exchange.report.Report;

/**
 * The files of one export, made but not yet written.
 *
 * @param folders to be made first
 * @param files in order; one without content is left over from an earlier export, if it exists, and must go
 * @param warnings whole sentences
 * @param notes whole sentences on what was added to the design to make a board of it
 */
public record Export(List<Path> folders, Map<Path, byte[]> files, List<String> warnings, List<String> notes) {
    /** The longest step of a sweep, in half-power widths, at which straight lines between samples miss S11 by under 0.02. */
    private static final double COARSEST = 0.25;

    /** Puts content in a file, or removes the file if there is none. */
    @FunctionalInterface
    public interface Sink {
        void write(Path file, byte[] content) throws IOException;
    }

    /**
     * @param output a file; for Gerber, the assembly and the embedded patterns a folder, unless it ends in .zip
     * @throws ExportException if the board fails a check, or the name does not suit the content
     */
    public static Export of(ExportFormat format, ExportSource subject, Rules rules, Path output) {
        Export export = bare(format, subject, rules, output);
        List<String> warnings = Stream.concat(
                        export.warnings.stream(),
                        leftOut(format, subject.design().setup().drive()).stream())
                .toList();
        return new Export(export.folders, export.files, warnings, export.notes);
    }

    /** The figures hold with the drive, which is no part of the copper. */
    private static Optional<String> leftOut(ExportFormat format, Drive drive) {
        return format == ExportFormat.OPENEMS && !drive.equals(Drive.FIRST_PORT)
                ? Optional.of(
                        "The script leaves the drive out: it feeds port 1, and ends any others in the reference impedance.")
                : Optional.empty();
    }

    private static Export bare(ExportFormat format, ExportSource subject, Rules rules, Path output) {
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".patchbench")) {
            throw new ExportException("An export must not take the place of a project.");
        }
        if (format.isAssembly()) {
            return new AssemblyFiles(Fabrication.ofAssembly(subject.design(), rules), output).as(format);
        }
        if (format.isBoard()) {
            boolean wholeBoard = format == ExportFormat.KICAD && name.endsWith(".kicad_pcb");
            return new BoardFiles(subject.design(), rules, output).as(wholeBoard ? ExportFormat.KICAD_BOARD : format);
        }
        if (format == ExportFormat.OPENEMS && subject.design().sweep().isPresent()) {
            return single(
                    output,
                    OpenEms.of(subject.design(), subject.design().sweep().get()),
                    List.of());
        }
        if (format == ExportFormat.TOUCHSTONE) {
            MatrixFile file = MatrixFile.named(name, subject.design());
            Result result = subject.results().get().plots().first();
            return single(
                    output,
                    file.text(result),
                    Stream.concat(warningsOf(result).stream(), file.warning(result).stream())
                            .toList());
        }
        if (format.isEmbedded()) {
            PortFiles.requireFew(subject.design().layout().ports().size());
            Result result = subject.results().get().plots().first();
            return new PortFiles(format, output).of(result, warningsOf(result), subject.progress());
        }
        Dossier dossier = subject.results().get();
        return single(
                output,
                text(format, subject, rules, dossier),
                warningsOf(dossier.plots().first()));
    }

    private static List<String> warningsOf(Result result) {
        return result.warnings().stream().map(Problem::message).toList();
    }

    /** Without the KiCad settings that would replace a user's own, since only the board was asked for. */
    public Export sparingSettings(Predicate<Path> holdsWork) {
        Map<Path, byte[]> wanted = new LinkedHashMap<>(files);
        List<String> said = new ArrayList<>(warnings);
        for (Path file : files.keySet()) {
            boolean asked = file.equals(paths().getFirst());
            if (!asked && file.toString().endsWith(BoardFiles.KICAD_RULES) && holdsWork.test(file)) {
                wanted.remove(file);
                said.add(file + " is left as it is. If KiCad reports copper at the board's edge, set that clearance"
                        + " to 0 in Board Setup.");
            }
        }
        return new Export(folders, Collections.unmodifiableMap(wanted), List.copyOf(said), notes);
    }

    /** Those that will be there afterwards. */
    public List<Path> paths() {
        return files.entrySet().stream()
                .filter(file -> file.getValue().length > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** @throws ExportException if a file stands where a folder must go */
    public void write(Sink sink) throws IOException {
        for (Path folder : folders) {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new ExportException("It is a file, and this format fills a folder or a .zip.");
            }
            Files.createDirectories(folder);
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            if (file.getValue().length > 0 || Files.exists(file.getKey())) {
                sink.write(file.getKey(), file.getValue());
            }
        }
    }

    private static String text(ExportFormat format, ExportSource subject, Rules rules, Dossier dossier) {
        Result result = dossier.plots().first();
        Network network = result.network();
        Patterns patterns = new Patterns(subject.design().name(), result.fields());
        return switch (format) {
            case PATTERN_CSV -> patterns.csv(accepted(result));
            case MSI -> patterns.msi();
            case FFS -> patterns.ffs(accepted(result));
            case FFD -> patterns.ffd(accepted(result));
            case OPENEMS ->
                OpenEms.of(
                        subject.design(),
                        new FrequencyGrid(network.frequency(0), network.frequency(network.size() - 1), network.size()));
            case REPORT -> Report.of(Fabrication.ofAssembly(subject.design(), rules), dossier);
            case GERBER,
                    KICAD,
                    KICAD_BOARD,
                    DXF,
                    BOARD_SVG,
                    ASSEMBLY,
                    CUT_PARTS,
                    PARTS,
                    SECTION,
                    TOUCHSTONE,
                    EMBEDDED_CSV,
                    EMBEDDED_FFS,
                    EMBEDDED_FFD -> throw new IllegalArgumentException(format.id());
        };
    }

    /** The share of the incident power that the port takes at the pattern's frequency. */
    private static double accepted(Result result) {
        double frequency = result.fields().frequency();
        if (frequency == result.operating().frequency()) {
            return result.operating().accepted();
        }
        Complex reflection = Readings.reflection(result.network(), frequency);
        if (!reflection.isFinite()) {
            throw new ExportException("The pattern is for " + Numbers.frequency(frequency)
                    + ", outside the sweep, so its mismatch is unknown. Widen the sweep.");
        }
        double step = result.network().frequency(1) - result.network().frequency(0);
        if (step * result.resonance().q() > COARSEST * frequency) {
            throw new ExportException("The sweep is too coarse to give the mismatch at " + Numbers.frequency(frequency)
                    + ", which the pattern's fields count. Give it more points or a narrower span.");
        }
        return Readings.accepted(reflection);
    }

    private static Export single(Path output, String text, List<String> warnings) {
        return new Export(List.of(), Map.of(output, text.getBytes(StandardCharsets.UTF_8)), warnings, List.of());
    }
}
