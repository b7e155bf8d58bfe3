package org.patchbench.antennas.array.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** The copies of the beam that a regular lattice makes. */
public final class GratingLobes {
    private GratingLobes() {}

    /** The direction cosines of the copy that is nearest to +z, if it is above the horizon. */
    public static Optional<Point> nearest(ArrayLattice.Grid grid, Point aim, double frequency) {
        double wavelength = Physics.C0 / frequency;
        List<Point> lobes = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            int m = i / 3 - 1;
            int n = i % 3 - 1;
            double u = aim.x() + m * wavelength / grid.spacingX();
            double v = aim.y() + (n + (grid.isStaggered() ? m / 2.0 : 0)) * wavelength / grid.spacingY();
            boolean oneColumn = grid.countX() == 1;
            if ((m != 0 || n != 0) && (m == 0 || !oneColumn) && (n == 0 || grid.countY() > 1)) {
                // A single row's lobes are cones round it, which come nearest to +z in its own plane.
                lobes.add(new Point(oneColumn ? 0 : u, grid.countY() == 1 ? 0 : v));
            }
        }
        return lobes.stream().filter(lobe -> lobe.length() <= 1).min(Comparator.comparingDouble(Point::length));
    }

    static Optional<Problem> warning(ArrayPlan plan, double frequency) {
        return plan.lattice()
                .grid()
                .flatMap(grid -> nearest(grid, plan.steering().direction(), frequency))
                .map(lobe -> Problem.warning(
                        "array.lattice",
                        "There is a grating lobe at θ " + Math.round(Math.toDegrees(Math.asin(lobe.length()))) + "°, φ "
                                + Math.floorMod(Math.round(Math.toDegrees(Math.atan2(lobe.y(), lobe.x()))), 360)
                                + "°. Spacings under "
                                + Quantity.display(Rounding.toDigits(widestSpacing(plan, frequency), 3), Kind.LENGTH)
                                + " have no grating lobes at this aim."));
    }

    /** In metres: λ / (1 + sin θ), which brings a grating lobe to the horizon. */
    static double widestSpacing(ArrayPlan plan, double frequency) {
        return Physics.C0 / frequency / (1 + plan.steering().direction().length());
    }
}
