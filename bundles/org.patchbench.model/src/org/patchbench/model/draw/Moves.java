package org.patchbench.model.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnCircle;
import org.patchbench.model.project.DrawnPoint;

/** Moves, turns and scales parts and vertices. Parts keep their shape; a vertex takes along those that share its variables. */
public record Moves(Measures measures) {
    private static final Set<String> DRILLED = Set.of("diameter", "pitch", "clearance");

    /** Without those that go with a selected owner, or that have no place. */
    public static List<EObject> movable(List<EObject> selection) {
        return outermost(selection).stream()
                .filter(part -> !Position.of(part).isEmpty())
                .toList();
    }

    /** Without those that lie in another of them. */
    public static List<EObject> outermost(List<EObject> parts) {
        Set<EObject> all = Set.copyOf(parts);
        return parts.stream()
                .filter(part -> Stream.iterate(part.eContainer(), Objects::nonNull, EObject::eContainer)
                        .noneMatch(all::contains))
                .toList();
    }

    /** @param offset on the board */
    public List<Pull> by(List<EObject> parts, Point offset) {
        return parts.stream()
                .map(part -> {
                    Map<NumberCell, Double> shifts = new LinkedHashMap<>();
                    Point own = measures.around(part).ownVector(offset);
                    Position.of(part).forEach(position -> shifts.putAll(position.shifts(own)));
                    return pull(part, shifts);
                })
                .toList();
    }

    /** With a step added to each place, so that it follows the step's variables. */
    public Map<NumberCell, Expression> byFormulas(List<EObject> parts, Expression x, Expression y) {
        Map<NumberCell, Expression> values = new LinkedHashMap<>();
        for (EObject part : parts) {
            Axes axes = measures.around(part);
            for (Position position : Position.of(part)) {
                values.put(position.x(), Terms.sum(measures.held(position.x()), Terms.mixed(axes.alongX(), x, y)));
                values.put(position.y(), Terms.sum(measures.held(position.y()), Terms.mixed(axes.alongY(), x, y)));
            }
        }
        values.entrySet().removeIf(it -> it.getValue().equals(measures.held(it.getKey())));
        return values;
    }

    /** @param angle anticlockwise on the board, in radians */
    public List<Pull> turned(List<EObject> parts, Point centre, double angle) {
        return parts.stream().map(part -> turned(part, centre, angle)).toList();
    }

    /** Every length grows by a factor, but for drills and their pitch. */
    public List<Pull> scaled(List<EObject> parts, Point centre, double factor) {
        return parts.stream()
                .map(part -> {
                    Map<NumberCell, Double> shifts = new LinkedHashMap<>();
                    Field.parts(part).stream()
                            .flatMap(it -> NumberCell.all(it).stream())
                            .filter(cell -> cell.kind() == Kind.LENGTH
                                    && !DRILLED.contains(cell.feature().getName()))
                            .forEach(cell -> shifts.put(cell, (factor - 1) * measures.si(cell)));
                    Point pivot = measures.around(part).own(centre);
                    Position.of(part)
                            .forEach(position -> shifts.putAll(position.shifts(
                                    measures.point(position).minus(pivot).times(factor - 1))));
                    return pull(part, shifts);
                })
                .toList();
    }

    private Pull turned(EObject part, Point centre, double angle) {
        Axes axes = measures.around(part);
        Point pivot = axes.own(centre);
        double turn = axes.sense() * angle;
        Map<NumberCell, Double> shifts = new LinkedHashMap<>();
        for (Position position : Position.of(part)) {
            Point arm = measures.point(position).minus(pivot);
            shifts.putAll(position.shifts(arm.rotated(turn).minus(arm)));
        }
        Stream.of("rotation", "direction")
                .filter(name -> NumberCell.exists(part, name) && !(part instanceof DrawnCircle))
                .map(name -> NumberCell.of(part, name))
                .forEach(cell -> shifts.put(cell, wrapped(measures.si(cell) + turn) - measures.si(cell)));
        return pull(part, shifts);
    }

    /** Into the half-open range from −180° to 180°. */
    static double wrapped(double angle) {
        double within = Math.IEEEremainder(angle, 2 * Math.PI);
        return within < -Math.PI + 1e-9 ? Math.PI : within;
    }

    private static Pull pull(EObject part, Map<NumberCell, Double> shifts) {
        return part instanceof DrawnPoint
                ? Pull.of(shifts)
                : new Pull(
                        shifts,
                        Map.of(),
                        Field.parts(part).stream()
                                .flatMap(it -> NumberCell.all(it).stream())
                                .toList());
    }
}
