package org.patchbench.model.draw;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnShape;

/**
 * Mirrors parts in the coordinates that hold them. Formulas change their sign, so that an image follows the same variables.
 *
 * @param ofX whether x changes its sign, and not y
 */
public record Mirroring(Measures measures, boolean ofX) {
    /** New values for a part's image in a line through a place on the board. */
    public Map<NumberCell, Expression> about(EObject part, Point place) {
        Point own = measures.around(part).own(place);
        Map<NumberCell, Expression> values = new LinkedHashMap<>();
        for (Position position : Position.of(part)) {
            NumberCell cell = ofX ? position.x() : position.y();
            put(values, cell, 2 * (ofX ? own.x() : own.y()) - measures.si(cell));
        }
        if (!(part instanceof DrawnPoint)) {
            addInside(values, part);
        }
        return values;
    }

    /** The same for the axis of the coordinates that hold it. */
    Map<NumberCell, Expression> acrossAxis(EObject part) {
        return about(part, measures.around(part).origin());
    }

    private void addInside(Map<NumberCell, Expression> values, EObject part) {
        Stream.of("rotation", "stepAngle", "arc", ofX ? "stepX" : "stepY")
                .filter(name -> NumberCell.exists(part, name))
                .forEach(name -> negate(values, NumberCell.of(part, name)));
        if (NumberCell.exists(part, "direction")) {
            NumberCell cell = NumberCell.of(part, "direction");
            put(values, cell, Moves.wrapped((ofX ? Math.PI : 0) - measures.si(cell)));
        }
        for (EObject child : part.eContents()) {
            if (part instanceof DrawnShape) {
                negate(values, NumberCell.of(child, ofX ? "x" : "y"));
            }
            addInside(values, child);
        }
    }

    private void negate(Map<NumberCell, Expression> values, NumberCell cell) {
        if (Double.isFinite(measures.si(cell)) && !Terms.isZero(measures.held(cell))) {
            values.put(cell, Terms.negated(measures.held(cell)));
        }
    }

    private void put(Map<NumberCell, Expression> values, NumberCell cell, double value) {
        if (Math.abs(value - measures.si(cell)) > Region.RESOLUTION / 2) {
            values.put(
                    cell,
                    Terms.movedTo(
                            Terms.negated(measures.held(cell)),
                            value,
                            measures.unit(cell),
                            measures.variables().scope()));
        }
    }
}
