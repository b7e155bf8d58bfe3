package org.patchbench.fullwave.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;

/**
 * The narrow strips and gaps of a layout. Their inductance or capacitance goes as the logarithm of their width, and a
 * small change of two long dimensions can halve that width. So each gives a live model a coordinate of its own.
 */
public final class NarrowFeatures {
    /** As shares of the antenna's size: the greatest width that is narrow, and the shortest edge that is no curve's chord. */
    private static final double NARROW = 0.15;

    private static final double STRAIGHT = 0.02;
    private static final int MOST = 24;

    /** The coordinate for a factor of e in width, which moves a mode by about half of a unit of the interpolation. */
    private static final double WEIGHT = 0.5;

    private final double size;
    private final List<Narrow> narrows;

    /** @param side 1 for the region on the edge's left, −1 for the gap on its right */
    private record Narrow(String layer, Segment edge, double side, double width) {}

    public NarrowFeatures(Layout layout, double size) {
        this.size = size;
        List<Narrow> all = new ArrayList<>();
        for (Copper copper : layout.stack().coppers()) {
            List<Segment> edges = edges(copper.region());
            for (Segment edge : edges.stream().filter(this::isStraight).toList()) {
                for (double side = -1; side <= 1; side += 2) {
                    all.add(new Narrow(copper.name(), edge, side, across(edge, side, edges)));
                }
            }
        }
        // A strip is met from both its edges, and mirror images are alike.
        narrows = List.copyOf(all.stream()
                .filter(narrow -> narrow.width < NARROW * size)
                .sorted(Comparator.comparingDouble(Narrow::width))
                .limit(MOST)
                .toList());
    }

    /** Of a layout of the same topology. */
    public double[] coordinates(Layout layout) {
        Map<String, List<Segment>> edges = new HashMap<>();
        return narrows.stream()
                .mapToDouble(narrow -> {
                    List<Segment> all = edges.computeIfAbsent(
                            narrow.layer,
                            layer -> edges(layout.stack().copper(layer).region()));
                    double width = all.stream()
                            .filter(edge -> direction(edge).dot(direction(narrow.edge)) > 0.9)
                            .min(Comparator.comparingDouble(
                                    edge -> edge.middle().distance(narrow.edge.middle())
                                            + Math.abs(edge.length() - narrow.edge.length())))
                            .map(edge -> across(edge, narrow.side, all))
                            .orElse(narrow.width);
                    return WEIGHT * Math.log(Math.min(width, size) / narrow.width);
                })
                .toArray();
    }

    private boolean isStraight(Segment edge) {
        return edge.length() > STRAIGHT * size;
    }

    /** From the middle of an edge, at right angles, to the next one. */
    private static double across(Segment edge, double side, List<Segment> edges) {
        Point ray = direction(edge).turned().times(side);
        double nearest = Double.POSITIVE_INFINITY;
        for (Segment other : edges) {
            Point along = other.to().minus(other.from());
            Point offset = other.from().minus(edge.middle());
            double distance = offset.cross(along) / ray.cross(along);
            double place = offset.cross(ray) / ray.cross(along);
            nearest = !other.equals(edge) && distance > 0 && place >= 0 && place <= 1
                    ? Math.min(nearest, distance)
                    : nearest;
        }
        return nearest;
    }

    private static Point direction(Segment edge) {
        return edge.to().minus(edge.from()).times(1 / edge.length());
    }

    private static List<Segment> edges(Region region) {
        return region.rings().stream()
                .flatMap(ring -> IntStream.range(0, ring.size())
                        .mapToObj(i -> new Segment(ring.get(i), ring.get((i + 1) % ring.size()))))
                .toList();
    }
}
