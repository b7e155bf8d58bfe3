package org.patchbench.editor.document;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.project.Project;

/**
 * The workspace's copies of unsaved projects. An editor removes its copy when it is saved or closed, so one that no
 * editor holds was left by a crash. Each has two lines, the file's address and its stamp, and then the project.
 */
public final class Backups {
    private static final String ENDING = ".unsaved";
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** @param stamp of the file that the edits were made to */
    record Copy(Path place, Path file, String stamp, Project project) {}

    private Backups() {}

    /** The files whose unsaved edits wait to be recovered. */
    public static List<Path> abandonedFiles() {
        return abandoned().map(Copy::file).distinct().toList();
    }

    /** Holds the copy from now on. */
    static Optional<Copy> claim(Path file) {
        Optional<Copy> found =
                abandoned().filter(copy -> copy.file.equals(file)).findFirst();
        found.ifPresent(copy -> HELD.add(copy.place));
        return found;
    }

    /** Holds a place for a copy. */
    static Path reserve() {
        Path place = folder().resolve(UUID.randomUUID() + ENDING);
        HELD.add(place);
        return place;
    }

    static void release(Path place) {
        HELD.remove(place);
    }

    static byte[] content(Path file, String stamp, Project project) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write((file.toUri() + "\n" + stamp + "\n").getBytes(StandardCharsets.UTF_8));
        bytes.write(ProjectFiles.toBytes(project));
        return bytes.toByteArray();
    }

    private static Stream<Copy> abandoned() {
        File[] places = folder().toFile().listFiles((parent, name) -> name.endsWith(ENDING));
        return Stream.ofNullable(places)
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(place -> !HELD.contains(place))
                .flatMap(place -> read(place).stream());
    }

    private static Optional<Copy> read(Path place) {
        try {
            String[] parts = Files.readString(place).split("\n", 3);
            if (parts.length < 3 || !parts[0].startsWith("file:")) {
                throw new IOException("Its first lines are missing.");
            }
            return Optional.of(new Copy(place, Path.of(URI.create(parts[0])), parts[1], Transfers.fromText(parts[2])));
        } catch (IOException | IllegalArgumentException unreadable) {
            ILog.of(Backups.class).warn("Cannot recover the unsaved edits in " + place, unreadable);
            return Optional.empty();
        }
    }

    private static Path folder() {
        return Platform.getStateLocation(Platform.getBundle("org.patchbench.editor"))
                .toPath();
    }
}
