package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnCircle;
import org.patchbench.model.project.DrawnPath;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.LinePort;
import org.patchbench.model.project.ShapeGroup;

/** The handles of a part's sizes. Those of its vertices are the vertices themselves. */
public record Handles(TopView view) {
    /** In metres. No drag makes a size less. */
    static final double LEAST_SIZE = 1e-5;

    public List<Handle> of(EObject part) {
        List<Handle> handles = new ArrayList<>();
        if (part instanceof DrawnWall) {
            Position.of(part).forEach(end -> handles.add(point("End", end, Axes.BOARD, Point.ORIGIN)));
        } else if (part instanceof ShapeGroup group) {
            addStep(handles, group);
        } else if (part instanceof DrawnPath path) {
            addWidth(handles, path);
        } else if (part instanceof LinePort) {
            handles.add(centred(NumberCell.of(part, "width"), measures().posed(part), new Point(0, 1), 2));
        } else if (part instanceof DrawnCircle) {
            handles.add(centred(NumberCell.of(part, "radius"), measures().posed(part), new Point(1, 0), 1));
        } else if (NumberCell.exists(part, "diameter") && NumberCell.exists(part, "x")) {
            handles.add(centred(NumberCell.of(part, "diameter"), measures().posed(part), new Point(1, 0), 2));
        } else if (NumberCell.exists(part, "length") && NumberCell.exists(part, "width")) {
            for (int[] side : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
                handles.add(box(part, side[0], side[1]));
            }
        }
        return handles.stream()
                .filter(it -> Double.isFinite(it.at().x() + it.at().y()))
                .toList();
    }

    private Measures measures() {
        return view.measures();
    }

    private Handle box(EObject part, int alongX, int alongY) {
        NumberCell length = NumberCell.of(part, "length");
        NumberCell width = NumberCell.of(part, "width");
        Axes axes = measures().posed(part);
        Point own = new Point(
                alongX * measures().si(length) / 2, alongY * measures().si(width) / 2);
        Map<NumberCell, Point> normals = new LinkedHashMap<>();
        if (alongX != 0) {
            normals.put(length, new Point(alongX, 0));
        }
        if (alongY != 0) {
            normals.put(width, new Point(0, alongY));
        }
        return new Handle(
                normals.size() == 2 ? "Corner" : alongX == 0 ? "Width" : "Length",
                axes.of(own),
                List.copyOf(normals.keySet()),
                (to, centred) -> normals.entrySet().stream()
                        .map(it -> edge(
                                it.getKey(),
                                it.getValue(),
                                axes.own(to).minus(own).dot(it.getValue()),
                                centred))
                        .toList());
    }

    /** @param normal of the edge, in the part's own coordinates */
    private Pull edge(NumberCell size, Point normal, double outwards, boolean centred) {
        EObject part = size.object();
        Optional<Position> centre = Position.of(part).stream().findFirst().filter(any -> !centred);
        double growth = Math.max(LEAST_SIZE - measures().si(size), centre.isPresent() ? outwards : 2 * outwards);
        Map<NumberCell, Double> shifts = new LinkedHashMap<>(Map.of(size, growth));
        Map<NumberCell, Double> edge = new LinkedHashMap<>(Map.of(size, 0.5));
        centre.ifPresent(position -> {
            Axes axes = measures().posed(part);
            Point direction = measures()
                    .around(part)
                    .ownVector(
                            axes.alongX().times(normal.x()).plus(axes.alongY().times(normal.y())));
            shifts.putAll(position.shifts(direction.times(growth / 2)));
            edge.putAll(position.shifts(direction));
            edge.values().removeIf(weight -> weight == 0);
        });
        return new Pull(shifts, edge, List.of());
    }

    /** @param rate how much the size grows as the handle moves outwards */
    private Handle centred(NumberCell size, Axes axes, Point direction, double rate) {
        double now = measures().si(size);
        return new Handle(
                Field.label(size.feature()),
                axes.of(direction.times(now / rate)),
                List.of(size),
                (to, centred) -> List.of(Pull.of(Map.of(
                        size, Math.max(LEAST_SIZE, rate * Math.abs(axes.own(to).dot(direction))) - now))));
    }

    private Handle point(String name, Position position, Axes axes, Point base) {
        Point own = base.plus(measures().point(position));
        return new Handle(
                name,
                axes.of(own),
                List.of(position.x(), position.y()),
                (to, centred) -> List.of(Pull.of(position.shifts(axes.own(to).minus(own)))));
    }

    /** On the second copy of the group's first shape. */
    private void addStep(List<Handle> handles, ShapeGroup group) {
        if (measures().si(group, "count") > 1 && !group.getShapes().isEmpty()) {
            Axes axes = measures().posed(group);
            view.outline(group.getShapes().getFirst())
                    .map(first -> axes.own(first.centre()).rotated(measures().si(group, "stepAngle")))
                    .ifPresent(base -> handles.add(point(
                            "Step",
                            new Position(NumberCell.of(group, "stepX"), NumberCell.of(group, "stepY")),
                            axes,
                            base)));
        }
    }

    /** Beside the middle of its first straight side. */
    private void addWidth(List<Handle> handles, DrawnPath path) {
        List<DrawnPoint> points = path.getPoints();
        IntStream.range(1, points.size())
                .filter(i -> measures().si(points.get(i - 1), "arc") == 0)
                .mapToObj(i -> new Segment(
                        measures().place(points.get(i - 1)), measures().place(points.get(i))))
                .filter(side -> side.length() > 0)
                .findFirst()
                .ifPresent(side -> {
                    Point along = side.to().minus(side.from()).times(1 / side.length());
                    handles.add(centred(
                            NumberCell.of(path, "width"),
                            new Axes(side.middle(), along, along.turned()),
                            new Point(0, 1),
                            2));
                });
    }
}
