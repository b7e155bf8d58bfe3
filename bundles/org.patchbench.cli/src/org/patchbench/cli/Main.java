package org.patchbench.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.patchbench.core.store.ResultStore;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts a command. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
public final class Main {
    /** What Java makes of a byte that is no character in the locale. */
    private static final char UNDECODED = '\uFFFD';

    private Main() {}

    public static void main(String[] arguments) {
        ResultStore.share(ResultStore.of(System.getenv()));
        System.exit(run(writer(System.out, false), writer(System.err, true), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new RootCommand())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler(Main::badUsage)
                .setExecutionExceptionHandler((error, command, parsed) -> failed(error, command));
        Converters.register(line);
        if (Arrays.stream(arguments).anyMatch(argument -> argument.indexOf(UNDECODED) >= 0)) {
            Messages.tell(
                    err,
                    "An argument has characters that the locale cannot read. Use one of UTF-8, as with LC_ALL=C.UTF-8.");
            err.flush();
            return ExitCode.USAGE;
        }
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            Messages.tell(err, "Out of memory. Allow more with PATCHBENCH_JAVA_OPTIONS, such as -Xmx8g.");
            status = ExitCode.SOFTWARE;
        }
        ResultStore.shared().trouble().ifPresent(trouble -> Messages.warn(err, trouble));
        if (out.checkError()) {
            Messages.tell(err, "The output could not be written.");
            status = ExitCode.SOFTWARE;
        }
        err.flush();
        return status;
    }

    private static int badUsage(ParameterException error, String[] arguments) {
        CommandLine command = error.getCommandLine();
        String message = String.valueOf(error.getMessage()).replaceFirst("\\.?$", ".");
        if (command.getParent() == null && arguments.length > 1 && arguments[0].matches("\\w+")) {
            message = "\"" + arguments[0] + "\" is not one of the commands "
                    + String.join(", ", command.getSubcommands().keySet()) + ".";
        } else if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message += " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        Messages.tell(
                command.getErr(), message + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    /** Anything but a {@link Failure} is a fault of the program, and picocli prints its stack trace. */
    private static int failed(Exception error, CommandLine command) throws Exception {
        if (error instanceof Failure failure) {
            command.getOut().flush();
            Messages.tell(command.getErr(), String.valueOf(failure.getMessage()));
            return failure.status();
        }
        throw error;
    }

    private static PrintWriter writer(PrintStream stream, boolean error) {
        return WindowsConsole.isAt(error) ? new PrintWriter(new WindowsConsole(error), true) : writer(stream);
    }

    /** The C locale means that nobody chose one, so ASCII is taken for UTF-8. */
    static PrintWriter writer(PrintStream stream) {
        Charset charset =
                stream.charset().equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : stream.charset();
        // A PrintStream keeps its failures to itself.
        return new PrintWriter(new SpellingWriter(stream, charset), true) {
            @Override
            public boolean checkError() {
                return super.checkError() || stream.checkError();
            }
        };
    }
}
