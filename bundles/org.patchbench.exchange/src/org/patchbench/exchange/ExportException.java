package org.patchbench.exchange;

/** An export is refused. The message is for the user. */
public final class ExportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExportException(String message) {
        super(message);
    }
}
