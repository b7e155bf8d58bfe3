package org.patchbench.model.io;

import org.jspecify.annotations.Nullable;

/** Stops the reader, which does not know the file's name. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    Damage(int line, String reason) {
        this(line, reason, null);
    }

    Damage(int line, String reason, @Nullable Exception cause) {
        super(reason, cause);
        this.line = line;
        this.reason = reason;
    }

    /** Text from the file, cut to fit in a one-line message. */
    static String quote(String text) {
        String flat = text.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        return "\"" + (flat.length() > 40 ? flat.substring(0, 40) + "…" : flat) + "\"";
    }

    int line() {
        return line;
    }

    String reason() {
        return reason;
    }
}
