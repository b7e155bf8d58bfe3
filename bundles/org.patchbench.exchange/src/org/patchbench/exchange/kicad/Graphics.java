package org.patchbench.exchange.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;

/** The lines, arcs, circles, rectangles, polygons and curves of a board, a footprint or a pad. */
final class Graphics {
    private Graphics() {}

    /** Empty for anything else. */
    static Optional<Mark> of(SExpression node) {
        double width = Math.abs((node.has("stroke") ? node.child("stroke") : node)
                .child("width")
                .number(0, 0));
        String kind = node.name().replaceFirst("^(gr|fp)_", "");
        List<Coordinate> points = switch (kind) {
            case "line", "segment" -> List.of(node.point("start"), node.point("end"));
            case "arc" -> arc(node);
            case "circle" -> circle(node.point(node.has("center") ? "center" : "start"), node.point("end"));
            case "rect" -> rectangle(node);
            case "poly" -> closed(points(node));
            case "curve" -> bezier(points(node));
            default -> List.of();
        };
        if (points.isEmpty()) {
            return Optional.empty();
        }
        // Before version 6 a polygon is always filled, and so is any other outline that has no width.
        boolean filled = List.of("circle", "rect", "poly").contains(kind)
                && !"Edge.Cuts".equals(node.child("layer").word(0))
                && (node.has("fill")
                        ? !List.of("no", "none").contains(node.child("fill").word(0))
                        : "poly".equals(kind) || width == 0);
        return Optional.of(new Mark(filled ? Areas.polygon(points) : Areas.line(points), width, Mark.Effect.DARK, ""));
    }

    /** Of a node that holds a list of points, among which may be arcs. */
    static List<Coordinate> points(SExpression owner) {
        List<Coordinate> points = new ArrayList<>();
        for (SExpression item : owner.required("pts").children()) {
            points.addAll("arc".equals(item.name()) ? arc(item) : List.of(item.point()));
            Budget.require(points.size());
        }
        return points;
    }

    private static List<Coordinate> arc(SExpression node) {
        if (node.has("mid")) {
            return Chords.through(node.point("start"), node.point("mid"), node.point("end"));
        }
        // Version 5 gives the centre, the start, and a clockwise angle.
        Coordinate centre = node.point("start");
        Coordinate start = node.point("end");
        return Chords.arc(
                centre,
                centre.distance(start),
                Chords.bearing(centre, start),
                -Math.toRadians(node.required("angle").number(0)));
    }

    private static List<Coordinate> circle(Coordinate centre, Coordinate rim) {
        return Chords.circle(centre, centre.distance(rim));
    }

    private static List<Coordinate> rectangle(SExpression node) {
        Envelope box = new Envelope(node.point("start"), node.point("end"));
        Coordinate centre = box.centre();
        return Chords.rounded(
                        box.getWidth(), box.getHeight(), node.child("radius").number(0, 0))
                .stream()
                .map(at -> new Coordinate(centre.x + at.x, centre.y + at.y))
                .toList();
    }

    private static List<Coordinate> closed(List<Coordinate> points) {
        return Stream.concat(points.stream(), points.stream().limit(1)).toList();
    }

    private static List<Coordinate> bezier(List<Coordinate> control) {
        if (control.size() != 4) {
            throw new Refusal("A curve has " + control.size() + " points; it must have 4.");
        }
        return Chords.sampled(
                t -> {
                    double[] weights = {Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t};
                    return new Coordinate(
                            IntStream.range(0, 4)
                                    .mapToDouble(i -> weights[i] * control.get(i).x)
                                    .sum(),
                            IntStream.range(0, 4)
                                    .mapToDouble(i -> weights[i] * control.get(i).y)
                                    .sum());
                },
                8);
    }
}
