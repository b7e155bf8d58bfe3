package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.sweep.Sweep;

/** The sweeps that one solution takes. Mostly one covers all that is asked; else another is solved. */
final class SolvedBands {
    private final Sweeper sweeper;
    private final Progress progress;
    private final List<SolvedBand> bands = new ArrayList<>();

    /** @param progress of which the sweeps after the first take no part, since they are rare */
    SolvedBands(Sweeper sweeper, List<SolvedBand> solved, Progress progress) {
        bands.addAll(solved);
        this.sweeper = sweeper;
        this.progress = progress;
    }

    Sweep over(FrequencyGrid grid) {
        for (SolvedBand band : bands) {
            if (band.covers(grid.start()) && band.covers(grid.stop())) {
                return band.sweep();
            }
        }
        bands.add(new SolvedBand(grid, sweeper.solve(grid, bands.isEmpty() ? progress : progress.part(1, 1))));
        return bands.getLast().sweep();
    }

    List<SolvedBand> bands() {
        return List.copyOf(bands);
    }
}
