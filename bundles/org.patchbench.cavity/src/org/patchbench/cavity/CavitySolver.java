package org.patchbench.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.ArrayCoverage;
import org.patchbench.cavity.array.ArraySolver;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Sweeps;

/** The default solver: a sum over the cavity's modes, with corrections calibrated against the full-wave solver. */
public final class CavitySolver implements NPortSolver {
    /** Past this share of surface wave, what a finite board's edges scatter of it shapes the pattern. */
    private static final double STRONG_SURFACE_WAVE = 0.25;

    /** Up to this many times the lowest mode's frequency, a circuit has all the modes that matter, whatever the sweep. */
    private static final double LEAST_REACH = 1.7;

    /** Whether the model has this design's shape and parts; if not, {@link #check} gives an error that says so. */
    public static boolean covers(Design design) {
        return uncovered(design).isEmpty();
    }

    /** Whether the board is part of the resonator, with a whole substrate. For a design that it covers, free of errors. */
    public static boolean hasSmallBoard(Design design) {
        return design instanceof PatchDesign patch
                && patch.board()
                        .filter(board -> !board.truncatedSubstrate())
                        .filter(new Validity(patch)::isSmall)
                        .isPresent();
    }

    @Override
    public String name() {
        return "cavity";
    }

    @Override
    public List<Problem> check(Design design) {
        List<Problem> problems = new ArrayList<>(design.check());
        problems.addAll(uncovered(design));
        if (problems.stream().noneMatch(Problem::isError)) {
            PatchDesign patch = patchOf(design);
            Validity.tooManyModes(patch, design.sweep().map(FrequencyGrid::stop).orElse(0.0))
                    .or(() -> Validity.tooManyModes(patch, design.frequency().orElse(0))
                            .map(far -> Problem.error(
                                    ArrayDesign.planOf(design).isPresent() ? "array.frequency" : "operatingFrequency",
                                    far.message())))
                    .ifPresent(problems::add);
            problems.addAll(new Validity(patch).warnings());
        }
        return problems;
    }

    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        return solution(design, request, ArrayCorrection.NONE, progress);
    }

    /** @param extra of which a single patch takes the part for elements */
    Solution solution(Design design, Request request, ArrayCorrection extra, Progress progress) {
        progress.checkCancelled();
        PatchDesign patch = patchOf(design);
        double asked = top(patch, request);
        double banded = Math.max(asked, Sweeps.reach(design));
        double top = Validity.tooManyModes(patch, banded).isEmpty() ? banded : asked;
        Circuit circuit = new Circuit(new PatchModes(patch, top, Calibration.SHIPPED), extra.elements());
        ModeTable table = new ModeTable(circuit);
        Resonance resonance = table.resonance(table.operating());
        Uncertainty uncertainty = new Uncertainty(new Validity(patch), table, resonance);
        double reach = Math.max(top, LEAST_REACH * circuit.frequency(0));
        if (design instanceof ArrayDesign array) {
            return ArraySolver.solution(array, resonance, uncertainty.error(), top, reach, extra);
        }
        FrequencyGrid grid = design.sweep().orElseGet(() -> Sweeps.framing(table.automaticSweep(), design));

        List<Problem> warnings = new ArrayList<>();
        uncertainty.warning().ifPresent(warnings::add);
        uncertainty
                .warningOf(
                        () -> ReflectionCurve.over(grid, resonance.q(), circuit::reflection)
                                .dips()
                                .clear(),
                        grid.stop())
                .ifPresent(warnings::add);
        if (!grid.contains(resonance.frequency())) {
            warnings.add(Problem.warning(
                    "sweep",
                    "The resonance, at " + Quantity.display(resonance.frequency(), Kind.FREQUENCY)
                            + ", lies outside the sweep."));
        }
        if (patch.board().isPresent() && circuit.surfaceWaveShare() > STRONG_SURFACE_WAVE) {
            warnings.add(Problem.warning(
                    "board",
                    "The substrate carries a strong surface wave, which the board's edges radiate; the real"
                            + " pattern has more ripple and stronger back lobes than the cavity model shows."));
        }
        NPort port = new CircuitPort(circuit, design.reference(), Math.max(reach, grid.stop()));
        return new Solution(
                design,
                name(),
                List.of(""),
                grid,
                port,
                port,
                List.of(),
                resonance,
                Optional.of(uncertainty.error()),
                uncertainty.modes(grid.stop()),
                List.of(),
                warnings);
    }

    private static List<Problem> uncovered(Design design) {
        Map<String, String> lacking = design instanceof ArrayDesign array ? ArrayCoverage.lacking(array) : Map.of();
        if (!lacking.isEmpty()) {
            return lacking.entrySet().stream()
                    .map(it -> Validity.fullWaveOnly(it.getKey(), it.getValue()))
                    .toList();
        }
        if (design instanceof ArrayDesign array && !array.isTemplate()) {
            return ArrayCoverage.patches(array).stream()
                    .flatMap(patch -> Validity.uncovered(patch).stream())
                    .map(problem -> Problem.error("array.element", problem.message()))
                    .toList();
        }
        return ArrayDesign.patchOf(design)
                .map(Validity::uncovered)
                .orElse(List.of(Validity.fullWaveOnly("", "a drawn layout")));
    }

    /** The highest frequency that is asked for. */
    private static double top(PatchDesign design, Request request) {
        double fields = request.fieldFrequency().orElse(Limits.MIN_FREQUENCY);

        double top = Math.max(
                Math.max(fields, design.frequency().orElse(0)),
                design.sweep().map(FrequencyGrid::stop).orElse(0.0));
        SolveException.rejectErrors(Validity.tooManyModes(design, top).stream().toList());
        return top;
    }

    private static PatchDesign patchOf(Design design) {
        return design instanceof ArrayDesign array ? ArraySolver.typicalElement(array) : (PatchDesign) design;
    }
}
