package org.patchbench.exchange.imports;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;

/** Gathers the files of a board from files, folders and zip archives. Nothing is unpacked to the disk. */
final class Sources {
    static final int MAX_BYTES = 64 << 20;

    private static final int MAX_FILES = 2000;
    private static final int MAX_FOLDER_DEPTH = 4;

    /** What operating systems and KiCad keep beside the work. */
    private static final Pattern LITTER =
            Pattern.compile("(?i)(.*/)?(\\.|__MACOSX|_autosave|[^/]*-backups/|[^/]*[-.]bak$).*");

    final Map<CadFormat, List<SourceFile>> found = new TreeMap<>();

    /** The names of files that are of no kind that can be read. */
    final List<String> others = new ArrayList<>();

    private int files;
    private int bytes;

    /** @param alone whether no other path is given; among several, a licence or a note is passed over */
    void add(Path path, boolean alone) throws IOException {
        if (Files.isDirectory(path)) {
            folder(path);
            return;
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new Refusal("This is not a regular file.").in(path.toString(), 0);
        }
        byte[] start;
        try (InputStream stream = Files.newInputStream(path)) {
            start = stream.readNBytes(4);
        }
        String sign = new String(start, StandardCharsets.ISO_8859_1);
        if (sign.startsWith("PK") || path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            zip(path);
        } else if (!file(path) && (alone || CadFormat.isNamedLikeOne(path.toString()))) {
            throw new Refusal(
                            sign.startsWith("AC10")
                                    ? "This is a DWG drawing. Save it as DXF."
                                    : sign.isEmpty()
                                            ? "The file is empty."
                                            : "This is not a KiCad, Gerber, drill or DXF file.")
                    .in(path.toString(), 0);
        }
    }

    /** Whether it is of a kind that can be read. */
    boolean add(String name, InputStream stream) throws IOException {
        byte[] head = stream.readNBytes(SourceFile.HEAD);
        Optional<CadFormat> format = CadFormat.of(head);
        if (format.isEmpty()) {
            others.add(new SourceFile(name, head).name());
            return false;
        }
        byte[] rest = stream.readNBytes(Math.max(0, MAX_BYTES - bytes - head.length + 1));
        bytes += head.length + rest.length;
        if (bytes > MAX_BYTES) {
            throw new Refusal("With this the board's files hold more than " + (MAX_BYTES >> 20)
                            + " MB, which is the limit.")
                    .in(name, 0);
        }
        found.computeIfAbsent(format.get(), key -> new ArrayList<>())
                .add(new SourceFile(
                        name,
                        ByteBuffer.allocate(head.length + rest.length)
                                .put(head)
                                .put(rest)
                                .array()));
        return true;
    }

    List<SourceFile> of(CadFormat format) {
        return found.getOrDefault(format, List.of());
    }

    private boolean file(Path path) throws IOException {
        try (InputStream stream = Files.newInputStream(path)) {
            return add(path.toString(), stream);
        }
    }

    private void folder(Path folder) throws IOException {
        List<Path> all;
        try (Stream<Path> walk = Files.walk(folder.resolve("."), MAX_FOLDER_DEPTH)) {
            all = walk.filter(Files::isRegularFile)
                    .map(Path::normalize)
                    .filter(path -> !LITTER.matcher(folder.normalize()
                                    .relativize(path)
                                    .toString()
                                    .replace('\\', '/'))
                            .matches())
                    .limit(MAX_FILES + 1)
                    .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (UncheckedIOException unreadable) {
            throw new IOException(Objects.requireNonNull(unreadable.getCause()).getMessage(), unreadable);
        }
        count(folder, all.size());
        for (Path path : all) {
            file(path);
        }
    }

    private void zip(Path path) throws IOException {
        // Names that are not marked as UTF-8 are in some code page, and any byte is a character of this one.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            count(path, zip.size());
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !LITTER.matcher(entry.getName().replaceFirst("^\\./", ""))
                                    .matches())
                    .sorted(Comparator.comparingInt(
                                    (ZipEntry entry) -> entry.getName().split("/").length)
                            .thenComparing(ZipEntry::getName))
                    .toList();
            for (ZipEntry entry : entries) {
                try (InputStream stream = zip.getInputStream(entry)) {
                    add(path + "/" + entry.getName(), stream);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new Refusal("The zip archive is damaged or encrypted: " + damaged.getMessage() + ".", damaged)
                    .in(path.toString(), 0);
        }
    }

    private void count(Path owner, int more) throws UnreadableBoardException {
        files += more;
        if (files > MAX_FILES) {
            throw new Refusal("It holds more than " + MAX_FILES
                            + " files, which is the limit. Name the board's own files.")
                    .in(owner.toString(), 0);
        }
    }
}
