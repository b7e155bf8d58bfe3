package org.patchbench.fullwave;

import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.live.VirtualPorts;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;

/** How a live model has its designs solved: on the mesh that its centre asked for, over its whole band, with its virtual ports. */
record LiveBand(FrequencyGrid meshedFor, double low, double high, VirtualPorts virtual) {
    Sweep solve(FullWaveSolver solver, Design design, Progress progress) {
        Sweeper sweeper = new Sweeper(
                design.layoutToSolve().withCopies(Optional.empty()),
                design.reference(),
                solver.level(),
                solver.store());
        SolvePlan plan = sweeper.plan(meshedFor, low, high, progress);
        return sweeper.solve(plan.withPorts(virtual.on(plan)), progress);
    }
}
