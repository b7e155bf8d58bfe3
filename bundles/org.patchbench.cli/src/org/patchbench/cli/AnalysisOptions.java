package org.patchbench.cli;

import picocli.CommandLine.Mixin;

/** The project, antenna and solver of any command that solves. */
final class AnalysisOptions extends ProjectOptions {
    @Mixin
    private SolverOptions solver;

    SolverOptions solver() {
        return solver;
    }
}
