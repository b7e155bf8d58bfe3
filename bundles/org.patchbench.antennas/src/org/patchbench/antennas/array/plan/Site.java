package org.patchbench.antennas.array.plan;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;

/**
 * One element's place and drive.
 *
 * @param turn anticlockwise, in radians
 * @param amplitude of the wave sent to it, against the strongest; zero if it is switched off
 * @param phase of that wave, in radians; not wrapped
 */
public record Site(Point at, double turn, double amplitude, double phase) {
    public static Site at(double x, double y) {
        return new Site(new Point(x, y), 0, 1, 0);
    }

    public Complex weight() {
        return new Complex(amplitude * Math.cos(phase), amplitude * Math.sin(phase));
    }

    public Placement placement() {
        return new Placement(at, turn);
    }

    /** From the element's own coordinates to the board's. */
    public Point place(Point own) {
        return own.rotated(turn).plus(at);
    }

    public Segment place(Segment own) {
        return new Segment(place(own.from()), place(own.to()));
    }

    public Box place(Box own) {
        return Box.around(own.corners().stream().map(this::place).toList());
    }

    /** From the board's coordinates to the element's own. */
    public Point own(Point onBoard) {
        return onBoard.minus(at).rotated(-turn);
    }

    /** Equal for two pairs of sites that differ only by a shift, to a nanometre. */
    public List<Long> relationTo(Site other) {
        Point offset = other.at.minus(at);
        return List.of(
                Math.round(offset.x() * 1e9),
                Math.round(offset.y() * 1e9),
                Math.round(turn * 1e9),
                Math.round(other.turn * 1e9));
    }
}
