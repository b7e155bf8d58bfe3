package org.patchbench.core.solver;

import java.util.Optional;

/**
 * How far a solver may be off for the antenna exactly as it is drawn, as fractions that 19 of 20 designs stay within. The
 * tolerances of the laminate and of etching come on top.
 *
 * @param frequency of the operating mode
 * @param resistance of its peak
 * @param array of the live model of an array
 */
public record SolverError(double frequency, double resistance, Optional<ArrayError> array) {
    public SolverError(double frequency, double resistance) {
        this(frequency, resistance, Optional.empty());
    }
}
