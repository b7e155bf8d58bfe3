package org.patchbench.cavity.modes;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.microstrip.Fringe;

/** The space under a patch, with magnetic walls where the fringing electric field effectively ends. */
public interface Cavity {
    /** For the shapes that have modes in closed form. */
    static Optional<Cavity> of(Shape shape, Fringe fringe) {
        return switch (shape) {
            case Rectangle patch -> Optional.of(new RectangularCavity(patch.length(), patch.width(), false, fringe));
            case Shorted patch -> Optional.of(new RectangularCavity(patch.length(), patch.width(), true, fringe));
            case Circle disc -> Optional.of(new CircularCavity(disc.radius(), fringe));
            default -> Optional.empty();
        };
    }

    /** The lowest mode whose current runs along x. */
    Eigenmode primary();

    /** The primary mode, the lowest one whose current runs along y, and then all others up to a wavenumber. */
    List<Eigenmode> modes(double limit);

    /** The sum of the squared mean of each mode but the static one over its squared wavenumber, for a strip along y. */
    double staticSum(Point centre, double width);

    /** The voltage on the walls for amplitudes of some of this cavity's own modes. */
    MagneticCurrent rim(List<Eigenmode> modes, List<Complex> amplitudes);

    /** From the origin to the walls, along x and along y. */
    Point reach();

    /** The x of the copper's −x edge; the copper is its own mirror image in both axes. */
    double front(double y);

    /** The name of a mode with two indices. */
    static String name(String first, int second) {
        return "TM" + first + (first.length() > 1 || second > 9 ? "," : "") + second;
    }
}
