package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/**
 * One part of a layout on the board.
 *
 * @param lines at least one point
 * @param filled whether they enclose it
 * @param vias the centres of those of a fence
 */
public record PartOutline(EObject part, List<List<Point>> lines, boolean filled, Box bounds, List<Point> vias) {
    /** Of the least turn at a corner. Arcs are drawn in steps of one degree, and small discs in steps of 7.5°. */
    private static final double CORNER_COSINE = Math.cos(Math.toRadians(8));

    /** Empty if it has no place. */
    static Optional<PartOutline> of(EObject part, List<List<Point>> lines, boolean filled, List<Point> vias) {
        List<Point> all = lines.stream().flatMap(List::stream).toList();
        return all.isEmpty() || !all.stream().allMatch(it -> Double.isFinite(it.x() + it.y()))
                ? Optional.empty()
                : Optional.of(new PartOutline(part, lines, filled, Box.around(all), vias));
    }

    public Point centre() {
        return bounds.centre();
    }

    boolean isNear(Point point, double reach) {
        return bounds.grown(reach).contains(point);
    }

    boolean isAt(Point point, double reach) {
        return isNear(point, reach)
                && (filled && Rings.enclose(lines, point)
                        || Rings.sides(lines).anyMatch(side -> side.distance(point) <= reach));
    }

    double area() {
        return filled ? Math.abs(Rings.area(lines)) : 0;
    }

    /** Where a line ends or bends sharply. */
    List<Point> corners() {
        List<Point> corners = new ArrayList<>();
        for (List<Point> line : lines) {
            int last = line.size() - 1;
            boolean closed = last > 1 && line.getFirst().equals(line.getLast());
            for (int i = closed ? 1 : 0; i <= last; i++) {
                if (!closed && (i == 0 || i == last)
                        || isSharp(line.get(i - 1), line.get(i), line.get(i == last ? 1 : i + 1))) {
                    corners.add(line.get(i));
                }
            }
        }
        return corners;
    }

    private static boolean isSharp(Point before, Point at, Point after) {
        return at.minus(before).dot(after.minus(at)) < CORNER_COSINE * at.distance(before) * after.distance(at);
    }
}
