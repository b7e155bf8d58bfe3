package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;

/** The wanted side of a triangle at each place: small at pins, inner corners and narrow features, growing away. */
final class SizeField {
    /** Cells along a narrow strip or gap are at most this many times its width. */
    private static final double STRETCH = 3;

    /** Current crowds round an inner corner; sizes there are these shares of a cell. */
    private static final double INNER_CORNER = 0.2;

    private static final double NARROWEST = 0.25;

    /** Of the usual growth of cells. */
    private static final double GENTLE = 0.6;

    /** A line may be this share of a cell too long before it gets another piece. */
    private static final double SLACK = 0.35;

    private final Density density;
    private final double coarsest;
    private final List<ChordOutline> copper;
    private final List<Spot> spots = new ArrayList<>();

    private record Spot(Point at, double size, double growth) {}

    /**
     * @param coarsest the size far from everything
     * @param copper where the plain cell applies
     */
    SizeField(Density density, double coarsest, List<ChordOutline> copper) {
        this.coarsest = coarsest;
        this.density = density;
        this.copper = copper;
    }

    double cell() {
        return density.cell();
    }

    double at(Point point) {
        double size = coarsest;
        for (ChordOutline outline : copper) {
            size = Math.min(size, density.cell() + density.growth() / 2 * outline.distance(point));
        }
        for (Spot spot : spots) {
            size = Math.min(size, spot.size + spot.growth * spot.at.distance(point));
        }
        return size;
    }

    void refineAt(Point point, double size) {
        if (size < at(point)) {
            spots.add(new Spot(point, size, density.growth()));
        }
    }

    /** Where a resonator's current crowds, and sets much of its inductance. */
    void refineGentlyAt(Point point, double size) {
        spots.add(new Spot(point, size, GENTLE * density.growth()));
    }

    void refineInnerCorners(ChordOutline outline) {
        for (Segment first : outline.segments()) {
            for (Segment second : outline.segments()) {
                if (first.to().equals(second.from())
                        && ChordOutline.turn(first.from(), first.to(), second.to()) < -Math.PI / 4) {
                    refineGentlyAt(first.to(), INNER_CORNER * density.cell());
                }
            }
        }
    }

    /** Copper mirrors the current along the edges of a layer that it faces, blurred by their spacing. */
    void refineFacing(List<Segment> edges, double height) {
        edges.forEach(edge -> samples(edge).forEach(point -> refineFor(point, height)));
    }

    void refineNarrows(List<Segment> edges) {
        for (Segment edge : edges) {
            List<Segment> apart =
                    edges.stream().filter(other -> !touch(edge, other)).toList();
            for (Point point : samples(edge)) {
                double width = Double.POSITIVE_INFINITY;
                for (Segment other : apart) {
                    width = Math.min(width, other.distance(point));
                }
                refineFor(point, width);
            }
        }
    }

    /** The ends of a line, and between them points at the local size. */
    List<Point> divide(Segment line) {
        List<Double> fractions = new ArrayList<>(List.of(0.0));
        List<Double> counts = new ArrayList<>(List.of(0.0));
        while (fractions.getLast() < 1) {
            double from = fractions.getLast();
            double to = Math.min(1, from + at(line.from().towards(line.to(), from)) / line.length() / 4);
            double size = at(line.from().towards(line.to(), (from + to) / 2));
            fractions.add(to);
            counts.add(counts.getLast() + (to - from) * line.length() / size);
        }
        int pieces = pieces(counts.getLast());
        List<Point> points = new ArrayList<>(List.of(line.from()));
        int k = 1;
        for (int i = 1; i < pieces; i++) {
            double wanted = counts.getLast() * i / pieces;
            while (counts.get(k) < wanted) {
                k++;
            }
            double share = (wanted - counts.get(k - 1)) / (counts.get(k) - counts.get(k - 1));
            points.add(line.from()
                    .towards(line.to(), fractions.get(k - 1) + share * (fractions.get(k) - fractions.get(k - 1))));
        }
        points.add(line.to());
        return points;
    }

    private void refineFor(Point point, double feature) {
        refineAt(point, Math.max(STRETCH * feature, NARROWEST * density.cell()));
    }

    private List<Point> samples(Segment edge) {
        return evenly(edge, (int) Math.ceil(edge.length() / (NARROWEST * density.cell())));
    }

    /** Into how many a line of so many cells is cut. */
    static int pieces(double cells) {
        return Math.max(1, (int) (cells + 1 - SLACK));
    }

    private static List<Point> evenly(Segment edge, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> edge.from().towards(edge.to(), (double) i / steps))
                .toList();
    }

    private static boolean touch(Segment a, Segment b) {
        double gap = Math.min(
                Math.min(a.distance(b.from()), a.distance(b.to())), Math.min(b.distance(a.from()), b.distance(a.to())));
        return gap <= Constraint.TOLERANCE;
    }
}
