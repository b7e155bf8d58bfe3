package org.patchbench.core.solver;

import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;

/** The surface current on the top copper for 1 W accepted at the first port. Immutable. */
@FunctionalInterface
public interface Currents {
    /** Zero off the copper, and on copper that the solver does not model as a sheet. */
    Density at(Point point);

    /** Peak amplitudes in A/m. */
    record Density(Complex x, Complex y) {
        public static final Density ZERO = new Density(Complex.ZERO, Complex.ZERO);

        public double magnitude() {
            return Math.hypot(x.norm(), y.norm());
        }
    }
}
