package org.patchbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.model.mapping.Designs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file, antenna and solver of any command that analyses a project. */
final class AnalysisOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A project (*.patchbench).")
    private Path file;

    @Option(names = "--antenna", paramLabel = "NAME", description = "Only this antenna, instead of all.")
    private @Nullable String antenna;

    @Mixin
    private SolverOptions solver;

    /** Checked, but by no solver. */
    List<Design> designs() {
        return ProjectInput.of(file).chosen(Optional.ofNullable(antenna)).stream()
                .map(Designs::of)
                .toList();
    }

    /** Reads and checks at once; each antenna is solved when the stream reaches it. */
    Stream<Analysis> analyses(PrintWriter err) {
        return ProjectInput.of(file).analyses(Optional.ofNullable(antenna), solver, err);
    }

    ProjectInput input() {
        return ProjectInput.of(file);
    }

    Optional<String> antenna() {
        return Optional.ofNullable(antenna);
    }

    SolverOptions solver() {
        return solver;
    }
}
