package org.patchbench.fullwave;

import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.sweep.Plan;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * Meshes and solves one layout at one level, over whatever frequencies are asked for.
 *
 * @param reference impedance of the ports, in ohms
 */
record Sweeper(Layout layout, double reference, MeshLevel level, ResultStore store) {
    /** Of the heap, the share that one solution may take. */
    private static final double HEAP_SHARE = 0.85;

    static Sweeper of(Design design, FullWaveSolver solver) {
        return new Sweeper(design.layoutToSolve(), design.reference(), solver.level(), solver.store());
    }

    Plan plan(FrequencyGrid grid, Progress progress) {
        return plan(grid, grid.start(), grid.stop(), progress);
    }

    /** With the mesh for one range of frequencies, over another. */
    Plan plan(FrequencyGrid meshedFor, double low, double high, Progress progress) {
        progress.report("Meshing", 0);
        return Plan.of(layout, level.density(layout, meshedFor.start(), meshedFor.stop()), low, high, true, progress);
    }

    Sweep solve(FrequencyGrid grid, Progress progress) {
        return solve(plan(grid, progress), progress);
    }

    Sweep solve(Plan plan, Progress progress) {
        return StoredSweeps.get(store, plan, reference, progress, () -> {
            plan.requireMemory((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
            return new Sweep(plan, reference, progress);
        });
    }
}
