package org.patchbench.cavity;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.ArraySolver;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;

/** The mode and the sweep that the cavity model shows, for another solver to show too. */
public record CavityEstimator() implements Estimator {
    @Override
    public Optional<Estimate> estimate(Design design, NPortSolver rough, Progress progress) {
        if (design instanceof ArrayDesign array) {
            return ofArray(array, rough, progress);
        }
        if (!(alone(design.withSweep(Optional.empty())) instanceof PatchDesign patch && takes(patch))) {
            return Optional.empty();
        }
        ModeTable table = new ModeTable(Circuit.of(patch, patch.frequency().orElse(0)));
        return Optional.of(
                new Estimate(table.resonance(table.operating()), table.defaultSweep(), table.automaticSweep(), false));
    }

    @Override
    public Design alone(Design design) {
        return design instanceof PatchDesign patch
                ? patch.withNeighbours(List.of()).undriven()
                : design;
    }

    @Override
    public boolean takes(Design design) {
        return new CavitySolver().accepts(design);
    }

    /** A drawing gets a sweep, which spares the scan for its mode, and leaves its own board behind. */
    private static Design innermost(ArrayDesign array) {
        return switch (array.element()) {
            case ArrayDesign inner -> innermost(inner);
            case PatchDesign patch -> ArraySolver.typicalElement(array).withSweep(Optional.empty());
            case DrawnDesign drawn ->
                drawn.withBoard(Optional.empty())
                        .withSweep(Optional.of(FrequencyGrid.around(array.plan().frequency(), 0.01)));
            default -> array.element();
        };
    }

    private Optional<Estimate> ofArray(ArrayDesign array, NPortSolver rough, Progress progress) {
        Design element = innermost(array);
        Resonance resonance = estimate(element, rough, progress)
                .map(Estimate::resonance)
                .orElseGet(
                        () -> rough.solution(element, Request.DEFAULT, progress).resonance());
        if (!resonance.exists()) {
            return Optional.empty();
        }
        FrequencyGrid band = ArraySolver.operatingBand(array, resonance);
        return Optional.of(new Estimate(resonance, band, band, true));
    }
}
