package org.patchbench.fullwave.sweep;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.fullwave.algebra.ComplexVector;

/**
 * The answer at one frequency.
 *
 * @param columns of the S matrix
 * @param reflected at each port, for incident waves of one volt in all
 * @param weights of the band's basis vectors, for those waves
 */
record Response(List<ComplexVector> columns, ComplexVector reflected, ComplexVector weights, double reference) {
    Complex s(int row, int column) {
        return columns.get(column).get(row);
    }

    /** What those waves leave in the antenna, in watts; power that other ports take is not counted. */
    double accepted() {
        return Math.max(1 - Math.pow(reflected.norm(), 2), Double.MIN_NORMAL) / (2 * reference);
    }
}
