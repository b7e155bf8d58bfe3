package org.patchbench.antennas.shapes.polygon;

import java.util.List;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** Checks that a polygon's corners make an outline. */
final class PolygonChecks {
    private PolygonChecks() {}

    static void check(Findings findings, Polygon shape) {
        List<List<Point>> holes = shape.holes();
        int corners =
                shape.points().size() + holes.stream().mapToInt(List::size).sum();
        if (!findings.atMost("shape.holes", "holes", holes.size(), Limits.MAX_HOLES)
                || !findings.atMost(
                        "shape.points", "points in the polygon and its holes", corners, Limits.MAX_CORNERS)) {
            return;
        }
        boolean sound = findings.passes(() -> {
            ring(findings, "shape.points", "The polygon", shape.points());
            for (int i = 0; i < holes.size(); i++) {
                ring(findings, "shape.holes[" + i + "].points", "Hole " + (i + 1), holes.get(i));
            }
        });
        if (!sound) {
            return;
        }
        Region outline = Region.polygon(shape.points());
        for (int i = 0; i < holes.size(); i++) {
            if (outline.intersection(Region.polygon(holes.get(i))).isEmpty()) {
                findings.warning(
                        "shape.holes[" + i + "]", "Hole " + (i + 1) + " lies outside the polygon and cuts nothing.");
            }
        }
        if (shape.outline().isEmpty()) {
            findings.error("shape.holes", "The holes leave nothing of the polygon.");
        }
    }

    private static void ring(Findings findings, String path, String name, List<Point> points) {
        if (points.size() < 3) {
            findings.error(path, name + " needs at least 3 points; it has " + points.size() + ".");
            return;
        }
        boolean finite =
                findings.passes(() -> Findings.each(path, points, (at, point) -> findings.point(at, "point", point)));
        if (finite) {
            Region ring = Region.polygon(points);
            if (!ring.isValid()
                    || ring.area() < Limits.MIN_LENGTH * ring.bounds().diagonal() / 2) {
                findings.error(path, name + " crosses itself or encloses nothing: list its corners in order.");
            }
        }
    }
}
