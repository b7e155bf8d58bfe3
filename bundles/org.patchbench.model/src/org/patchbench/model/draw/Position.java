package org.patchbench.model.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.ViaFence;

/** Two cells that give a place. */
record Position(NumberCell x, NumberCell y) {
    /** All that must change to move a part or a vertex; none for one that has no place, such as a layer. */
    static List<Position> of(EObject part) {
        if (part instanceof ViaFence fence) {
            return fence.getPoints().stream().map(point -> named(point, "")).toList();
        }
        if (part instanceof DrawnWall) {
            return List.of(named(part, "1"), named(part, "2"));
        }
        return NumberCell.exists(part, "x") ? List.of(named(part, "")) : List.of();
    }

    private static Position named(EObject part, String suffix) {
        return new Position(NumberCell.of(part, "x" + suffix), NumberCell.of(part, "y" + suffix));
    }

    Map<NumberCell, Double> shifts(Point by) {
        Map<NumberCell, Double> shifts = new LinkedHashMap<>();
        shifts.put(x, by.x());
        shifts.put(y, by.y());
        return shifts;
    }
}
