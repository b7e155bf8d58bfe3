package org.patchbench.cli;

import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        description = "Solves each antenna of a project and prints its figures.",
        sortOptions = false,
        sortSynopsis = false)
final class AnalyzeCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private AnalysisOptions options;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Override
    public void run() {
        Stream<Analysis> analyses = options.analyses(command.commandLine().getErr());
        if (json) {
            JsonReport.print(analyses, command.commandLine().getOut());
        } else {
            TextReport.print(analyses, command.commandLine().getOut());
        }
    }
}
