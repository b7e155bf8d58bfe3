package org.patchbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.library.Example;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** What runs when no command is named. The launcher comes here only if it cannot open the workbench. */
@Command(
        name = "patchbench",
        description = "Designs and analyses microstrip patch antennas. With no command, opens the workbench.",
        customSynopsis = {"patchbench [FILE]", "       patchbench COMMAND [OPTIONS]"},
        versionProvider = RootCommand.Version.class,
        subcommands = {
            AnalyzeCommand.class,
            DesignCommand.class,
            ArrayCommand.class,
            ConvertCommand.class,
            ImportCommand.class,
            ScaleCommand.class,
            LumpedMatchCommand.class,
            ExportCommand.class,
            InspectCommand.class,
            FitCommand.class,
            LotCommand.class,
            PatternCommand.class,
            SubstratesCommand.class,
            FamiliesCommand.class,
            SweepCommand.class,
            OptimiseCommand.class,
            SensitivityCommand.class,
            ToleranceCommand.class,
            CompareCommand.class,
            HistoryCommand.class
        },
        footer = "%nExit status: 0 done, 2 bad input or usage, 1 anything else.")
final class RootCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A project to open; with no display, it is analysed.")
    private @Nullable Path file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    @Override
    public void run() {
        if (file != null && !Files.exists(file) && file.toString().matches("\\w+")) {
            throw Failure.badInput("\"" + file + "\" is neither a command nor a file. See 'patchbench --help'.");
        }
        ProjectInput input = file == null ? ProjectInput.of(Example.standard()) : ProjectInput.of(file);
        Stream<Analysis> analyses = input.analyses(
                input.chosen(Optional.empty()),
                new SolverOptions(),
                command.commandLine().getErr());
        command.commandLine()
                .getErr()
                .println("There is no display for the workbench, so " + (file == null ? "the example " : "")
                        + input.name() + " is analysed instead.");
        TextReport.print(analyses, command.commandLine().getOut());
    }

    /** Reads the manifest of this bundle, among the many on the class path. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            for (URL url : Collections.list(Main.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
                try (InputStream stream = url.openStream()) {
                    Attributes headers = new Manifest(stream).getMainAttributes();
                    if (Main.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                        return new String[] {"Patchbench " + headers.getValue("Bundle-Version")};
                    }
                }
            }
            throw new IOException("The manifest of the command line is not on the class path.");
        }
    }
}
