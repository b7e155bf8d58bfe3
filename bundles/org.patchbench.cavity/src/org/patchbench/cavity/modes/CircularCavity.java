package org.patchbench.cavity.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.math.Search;
import org.patchbench.core.microstrip.Fringe;

/** A disc. Each mode that varies round it comes twice, as a cosine and as a sine of the azimuth. */
final class CircularCavity implements Cavity {
    /** A strip has the inductance of a wire whose radius is this share of its width. */
    private static final double WIRE_RADIUS = Math.exp(-1.5);

    private final double radius;
    private final Fringe fringe;
    private final double wall;

    CircularCavity(double radius, Fringe fringe) {
        this.radius = radius;
        this.fringe = fringe;
        wall = radius + fringe.electric(Bessel.J1_PEAK / radius);
    }

    @Override
    public Eigenmode primary() {
        return mode(1, 1, Bessel.J1_PEAK, false);
    }

    @Override
    public List<Eigenmode> modes(double limit) {
        List<Eigenmode> modes =
                new ArrayList<>(List.of(primary(), mode(1, 1, Bessel.J1_PEAK, true), mode(0, 0, 0, false)));
        for (int order = 0; order < limit * wall; order++) {
            List<Double> roots = roots(order, limit * wall);
            for (int i = order == 1 ? 1 : 0; i < roots.size(); i++) {
                modes.add(mode(order, i + 1, roots.get(i), false));
                if (order > 0) {
                    modes.add(mode(order, i + 1, roots.get(i), true));
                }
            }
        }
        return modes;
    }

    /** The Neumann function of a disc: the source, its image, and the static mode taken out. */
    @Override
    public double staticSum(Point centre, double width) {
        double wire = WIRE_RADIUS * width / wall;
        double squared = centre.dot(centre) / (wall * wall);
        return (squared - 0.75 - Math.log(wire) - Math.log(Math.hypot(1 - squared, wire))) / (2 * Math.PI);
    }

    @Override
    public MagneticCurrent rim(List<Eigenmode> modes, List<Complex> amplitudes) {
        return new CircularRim(
                wall, modes.stream().map(CircularMode.class::cast).toList(), amplitudes);
    }

    @Override
    public Point reach() {
        return new Point(wall, wall);
    }

    @Override
    public double front(double y) {
        return -Math.sqrt(Math.max(0, radius * radius - y * y));
    }

    /** Of the derivative of a Bessel function; they lie more than π apart. */
    private static List<Double> roots(int order, double limit) {
        DoubleUnaryOperator slope = x -> Bessel.slope(Bessel.upTo(order + 1, x), order);
        List<Double> roots = new ArrayList<>();
        for (int low = Math.max(1, order); low < limit; low += 2) {
            if (slope.applyAsDouble(low) * slope.applyAsDouble(low + 2) < 0) {
                roots.add(Search.root(slope, low, low + 2));
            }
        }
        return roots.stream().filter(root -> root < limit).toList();
    }

    private CircularMode mode(int order, int index, double root, boolean sine) {
        double resonant = 0;
        double onWall = 1 / (wall * Math.sqrt(Math.PI));
        if (root > 0) {
            double electric = fringe.electric(root / radius);
            double tangential = order * order / (root * root);
            // The current along the rim fringes further than the charge.
            double extra = 2
                    * (fringe.magnetic(root / radius) - electric)
                    / (radius + electric)
                    * tangential
                    / (1 - tangential);
            resonant = root / (radius + electric) * Math.sqrt(Math.max(0.25, 1 + extra));
            onWall *= Math.sqrt((order == 0 ? 1 : 2) / (1 - tangential));
        }
        return new CircularMode(
                order, index, sine, root / wall, resonant, onWall, onWall / Bessel.upTo(order, root)[order]);
    }
}
