package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** An area that grows by many small parts. They are joined only when asked for, since each union visits every corner. */
final class Patchwork {
    private final Region base;
    private final List<Region> pieces;
    private final List<Region> added = new ArrayList<>();

    Patchwork() {
        this(Region.EMPTY);
    }

    Patchwork(Region base) {
        this.base = base;
        pieces = base.separated();
    }

    void add(Region part) {
        added.add(part);
    }

    Region whole() {
        return joined(List.of(base, additions()));
    }

    Region additions() {
        return joined(added);
    }

    /** The connected pieces that it started with. */
    List<Region> pieces() {
        return pieces;
    }

    List<Region> piecesNear(Region area) {
        return pieces.stream()
                .filter(piece -> !area.isEmpty() && piece.bounds().isWithin(LineLaunch.TOUCH, area.bounds()))
                .toList();
    }

    /** Whether what it started with comes within a distance of a point. */
    boolean meets(Point point, double radius) {
        Box box = Box.around(List.of(point));
        return pieces.stream()
                .anyMatch(piece -> piece.bounds().isWithin(2 * radius, box) && distance(piece, point) <= radius);
    }

    static double distance(Region area, Point point) {
        return area.contains(point) ? 0 : area.distanceToEdge(point);
    }

    /** All of it that is within a distance of an area, and perhaps more. */
    Region near(Region area, double distance) {
        return joined(within(area, distance).toList());
    }

    Region inside(Region area) {
        return near(area, Region.RESOLUTION).intersection(area);
    }

    /** What it started with, inside an area. */
    Region drawnInside(Region area) {
        return Region.ofSeparate(piecesNear(area)).intersection(area);
    }

    boolean isClearOf(Region area, double distance) {
        return within(area, distance).allMatch(part -> part.distance(area) >= distance);
    }

    /** A union that takes almost no time for parts in rows. */
    static Region joined(List<Region> parts) {
        int half = parts.size() / 2;
        if (half == 0) {
            return parts.isEmpty() ? Region.EMPTY : parts.getFirst();
        }
        Region one = joined(parts.subList(0, half));
        Region other = joined(parts.subList(half, parts.size()));
        return one.isEmpty() || other.isEmpty() || !one.bounds().isWithin(LineLaunch.TOUCH, other.bounds())
                ? Region.ofSeparate(List.of(one, other))
                : one.union(other);
    }

    private Stream<Region> within(Region area, double distance) {
        Box box = area.bounds();
        return Stream.concat(pieces.stream(), added.stream())
                .filter(part -> !part.isEmpty() && part.bounds().isWithin(distance, box));
    }
}
