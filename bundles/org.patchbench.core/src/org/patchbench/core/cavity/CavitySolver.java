package org.patchbench.core.cavity;

import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Shape;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.ideal.IdealSolver;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;

/** The default solver. */
public final class CavitySolver implements Solver {
    private final IdealSolver ideal = new IdealSolver();

    /** Whether the model has this design's shape and parts; if not, {@link #check} gives an error that says so. */
    public static boolean covers(Design design) {
        return new IdealSolver().check(design).stream().noneMatch(Problem::isError);
    }

    @Override
    public String name() {
        return "cavity";
    }

    @Override
    public List<Problem> check(Design design) {
        return covers(design)
                ? List.of()
                : List.of(Problem.error(
                        "shape", "The cavity model does not cover this design; use the full-wave solver."));
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        SolveException.rejectErrors(check(design));
        Shape.Rectangle patch = (Shape.Rectangle) design.shape();
        Dielectric layer = design.stack().equivalent(Side.TOP);
        double length = Physics.C0 / (2 * Textbook.resonance(design).orElseThrow() * Math.sqrt(layer.permittivity()));
        Result mode = ideal.solve(design.withShape(new Shape.Rectangle(length, patch.width())), request, progress);
        return new Result(
                design,
                name(),
                mode.network(),
                mode.match(),
                mode.resonance(),
                mode.fields(),
                mode.broadside(),
                mode.mostCircular(),
                OptionalDouble.of(0.03),
                mode.modes(),
                List.of(),
                List.of());
    }
}
