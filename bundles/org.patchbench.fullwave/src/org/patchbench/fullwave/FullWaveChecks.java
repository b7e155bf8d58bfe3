package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.patchbench.core.design.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignChecks;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.math.Physics;

/** What the full-wave solver cannot do, or does less well. */
final class FullWaveChecks {
    /** Substrate height in its own wavelengths, past which the current on a pin is far from uniform. */
    private static final double THICK = 0.12;

    /** Widest sweep, as a ratio of its ends: each octave costs a solution. */
    private static final double MAX_SWEEP_RATIO = 100;

    private FullWaveChecks() {}

    static List<Problem> of(Design design) {
        List<Problem> problems = new ArrayList<>(DesignChecks.of(design));
        if (design.board().filter(Board::truncatedSubstrate).isPresent()) {
            problems.add(
                    Problem.error(
                            "board.truncatedSubstrate",
                            "The full-wave solver cannot cut the substrate off at the patch's edge. Let it cover the board, or use the cavity solver."));
        }
        if (design.sweep()
                .filter(sweep -> sweep.stop() > MAX_SWEEP_RATIO * sweep.start())
                .isPresent()) {
            problems.add(Problem.error(
                    "sweep.start",
                    "The full-wave solver sweeps at most a ratio of 100 to 1. Raise the start of the sweep."));
        }
        return problems;
    }

    /** Warnings that depend on the operating frequency. */
    static List<Problem> at(Design design, double frequency) {
        Dielectric substrate = design.stack().equivalent(Side.TOP);
        double height = substrate.thickness() * Math.sqrt(substrate.permittivity()) * frequency / Physics.C0;
        if (height <= THICK) {
            return List.of();
        }
        return List.of(Problem.warning(
                "substrate.thickness",
                String.format(
                        Locale.ROOT,
                        "The substrate is %.2f wavelengths thick; past %.2f the current on a probe, pin or wall is not uniform as the full-wave solver takes it, so the reactance is doubtful.",
                        height,
                        THICK)));
    }
}
