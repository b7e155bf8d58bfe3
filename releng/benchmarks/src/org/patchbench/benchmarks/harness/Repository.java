package org.patchbench.benchmarks.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Example;
import org.patchbench.model.project.Project;

/** The checkout that the benchmarks run in. */
public final class Repository {
    public static final Path ROOT = Path.of(System.getProperty("patchbench.root", "."));

    private Repository() {}

    /** It is made if it is missing. */
    public static Path folder(String path) throws IOException {
        return Files.createDirectories(ROOT.resolve(path));
    }

    public static Project project(Example example) throws IOException {
        try (InputStream stream = example.open()) {
            return ProjectFiles.read(stream, example.fileName());
        }
    }
}
