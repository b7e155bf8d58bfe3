package org.patchbench.cavity.synthesis;

import java.util.List;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.math.Rounding;

/** What tunes a series feed or a comb line: the resonant length of its widest element, and the spacing. In metres. */
record RowSizes(double length, double spacing) {
    /** Tuned sizes are whole numbers of this. */
    private static final double GRAIN = 1e-6;

    static RowSizes of(ArrayDesign row) {
        return new RowSizes(
                ((Rectangle) row.patch().shape()).length(),
                row.plan().lattice().grid().orElseThrow().spacingX());
    }

    RowSizes rounded() {
        return new RowSizes(Rounding.toStep(length, GRAIN), Rounding.toStep(spacing, GRAIN));
    }

    /** From other sizes, as a share of the length. */
    double change(RowSizes before) {
        return Math.hypot(length - before.length, spacing - before.spacing) / before.length;
    }

    ArrayDesign applyTo(ArrayDesign row) {
        ArrayPlan plan = row.plan();
        ArrayDesign sized = row.withElement(row.patch()
                        .withShape(
                                new Rectangle(length, ((Rectangle) row.patch().shape()).width())))
                .withPlan(plan.withLattice(
                        new ArrayLattice.Linear((int) plan.lattice().size(), spacing, true)));
        return Retuning.exactly(sized, List.of("shape.length", "array.lattice.spacing"));
    }
}
