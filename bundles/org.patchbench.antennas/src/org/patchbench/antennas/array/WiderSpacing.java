package org.patchbench.antennas.array;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Problem;

/** Names a spacing at which an array whose copper does not fit would. */
final class WiderSpacing {
    private static final double[] STRETCHES = {1.03, 1.06, 1.1, 1.15, 1.2, 1.3, 1.4, 1.6, 2, 3};

    private WiderSpacing() {}

    /** The problem with a sentence more, if it is one of spacing and a wider lattice has no error. */
    static Problem advised(ArrayDesign design, Problem problem) {
        if (!problem.isError()
                || !"array.lattice".equals(problem.field())
                || problem.where().isEmpty()) {
            return problem;
        }
        ArrayLattice lattice = design.plan().lattice();
        ArrayDesign free = design.withBaseboard(design.baseboard().withBoard(Optional.empty()));
        Predicate<ArrayLattice> fits =
                wider -> Clearances.of(free.withPlan(free.plan().withLattice(wider))).stream()
                        .noneMatch(Problem::isError);
        for (double stretch : STRETCHES) {
            if (fits.test(lattice.stretched(stretch, stretch))) {
                ArrayLattice found = Stream.of(lattice.stretched(stretch, 1), lattice.stretched(1, stretch))
                        .filter(one -> lattice instanceof ArrayLattice.Grid && fits.test(one))
                        .findFirst()
                        .orElse(lattice.stretched(stretch, stretch));
                return new Problem(
                        problem.severity(),
                        problem.field(),
                        problem.message() + " It fits " + words(found, stretch) + ".",
                        problem.where());
            }
        }
        return problem;
    }

    private static String words(ArrayLattice lattice, double stretch) {
        return switch (lattice) {
            case ArrayLattice.Linear it -> "at a spacing of " + Findings.length(it.spacing());
            case ArrayLattice.Grid it ->
                "at spacings of " + Findings.length(it.spacingX()) + " along x and " + Findings.length(it.spacingY())
                        + " along y";
            case ArrayLattice.Ring it -> "at a radius of " + Findings.length(it.radius());
            case ArrayLattice.Table it -> "with every distance " + Math.round(100 * (stretch - 1)) + " % longer";
        };
    }
}
