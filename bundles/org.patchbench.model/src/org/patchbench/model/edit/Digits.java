package org.patchbench.model.edit;

import java.util.List;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.project.Project;

/** Tells whether a layout can bear its numbers being rounded. */
final class Digits {
    private Digits() {}

    /** All are needed where rounding would part shapes that abut, or take a port off the end of its line. */
    static boolean areNeeded(DrawnDesign design, Project project, Unit unit) {
        List<Problem> before = design.check();
        if (before.stream().anyMatch(Problem::isError)) {
            return false;
        }
        DrawnDesign rounded = Designs.of(new ElementFactory(project, unit).layout(design));
        List<Problem> after = rounded.check();
        return after.size() > before.size()
                || after.stream().anyMatch(Problem::isError)
                || !rings(rounded).equals(rings(design));
    }

    private static List<Integer> rings(DrawnDesign design) {
        return design.layout().stack().coppers().stream()
                .map(copper -> copper.region().rings().size())
                .toList();
    }
}
