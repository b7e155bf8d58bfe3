package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.layout.Port;
import org.patchbench.core.network.Dips;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Operating;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.Sweeps;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * A design's solved sweeps.
 *
 * @param grid the frequencies that are shown
 * @param resonant holds the operating mode and its match; mostly it is the one that is shown
 */
record OperatingSweeps(FrequencyGrid grid, Sweep shown, Sweep resonant, Resonance resonance) {
    private static final double WIDEST_REACH = 0.25;

    /** Each doubles an automatic sweep at most, and costs a solution. */
    private static final int MOST_WIDENINGS = 3;

    /**
     * A second resonance can carry a band far beyond what the operating mode's Q lets one expect. An array keeps the sweep
     * of its element.
     */
    static OperatingSweeps of(Design design, ModeFinder finder, SolvedBands solvedBands, Progress progress) {
        OperatingSweeps solved = first(design, finder, solvedBands, progress);
        for (int i = 0;
                i < MOST_WIDENINGS
                        && design.sweep().isEmpty()
                        && finder.settled().isEmpty();
                i++) {
            Optional<FrequencyGrid> wider = solved.widerGrid(design);
            if (wider.isEmpty()) {
                break;
            }
            Sweep sweep = solvedBands.over(wider.get());
            solved = new OperatingSweeps(
                    wider.get(),
                    sweep,
                    sweep,
                    finder.in(sweep, progress.part(1, 1)).orElse(solved.resonance));
        }
        return solved;
    }

    /** Empty unless the grid cuts off a −10 dB band: any of a layout, or that of a template's match. */
    private Optional<FrequencyGrid> widerGrid(Design design) {
        if (!resonance.exists()) {
            return Optional.empty();
        }
        ReflectionCurve curve = ReflectionCurve.over(grid, resonance.q(), shown::s11);
        double match = Operating.match(design.frequency(), resonance, curve).frequency();
        double hair = 1e-9 * grid.centre();
        List<Match.Band> cut = curve.dips().bands().stream()
                .filter(band -> band.clipped() && (band.contains(match) || !design.isTemplate()))
                .toList();
        return cut.isEmpty()
                ? Optional.empty()
                : Optional.of(Sweeps.widened(
                        grid,
                        cut.getFirst().low() < grid.start() + hair,
                        cut.getLast().high() > grid.stop() - hair));
    }

    private static OperatingSweeps first(Design design, ModeFinder finder, SolvedBands solvedBands, Progress progress) {
        Optional<FrequencyGrid> own = finder.band(progress);
        FrequencyGrid grid = design.sweep().orElseGet(() -> finder.shown(own));
        Sweep shown = solvedBands.over(own.map(band -> joined(grid, core(band))).orElse(grid));
        Sweep near = own.map(band -> solvedBands.over(core(band))).orElse(shown);
        return finder.settled()
                .map(mode -> new OperatingSweeps(grid, shown, near, mode))
                .or(() -> finder.in(near, progress)
                        .map(mode -> new OperatingSweeps(grid, shown, holdingMatch(near, mode, solvedBands), mode)))
                .or(() -> scanned(design, finder, solvedBands, progress))
                .orElseGet(() -> new OperatingSweeps(grid, shown, shown, finder.none()));
    }

    /**
     * @param bands all that are solved
     * @param settled whether the resonance is that of a part, such as an array's element
     */
    Solution solution(Design design, List<SolvedBand> bands, boolean settled) {
        Map<Sweep, NPort> parts = new LinkedHashMap<>();
        bands.forEach(band -> parts.put(band.sweep(), band));
        List<String> ports =
                shown.plan().layout().ports().stream().map(Port::name).toList();
        double frequency = resonance.exists() ? resonance.frequency() : grid.centre();
        List<Problem> warnings = new ArrayList<>();
        if (!settled && (frequency < grid.start() || frequency > grid.stop())) {
            warnings.add(FullWaveChecks.outsideSweep(design));
        }
        warnings.addAll(
                FullWaveChecks.at(design, frequency, resonant.plan().density().enclosesBoard()));
        if (!resonance.exists() && ports.size() == 1) {
            warnings.add(Problem.warning(
                    "", "The port excites no resonance, so the match is the least reflection that was found."));
        }
        return new Solution(
                design,
                FullWaveSolver.NAME,
                ports,
                grid,
                Objects.requireNonNull(parts.get(shown)),
                Objects.requireNonNull(parts.get(resonant)),
                parts.entrySet().stream()
                        .filter(part ->
                                !part.getKey().equals(shown) && !part.getKey().equals(resonant))
                        .map(Map.Entry::getValue)
                        .toList(),
                resonance,
                Optional.of(ExpectedError.of(resonant, frequency)),
                List.of(),
                shown.plan().mesh().cells(),
                warnings);
    }

    /** A first guess can be off by more than its own sweep. */
    private static Optional<OperatingSweeps> scanned(
            Design design, ModeFinder finder, SolvedBands solvedBands, Progress progress) {
        return finder.scan(progress).flatMap(band -> {
            Sweep near = solvedBands.over(band);
            FrequencyGrid grid = design.sweep().orElseGet(() -> Sweeps.framing(band, design));
            return finder.in(near, progress)
                    .map(mode -> new OperatingSweeps(
                            grid, solvedBands.over(grid), holdingMatch(near, mode, solvedBands), mode));
        });
    }

    /** A wider sweep, if this one may end before the mode's dip. */
    private static Sweep holdingMatch(Sweep sweep, Resonance mode, SolvedBands solvedBands) {
        double reach = Math.min(Operating.MATCH_REACH / mode.q(), WIDEST_REACH);
        Dips dips = new ReflectionCurve(sweep.low(), sweep.high(), mode.q(), sweep::s11)
                .around(mode.frequency(), reach)
                .dips();
        return dips.minima().contains(dips.deepest())
                ? sweep
                : solvedBands.over(FrequencyGrid.around(mode.frequency(), reach));
    }

    /** The middle of an automatic sweep, in which the match lies. */
    private static FrequencyGrid core(FrequencyGrid automatic) {
        double margin = (automatic.stop() - automatic.start()) / 5;
        return new FrequencyGrid(automatic.start() + margin, automatic.stop() - margin, 2);
    }

    /** Both, if they overlap, since one wider sweep is quicker than two; else the first. */
    private static FrequencyGrid joined(FrequencyGrid first, FrequencyGrid second) {
        return first.start() > second.stop() || second.start() > first.stop()
                ? first
                : new FrequencyGrid(Math.min(first.start(), second.start()), Math.max(first.stop(), second.stop()), 2);
    }
}
