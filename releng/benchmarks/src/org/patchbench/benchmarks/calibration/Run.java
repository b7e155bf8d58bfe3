package org.patchbench.benchmarks.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Resonance;

/**
 * A design, swept by the full-wave solver where the uncalibrated model has its modes.
 *
 * @param traces that of the primary mode, then that of the cross mode if a line drives it at another frequency
 * @param paired whether the first holds both modes
 */
public record Run(String label, PatchDesign design, List<Trace> traces, boolean paired) {
    /** Modes nearer than this share of their frequency are swept together. */
    private static final double NEAR = 0.1;
    /** How far the uncalibrated model may be off, and how much further for the cross mode of a notched patch. */
    private static final double REACH = 0.05;

    private static final double CROSS_REACH = 0.02;

    /** Empty if the solver finds no resonance. */
    public static Optional<Run> of(String label, PatchDesign design, Path cache) {
        Traits traits = Traits.of(design);
        Circuit bare = new Circuit(new PatchModes(design, 0, Calibration.NONE), Adjustment.NONE);
        double apart = Math.abs(bare.frequency(1) / bare.frequency(0) - 1);
        boolean crossed = traits.offset() != 0 && !traits.isShorted() && (traits.hasLine() || !traits.isDisc());
        boolean paired = traits.cornerCut() != 0 || crossed && apart < NEAR;
        FrequencyGrid sweep =
                design.sweep().orElseGet(() -> band(bare, 0, paired ? Math.abs(bare.split()) + apart : 0));
        return Trace.of(design, sweep, label, cache).map(first -> {
            List<Trace> traces = new ArrayList<>(List.of(first));
            if (crossed && !paired && traits.hasLine() && design.board().isEmpty()) {
                Trace.of(design, band(bare, 1, CROSS_REACH), label + "-cross", cache)
                        .ifPresent(traces::add);
            }
            return new Run(label, design, traces, paired);
        });
    }

    public Resonance resonance() {
        return traces.getFirst().resonance();
    }

    public Traits traits() {
        return Traits.of(design);
    }

    public boolean showsCrossMode() {
        return paired || traces.size() > 1;
    }

    /** With eight points in each half-power width. */
    private static FrequencyGrid band(Circuit circuit, int mode, double extra) {
        double reach = Math.min(0.25, REACH + 1.5 / circuit.q(mode) + extra);
        double centre = circuit.frequency(mode);
        int points = (int) Math.clamp(16 * reach * circuit.q(mode), 100, 1500);
        return new FrequencyGrid(centre * (1 - reach), centre * (1 + reach), points);
    }
}
