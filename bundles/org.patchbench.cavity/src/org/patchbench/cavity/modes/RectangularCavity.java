package org.patchbench.cavity.modes;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Sinc;
import org.patchbench.core.microstrip.Fringe;

/** A rectangle, open all round or shorted along its +x edge. */
final class RectangularCavity implements Cavity {
    /** The static sum's terms fall as the cube of their number past the strip's first null. */
    private static final int NULLS_SUMMED = 6;

    private static final int MAX_TERMS = 4000;

    private final double length;
    private final double width;
    private final boolean shorted;
    private final Fringe fringe;
    private final Box walls;

    RectangularCavity(double length, double width, boolean shorted, Fringe fringe) {
        this.length = length;
        this.width = width;
        this.shorted = shorted;
        this.fringe = fringe;
        double extension = fringe.electric(Math.PI / Math.sqrt((shorted ? 2 : 1) * length * width));
        walls = new Box(
                -length / 2 - extension,
                -width / 2 - extension,
                length / 2 + (shorted ? 0 : extension),
                width / 2 + extension);
    }

    @Override
    public Eigenmode primary() {
        return mode(shorted ? 1 : 2, 0);
    }

    @Override
    public List<Eigenmode> modes(double limit) {
        int first = shorted ? 1 : 0;
        List<Eigenmode> modes = new ArrayList<>(List.of(primary(), mode(first, 2)));
        for (int m = first; m * Math.PI / (2 * walls.length()) < limit; m += 2) {
            for (int n = 0; n * Math.PI / (2 * walls.width()) < limit; n += 2) {
                boolean listed = n == 0 && m == 2 - first || n == 2 && m == first;
                Eigenmode mode = mode(m, n);
                if (!listed && mode.wavenumber() < limit) {
                    modes.add(mode);
                }
            }
        }
        return modes;
    }

    /** The sum along x is done in closed form. */
    @Override
    public double staticSum(Point centre, double strip) {
        double span = walls.length();
        double near = centre.x() - walls.minX();
        double far = span - near;
        double sum = shorted ? far : span / 3 - near * far / span;
        int terms = (int) Math.min(MAX_TERMS, 4 + 2 * NULLS_SUMMED * walls.width() / strip);
        double sign = shorted ? -1 : 1;
        double first = Math.PI / walls.width();
        double[] steps = {Math.exp(-2 * first * near), Math.exp(-2 * first * far)};
        double toNear = 1;
        double toFar = 1;
        for (int n = 1; n <= terms; n++) {
            double k = n * first;
            toNear = toNear > 1e-12 ? toNear * steps[0] : 0;
            toFar = toFar > 1e-12 ? toFar * steps[1] : 0;
            double mean = Math.cos(k * (centre.y() - walls.minY())) * Sinc.of(k * strip / 2);
            sum += mean * mean * (1 + toNear) * (1 + sign * toFar) / (k * (1 - sign * toNear * toFar));
        }
        return sum / walls.width();
    }

    @Override
    public MagneticCurrent rim(List<Eigenmode> modes, List<Complex> amplitudes) {
        return new RectangularRim(
                walls, modes.stream().map(RectangularMode.class::cast).toList(), amplitudes);
    }

    @Override
    public Point reach() {
        return new Point(-walls.minX(), walls.maxY());
    }

    @Override
    public double front(double y) {
        return Math.abs(y) <= width / 2 ? -length / 2 : 0;
    }

    /** The indices count quarter waves. A shorted patch resonates as half of one twice as long. */
    private RectangularMode mode(int m, int n) {
        double span = shorted ? 2 * length : length;
        double phaseX = m * Math.PI / (shorted ? 1 : 2);
        double phaseY = n * Math.PI / 2;
        double resonant = 0;
        if (m + n > 0) {
            double nominal = Math.hypot(phaseX / span, phaseY / width);
            double electric = 2 * fringe.electric(nominal);
            double magnetic = 2 * fringe.magnetic(nominal);
            double kx = phaseX / (span + electric);
            double ky = phaseY / (width + electric);
            resonant = Math.sqrt(kx * kx * (width + magnetic) / (width + electric)
                    + ky * ky * (span + magnetic) / (span + electric));
        }
        return new RectangularMode(
                new Cosine(walls.minX(), walls.length(), m), new Cosine(walls.minY(), walls.width(), n), resonant);
    }
}
