package org.patchbench.exchange.read;

import java.io.IOException;
import java.util.List;

/** A measurement file that cannot be understood. The message names file, line and cause. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 40;

    private final Remedy remedy;
    private final String[] traces;

    /** What the user can state in {@link ReadOptions} to get the file read. */
    public enum Remedy {
        NONE,
        COLUMNS,
        FREQUENCY_UNIT,
        TRACE,
        /** Of a pattern; its column counts as a trace. */
        PLANE
    }

    /** @param line zero if the fault is not on one */
    UnreadableException(String file, int line, String reason, Remedy remedy, String... traces) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.remedy = remedy;
        this.traces = traces.clone();
    }

    public Remedy remedy() {
        return remedy;
    }

    /** The names of those to choose from, if that is the remedy. */
    public List<String> traces() {
        return List.of(traces);
    }

    /** A piece of the file, short and printable, for a message. */
    static String quote(String text) {
        return "\"" + shortened(text, QUOTED_LENGTH) + "\"";
    }

    static String shortened(String text, int most) {
        return (text.length() > most ? text.substring(0, most) + "…" : text)
                .strip()
                .replaceAll("\\p{C}", " ");
    }
}
