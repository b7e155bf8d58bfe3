package org.patchbench.cavity.array.coupling;

import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;

/**
 * A short piece of microstrip as a source. In a thin layer, a voltage v under copper radiates as the integral of
 * (∇v + j k v) exp(j k·r) over that copper, which for a patch is the one round its rim. On a line the first term is a dipole
 * that follows the current, and the second a monopole that follows the charge.
 *
 * @param heading the unit vector along the current
 * @param dipole in volt-metres
 * @param monopole in volts times square metres
 */
public record LinePiece(Point at, Point heading, Complex dipole, Complex monopole) {
    public LinePiece times(Complex factor) {
        return new LinePiece(at, heading, dipole.multiply(factor), monopole.multiply(factor));
    }
}
