package org.patchbench.model.draw;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.StackLayer;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Variables;

/** Gives dimensions variables. The copper stays where it is. What cannot be done throws IllegalArgumentException. */
public record Parametrising(EditingDomain domain) {
    private static final Map<String, String> SYMBOLS = Map.of(
            "length",
            "L",
            "width",
            "W",
            "radius",
            "R",
            "diameter",
            "D",
            "thickness",
            "h",
            "rotation",
            "angle",
            "x",
            "px",
            "y",
            "py",
            "operatingFrequency",
            "f0");

    /** A free name that suits a cell. */
    public static String nameFor(NumberCell cell) {
        String feature = cell.feature().getName();
        boolean slot = cell.object() instanceof DrawnShape shape
                && shape.isCut()
                && Set.of("length", "width", "radius").contains(feature);
        return VariableEdits.freeName(
                holder(cell.object()), SYMBOLS.getOrDefault(feature, feature) + (slot ? "s" : ""));
    }

    /** Those that make a part's size; or, for a via or a port, its place. */
    public static List<NumberCell> mainCells(EObject part) {
        List<String> names = part instanceof DrawnShape || part instanceof DrawnBoard || part instanceof StackLayer
                ? List.of("length", "width", "radius", "thickness", "stepX", "stepY", "stepAngle")
                : List.of("x", "y", "pitch", "x1", "y1", "x2", "y2");
        List<NumberCell> cells = NumberCell.all(part).stream()
                .filter(cell -> names.contains(cell.feature().getName()))
                .toList();
        List<NumberCell> telling = cells.stream()
                .filter(cell -> !Terms.isZero((Expression) part.eGet(cell.feature())))
                .toList();
        return telling.isEmpty() ? cells : telling;
    }

    /** Each of the cells that is a plain number becomes a variable with a name that suits it. */
    public Edit of(List<NumberCell> cells, List<EObject> selection) {
        List<Supplier<Command>> steps = cells.stream()
                .filter(cell -> cell.object().eGet(cell.feature()) instanceof Quantity)
                .<Supplier<Command>>map(cell -> () ->
                        named(cell, nameFor(cell), (Expression) cell.object().eGet(cell.feature())))
                .toList();
        if (steps.isEmpty()) {
            throw new IllegalArgumentException(
                    cells.isEmpty()
                            ? "Select a dimension, an edge or some vertices to give them a variable."
                            : "These dimensions follow variables already.");
        }
        return Edit.of("Make Variable", steps, selection);
    }

    /** A new variable of the cell's subject, or else of the project, which the cell then holds. A slot stays at its patch's edge. */
    public Command named(NumberCell cell, String name, Expression value) {
        EObject holder = holder(cell.object());
        VariableEdits.requireFree(holder, name);
        CompoundCommand command = new CompoundCommand("Make Variable");
        command.append(new AddCommand(
                domain, holder, holder.eClass().getEStructuralFeature("variables"), variable(name, value)));
        command.append(new SetCommand(domain, cell.object(), cell.feature(), Expression.parse(name)));
        LayoutEdits.layoutOf(cell.object())
                .map(layout -> new Anchors(new Measures(layout, Unit.MILLIMETRE)).keeping(cell, Expression.parse(name)))
                .ifPresent(places -> Edit.sets(domain, places).forEach(step -> command.append(step.get())));
        return command;
    }

    /**
     * The way in which some vertices of one part face, in its own coordinates and in radians: across the side that two
     * neighbours make, or else along the axis on which they lie furthest out.
     */
    public static double facing(Measures measures, List<EObject> vertices) {
        List<DrawnPoint> all = Vertices.of(vertices.getFirst().eContainer());
        List<Point> places = places(measures, vertices);
        Box whole = Box.around(places(measures, all));
        Box own = Box.around(places);
        Point out = own.centre().minus(whole.centre());
        int apart = Math.abs(all.indexOf(vertices.getFirst()) - all.indexOf(vertices.getLast()));
        boolean straight = own.length() < Region.RESOLUTION ^ own.width() < Region.RESOLUTION;
        if (straight || places.size() == 2 && (apart == 1 || apart == all.size() - 1) && own.diagonal() > 0) {
            Point across = (straight
                            ? new Point(own.length(), own.width())
                            : places.getLast().minus(places.getFirst()))
                    .turned();
            Point outwards = across.times(across.dot(out) < 0 ? -1 : 1);
            return Moves.wrapped(Math.atan2(outwards.y(), outwards.x()));
        }
        boolean alongX = Math.abs(out.x()) * whole.width() >= Math.abs(out.y()) * whole.length();
        return alongX ? out.x() < 0 ? Math.PI : 0 : Math.copySign(Math.PI / 2, out.y());
    }

    /** How far the vertices reach from their part's far side in a direction; the part's extent if they are that side. */
    public static double reach(Measures measures, List<EObject> vertices, double direction) {
        Point along = new Point(1, 0).rotated(direction);
        DoubleSummaryStatistics whole = places(
                        measures, Vertices.of(vertices.getFirst().eContainer()))
                .stream()
                .mapToDouble(along::dot)
                .summaryStatistics();
        double own = places(measures, vertices).stream()
                        .mapToDouble(along::dot)
                        .max()
                        .orElseThrow()
                - whole.getMin();
        return own < Limits.MIN_LENGTH ? whole.getMax() - whole.getMin() : own;
    }

    /**
     * Lets a new variable carry vertices of one part along a direction: as far as it grows, they move.
     *
     * @param value which it has while they are where they are now
     */
    public Edit carrying(Measures measures, List<EObject> vertices, String name, Quantity value, double direction) {
        VariableEdits.requireFree(measures.layout(), name);
        Map<String, Expression> definitions = new HashMap<>(measures.variables().definitions());
        definitions.put(name, value);
        Scope scope = new Scope(definitions);
        Point along = new Point(1, 0).rotated(direction);
        Map<NumberCell, Expression> values = new LinkedHashMap<>();
        for (EObject vertex : vertices) {
            Position.of(vertex).getFirst().shifts(along).forEach((cell, share) -> {
                if (Math.abs(share) > 1e-7) {
                    Expression term = Terms.times(share, Expression.parse(name));
                    Expression both = measures.isFormula(cell) ? Terms.sum(term, measures.held(cell)) : term;
                    values.put(cell, Terms.movedTo(both, measures.si(cell), measures.unit(cell), scope));
                }
            });
        }
        return Edit.setting("Make Variable", domain, values, vertices)
                .after(domain, measures.layout(), List.of(variable(name, value)));
    }

    public static Variable variable(String name, Expression value) {
        Variable variable = ProjectFactory.eINSTANCE.createVariable();
        variable.setName(name);
        variable.setValue(value);
        return variable;
    }

    private static EObject holder(EObject part) {
        return Variables.holders(part).getFirst();
    }

    private static List<Point> places(Measures measures, List<? extends EObject> vertices) {
        List<Point> places = vertices.stream()
                .map(it -> Vertices.own(measures, (DrawnPoint) it))
                .toList();
        if (!places.stream().allMatch(it -> Double.isFinite(it.x() + it.y()))) {
            throw new IllegalArgumentException("A vertex has an error: correct that first.");
        }
        return places;
    }
}
