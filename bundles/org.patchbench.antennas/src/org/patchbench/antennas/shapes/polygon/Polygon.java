package org.patchbench.antennas.shapes.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Nested;

/** Any outline, with holes or notches cut from it. */
public record Polygon(@Nested("Point") List<Point> points, List<List<Point>> holes) implements Shape {
    /** An outline with more corners than this is a curve, which nobody would edit point by point. */
    private static final int MOST_KEPT = 32;

    public Polygon {
        points = List.copyOf(points);
        holes = holes.stream().map(List::copyOf).toList();
    }

    /** The present outline, where that is all there is to the shape. */
    public static Polygon guess(Start start) {
        Region.Piece present = start.shape().outline().pieces().getFirst();
        Region.Piece piece = start.shape().walls().isEmpty()
                        && present.outline().size() <= MOST_KEPT
                ? present
                : Region.of(Box.centred(start.length(), start.width())).pieces().getFirst();
        return new Polygon(piece.outline(), piece.holes());
    }

    @Override
    public String description() {
        return "a free outline";
    }

    @Override
    public void check(Findings findings) {
        PolygonChecks.check(findings, this);
    }

    @Override
    public Region outline() {
        Region outline = Region.polygon(points);
        for (List<Point> hole : holes) {
            outline = outline.minus(Region.polygon(hole));
        }
        return outline;
    }

    @Override
    public Shape scaled(double k) {
        return new Polygon(
                PolygonCorners.scaled(points, k),
                holes.stream().map(hole -> PolygonCorners.scaled(hole, k)).toList());
    }

    @Override
    public Shape etched(double depth) {
        return new Polygon(
                PolygonCorners.shrunk(points, depth),
                holes.stream().map(hole -> PolygonCorners.shrunk(hole, -depth)).toList());
    }

    @Override
    public void dimension(Ruler ruler) {
        ruler.overall(bounds(), "L", "W");
    }

    @Override
    public void sketch(SketchPen pen) {
        sketch(pen, "points", points, false);
        for (int i = 0; i < holes.size(); i++) {
            sketch(pen, "holes[" + i + "].points", holes.get(i), true);
        }
    }

    @Override
    public String edge(SketchPen pen) {
        double edge = bounds().minX();
        return IntStream.range(0, points.size())
                .filter(i -> Math.abs(points.get(i).x() - edge) <= Region.RESOLUTION)
                .mapToObj(i -> pen.corner("points[" + i + "]", points.get(i)).x())
                .findFirst()
                .orElse(SketchPen.length(edge));
    }

    @Override
    public Shape adding(String part, int within, Start start) {
        List<List<Point>> more = new ArrayList<>(holes);
        if ("Hole".equals(part)) {
            double side = Math.min(start.length(), start.width()) / 12;
            Point place = new Point(start.length() / 4, (holes.size() % 5 * 2 - 4) * side);
            more.add(Region.of(Box.centred(side, side)).translate(place).rings().getFirst());
        } else if (within < 0) {
            return new Polygon(PolygonCorners.withMidpoint(points), holes);
        } else {
            more.set(within, PolygonCorners.withMidpoint(holes.get(within)));
        }
        return new Polygon(points, more);
    }

    private static void sketch(SketchPen pen, String name, List<Point> ring, boolean cut) {
        List<SketchPoint> corners = IntStream.range(0, ring.size())
                .mapToObj(i -> pen.corner(name + "[" + i + "]", ring.get(i)))
                .map(pen::placed)
                .toList();
        pen.sketch().polygon(PatchDesign.PATCH, cut, corners);
    }
}
