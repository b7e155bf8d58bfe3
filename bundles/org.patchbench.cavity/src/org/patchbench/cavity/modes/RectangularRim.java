package org.patchbench.cavity.modes;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Quadrature;

/** The voltage on the four walls of a rectangular cavity. */
record RectangularRim(Box walls, List<RectangularMode> modes, List<Complex> amplitudes) implements MagneticCurrent {
    @Override
    public Phasors spectrum(double kx, double ky) {
        double cosX = Math.cos(kx * walls.length() / 2);
        double sinX = Math.sin(kx * walls.length() / 2);
        double cosY = Math.cos(ky * walls.width() / 2);
        double sinY = Math.sin(ky * walls.width() / 2);
        Phasors sum = Phasors.ZERO;
        for (int i = 0; i < modes.size(); i++) {
            Phasors x = modes.get(i).x().transform(kx, cosX, sinX);
            Phasors y = modes.get(i).y().transform(ky, cosY, sinY);
            Phasors ends = new Phasors(x.secondRe(), x.secondIm(), 0, 0).times(y.firstRe(), y.firstIm());
            Phasors flanks = new Phasors(0, 0, y.secondRe(), y.secondIm()).times(x.firstRe(), x.firstIm());
            sum = sum.plus(ends.plus(flanks)
                    .times(amplitudes.get(i).getReal(), amplitudes.get(i).getImaginary()));
        }
        double offset = kx * walls.centre().x();
        return offset == 0 ? sum : sum.times(Math.cos(offset), Math.sin(offset));
    }

    @Override
    public List<Element> elements() {
        int quarters = modes.stream()
                .mapToInt(mode -> Math.max(mode.x().quarters(), mode.y().quarters()))
                .max()
                .orElse(0);
        Quadrature rule = Quadrature.of(8 + quarters);
        List<Point> corners = List.of(
                new Point(walls.minX(), walls.minY()),
                new Point(walls.maxX(), walls.minY()),
                new Point(walls.maxX(), walls.maxY()),
                new Point(walls.minX(), walls.maxY()));
        List<Element> elements = new ArrayList<>();
        for (int side = 0; side < corners.size(); side++) {
            Point from = corners.get(side);
            Point to = corners.get((side + 1) % corners.size());
            for (int i = 0; i < rule.size(); i++) {
                Point at = from.towards(to, rule.point(i));
                Point outwards = from.minus(to).turned().times(rule.weight(i));
                elements.add(new Element(at, Phasors.of(Eigenmode.sum(modes, amplitudes, at), outwards)));
            }
        }
        return elements;
    }

    @Override
    public Point reach() {
        return new Point(-walls.minX(), walls.maxY());
    }
}
