package org.patchbench.api;

import org.patchbench.core.solver.SolveException;

/** An antenna is impossible or cannot be solved. The message gives the cause, for people to read. */
public final class AntennaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    AntennaException(String message) {
        super(message);
    }

    AntennaException(SolveException cause) {
        super(cause.getMessage(), cause);
    }
}
