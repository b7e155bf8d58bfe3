package org.patchbench.fullwave;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.solver.Sweeps;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * Decides which resonance is the operating mode, and where to sweep for it. Where the cavity model knows the design,
 * it is the same mode on the same sweep, so that the two can be compared. For any other outline it is the mode at the
 * deepest match, or the lowest if nothing matches.
 */
final class ModeFinder {
    /** A scan covers these shares of the frequencies at which the patch is half a wave across. */
    private static final double SCAN_LOW = 0.2;

    private static final double SCAN_HIGH = 1.3;

    /** A peak further than this share from the cavity model's is another mode. */
    private static final double SAME_MODE = 0.25;

    /** A sweep from a scan is as wide as for this Q at least, since the draft mesh and a board shift the mode. */
    private static final double WIDEST_Q = 60;

    /** A coarse mesh on a slot in very thin layers can ring; a Q this many times the cavity model's gives it away. */
    private static final double FALSE_Q = 30;

    private final Design design;
    private final Optional<Result> estimate;

    ModeFinder(Design design) {
        this.design = design;
        Design alone = design.withSweep(Optional.empty()).withNeighbours(List.of());
        estimate = CavitySolver.covers(alone)
                ? Optional.of(new CavitySolver().solve(alone, Request.DEFAULT, Progress.NONE))
                : Optional.empty();
    }

    FrequencyGrid sweep(Progress progress) {
        if (estimate.isEmpty()) {
            return scan(progress);
        }
        Network network = estimate.get().network();
        return new FrequencyGrid(network.frequency(0), network.frequency(network.size() - 1), network.size());
    }

    Optional<Resonance> in(Sweep sweep, Progress progress) {
        Resonances modes = new Resonances(
                sweep, estimate.map(result -> FALSE_Q * result.resonance().q()).orElse(Double.POSITIVE_INFINITY));
        if (estimate.isPresent()) {
            double expected = swept().filter(sweep::covers)
                    .orElse(estimate.get().resonance().frequency());
            Predicate<Resonance> same = mode -> Math.abs(mode.frequency() / expected - 1) < SAME_MODE;
            return modes.nearest(expected)
                    .filter(same)
                    .or(() ->
                            sweep.covers(expected) ? modes.hiddenNear(expected).filter(same) : Optional.empty());
        }
        Match match = sweep.match(sweep.low(), sweep.high(), progress);
        return modes.nearest(match.band().isPresent() ? match.frequency() : 0);
    }

    /** Looks for the mode on a draft mesh over infinite ground, and spans a few bandwidths round it. */
    FrequencyGrid scan(Progress progress) {
        double halfWave =
                Physics.C0 / 2 / Math.sqrt(design.stack().equivalent(Side.TOP).permittivity());
        Box bounds = design.shape().outline().bounds();
        FrequencyGrid range = new FrequencyGrid(
                SCAN_LOW * halfWave / Math.max(bounds.length(), bounds.width()),
                SCAN_HIGH * halfWave / bounds.length(),
                2);
        Design alone = design.withNeighbours(List.of()).withBoard(Optional.empty());
        Resonance mode = in(new Sweeper(alone, MeshLevel.DRAFT).solve(range, progress), progress)
                .orElseThrow(ModeFinder::none);
        return Sweeps.around(mode.frequency(), Math.min(mode.q(), WIDEST_Q));
    }

    /** The frequency of the mode that the cavity model picks for the design's own sweep. */
    private Optional<Double> swept() {
        Solver cavity = new CavitySolver();
        return design.sweep()
                .map(sweep -> design.withNeighbours(List.of())
                        .withSweep(Optional.of(new FrequencyGrid(sweep.start(), sweep.stop(), 2))))
                .filter(alone -> cavity.check(alone).stream().noneMatch(Problem::isError))
                .map(alone -> cavity.solve(alone, Request.DEFAULT, Progress.NONE)
                        .resonance()
                        .frequency());
    }

    static SolveException none() {
        return new SolveException("The feed excites no resonance near the patch's lowest mode. Couple it more strongly,"
                + " or give a sweep that holds the mode you want.");
    }
}
