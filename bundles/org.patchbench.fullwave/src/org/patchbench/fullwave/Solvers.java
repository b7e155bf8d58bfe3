package org.patchbench.fullwave;

import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Solver;

/** The solvers that a study can ask for. */
public final class Solvers {
    private Solvers() {}

    /**
     * @param name {@code cavity}, {@code fullwave}, {@code fullwave-draft}, {@code fullwave-fine}, or {@code automatic}
     *     for the cavity model if that covers the design
     */
    public static Solver named(String name, Design design) {
        Solver cavity = new CavitySolver();
        return switch (name) {
            case "automatic" ->
                cavity.check(design).stream().anyMatch(Problem::isError) ? new FullWaveSolver() : cavity;
            case "cavity" -> cavity;
            case "fullwave-draft" -> new FullWaveSolver(MeshLevel.DRAFT);
            case "fullwave" -> new FullWaveSolver();
            case "fullwave-fine" -> new FullWaveSolver(MeshLevel.FINE);
            default -> throw new IllegalArgumentException("There is no solver " + name);
        };
    }

    /** The same for a fit, where the cavity model's error on a small board would go into the permittivity. */
    public static Solver forFit(String name, Design design) {
        Solver solver = named(name, design);
        return "automatic".equals(name) && solver instanceof CavitySolver && CavitySolver.hasSmallBoard(design)
                ? new FullWaveSolver()
                : solver;
    }
}
