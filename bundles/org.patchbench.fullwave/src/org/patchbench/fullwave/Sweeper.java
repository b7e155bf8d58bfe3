package org.patchbench.fullwave;

import org.patchbench.core.array.plan.PortWaves;
import org.patchbench.core.design.ArrayParts;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.sweep.Plan;
import org.patchbench.fullwave.sweep.Sweep;

/** Meshes and solves one design at one level, over whatever frequencies are asked for. */
record Sweeper(Design design, MeshLevel level) {
    /** Of the heap, the share that one solution may take. */
    private static final double HEAP_SHARE = 0.85;

    Plan plan(FrequencyGrid grid, Progress progress) {
        progress.report("Meshing", 0);
        // An array's board is many wavelengths across: too large to mesh, and of little effect on its beam.
        Layout layout = design.array().isPresent() ? design.layout().withoutBoard() : design.layout();
        Density density = level.density(layout, grid.start(), grid.stop());
        return design.array().isPresent()
                ? Plan.ofArray(layout, ArrayParts.of(design), density, grid.start(), grid.stop(), progress)
                : Plan.of(layout, density, grid.start(), grid.stop(), true, progress);
    }

    Sweep solve(FrequencyGrid grid, Progress progress) {
        Plan plan = plan(grid, progress);
        plan.requireMemory((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
        return design.array()
                .filter(array -> array.network().isEmpty())
                .map(array -> new Sweep(plan, design.reference(), PortWaves.incident(array.sites()), progress))
                .orElseGet(() -> new Sweep(plan, design.reference(), progress));
    }
}
