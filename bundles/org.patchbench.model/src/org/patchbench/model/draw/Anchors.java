package org.patchbench.model.draw;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.project.DrawnRectangle;

/** Finds the edge against which a rectangle was drawn, so that a variable for its size leaves it there. */
record Anchors(Measures measures) {
    private static final double TOUCHING = 1e-9;

    /**
     * For the length or the width of a rectangle with a plain place, of which one side lies along a side of an earlier
     * rectangle: its new place, as that side's expression and half the variable.
     */
    Map<NumberCell, Expression> keeping(NumberCell size, Expression variable) {
        String name = size.feature().getName();
        if (!isUpright(size.object()) || !Set.of("length", "width").contains(name)) {
            return Map.of();
        }
        EObject shape = size.object();
        boolean alongX = "length".equals(name);
        NumberCell place = NumberCell.of(shape, alongX ? "x" : "y");
        List<EObject> earlier = shape.eContainer().eContents().stream()
                .takeWhile(it -> !it.equals(shape))
                .filter(this::isUpright)
                .toList();
        for (EObject other : measures.isFormula(place) ? List.<EObject>of() : earlier) {
            for (int corner = 0; corner < 4; corner++) {
                double own = corner % 2 - 0.5;
                double theirs = corner < 2 ? -0.5 : 0.5;
                if (Math.abs(side(shape, alongX, own) - side(other, alongX, theirs)) < TOUCHING
                        && side(shape, !alongX, -0.5) < side(other, !alongX, 0.5)
                        && side(shape, !alongX, 0.5) > side(other, !alongX, -0.5)) {
                    Expression edge = Terms.sum(
                            measures.held(NumberCell.of(other, alongX ? "x" : "y")),
                            Terms.times(theirs, measures.held(NumberCell.of(other, name))));
                    return Map.of(place, Terms.sum(Terms.times(-own, variable), edge));
                }
            }
        }
        return Map.of();
    }

    private boolean isUpright(EObject part) {
        return part instanceof DrawnRectangle
                && measures.si(part, "rotation") == 0
                && !measures.isFormula(NumberCell.of(part, "rotation"));
    }

    /** @param share of its size, from its centre */
    private double side(EObject rectangle, boolean alongX, double share) {
        return measures.si(rectangle, alongX ? "x" : "y") + share * measures.si(rectangle, alongX ? "length" : "width");
    }
}
