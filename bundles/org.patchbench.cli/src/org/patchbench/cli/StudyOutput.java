package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.project.Antenna;
import picocli.CommandLine.Option;

/** The project that a study writes, with the design that it found. */
final class StudyOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the project with the new dimensions.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Lets -o replace a file other than the one that is read.")
    private boolean force;

    boolean isAsked() {
        return file != null;
    }

    void check(ProjectInput input) {
        if (file == null) {
            return;
        }
        StudyFiles.checkFolder(file);
        try {
            if (!force
                    && Files.exists(file)
                    && Files.size(file) > 0
                    && !Files.isSameFile(file, Path.of(input.name()))) {
                throw Failure.badInput(
                        file + ": The file exists. It is left as it is: choose another name, or add --force.");
            }
        } catch (IOException e) {
            throw Failure.writing(file, e);
        }
    }

    void write(ProjectInput input, Antenna antenna, Design design) {
        if (file != null) {
            Edits.assign(antenna, design);
            try {
                StudyFiles.write(file, ProjectFiles.toBytes(input.project()));
            } catch (IOException e) {
                throw Failure.writing(file, e);
            }
        }
    }
}
