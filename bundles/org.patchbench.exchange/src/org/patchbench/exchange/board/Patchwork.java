package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.BoxIndex;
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

    /** Only parts whose boxes meet go through a union, so that pads by the thousand take almost no time. */
    static Region joined(List<Region> all) {
        List<Region> parts = all.stream().filter(part -> !part.isEmpty()).toList();
        Function<Integer, Box> reach = i -> parts.get(i).bounds().grown(LineLaunch.TOUCH / 2);
        BoxIndex<Integer> boxes =
                new BoxIndex<>(IntStream.range(0, parts.size()).boxed().toList(), reach);
        boolean[] taken = new boolean[parts.size()];
        List<Region> clusters = new ArrayList<>();
        for (int first = 0; first < parts.size(); first++) {
            List<Integer> cluster = new ArrayList<>(taken[first] ? List.of() : List.of(first));
            taken[first] = true;
            for (int i = 0; i < cluster.size(); i++) {
                boxes.meeting(reach.apply(cluster.get(i))).forEach(other -> {
                    if (!taken[other]) {
                        taken[other] = true;
                        cluster.add(other);
                    }
                });
            }
            clusters.add(
                    Region.unionOf(cluster.stream().sorted().map(parts::get).toList()));
        }
        return Region.ofSeparate(clusters);
    }

    private Stream<Region> within(Region area, double distance) {
        Box box = area.bounds();
        return Stream.concat(pieces.stream(), added.stream())
                .filter(part -> !part.isEmpty() && part.bounds().isWithin(distance, box));
    }
}
