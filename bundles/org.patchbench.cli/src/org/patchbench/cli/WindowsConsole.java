package org.patchbench.cli;

import java.io.IOException;
import java.io.Writer;

/** Shows text in a Windows console as Unicode, whatever its code page. The launcher provides the native method. */
final class WindowsConsole extends Writer {
    private final boolean error;

    /** @param error whether this is standard error */
    WindowsConsole(boolean error) {
        this.error = error;
    }

    /** Whether the launcher has found a console at that stream. */
    static boolean isAt(boolean error) {
        return Boolean.getBoolean("patchbench.console." + (error ? "stderr" : "stdout"));
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        if (!show(error, new String(text, start, length))) {
            throw new IOException("The console is closed.");
        }
    }

    @Override
    public void flush() {
        // Nothing is held back.
    }

    @Override
    public void close() {
        // The console belongs to the process.
    }

    private static native boolean show(boolean error, String text);
}
