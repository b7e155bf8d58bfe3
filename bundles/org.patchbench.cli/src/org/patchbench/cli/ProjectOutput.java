package org.patchbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.Antenna;
import picocli.CommandLine.Option;

/** The project that a study, a fit or an array writes, with the design that it found. */
final class ProjectOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the project with the new dimensions.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Lets -o replace a file other than those that are read.")
    private boolean force;

    boolean isAsked() {
        return file != null;
    }

    /** @param data the files that the command reads besides the project */
    void check(ProjectInput input, Path... data) {
        if (file == null) {
            return;
        }
        OutputFiles.requireFolder(file);
        for (Path read : data) {
            if (OutputFiles.isSame(file, read)) {
                throw Failure.badInput(file + ": Not written. The project would replace data that this command reads.");
            }
        }
        if (!force && file.toFile().length() > 0 && !OutputFiles.isSame(file, Path.of(input.name()))) {
            throw Failure.inTheWay(file + ": The file exists.");
        }
    }

    void write(ProjectInput input, Antenna antenna, Design design) {
        if (file != null) {
            Edits.assign(antenna, design);
            OutputFiles.write(file, input.project());
        }
    }
}
