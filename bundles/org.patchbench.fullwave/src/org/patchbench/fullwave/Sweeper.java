package org.patchbench.fullwave;

import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * Meshes and solves one layout at one level, over whatever frequencies are asked for.
 *
 * @param reference impedance of the ports, in ohms
 */
record Sweeper(Layout layout, double reference, MeshLevel level, ResultStore store) {
    static Sweeper of(Design design, FullWaveSolver solver) {
        return new Sweeper(design.layoutToSolve(), design.reference(), solver.level(), solver.store());
    }

    SolvePlan plan(FrequencyGrid grid, Progress progress) {
        return plan(grid, grid.start(), grid.stop(), progress);
    }

    /** With the mesh for one range of frequencies, over another. */
    SolvePlan plan(FrequencyGrid meshedFor, double low, double high, Progress progress) {
        progress.report("Meshing", 0);
        return SolvePlan.of(
                layout, level.density(layout, meshedFor.start(), meshedFor.stop()), low, high, true, progress);
    }

    Sweep solve(FrequencyGrid grid, Progress progress) {
        return solve(plan(grid, progress), progress);
    }

    Sweep solve(SolvePlan plan, Progress progress) {
        return StoredSweeps.get(store, plan, reference, () -> {
            plan.requireRoom(plan.size());
            Progress estimated = progress.noting(plan.cost().toString());
            estimated.report("Starting", 0);
            return new Sweep(plan, reference, estimated);
        });
    }
}
