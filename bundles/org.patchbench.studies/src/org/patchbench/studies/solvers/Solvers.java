package org.patchbench.studies.solvers;

import java.util.Optional;
import org.patchbench.cavity.CavityEstimator;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;

/** The solvers by name, and the choice among them when none is named. */
public final class Solvers {
    private Solvers() {}

    /**
     * @param name {@code cavity}, {@code fullwave}, {@code fullwave-draft}, {@code fullwave-fine}, {@code live}, or {@code automatic}
     *     for the cavity model if that covers the design
     */
    public static Solver named(String name, Design design) {
        return named(name, design, ResultStore.shared());
    }

    /** The same with another store than the process's own. */
    public static Solver named(String name, Design design, ResultStore store) {
        return switch (name) {
            case "automatic" ->
                automatic(design) instanceof FullWaveSolver fullWave ? fullWave.with(store) : named("cavity", design);
            case "cavity" -> new Referrals(new CavitySolver());
            case "fullwave-draft" -> fullWave(MeshLevel.DRAFT).with(store);
            case "fullwave" -> fullWave(MeshLevel.NORMAL).with(store);
            case "fullwave-fine" -> fullWave(MeshLevel.FINE).with(store);
            case LiveSolver.NAME -> new LiveSolver(fullWave(MeshLevel.NORMAL).with(store));
            default -> throw new IllegalArgumentException("There is no solver " + name);
        };
    }

    /**
     * The cavity model, unless it refuses the antenna itself. An impossible value, or a sweep that reaches too far for
     * it, is no better in the full-wave solver.
     */
    public static Solver automatic(Design design) {
        Solver cavity = new CavitySolver();
        boolean refused =
                !CavitySolver.covers(design) || !cavity.accepts(design.withSweep(Optional.empty())) && design.isSound();
        return refused ? fullWave(MeshLevel.NORMAL) : new Referrals(cavity);
    }

    /** Guided by the cavity model where that knows the design, so that both show the same mode on the same sweep. */
    public static FullWaveSolver fullWave(MeshLevel level) {
        return new FullWaveSolver(level, new CavityEstimator(), ResultStore.shared());
    }

    /** As {@link #named}, for a fit, where the cavity model's error on a small board would go into the permittivity. */
    public static Solver forFit(String name, Design design) {
        Solver solver = named(name, design);
        return "automatic".equals(name) && solver.isQuick() && CavitySolver.hasSmallBoard(design)
                ? fullWave(MeshLevel.NORMAL)
                : solver;
    }
}
