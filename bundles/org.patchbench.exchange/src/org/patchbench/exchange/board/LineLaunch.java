package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Port;

/**
 * The end of a line, with axes of its own: u runs into the line and v across it.
 *
 * @param reference carries the return current
 * @param inward a unit vector
 * @param width of the line that feeds it, even if none of that is drawn before a transformer
 * @param height of the line over its reference
 */
record LineLaunch(Foil foil, Foil reference, Point middle, Point inward, double width, double height) {
    /** Copper that is to join overlaps by this much, in metres. */
    static final double TOUCH = 1e-6;

    /** Grounded copper this many substrate heights from a radiator does not detune it. */
    private static final double KEEP_OFF = 3;

    static LineLaunch of(Port.Line port, Pile pile) {
        Foil foil = pile.foil(port.layer());
        Foil reference = pile.foil(port.reference());
        return new LineLaunch(
                foil,
                reference,
                port.end().middle(),
                port.direction(),
                port.lead().isEmpty()
                        ? port.end().length()
                        : port.lead().getFirst().width(),
                Math.abs(foil.height - reference.height));
    }

    Point at(double u, double v) {
        return middle.plus(inward.times(u)).plus(inward.turned().times(v));
    }

    Region area(double fromU, double toU, double fromV, double toV) {
        return Region.polygon(List.of(at(fromU, fromV), at(toU, fromV), at(toU, toV), at(fromU, toV)));
    }

    /** As wide as the line. */
    Region strip(double fromU, double toU) {
        return area(fromU, toU, -width / 2, width / 2);
    }

    /** The least distance from a connector's ground pads to a radiator. */
    double keepOff() {
        return KEEP_OFF * height;
    }

    boolean isAlongAnAxis() {
        return Math.abs(inward.x() * inward.y()) < 1e-9;
    }

    /** How far a line at v would have to run on to leave a board; zero if it is at the edge or beyond. */
    double reach(Region board, double v) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Point> ring : board.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Point from = ring.get(i).minus(at(0, v));
                Point to = ring.get((i + 1) % ring.size()).minus(at(0, v));
                double before = inward.cross(from);
                double after = inward.cross(to);
                // The board is on the left of each edge, so these are the edges by which the line leaves it.
                if (before >= 0 && after < 0) {
                    double distance =
                            -from.towards(to, before / (before - after)).dot(inward);
                    least = distance > -TOUCH ? Math.min(least, distance) : least;
                }
            }
        }
        return Double.isFinite(least) ? Math.max(0, least) : 0;
    }

    /** Whether the line could run on for some length without meeting other copper. */
    boolean isFree(double length) {
        return length < 2 * TOUCH || foil.signal.isClearOf(strip(-length, -TOUCH), TOUCH / 2);
    }

    /** The ground beside a coplanar line, inside an area. */
    Region coplanar(Region area, Additions made) {
        Point line = at(TOUCH, 0);
        Region ground = Region.ofSeparate(made.ground(foil, reference).separated().stream()
                .filter(piece -> foil.isPlane() || !piece.contains(line))
                .toList());
        return ground.intersection(area).minus(strip(-1, 1));
    }

    /** Whether its first stretch is uniform, over whole ground, and alone but for ground to some distance on each side. */
    boolean isPlain(double length, double halfWidth, Additions made) {
        double half = Math.max(halfWidth, width);
        Region zone = area(0, length, -half, half);
        Region copper = foil.signal.inside(zone).minus(coplanar(zone, made));
        Region line = strip(0, length);
        Region under = reference.isPlane() ? zone : line;
        return copper.minus(line).area() + line.minus(copper).area() < TOUCH * length
                && under.minus(reference.signal.inside(zone)).area() < TOUCH * length;
    }

    void lengthen(double length, Additions made) {
        if (length > TOUCH) {
            foil.signal.add(strip(-length, TOUCH));
        }
        if (length > 100 * TOUCH) {
            made.notes.add("The line is made " + Additions.length(length) + " longer, to reach the connector. That"
                    + " moves the reference plane, and a fit counts it as delay.");
        }
    }

    /** Carries the return on under a longer line, to where a connector's body lies. */
    void widenGround(double length, double halfWidth, Region outline, Additions made) {
        if (length <= 100 * TOUCH) {
            return;
        }
        Region wanted = area(-length, TOUCH, -halfWidth, halfWidth).intersection(outline);
        if (strip(-length, 0)
                        .intersection(outline)
                        .minus(reference.signal.inside(wanted))
                        .area()
                > TOUCH * length) {
            reference.groundPads.add(wanted);
            made.warn("The copper of " + Additions.name(reference) + " is carried on to the connector at "
                    + Additions.place(at(-length, 0)) + ". That is not simulated: draw the line and its ground up to"
                    + " the edge.");
        }
    }
}
