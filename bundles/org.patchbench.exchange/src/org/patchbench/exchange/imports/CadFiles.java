package org.patchbench.exchange.imports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.artwork.Wording;
import org.patchbench.exchange.dxf.DxfReader;
import org.patchbench.exchange.gerber.GerberSet;
import org.patchbench.exchange.kicad.KicadReader;

/** The files of one board, read but not yet made into a layout. */
public final class CadFiles {
    /** A layer of a file, with the role that it seems to have. */
    public record Layer(String name, Role role) {}

    private final String path;
    private final Artwork artwork;
    private final boolean drawing;

    private CadFiles(String path, Artwork artwork, boolean drawing) {
        this.path = path;
        this.artwork = artwork;
        this.drawing = drawing;
    }

    /**
     * @param paths files, folders or zip archives; at least one
     * @param unit of a DXF drawing, in metres; it replaces the drawing's own
     * @throws UnreadableBoardException if a file is damaged or past a limit
     */
    public static CadFiles read(List<Path> paths, OptionalDouble unit) throws IOException {
        Sources sources = new Sources();
        for (Path one : paths.stream().distinct().toList()) {
            sources.add(one, paths.size() == 1);
        }
        return of(paths.getFirst().toString(), sources, unit);
    }

    /** @param files their contents by their names; at least one */
    public static CadFiles read(SequencedMap<String, byte[]> files) throws IOException {
        Sources sources = new Sources();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            sources.add(file.getKey(), new ByteArrayInputStream(file.getValue()));
        }
        return of(files.firstEntry().getKey(), sources, OptionalDouble.empty());
    }

    /** Whether it is a folder, or by its name or its content a file of a board. */
    public static boolean isOne(Path path) {
        return Files.isDirectory(path)
                || CadFormat.isNamedLikeOne(path.toString())
                || format(path).isPresent()
                        && !new SourceFile("", head(path)).head().stripLeading().startsWith("<");
    }

    /** One Gerber or drill file stands for all those beside it whose names start alike; any other for itself. */
    public static List<Path> withItsSet(Path file) {
        Set<CadFormat> kinds = Set.of(CadFormat.GERBER, CadFormat.DRILL, CadFormat.STACK);
        String start = String.valueOf(file.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceFirst("(?i)([-_. ]?(top|bottom|bot|[fb][._]cu|copper|edge.cuts|outline|n?pth|plated))+$", "");
        String[] names = file.toAbsolutePath().resolveSibling(".").toFile().list();
        if (names == null || format(file).filter(kinds::contains).isEmpty()) {
            return List.of(file);
        }
        return Stream.of(names)
                .sorted()
                .filter(name -> name.startsWith(start))
                .map(file::resolveSibling)
                .filter(it -> format(it).filter(kinds::contains).isPresent())
                .toList();
    }

    public String name() {
        return artwork.name();
    }

    public List<Layer> layers() {
        return artwork.plots().stream()
                .map(plot -> new Layer(plot.name(), plot.role()))
                .toList();
    }

    /** Whether it is DXF, whose unit can be given. */
    public boolean isDrawing() {
        return drawing;
    }

    /** @throws UnreadableBoardException if the choices leave no copper, or it is past a limit */
    public Imported layout(Choices choices) throws UnreadableBoardException {
        try {
            return Importer.run(artwork, choices);
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(path, 0, refusal);
        }
    }

    private static Optional<CadFormat> format(Path file) {
        return CadFormat.of(head(file));
    }

    /** Empty if it cannot be read. */
    private static byte[] head(Path file) {
        try (InputStream stream =
                Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return stream.readNBytes(SourceFile.HEAD);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** Of several kinds, the one that says most about the board is read. */
    private static CadFiles of(String path, Sources sources, OptionalDouble unit) throws IOException {
        CadFormat format = Stream.of(CadFormat.KICAD_BOARD, CadFormat.GERBER, CadFormat.DXF, CadFormat.KICAD_FOOTPRINT)
                .filter(sources.found::containsKey)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                                sources.found.isEmpty()
                                        ? "There is no KiCad, Gerber or DXF file"
                                                + (sources.others.isEmpty()
                                                        ? "."
                                                        : " among " + Wording.list(sources.others) + ".")
                                        : "There is no copper: a drill or job file needs the Gerber layers with it.")
                        .in(path, 0));
        List<SourceFile> files = sources.of(format);
        if (files.size() > 1 && (format == CadFormat.KICAD_BOARD || format == CadFormat.KICAD_FOOTPRINT)) {
            throw new Refusal("There are " + files.size() + " KiCad files: "
                            + Wording.list(files.stream().map(SourceFile::name).toList()) + ". Import one at a time.")
                    .in(path, 0);
        }
        Artwork read = switch (format) {
            case GERBER -> GerberSet.read(files, sources.of(CadFormat.DRILL), sources.of(CadFormat.STACK));
            case DXF ->
                DxfReader.read(files, unit.stream().map(metres -> 1e3 * metres).findFirst());
            default -> KicadReader.read(files.getFirst());
        };
        List<String> unread = Stream.concat(
                        sources.found.entrySet().stream()
                                .filter(kind -> kind.getKey() != format
                                        && (format != CadFormat.GERBER
                                                || kind.getKey() != CadFormat.DRILL
                                                        && kind.getKey() != CadFormat.STACK))
                                .flatMap(kind -> kind.getValue().stream().map(SourceFile::name)),
                        sources.others.stream())
                .toList();
        List<String> notes = new ArrayList<>(read.notes());
        if (!unread.isEmpty()) {
            notes.addFirst("The board is taken from "
                    + (format == CadFormat.GERBER
                            ? "the Gerber files"
                            : Wording.list(files.stream().map(SourceFile::name).toList()))
                    + ". Not read: " + Wording.list(unread) + ".");
        }
        return new CadFiles(
                path,
                new Artwork(read.name(), read.plots(), read.buildup(), read.connectors(), notes),
                format == CadFormat.DXF);
    }
}
