package org.patchbench.model.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.Mirror;
import org.patchbench.model.project.ShapeGroup;
import org.patchbench.model.variables.Variables;

/** The numbers of a layout as they were at one moment, in SI. One that is missing or has an error is NaN. */
public final class Measures {
    private final DrawnLayout layout;
    private final Unit lengthUnit;
    private final Variables variables;
    private final Map<NumberCell, Expression> held = new HashMap<>();
    private final Map<NumberCell, Double> values = new HashMap<>();

    /** @param lengthUnit of lengths that have none yet */
    public Measures(DrawnLayout layout, Unit lengthUnit) {
        this.layout = layout;
        this.lengthUnit = lengthUnit;
        variables = new Variables(layout);
        for (EObject part : Field.parts(layout)) {
            NumberCell.all(part).forEach(cell -> held.put(cell, (Expression) part.eGet(cell.feature())));
        }
    }

    public DrawnLayout layout() {
        return layout;
    }

    public Unit lengthUnit() {
        return lengthUnit;
    }

    public Variables variables() {
        return variables;
    }

    /** Of a cell that has a value. */
    public Expression held(NumberCell cell) {
        return Objects.requireNonNull(held.get(cell));
    }

    public boolean isFormula(NumberCell cell) {
        return held.get(cell) instanceof Formula;
    }

    public double si(NumberCell cell) {
        return values.computeIfAbsent(cell, unknown -> si(cell, variables.scope()));
    }

    /** With other values of the variables. */
    double si(NumberCell cell, Scope scope) {
        try {
            return held.containsKey(cell) ? scope.value(held(cell), cell.kind()).si() : Double.NaN;
        } catch (IllegalArgumentException reportedByTheChecks) {
            return Double.NaN;
        }
    }

    public double si(EObject part, String name) {
        return si(NumberCell.of(part, name));
    }

    /** The one in which a new value of the cell is written. */
    Unit unit(NumberCell cell) {
        if (cell.kind() == Kind.LENGTH && (isFormula(cell) || !held.containsKey(cell) || Terms.isZero(held(cell)))) {
            return lengthUnit;
        }
        return held.get(cell) instanceof Quantity plain
                ? plain.unit()
                : cell.kind().unitFor(0);
    }

    public Quantity length(double metres) {
        return Terms.plain(metres, lengthUnit);
    }

    /** Those in which the part's x and y are given. In a group, they are those of its first copy. */
    public Axes around(EObject part) {
        if (!(part.eContainer() instanceof DrawnShape owner)) {
            return Axes.BOARD;
        }
        Mirror mirror = owner instanceof ShapeGroup group ? group.getMirror() : Mirror.NONE;
        return posed(owner).mirrored(mirror == Mirror.X, mirror == Mirror.Y);
    }

    /** With their origin at the part's x and y, and turned with it. */
    public Axes posed(EObject part) {
        return around(part)
                .then(new Point(or0(part, "x"), or0(part, "y")), or0(part, "rotation") + or0(part, "direction"));
    }

    /** Of a part or a vertex, on the board. */
    public Point place(EObject part) {
        return posed(part).origin();
    }

    Point point(Position position) {
        return new Point(si(position.x()), si(position.y()));
    }

    private double or0(EObject part, String name) {
        return NumberCell.exists(part, name) ? si(part, name) : 0;
    }
}
