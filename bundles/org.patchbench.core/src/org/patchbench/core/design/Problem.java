package org.patchbench.core.design;

/**
 * Something wrong with a design or doubtful in a result.
 *
 * @param field the value at fault as a path, such as {@code feed.x} or {@code substrate.thickness}; empty for the whole
 * @param message a whole sentence that names the quantity, its value and what is allowed
 */
public record Problem(Severity severity, String field, String message) {
    /** Errors forbid solving; warnings travel with the result. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(String field, String message) {
        return new Problem(Severity.ERROR, field, message);
    }

    public static Problem warning(String field, String message) {
        return new Problem(Severity.WARNING, field, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
