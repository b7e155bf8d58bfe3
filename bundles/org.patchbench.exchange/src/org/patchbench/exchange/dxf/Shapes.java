package org.patchbench.exchange.dxf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Refusal;

/**
 * The lines and areas of entities, in their own planes.
 *
 * @param unit of the drawing, in millimetres
 */
record Shapes(double unit) {
    /** Empty for an entity that draws neither. A closed line is an outline, and an area is filled. */
    List<Geometry> of(Entity entity, List<Entity> vertices) {
        return switch (entity.type()) {
            case "LINE" -> line(List.of(entity.point(10, unit), entity.point(11, unit)));
            case "CIRCLE" -> line(Chords.circle(entity.point(10, unit), unit * entity.required(40)));
            case "ARC" -> line(arc(entity, true));
            case "ELLIPSE" ->
                line(ellipse(
                        entity,
                        entity.number(41, 0),
                        entity.number(42, 2 * Math.PI),
                        entity.number(230, 1) < 0 ? -1 : 1));
            case "SPLINE" -> line(spline(entity));
            case "LWPOLYLINE" -> polyline(entity.split(10), entity.flag(1), entity.number(43, 0), entity.number(43, 0));
            case "POLYLINE" ->
                entity.flag(64)
                        ? faces(vertices)
                        : entity.flag(16)
                                ? List.of()
                                : polyline(
                                        vertices.stream()
                                                .filter(vertex -> !vertex.flag(16))
                                                .toList(),
                                        entity.flag(1),
                                        entity.number(40, 0),
                                        entity.number(41, 0));
            case "SOLID", "TRACE" -> List.of(corners(entity, 10, 11, 13, 12));
            case "3DFACE" -> List.of(corners(entity, 10, 11, 12, 13));
            case "HATCH" ->
                List.of(Exposure.nested(
                        entity.before(75).split(92).stream().map(this::boundary).toList()));
            default -> List.of();
        };
    }

    private static List<Geometry> line(List<Coordinate> points) {
        return points.isEmpty() ? List.of() : List.of(Areas.line(points));
    }

    private Geometry corners(Entity entity, int... codes) {
        return Areas.polygon(IntStream.of(codes)
                .mapToObj(code -> entity.points(code, unit))
                .flatMap(List::stream)
                .toList());
    }

    /** A hatch gives a clockwise arc by the angles of its mirror image. */
    private List<Coordinate> arc(Entity entity, boolean anticlockwise) {
        double start = Math.toRadians(entity.required(50));
        double sweep = Chords.sweep(start, Math.toRadians(entity.required(51)), true);
        return Chords.arc(
                entity.point(10, unit),
                unit * entity.required(40),
                anticlockwise ? start : -start,
                anticlockwise ? sweep : -sweep);
    }

    /** @param sense 1 if its parameter runs anticlockwise, and otherwise −1 */
    private List<Coordinate> ellipse(Entity entity, double start, double end, int sense) {
        Coordinate centre = entity.point(10, unit);
        Coordinate axis = entity.point(11, unit);
        double ratio = sense * entity.required(40);
        // A whole turn is often written with few digits, and a little over 2π.
        double sweep = Math.abs(end - start - 2 * Math.PI) < 1e-4 ? 2 * Math.PI : Chords.sweep(start, end, true);
        return Chords.sampled(
                t -> {
                    double along = Math.cos(start + t * sweep);
                    double across = ratio * Math.sin(start + t * sweep);
                    return new Coordinate(
                            centre.x + along * axis.x - across * axis.y, centre.y + along * axis.y + across * axis.x);
                },
                32);
    }

    private List<Coordinate> spline(Entity entity) {
        List<Coordinate> control = entity.points(10, unit);
        if (!control.isEmpty()) {
            return Splines.of((int) entity.required(71), entity.numbers(40), control, entity.numbers(41));
        }
        List<Coordinate> fit = entity.points(11, unit);
        return Splines.through(
                entity.flag(1)
                        ? Stream.concat(fit.stream(), fit.stream().limit(1)).toList()
                        : fit);
    }

    /** With a width it is a track with flat ends, and not an outline. */
    private List<Geometry> polyline(List<Entity> vertices, boolean closed, double startWidth, double endWidth) {
        List<Coordinate> points = new ArrayList<>();
        List<List<Coordinate>> sides = new ArrayList<>();
        List<double[]> widths = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
            Entity vertex = vertices.get(i);
            // The bulge is the tangent of a quarter of the arc's angle.
            List<Coordinate> side = Chords.bent(
                    vertex.point(10, unit),
                    vertices.get((i + 1) % vertices.size()).point(10, unit),
                    4 * Math.atan(vertex.number(42, 0)));
            points.addAll(side.subList(i == 0 ? 0 : 1, side.size()));
            Budget.require(points.size());
            sides.add(side);
            widths.add(new double[] {unit * width(vertex, 40, startWidth), unit * width(vertex, 41, endWidth)});
        }
        double widest = widths.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        if (widest <= 0) {
            return line(points);
        }
        if (widths.stream().flatMapToDouble(Arrays::stream).allMatch(width -> width == widest)) {
            return List.of(Areas.track(Areas.line(points), widest));
        }
        return IntStream.range(0, sides.size())
                .mapToObj(i -> tapered(sides.get(i), widths.get(i)[0], widths.get(i)[1]))
                .toList();
    }

    private static double width(Entity vertex, int code, double usual) {
        return vertex.number(code, 0) > 0 ? vertex.number(code, 0) : usual;
    }

    private static Geometry tapered(List<Coordinate> side, double start, double end) {
        Deque<Coordinate> outline = new ArrayDeque<>();
        int last = side.size() - 1;
        for (int i = 0; i <= last; i++) {
            double normal = Chords.bearing(side.get(Math.max(0, i - 1)), side.get(Math.min(last, i + 1))) + Math.PI / 2;
            double half = (start + (end - start) * i / last) / 2;
            outline.addFirst(Chords.polar(side.get(i), half, normal));
            outline.addLast(Chords.polar(side.get(i), -half, normal));
        }
        return Areas.polygon(List.copyOf(outline));
    }

    /** Of a polyface mesh, whose faces name their corners by number. */
    private List<Geometry> faces(List<Entity> vertices) {
        List<Entity> corners =
                vertices.stream().filter(vertex -> vertex.flag(64)).toList();
        return vertices.stream()
                .filter(vertex -> !vertex.flag(64))
                .map(face -> Areas.polygon(IntStream.rangeClosed(71, 74)
                        .map(code -> (int) Math.abs(face.number(code, 0)))
                        .filter(number -> number > 0 && number <= corners.size())
                        .mapToObj(number -> corners.get(number - 1).point(10, unit))
                        .toList()))
                .toList();
    }

    /** One of a hatch: a polyline, or a chain of edges. */
    private Geometry boundary(Entity path) {
        if (((int) path.required(92) & 2) != 0) {
            List<Geometry> outline = polyline(path.split(10), true, 0, 0);
            return outline.isEmpty()
                    ? Areas.NONE
                    : Areas.polygon(List.of(outline.getFirst().getCoordinates()));
        }
        List<Coordinate> points = new ArrayList<>();
        for (Entity edge : path.split(72)) {
            List<Coordinate> next = edge(edge);
            boolean backwards = !points.isEmpty()
                    && !next.isEmpty()
                    && points.getLast().distance(next.getLast()) + Chords.SAG
                            < points.getLast().distance(next.getFirst());
            points.addAll(backwards ? next.reversed() : next);
            Budget.require(points.size());
        }
        return Areas.polygon(points);
    }

    private List<Coordinate> edge(Entity edge) {
        boolean anticlockwise = edge.number(73, 1) != 0;
        return switch ((int) edge.required(72)) {
            case 1 -> List.of(edge.point(10, unit), edge.point(11, unit));
            case 2 -> arc(edge, anticlockwise);
            case 3 -> ellipse(edge, parameter(edge, 50), parameter(edge, 51), anticlockwise ? 1 : -1);
            case 4 -> Splines.of((int) edge.required(94), edge.numbers(40), edge.points(10, unit), edge.numbers(42));
            default -> throw new Refusal("The hatch has an edge of an unknown kind.");
        };
    }

    /** A hatch gives the ends of an ellipse by their true angles. */
    private static double parameter(Entity edge, int code) {
        double angle = Math.toRadians(edge.required(code));
        return Math.atan2(Math.sin(angle), edge.required(40) * Math.cos(angle));
    }
}
