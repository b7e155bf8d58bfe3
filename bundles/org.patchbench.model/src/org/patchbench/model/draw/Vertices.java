package org.patchbench.model.draw;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.antennas.drawn.Corner;
import org.patchbench.antennas.drawn.PartialDrawing;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.project.DrawnPath;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnPolygon;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ViaFence;

/** The points of polygons, paths and fences. */
public final class Vertices {
    private Vertices() {}

    /** None for any other part. */
    public static List<DrawnPoint> of(EObject part) {
        return switch (part) {
            case DrawnPolygon it -> it.getPoints();
            case DrawnPath it -> it.getPoints();
            case ViaFence it -> it.getPoints();
            default -> List.of();
        };
    }

    /** The one part with vertices that is selected, or whose vertices are. */
    public static Optional<EObject> owner(List<EObject> selection) {
        List<EObject> owners = selection.stream()
                .map(part -> part instanceof DrawnPoint ? part.eContainer() : part)
                .distinct()
                .limit(2)
                .toList();
        return owners.stream()
                .filter(owner -> owners.size() == 1 && !of(owner).isEmpty())
                .findFirst();
    }

    public static boolean areAll(List<EObject> selection) {
        return !selection.isEmpty() && selection.stream().allMatch(DrawnPoint.class::isInstance);
    }

    public static boolean isClosed(EObject owner) {
        return owner instanceof DrawnPolygon || owner instanceof ViaFence fence && fence.isClosed();
    }

    public static Optional<DrawnPoint> at(Measures measures, EObject owner, Point point, double reach) {
        return of(owner).stream()
                .filter(vertex -> measures.place(vertex).distance(point) <= reach)
                .min(Comparator.comparingDouble(vertex -> measures.place(vertex).distance(point)));
    }

    /** The two ends of the side, straight or bent, that passes a place; none if no side does. */
    public static List<DrawnPoint> sideAt(Measures measures, EObject owner, Point point, double reach) {
        List<DrawnPoint> points = of(owner);
        Point own = measures.posed(owner).own(point);
        List<DrawnPoint> found = List.of();
        double least = reach;
        for (int i = 0; i < points.size() - (isClosed(owner) ? 0 : 1); i++) {
            List<DrawnPoint> ends = List.of(points.get(i), points.get((i + 1) % points.size()));
            double distance = Rings.nearest(List.of(line(measures, ends)), own)
                    .map(side -> side.distance(own))
                    .orElse(Double.POSITIVE_INFINITY);
            if (distance <= least) {
                least = distance;
                found = ends;
            }
        }
        return found;
    }

    /**
     * Adds a vertex on the side that follows one, or carries an open line on past its end. An arc is split into two.
     *
     * @param near on the board; without it, the side is halved
     */
    public static Edit insert(EditingDomain domain, Measures measures, DrawnPoint previous, Optional<Point> near) {
        EObject owner = previous.eContainer();
        List<DrawnPoint> points = of(owner);
        int index = points.indexOf(previous) + 1;
        boolean beyond = !isClosed(owner) && index == points.size() && index > 1;
        Point from = own(measures, previous);
        Point to = own(measures, points.get(beyond ? index - 2 : index % points.size()));
        if (!(from.distance(to) > 0)) {
            throw new IllegalArgumentException("A vertex is added to a side, whose ends must be two places.");
        }
        double arc = beyond ? 0 : measures.si(previous, "arc");
        Optional<Point> wanted = near.map(measures.posed(owner)::own);
        DrawnPoint added = ProjectFactory.eINSTANCE.createDrawnPoint();
        Map<NumberCell, Expression> values = new LinkedHashMap<>();
        Point at = beyond
                ? from.towards(to, -0.5)
                : wanted.map(new Segment(from, to)::nearest).orElse(from.towards(to, 0.5));
        if (Math.abs(arc) > 0) {
            at = from.towards(to, 0.5).minus(to.minus(from).turned().times(Math.tan(arc / 4) / 2));
            NumberCell bend = NumberCell.of(previous, "arc");
            values.put(bend, Terms.times(0.5, measures.held(bend)));
            added.setArc(Terms.times(0.5, measures.held(bend)));
        }
        DrawnPoint next = points.get(index % points.size());
        added.setX(shared(measures, previous, next, "x", at.x()));
        added.setY(shared(measures, previous, next, "y", at.y()));
        List<Supplier<Command>> steps = Edit.sets(domain, values);
        steps.add(() -> new AddCommand(domain, owner, previous.eContainmentFeature(), added, index));
        return Edit.of("Add Vertex", steps, List.of(added));
    }

    /** On a side whose ends have one expression for a coordinate, the new vertex has it too. */
    private static Expression shared(Measures measures, DrawnPoint from, DrawnPoint to, String name, double value) {
        Expression held = measures.held(NumberCell.of(from, name));
        boolean same = held.equals(measures.held(NumberCell.of(to, name)))
                && Math.abs(measures.si(from, name) - value) < Region.RESOLUTION;
        return same ? held : measures.length(value);
    }

    static Point own(Measures measures, DrawnPoint vertex) {
        return new Point(measures.si(vertex, "x"), measures.si(vertex, "y"));
    }

    private static List<Point> line(Measures measures, List<DrawnPoint> points) {
        return PartialDrawing.line(
                points.stream()
                        .map(it -> new Corner(measures.si(it, "x"), measures.si(it, "y"), measures.si(it, "arc")))
                        .toList(),
                false);
    }
}
