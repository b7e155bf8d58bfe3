package org.patchbench.fullwave;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Sweeps;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * Decides which resonance is the operating mode, and where to sweep for it. The design's sweep has no say in it. Where
 * there is an estimate, it is the same mode on the same sweep, so that the two solvers can be compared. For any other
 * layout it is the mode nearest to the operating frequency; without one, the mode at the deepest match of a scan, or
 * the lowest if nothing matches.
 */
final class ModeFinder {
    /** A peak further than this share from the estimate is another mode. */
    private static final double SAME_MODE = 0.25;

    /** A sweep from a scan is as wide as for this Q at least, since the draft mesh and a board shift the mode. */
    private static final double WIDEST_Q = 60;

    /** For a first look round the operating frequency, which mostly saves the scan. */
    private static final double USUAL_Q = 15;

    /** A mode with this many times the estimate's Q is another, such as one of the feed line. */
    private static final double FALSE_Q = 30;

    private final Design design;
    private final Estimator estimator;
    private final ResultStore store;
    private final Optional<Estimator.Estimate> estimate;
    private boolean hasScanned;
    private Optional<Resonance> scanned = Optional.empty();

    ModeFinder(Design design, Estimator estimator, ResultStore store, Progress progress) {
        this.design = design;
        this.estimator = estimator;
        this.store = store;
        estimate = estimator.estimate(design, new FullWaveSolver(MeshLevel.DRAFT, estimator, store), progress);
    }

    /** The resonance, if it is not to be looked for. */
    Optional<Resonance> settled() {
        return estimate.filter(Estimator.Estimate::settled).map(Estimator.Estimate::resonance);
    }

    /** A few bandwidths round the mode, as far as that is known before solving; empty if a scan finds none. */
    Optional<FrequencyGrid> band(Progress progress) {
        if (estimate.isPresent()) {
            return estimate.map(Estimator.Estimate::band);
        }
        return design.sweep().isPresent() && design.frequency().isPresent()
                ? Optional.of(Sweeps.around(design.frequency().getAsDouble(), USUAL_Q))
                : scan(progress);
    }

    /** What is shown of a design that names no sweep, given the mode's own. */
    FrequencyGrid shown(Optional<FrequencyGrid> own) {
        FrequencyGrid sweep = estimate.map(Estimator.Estimate::sweep)
                .or(() -> own)
                .orElseGet(() -> Sweeps.around(
                        design.frequency().orElseGet(() -> ScanRange.of(alone()).centre()),
                        Resonance.NONE.sharpness()));
        return Sweeps.framing(sweep, design);
    }

    Optional<Resonance> in(Sweep sweep, Progress progress) {
        Resonances modes = new Resonances(
                sweep, estimate.map(it -> FALSE_Q * it.resonance().q()).orElse(Double.POSITIVE_INFINITY));
        if (estimate.isPresent()) {
            double expected = estimate.get().resonance().frequency();
            Predicate<Resonance> same = mode -> Math.abs(mode.frequency() / expected - 1) < SAME_MODE;
            return modes.nearest(expected)
                    .filter(same)
                    .or(() ->
                            sweep.covers(expected) ? modes.hiddenNear(expected).filter(same) : Optional.empty());
        }
        if (design.frequency().isPresent()) {
            double wanted = design.frequency().getAsDouble();
            // The match that is reported is the nearest dip's, if that is nearer than any mode; the mode must be its
            // own.
            return modes.nearest(wanted)
                    .flatMap(mode -> modes.nearest(DoubleStream.concat(
                                    DoubleStream.of(mode.frequency()),
                                    new ReflectionCurve(sweep.low(), sweep.high(), mode.q(), sweep::s11)
                                            .dips().clear().stream().mapToDouble(Match::frequency))
                            .reduce((a, b) -> Math.abs(a - wanted) <= Math.abs(b - wanted) ? a : b)
                            .orElseThrow()));
        }
        return modes.nearest(scanned.map(Resonance::frequency).orElseGet(() -> {
            Match match = sweep.match(sweep.low(), sweep.high(), progress);
            return match.band().isPresent() ? match.frequency() : 0;
        }));
    }

    /** Looks for the mode once, on a draft mesh of infinite layers, and spans a few bandwidths round it. */
    Optional<FrequencyGrid> scan(Progress progress) {
        if (!hasScanned) {
            Layout alone = alone();
            Sweep sweep =
                    new Sweeper(alone, design.reference(), MeshLevel.DRAFT, store).solve(ScanRange.of(alone), progress);
            scanned = in(sweep, progress);
            hasScanned = true;
        }
        return scanned.map(mode -> Sweeps.around(mode.frequency(), Math.min(mode.q(), WIDEST_Q)));
    }

    /** @throws SolveException if there is an estimate, since the design is then meant to resonate */
    Resonance none() {
        if (estimate.isPresent()) {
            throw new SolveException(
                    "The feed excites no resonance near the patch's lowest mode. Couple it more strongly,"
                            + " or set the operating frequency on the mode you want.");
        }
        return Resonance.NONE;
    }

    private Layout alone() {
        return estimator.alone(design).layout().withBoard(Optional.empty());
    }
}
