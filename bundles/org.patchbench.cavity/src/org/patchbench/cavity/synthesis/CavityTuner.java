package org.patchbench.cavity.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.math.Rounding;

/** Moves a design's knobs until the cavity model, with an adjustment, meets a goal; then rounds them. */
final class CavityTuner {
    /** As a shortfall, this is −30 dB, or an axial ratio of 0.55 dB. */
    static final double GOOD = 0.0316;

    private static final double EXACT = 2e-3;
    private static final double AFTER_ROUNDING = 0.012;
    private static final double STEP = 1e-6;
    private static final int BOARD_PASSES = 4;

    private final PatchDesign start;
    private final Goal goal;
    private final Adjustment adjustment;
    private final List<Knob> knobs;
    /** The ids of the knobs' numbers, which stay as they are turned while other fields follow their variables. */
    private final List<String> turnedIds;

    private final boolean reachesEdge;

    private CavityTuner(PatchDesign start, Goal goal, Adjustment adjustment) {
        this.start = start;
        this.goal = goal;
        this.adjustment = adjustment;
        knobs = goal.knobs(start);
        PatchDesign nudged = start;
        for (Knob knob : knobs) {
            nudged = knob.set(nudged, knob.of(start) + STEP);
        }
        turnedIds = start.formulas().bindings().isEmpty() ? List.of() : Retuning.changed(start, nudged);
        reachesEdge = start.feed() instanceof Line line
                && !start.formulas().bindings().containsKey("feed.length")
                && start.board().isPresent()
                && Math.abs(LineSizing.toBoardEdge(start, line).length() - line.length())
                        < 1e-3 * Traits.of(start).length();
    }

    /** Empty if no setting of the knobs near this one meets the goal. */
    static Optional<PatchDesign> tune(PatchDesign design, Goal goal, Adjustment adjustment) {
        return design.isSound() ? new CavityTuner(design, goal, adjustment).run() : Optional.empty();
    }

    private Optional<PatchDesign> run() {
        PatchModes patch = new PatchModes(start, 0, Calibration.SHIPPED);
        for (int pass = 0; pass < BOARD_PASSES; pass++) {
            if (goal.isCircular() && shortfall(patch) > 0.5) {
                patch = solve(patch, goal::roughErrors, 0.1);
            }
            patch = solve(patch, goal::errors, EXACT);
            if (!(shortfall(patch) < GOOD)) {
                break;
            }
            // The board's effect was held fixed; now it is found for the new dimensions.
            patch = new PatchModes(rounded(patch), 0, Calibration.SHIPPED);
            if (shortfall(patch) < (pass < BOARD_PASSES - 1 ? 1.5 * AFTER_ROUNDING : GOOD)) {
                return Optional.of(patch.design());
            }
        }
        return Optional.empty();
    }

    private PatchModes solve(PatchModes patch, Function<Circuit, double[]> errors, double enough) {
        double[] failed = new double[knobs.size()];
        Arrays.fill(failed, Double.NaN);
        double[] steps = new double[knobs.size()];
        Arrays.fill(steps, STEP);
        LeastSquares found = LeastSquares.minimise(
                turns -> turned(patch.design(), turns)
                        .map(design -> errors.apply(new Circuit(patch.changedTo(design), adjustment)))
                        .orElse(failed),
                new double[knobs.size()],
                steps,
                enough);
        return turned(patch.design(), found.point()).map(patch::changedTo).orElse(patch);
    }

    /** Each turn is the logarithm of a factor on the knob's distance from its zero. Empty for an impossible design. */
    private Optional<PatchDesign> turned(PatchDesign from, double[] turns) {
        PatchDesign design = from;
        for (int i = 0; i < turns.length; i++) {
            Knob knob = knobs.get(i);
            if (Math.abs(turns[i]) > knob.widestTurn()) {
                return Optional.empty();
            }
            design = knob.set(design, knob.zero(design) + (knob.of(from) - knob.zero(from)) * Math.exp(turns[i]));
        }
        return Optional.of(finished(design)).filter(PatchDesign::isSound);
    }

    /** To the coarsest decimal that keeps the match. */
    private PatchDesign rounded(PatchModes patch) {
        double span = Traits.of(patch.design()).span();
        for (double step = span / 100; step > span / 1e6; step /= 10) {
            PatchDesign design = patch.design();
            for (Knob knob : knobs) {
                design = knob.set(design, Rounding.toStep(knob.of(patch.design()), step));
            }
            design = finished(design);
            if (design.isSound() && shortfall(patch.changedTo(design)) < AFTER_ROUNDING) {
                return design;
            }
        }
        return patch.design();
    }

    private PatchDesign finished(PatchDesign turned) {
        PatchDesign design = Retuning.exactly(turned, turnedIds);
        return reachesEdge && design.feed() instanceof Line line
                ? design.withFeed(LineSizing.toBoardEdge(design, line))
                : design;
    }

    private double shortfall(PatchModes patch) {
        return goal.shortfall(new Circuit(patch, adjustment));
    }
}
