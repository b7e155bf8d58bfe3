package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project that a command reads, and the antenna that it works on. */
class ProjectOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A project (*.patchbench).")
    private Path file;

    @Option(names = "--antenna", paramLabel = "NAME", description = "The antenna, array or layout to work on.")
    private @Nullable String antenna;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Replaces a variable for this run.")
    private List<String> settings = new ArrayList<>();

    private @Nullable ProjectInput input;

    /** Read only once, since the file may be a pipe. */
    ProjectInput input() {
        if (input == null) {
            input = ProjectInput.of(file).with(settings, antenna());
        }
        return input;
    }

    Optional<String> antenna() {
        return Optional.ofNullable(antenna);
    }
}
