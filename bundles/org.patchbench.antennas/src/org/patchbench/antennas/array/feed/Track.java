package org.patchbench.antennas.array.feed;

import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/**
 * A length of microstrip, straight or with one mitred right angle. Lengths are in metres.
 *
 * @param path its centre line, away from the input: two points, or three
 * @param hidden the part of it that lies inside T-junctions, before their reference planes
 */
public record Track(List<Point> path, double width, double hidden) {
    /** A half-mitred corner delays as a line about half its width long does (Kirschning, Jansen and Koster). */
    static final double BEND_SAVING = 0.5;

    public Track {
        path = List.copyOf(path);
    }

    static Track straight(Point from, Point to, double width, double hidden) {
        return new Track(List.of(from, to), width, hidden);
    }

    /** Of the plain line that acts alike. */
    public double length() {
        double first = path.get(0).distance(path.get(1));
        return first - hidden + (path.size() > 2 ? path.get(1).distance(path.get(2)) - BEND_SAVING * width : 0);
    }

    public Region copper() {
        Point start = path.getFirst();
        Point end = path.getLast();
        Point ahead = halfWidthAlong(start, path.get(1));
        if (path.size() == 2) {
            Point side = ahead.turned();
            return Region.polygon(List.of(start.minus(side), end.minus(side), end.plus(side), start.plus(side)));
        }
        Point corner = path.get(1);
        Point onward = halfWidthAlong(corner, end);
        return Region.polygon(List.of(
                start.minus(onward),
                corner.minus(onward).minus(ahead),
                corner.plus(ahead).plus(onward),
                end.plus(ahead),
                end.minus(ahead),
                corner.minus(ahead).plus(onward),
                start.plus(onward)));
    }

    /** Across its start. */
    public Segment mouth() {
        Point side = halfWidthAlong(path.getFirst(), path.get(1)).turned();
        return new Segment(path.getFirst().minus(side), path.getFirst().plus(side));
    }

    Track etched(double depth) {
        return new Track(path, width - 2 * depth, hidden);
    }

    private Point halfWidthAlong(Point from, Point to) {
        return to.minus(from).times(width / 2 / from.distance(to));
    }
}
