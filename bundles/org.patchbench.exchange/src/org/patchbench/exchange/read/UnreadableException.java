package org.patchbench.exchange.read;

import java.io.IOException;

/** A measurement file that cannot be understood. The message names file, line and cause. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 40;

    private final Remedy remedy;

    /** What the user can state in {@link ReadOptions} to get the file read. */
    public enum Remedy {
        NONE,
        COLUMNS,
        FREQUENCY_UNIT
    }

    /** @param line zero if the fault is not on one */
    UnreadableException(String file, int line, String reason, Remedy remedy) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.remedy = remedy;
    }

    public Remedy remedy() {
        return remedy;
    }

    /** A piece of the file, short and printable, for a message. */
    static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return "\"" + shown.strip().replaceAll("\\p{C}", " ") + "\"";
    }
}
