package org.patchbench.fullwave.sweep;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.math.ComplexVector;

/**
 * The answer at one frequency.
 *
 * @param columns of the S matrix
 * @param weights from the waves on the first ports, in volts, to the weights that the band's model has for their currents
 */
record PortResponse(List<ComplexVector> columns, UnaryOperator<ComplexVector> weights, double reference) {
    Complex s(int row, int column) {
        return columns.get(column).get(row);
    }

    ComplexVector weights(ComplexVector waves) {
        return weights.apply(waves);
    }

    /** What those waves leave in the antenna, in watts; power that other ports take is not counted. */
    double accepted(ComplexVector waves) {
        double kept = Math.pow(waves.norm(), 2)
                - Math.pow(ComplexVector.combine(columns, waves).norm(), 2);
        return Math.max(kept, Waves.LEAST_POWER) / (2 * reference);
    }
}
