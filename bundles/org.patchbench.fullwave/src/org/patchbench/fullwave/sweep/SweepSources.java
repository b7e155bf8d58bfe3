package org.patchbench.fullwave.sweep;

import java.util.IdentityHashMap;
import java.util.Map;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.fullwave.field.Radiation;
import org.patchbench.fullwave.field.SourceGrid;

/** Gives the space wave of any of a sweep's solutions. Not thread-safe. */
final class SweepSources {
    private final Sweep sweep;
    private final SourceGrid grid;
    private final Map<BandModel, BandSources> bands = new IdentityHashMap<>();

    SweepSources(Sweep sweep) {
        this.sweep = sweep;
        grid = new SourceGrid(sweep.plan().structure(), sweep.high());
    }

    /** @param weights of the basis of that frequency's model */
    Radiation radiation(double frequency, ComplexVector weights) {
        BandSources band = bands.computeIfAbsent(sweep.modelAt(frequency), model -> new BandSources(model, grid));
        return new Radiation(grid, band.of(weights), frequency);
    }
}
