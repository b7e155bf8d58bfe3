package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;

/**
 * Where a part of a network is fed.
 *
 * @param way from the node outwards, as far as the line to it is settled; the node alone if none of it is
 * @param hidden how much of the line that leaves it lies inside a junction, in metres
 * @param lead the section that the line must begin with, if any
 * @param power that the part is to get, in any one unit
 * @param delay from the node to any of its elements, plus the phase that this element is to have; in radians
 */
record FeedPoint(int node, List<Point> way, double hidden, Optional<Port.Section> lead, double power, double delay) {
    /** The end of its way. */
    Point at() {
        return way.getLast();
    }

    /** How far its lead runs on past the end of its way. */
    double reach() {
        return Math.max(0, overhang());
    }

    /** The same, or less than zero by as much as the lead ends before. */
    double overhang() {
        double settled = IntStream.range(1, way.size())
                .mapToDouble(i -> way.get(i).distance(way.get(i - 1)))
                .sum();
        return lead.map(section -> section.length() + hidden + (way.size() - 1) * section.width())
                        .orElse(0.0)
                - settled;
    }

    FeedPoint via(Point next) {
        return new FeedPoint(node, Stream.concat(way.stream(), Stream.of(next)).toList(), hidden, lead, power, delay);
    }

    /** With its way taken along a unit vector, up to a distance from the origin. */
    FeedPoint upTo(Point direction, double distance) {
        return via(at().plus(direction.times(distance - at().dot(direction))));
    }

    FeedPoint withLead(Optional<Port.Section> value) {
        return new FeedPoint(node, way, hidden, value, power, delay);
    }

    /** The tracks from a path's start to the node, which begin with a step if there is one. */
    List<Track> fedFrom(List<Point> path, Optional<Port.Section> step, double width, double hiddenAtStart) {
        return new CentreLine(
                        Stream.concat(path.stream(), way.reversed().stream()).toList(), hiddenAtStart, hidden)
                .tracks(step, width, lead);
    }
}
