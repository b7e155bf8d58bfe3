package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads exported files to compare them. */
final class Exports {
    private Exports() {}

    /** Without a report's date, since midnight may fall between two exports. */
    static String undated(Path file) throws IOException {
        return Files.readString(file).replaceAll("Design report of \\d{4}-\\d\\d-\\d\\d", "Design report");
    }
}
