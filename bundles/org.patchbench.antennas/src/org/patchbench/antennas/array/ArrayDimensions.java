package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Point;

/** The dimension lines of an array. */
final class ArrayDimensions {
    static final String LATTICE = "array.lattice";

    private ArrayDimensions() {}

    /** A spacing lies between the last two centres; the last moves by half a spacing for each gap. */
    static List<DimensionLine> dimensionLines(ArrayDesign design) {
        Ruler whole = new Ruler(design);
        ArrayLattice lattice = design.plan().lattice();
        Ruler ruler = whole.part(LATTICE, lattice);
        if (lattice instanceof ArrayLattice.Ring ring) {
            ruler.alongX("radius", 0, ring.radius(), 0, 1);
        }
        List<DimensionLine> lines = new ArrayList<>();
        lattice.grid().ifPresent(grid -> {
            Point last = grid.sites().getLast().at();
            if (grid.countX() > 1) {
                Point before = last.minus(new Point(grid.spacingX(), 0));
                lines.add(new DimensionLine(
                        LATTICE + "." + spacing(lattice, "X"),
                        "dx",
                        grid.spacingX(),
                        true,
                        before,
                        last,
                        2.0 / (grid.countX() - 1)));
            }
            if (grid.countY() > 1) {
                Point before = last.minus(new Point(0, grid.spacingY()));
                lines.add(new DimensionLine(
                        LATTICE + "." + spacing(lattice, "Y"),
                        "dy",
                        grid.spacingY(),
                        false,
                        before,
                        last,
                        2.0 / (grid.countY() - 1)));
            }
        });
        whole.overall(design.layout().board().orElseThrow().bounds(), "Lg", "Wg");
        lines.addAll(whole.lines());
        return lines;
    }

    /** The name of a lattice's spacing along "X" or "Y". */
    static String spacing(ArrayLattice lattice, String axis) {
        return lattice instanceof ArrayLattice.Linear ? "spacing" : "spacing" + axis;
    }
}
