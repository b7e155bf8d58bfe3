package org.patchbench.model.io;

import java.io.IOException;

/** A file cannot be read as a project. The message names file, line and cause. */
public final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    DamagedFileException(String file, Damage damage) {
        super(file + (damage.line() > 0 ? ":" + damage.line() : "") + ": " + damage.reason(), damage);
        line = damage.line();
        reason = damage.reason();
    }

    /** From 1; 0 if the fault is with the file as a whole. */
    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
