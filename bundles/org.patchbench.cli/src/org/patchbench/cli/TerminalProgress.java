package org.patchbench.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.patchbench.core.solver.Progress;

/** One line that rewrites itself, shown only at a terminal and only once the work has taken a while. */
final class TerminalProgress implements Progress, AutoCloseable {
    /** The launcher sets this if standard error is a terminal, which Java cannot tell. */
    static final String PROPERTY = "patchbench.terminal";

    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(250);
    private static final int MAX_WIDTH = 79;

    private final PrintWriter err;
    private final String title;
    private final boolean visible = Boolean.getBoolean(PROPERTY);
    private long lastShown = System.nanoTime();
    private int width;

    TerminalProgress(PrintWriter err, String title) {
        this.err = err;
        this.title = title;
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        if (visible && System.nanoTime() - lastShown > PAUSE) {
            lastShown = System.nanoTime();
            show(String.format(Locale.ROOT, "%3.0f %%  %s: %s", 100 * fraction, title, stage));
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String text) {
        String line = text.substring(0, Math.min(text.length(), MAX_WIDTH));
        err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        err.flush();
        width = line.length();
    }
}
