package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Port;

/** A centre line with right-angled bends, along which tracks of several widths are laid. Lengths are in metres. */
final class CentreLine {
    /** A step in width keeps this many widths from the middle of a bend, and so clear of its mitre. */
    static final double CLEAR = 0.6;

    private static final double SLIGHT = 1e-9;

    private final List<Point> points = new ArrayList<>();
    /** Of each point, along the line. */
    private final List<Double> distances = new ArrayList<>();

    private final double hiddenAtStart;
    private final double hiddenAtEnd;

    /** @param hiddenAtStart like hiddenAtEnd, how much of the line lies inside a junction there */
    CentreLine(List<Point> path, double hiddenAtStart, double hiddenAtEnd) {
        this.hiddenAtStart = hiddenAtStart;
        this.hiddenAtEnd = hiddenAtEnd;
        for (Point next : path) {
            if (points.size() > 1 && isStraightOn(next)) {
                points.removeLast();
            }
            if (points.isEmpty() || points.getLast().distance(next) > SLIGHT) {
                points.add(next);
            }
        }
        for (int i = 0; i < points.size(); i++) {
            distances.add(i == 0 ? 0 : distances.getLast() + points.get(i).distance(points.get(i - 1)));
        }
    }

    /**
     * The plain line takes what the sections at its ends leave.
     *
     * @throws WiringException if they or the bends have no room
     */
    List<Track> tracks(Optional<Port.Section> head, double width, Optional<Port.Section> tail) {
        double whole = distances.getLast();
        List<Double> bends = distances.stream().skip(1).filter(at -> at < whole).toList();
        double from = head.map(it -> end(it, hiddenAtStart, width, bends)).orElse(0.0);
        double to = whole
                - tail.map(it -> end(
                                it,
                                hiddenAtEnd,
                                width,
                                bends.reversed().stream().map(at -> whole - at).toList()))
                        .orElse(0.0);
        if (from > to + SLIGHT) {
            throw WiringException.noRoom("a transformer", points.getFirst(), points.getLast(), width);
        }
        List<Track> tracks = new ArrayList<>();
        head.ifPresent(it -> lay(tracks, 0, from, it.width()));
        lay(tracks, from, to, width);
        tail.ifPresent(it -> lay(tracks, to, whole, it.width()));
        return tracks;
    }

    private boolean isStraightOn(Point next) {
        return new Segment(points.get(points.size() - 2), next).distance(points.getLast()) < SLIGHT;
    }

    /** How far from its end of the line a section reaches. */
    private static double end(Port.Section section, double hidden, double width, List<Double> bends) {

        double end = section.length() + hidden;
        for (double bend : bends) {
            if (end >= bend) {
                end = Math.max(bend + clear(section.width(), width), end + Track.BEND_SAVING * section.width());
            } else {
                end = Math.min(end, bend - clear(width, section.width()));
            }
        }
        return end;
    }

    /** From a bend in a line of one width to a step to another, whose corner must stay off the line beyond the bend. */
    private static double clear(double bent, double other) {
        return Math.clamp(CLEAR * other, CLEAR * bent, 1.4 * bent);
    }

    /** A track has one bend at most, so a stretch is parted half-way between two. */
    private void lay(List<Track> tracks, double from, double to, double width) {
        if (to - from < SLIGHT) {
            return;
        }
        List<Double> bends = distances.stream()
                .filter(at -> at > from + SLIGHT && at < to - SLIGHT)
                .toList();
        double end = bends.size() > 1 ? (bends.get(0) + bends.get(1)) / 2 : to;
        double hidden = (from < SLIGHT ? hiddenAtStart : 0) + (end > distances.getLast() - SLIGHT ? hiddenAtEnd : 0);
        if (bends.isEmpty()) {
            tracks.add(Track.straight(at(from), at(end), width, hidden));
            return;
        }
        double bend = bends.getFirst();
        List<Point> path = List.of(at(from), at(bend), at(end));
        if (Math.min(bend - from, end - bend) <= width / 2
                || Math.abs(path.get(1).minus(path.get(0)).dot(path.get(2).minus(path.get(1))))
                        > 1e-6 * width * width) {
            throw WiringException.noRoom("a bend", path.getFirst(), path.getLast(), width);
        }
        tracks.add(new Track(path, width, hidden));
        lay(tracks, end, to, width);
    }

    private Point at(double distance) {
        int leg = 1;
        while (leg < points.size() - 1 && distances.get(leg) < distance) {
            leg++;
        }
        double start = distances.get(leg - 1);
        return points.get(leg - 1).towards(points.get(leg), (distance - start) / (distances.get(leg) - start));
    }
}
