package org.patchbench.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.patchbench.model.project.Project;

/**
 * Loads and saves projects. EMF's own XML resource is not used: it follows namespaces and links to other files and the
 * network, drops comments, and cannot refer to a substrate whose name has a space or a slash.
 */
public final class ProjectFiles {
    public static final String EXTENSION = "patchbench";
    public static final int MAX_BYTES = 8 << 20;

    private static final String TOO_LARGE = "larger than " + (MAX_BYTES >> 20) + " MB, the limit for a project.";

    private ProjectFiles() {}

    /** @throws DamagedFileException if it is not a project, or has content that would be lost */
    public static Project read(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, file.toString());
        }
    }

    /**
     * Impossible or missing values do not stop a project from loading, so that they can be mended in the editor.
     *
     * @param name of the file, for messages
     * @throws DamagedFileException if it is not a project, or has content that would be lost
     */
    public static Project read(InputStream stream, String name) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        try {
            if (bytes.length > MAX_BYTES) {
                throw new Damage(0, "The file is " + TOO_LARGE);
            }
            Node root = NodeParser.parse(Decoding.text(bytes));
            Format.CURRENT.upgrade(root);
            return new ProjectBinder().bind(root);
        } catch (Damage damage) {
            throw new DamagedFileException(name, damage);
        }
    }

    /**
     * The content of the file, in UTF-8.
     *
     * @throws IOException if it could not be read back as the same project
     */
    public static byte[] toBytes(Project project) throws IOException {
        byte[] bytes = new ProjectWriter().write(project).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MAX_BYTES) {
            throw new IOException("The file would be " + TOO_LARGE);
        }
        return bytes;
    }

    /** Whatever goes wrong, the old file stays whole. */
    public static void write(Project project, Path file) throws IOException {
        AtomicFile.write(file, toBytes(project));
    }
}
