package org.patchbench.fullwave;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.store.Keyed;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.sweep.SolvePlan;

/** Solves the integral equation for the currents on a design's layout, whatever its outline. */
public final class FullWaveSolver implements NPortSolver, Keyed {
    static final String NAME = "fullwave";

    private final MeshLevel level;
    private final Estimator estimator;
    private final ResultStore store;

    /** One that solves everything afresh. */
    public FullWaveSolver(MeshLevel level, Estimator estimator) {
        this(level, estimator, ResultStore.NONE);
    }

    /** @param estimator spares the scan for the operating mode of the designs that it knows */
    public FullWaveSolver(MeshLevel level, Estimator estimator, ResultStore store) {
        this.level = level;
        this.estimator = estimator;
        this.store = store;
    }

    /**
     * The size of a problem.
     *
     * @param unknowns of the mesh
     * @param cost the time and memory that solving it is expected to take, in words
     */
    public record Size(List<MeshCell> mesh, int unknowns, String cost) {}

    /** What a design would need to be within this solver's limits, each as it stands in a sentence. */
    public static List<String> needs(Design design) {
        return FullWaveLimit.brokenBy(design).stream().map(FullWaveLimit::need).toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "full-wave";
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    @Override
    public List<Problem> check(Design design) {
        return FullWaveChecks.of(design, estimator::takes);
    }

    /** Meshes without solving. A design with no sweep and no estimate is scanned for its resonance first. */
    public Size size(Design design, Progress progress) {
        SolveException.rejectErrors(check(design));
        FrequencyGrid grid = design.sweep().orElseGet(() -> {
            ModeFinder finder = new ModeFinder(design, estimator, store, progress);
            return finder.shown(finder.band(progress));
        });
        SolvePlan plan = Sweeper.of(design, this).plan(grid, progress);
        return new Size(plan.mesh().cells(), plan.size().meshed(), plan.cost().toString());
    }

    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        Solution solution = solution(design, request, List.of(), progress);
        new SolvedNote(Optional.empty()).leave(this, design);
        return solution;
    }

    public MeshLevel level() {
        return level;
    }

    /** @param known bands of this design that are solved already */
    Solution solution(Design design, Request request, List<SolvedBand> known, Progress progress) {
        SolvedBands solvedBands = new SolvedBands(Sweeper.of(design, this), known, progress.part(0.1, 1));
        ModeFinder finder = new ModeFinder(design, estimator, store, progress.part(0, 0));
        OperatingSweeps solved = OperatingSweeps.of(design, finder, solvedBands, progress.part(0, 0.1));
        DoubleStream.concat(design.frequency().stream(), request.fieldFrequency().stream())
                .forEach(hertz -> solvedBands.over(FrequencyGrid.around(hertz, 0)));
        return solved.solution(design, solvedBands.bands(), finder.settled().isPresent());
    }

    /** The result, if all that it takes is stored. Nothing is solved, and a design that never was is not even meshed. */
    public Optional<Result> recall(Design design, Request request, Progress progress) {
        return SolvedNote.recall(this, design, request, progress.part(0, 0.75))
                .map(solution -> drive(solution, design, request, progress.part(0.75, 1)));
    }

    public FullWaveSolver with(ResultStore other) {
        return new FullWaveSolver(level, estimator, other);
    }

    ResultStore store() {
        return store;
    }

    @Override
    public Object identity() {
        return List.of(level, estimator, StoredSweeps.code());
    }
}
