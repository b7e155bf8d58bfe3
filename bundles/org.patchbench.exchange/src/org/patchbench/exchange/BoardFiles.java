package org.patchbench.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.board.StackUp;
import org.patchbench.exchange.cad.Dxf;
import org.patchbench.exchange.cad.Gerber;
import org.patchbench.exchange.cad.KicadBoard;
import org.patchbench.exchange.cad.KicadFootprint;
import org.patchbench.exchange.cad.KicadProject;
import org.patchbench.exchange.cad.Svg;
import org.patchbench.exchange.text.Text;

/** Names the files of a checked board. A further board's go beside the first's, or in a folder of their own. */
final class BoardFiles {
    static final String KICAD_RULES = ".kicad_pro";

    /** Fixed, so that the same board gives the same archive. */
    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

    private final Fabrication fabrication;
    private final Rules rules;
    private final Path output;
    private final List<Path> folders = new ArrayList<>();
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    BoardFiles(Design design, Rules rules, Path output) {
        fabrication = Fabrication.of(design, rules);
        this.rules = rules;
        this.output = output;
    }

    Export as(ExportFormat format) {
        requireSound(fabrication);
        for (Pcb board : fabrication.boards()) {
            String name = name(fabrication, board);
            switch (format) {
                case GERBER -> gerber(name, board);
                case KICAD -> footprint(name, board);
                case KICAD_BOARD -> kicad(name, board);
                case DXF -> put(board, Dxf.of(board));
                case BOARD_SVG -> put(board, Svg.of(name, board));
                case ASSEMBLY,
                        CUT_PARTS,
                        PARTS,
                        SECTION,
                        TOUCHSTONE,
                        PATTERN_CSV,
                        MSI,
                        FFS,
                        FFD,
                        EMBEDDED_CSV,
                        EMBEDDED_FFS,
                        EMBEDDED_FFD,
                        OPENEMS,
                        REPORT -> throw new IllegalArgumentException(format.id());
            }
        }
        return new Export(
                List.copyOf(folders),
                Collections.unmodifiableMap(files),
                Stream.concat(
                                fabrication.problems().stream().map(Problem::message),
                                format == ExportFormat.GERBER ? strangers() : Stream.empty())
                        .toList(),
                fabrication.notes());
    }

    static void requireSound(Fabrication fabrication) {
        List<Problem> errors = fabrication.errors();
        if (!errors.isEmpty()) {
            throw new ExportException(errors.getFirst().message()
                    + (errors.size() > 1 ? " (The first of " + errors.size() + " errors.)" : ""));
        }
    }

    static String name(Fabrication fabrication, Pcb board) {
        return fabrication.name() + (board.part().isEmpty() ? "" : " " + board.part());
    }

    /** The Gerber and drill files of a board and its stack-up, by their names. */
    static Map<String, byte[]> layers(Fabrication fabrication, Pcb board) {
        String name = name(fabrication, board);
        Map<String, String> layers = new LinkedHashMap<>(new Gerber(name, board).files());
        layers.put("stack-up.txt", StackUp.note(fabrication, board));
        Map<String, byte[]> named = new LinkedHashMap<>();
        layers.forEach(
                (end, text) -> named.put(Text.fileName(name) + "-" + end, text.getBytes(StandardCharsets.US_ASCII)));
        return named;
    }

    static boolean isZip(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** A folder that is sent with the layers of two boards may be made as either. */
    private Stream<String> strangers() {
        return Stream.concat(Stream.of(output), folders.stream())
                .distinct()
                .flatMap(BoardFiles::listing)
                .filter(file -> file.toString().endsWith(".gtl") && !files.containsKey(file))
                .map(file -> "The folder also holds the layers of another board, such as " + file
                        + ". Remove them before you order.");
    }

    static Stream<Path> listing(Path folder) {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .sorted()
                .map(folder::resolve);
    }

    private void footprint(String name, Pcb board) {
        if (!board.holes().stream().allMatch(board::isThrough)) {
            throw new ExportException("A KiCad footprint cannot hold blind or buried vias. Export a KiCad board.");
        }
        put(board, KicadFootprint.of(name, board));
    }

    private void gerber(String name, Pcb board) {
        Map<String, byte[]> named = layers(fabrication, board);
        if (isZip(output)) {
            files.put(path(board), zip(named));
        } else {
            Path folder = output.resolve(board.part());
            folders.add(folder);
            named.forEach((file, content) -> files.put(folder.resolve(file), content));
            listing(folder)
                    .filter(file ->
                            String.valueOf(file.getFileName()).matches(Text.fileName(name) + "-" + Gerber.OPTIONAL))
                    .forEach(stale -> files.putIfAbsent(stale, new byte[0]));
        }
    }

    /** KiCad finds the rules by the board's name. */
    private void kicad(String name, Pcb board) {
        put(board, KicadBoard.of(name, board));
        String file = String.valueOf(path(board).getFileName());
        if (file.endsWith(".kicad_pcb")) {
            files.put(
                    output.resolveSibling(file.replaceFirst("\\.kicad_pcb$", KICAD_RULES)),
                    KicadProject.of(board, rules).getBytes(StandardCharsets.UTF_8));
        }
    }

    private void put(Pcb board, String text) {
        files.put(path(board), text.getBytes(StandardCharsets.UTF_8));
    }

    private Path path(Pcb board) {
        return board.equals(fabrication.boards().getFirst()) ? output : beside(output, board.part());
    }

    /** With a word before its ending. */
    static Path beside(Path file, String word) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", "-" + word + "$1"));
    }

    static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (file.getValue().length > 0) {
                    ZipEntry entry = new ZipEntry(file.getKey());
                    entry.setTimeLocal(ZIP_TIME);
                    zip.putNextEntry(entry);
                    zip.write(file.getValue());
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
