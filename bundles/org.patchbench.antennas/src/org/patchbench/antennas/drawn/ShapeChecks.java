package org.patchbench.antennas.drawn;

import java.util.List;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Kind;

/** Checks the numbers of shapes, and counts them before any is made. */
final class ShapeChecks {
    private static final int CIRCLE_CORNERS = 360;

    private final Findings findings;
    private double shapeCount;
    private double cornerCount;
    private boolean overLimit;

    /** @param copies how often the shapes here are made in all */
    private record Nesting(double copies, int depth, String repeat) {}

    ShapeChecks(Findings findings) {
        this.findings = findings;
    }

    static void turn(Findings findings, String field, String what, double angle) {
        findings.range(field, what, angle, -DrawnLimits.MAX_TURN, DrawnLimits.MAX_TURN, Kind.ANGLE);
    }

    /** Tells whether the points are sound, and make at least one side. */
    static boolean points(Findings findings, String path, String what, List<Corner> points) {
        return findings.passes(() -> {
            Findings.each(path + ".points", points, (at, corner) -> {
                findings.point(at, "point", corner.point());
                findings.range(at + ".arc", "arc", corner.arc(), -DrawnLimits.MAX_ARC, DrawnLimits.MAX_ARC, Kind.ANGLE);
            });
            if (points.stream()
                    .allMatch(it -> it.point().distance(points.getFirst().point()) < Limits.MIN_LENGTH)) {
                findings.error(path + ".points", "The " + what + " needs at least two different points.");
            }
        });
    }

    /** Whether the shapes so far are too many, so that no more are checked. */
    boolean isOverLimit() {
        return overLimit;
    }

    void contour(String path, String what, Contour contour) {
        contour.length().ifPresent(length -> findings.size(path + ".length", what + "'s length", length));
        contour.width().ifPresent(width -> findings.size(path + ".width", what + "'s width", width));
        if (contour.length().isPresent() != contour.width().isPresent()) {
            findings.error(
                    path + (contour.length().isPresent() ? ".width" : ".length"),
                    "The " + what + " needs both a length and a width, or neither.");
        }
        shapes(path, contour.shapes(), contour.length().isPresent());
    }

    /** @param filled whether there is something to cut before the first shape */
    void shapes(String path, List<ShapeSpec> shapes, boolean filled) {
        shapes(path, shapes, filled, new Nesting(1, 0, ""));
    }

    private void shapes(String path, List<ShapeSpec> shapes, boolean filled, Nesting nesting) {
        if (!filled && !shapes.isEmpty() && shapes.getFirst().pose().cut()) {
            findings.error(
                    path + ".shapes[0].cut",
                    "The first shape has nothing to cut from: "
                            + (nesting.depth > 0
                                    ? "a cut in a group acts on that group alone, so cut the whole group instead."
                                    : "shapes apply in order."));
        }
        Findings.each(path + ".shapes", shapes, (at, shape) -> {
            if (!overLimit) {
                shape(at, shape, nesting);
            }
        });
    }

    private void shape(String path, ShapeSpec shape, Nesting nesting) {
        findings.point(path, "shape", new Point(shape.pose().x(), shape.pose().y()));
        turn(findings, path + ".rotation", "rotation", shape.pose().rotation());
        int corners = switch (shape) {
            case ShapeSpec.Rectangle it -> sides(path, "rectangle", it.length(), it.width(), 4);
            case ShapeSpec.Ellipse it -> sides(path, "ellipse", it.length(), it.width(), CIRCLE_CORNERS);
            case ShapeSpec.Circle it -> {
                findings.size(path + ".radius", "circle's radius", it.radius());
                yield CIRCLE_CORNERS;
            }
            case ShapeSpec.Polygon it ->
                points(findings, path, "polygon", it.points()) ? corners(it.points(), true) : 0;
            case ShapeSpec.Path it -> {
                findings.atMost(
                        path + ".points", "points in the path", it.points().size(), DrawnLimits.MAX_PATH_POINTS);
                findings.size(path + ".width", "path's width", it.width());
                findings.range(path + ".mitre", "mitre", it.mitre(), 0, DrawnLimits.MAX_MITRE, Kind.NUMBER);
                yield points(findings, path, "path", it.points()) ? 2 * corners(it.points(), false) + 2 : 0;
            }
            case ShapeSpec.Group it -> {
                group(path, it, nesting);
                yield 0;
            }
        };
        shapeCount += corners > 0 ? nesting.copies : 0;
        cornerCount += corners * nesting.copies;
        if (!overLimit && (shapeCount > DrawnLimits.MAX_SHAPES || cornerCount > DrawnLimits.MAX_CORNERS)) {
            overLimit = true;
            findings.error(
                    nesting.repeat.isEmpty() ? path : nesting.repeat,
                    "With this the layout has more than "
                            + (shapeCount > DrawnLimits.MAX_SHAPES
                                    ? DrawnLimits.MAX_SHAPES + " shapes"
                                    : DrawnLimits.MAX_CORNERS + " corners")
                            + ", which is the limit. Every copy counts, and an arc has a corner for each degree.");
        }
    }

    private int sides(String path, String what, double length, double width, int corners) {
        findings.size(path + ".length", what + "'s length", length);
        findings.size(path + ".width", what + "'s width", width);
        return corners;
    }

    private static int corners(List<Corner> points, boolean closed) {
        return Stretch.through(points, closed).stream()
                .mapToInt(side -> 1 + side.steps())
                .sum();
    }

    private void group(String path, ShapeSpec.Group group, Nesting nesting) {
        turn(findings, path + ".stepAngle", "step in angle", group.stepAngle());
        if (!findings.passes(() -> findings.range(
                path + ".count", "number of copies", group.count(), 1, DrawnLimits.MAX_SHAPES, Kind.COUNT))) {
            return;
        }
        double most = Limits.MAX_LENGTH / Math.max(1, group.count() - 1);
        findings.range(path + ".stepX", "step in x", group.stepX(), -most, most, Kind.LENGTH);
        findings.range(path + ".stepY", "step in y", group.stepY(), -most, most, Kind.LENGTH);
        if (group.count() > 1 && group.stepX() == 0 && group.stepY() == 0 && group.stepAngle() == 0) {
            findings.warning(path + ".count", "The copies lie on top of each other: give the group a step.");
        }
        if (group.shapes().isEmpty()) {
            findings.error(path + ".shapes", "The group has no shapes.");
        } else if (nesting.depth == DrawnLimits.MAX_DEPTH) {
            findings.error(path, "Groups lie more than " + DrawnLimits.MAX_DEPTH + " deep here, which is the limit.");
        } else {
            shapes(
                    path,
                    group.shapes(),
                    false,
                    new Nesting(
                            nesting.copies * group.count(),
                            nesting.depth + 1,
                            group.count() > 1 ? path + ".count" : nesting.repeat));
        }
    }
}
