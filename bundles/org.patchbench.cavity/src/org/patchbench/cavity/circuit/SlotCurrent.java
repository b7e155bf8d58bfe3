package org.patchbench.cavity.circuit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.math.Sinc;

/** One volt at the middle of a short slot along y, falling as a parabola to its ends. */
record SlotCurrent(double length) implements MagneticCurrent {
    private static final Quadrature RULE = Quadrature.of(8);

    /** The integral along the slot of the voltage times a function of y. */
    double weigh(DoubleUnaryOperator function) {
        return RULE.integrate(y -> voltage(y) * function.applyAsDouble(y), -length / 2, length / 2);
    }

    /**
     * The voltage that the slot puts in series with a strip across its middle. Each filament's return current spreads
     * over the ground as depth / (π (y² + depth²)), which can be too narrow for a fixed rule, so it is integrated exactly.
     */
    double turnsRatio(double width, double depth) {
        double half = length / 2;
        return RULE.integrate(t -> primitive(half, t * width, depth) - primitive(-half, t * width, depth), -0.5, 0.5);
    }

    private double primitive(double y, double filament, double depth) {
        double across = y - filament;
        double curvature = 4 / (length * length);
        return ((voltage(filament) + curvature * depth * depth) * Math.atan(across / depth)
                        - curvature * depth * (filament * Math.log(across * across + depth * depth) + across))
                / Math.PI;
    }

    @Override
    public Phasors spectrum(double kx, double ky) {
        double phase = ky * length / 2;
        double shape = Math.abs(phase) < 1e-3 ? 1.0 / 3 : (Sinc.of(phase) - Math.cos(phase)) / (phase * phase);
        return new Phasors(2 * length * shape, 0, 0, 0);
    }

    @Override
    public List<Element> elements() {
        return IntStream.range(0, RULE.size())
                .mapToObj(i -> {
                    double y = length * (RULE.point(i) - 0.5);
                    return new Element(new Point(0, y), new Phasors(length * RULE.weight(i) * voltage(y), 0, 0, 0));
                })
                .toList();
    }

    @Override
    public Point reach() {
        return new Point(0, length / 2);
    }

    private double voltage(double y) {
        return 1 - 4 * y * y / (length * length);
    }
}
