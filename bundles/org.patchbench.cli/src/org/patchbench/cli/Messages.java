package org.patchbench.cli;

import java.io.PrintWriter;
import org.patchbench.exchange.text.Text;

/** What a command says on standard error. Each is one line, whatever a name or a path in it holds. */
final class Messages {
    private Messages() {}

    static void tell(PrintWriter err, String message) {
        err.println("patchbench: " + Text.oneLine(message));
    }

    static void warn(PrintWriter err, String message) {
        tell(err, "warning: " + message);
    }
}
