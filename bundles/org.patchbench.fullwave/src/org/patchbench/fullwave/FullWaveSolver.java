package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.patchbench.core.array.ArraySolver;
import org.patchbench.core.array.plan.ArrayPlan;
import org.patchbench.core.array.plan.Steering;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.sweep.Fields;
import org.patchbench.fullwave.sweep.Plan;
import org.patchbench.fullwave.sweep.Sweep;

/** Solves the integral equation for the currents on a design's layout, whatever its outline. */
public final class FullWaveSolver implements Solver {
    private final MeshLevel level;

    public FullWaveSolver() {
        this(MeshLevel.NORMAL);
    }

    public FullWaveSolver(MeshLevel level) {
        this.level = level;
    }

    /** The size of a problem: its mesh, the number of unknowns, and the bytes that solving it takes. */
    public record Size(List<MeshCell> mesh, int unknowns, long bytes) {}

    /** The sweep that is shown, and the one that holds the operating mode; mostly they are the same. */
    private record Solved(FrequencyGrid grid, Sweep shown, Sweep resonant, Resonance resonance) {}

    @Override
    public String name() {
        return "fullwave";
    }

    @Override
    public String title() {
        return "full-wave";
    }

    @Override
    public List<Problem> check(Design design) {
        return FullWaveChecks.of(design);
    }

    /** Meshes without solving. A design with no sweep and no cavity model is scanned for its resonance first. */
    public Size size(Design design, Progress progress) {
        SolveException.rejectErrors(check(design));
        FrequencyGrid grid = design.sweep()
                .orElseGet(() -> design.array().isPresent()
                        ? ArraySolver.sweep(design, ArrayReadings.element(design, progress))
                        : new ModeFinder(design).sweep(progress));
        Plan plan = new Sweeper(design, level).plan(grid, progress);
        return new Size(plan.mesh().cells(), plan.unknowns(), plan.bytes());
    }

    public List<MeshCell> mesh(Design design) {
        return size(design, Progress.NONE).mesh();
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        List<Problem> warnings = new ArrayList<>(check(design));
        SolveException.rejectErrors(warnings);
        Sweeper sweeper = new Sweeper(design, level);
        Solved solved = design.array().isPresent()
                ? sweepArray(sweeper, progress.part(0, 0.75))
                : sweep(sweeper, progress.part(0, 0.75));
        FrequencyGrid grid = solved.grid;
        warnings.addAll(FullWaveChecks.at(design, grid, solved.resonance.frequency()));

        double frequency = request.fieldFrequency()
                .orElse(design.array().map(ArrayPlan::frequency).orElse(solved.resonance.frequency()));
        Fields swept = new Fields(solved.shown);
        Sweep source = Stream.of(solved.shown, solved.resonant)
                .filter(sweep -> sweep.covers(frequency))
                .findFirst()
                .orElseGet(() -> sweeper.solve(FrequencyGrid.around(frequency, 0), progress.part(0.75, 0.75)));
        Fields.Solution solution =
                (source.equals(solved.shown) ? swept : new Fields(source)).solve(frequency, progress.part(0.75, 0.95));
        progress.checkCancelled();
        FieldSolution fields = design.array().isPresent()
                ? ArrayReadings.of(design, source, solution.fields(), warnings)
                : solution.fields();
        warnings.addAll(FullWaveChecks.ofBalance(design, solution.balance()));
        progress.report("Far field", 0.95);
        DoubleFunction<Broadside> between = swept.broadside(
                solution, design.array().map(ArrayPlan::steering).orElse(Steering.BROADSIDE), progress);
        List<Broadside> broadside = new ArrayList<>();
        for (int i = 0; i < grid.points(); i++) {
            progress.checkCancelled();
            broadside.add(between.apply(grid.at(i)));
        }
        return new Result(
                design,
                name(),
                solved.shown.network(grid, progress),
                solved.shown.match(grid.start(), grid.stop(), progress),
                solved.resonance,
                fields,
                broadside,
                Broadside.mostCircular(broadside, between),
                OptionalDouble.of(level.frequencyError()),
                List.of(),
                solved.shown.plan().mesh().cells(),
                warnings);
    }

    private static Solved sweepArray(Sweeper sweeper, Progress progress) {
        Resonance element = ArrayReadings.element(sweeper.design(), progress.part(0, 0));
        FrequencyGrid grid = ArraySolver.sweep(sweeper.design(), element);
        Sweep sweep = sweeper.solve(grid, progress);
        return new Solved(grid, sweep, sweep, element);
    }

    private static Solved sweep(Sweeper sweeper, Progress progress) {
        ModeFinder finder = new ModeFinder(sweeper.design());
        Optional<FrequencyGrid> given = sweeper.design().sweep();
        FrequencyGrid grid = given.orElseGet(() -> finder.sweep(progress.part(0, 0.1)));
        Sweep first = sweeper.solve(grid, progress.part(0.1, 1));
        Optional<Resonance> inside = finder.in(first, progress);
        if (inside.isPresent()) {
            return new Solved(grid, first, first, inside.get());
        }
        Progress extra = progress.part(1, 1);
        FrequencyGrid own = given.isPresent() ? finder.sweep(extra) : finder.scan(extra);
        Sweep second = sweeper.solve(own, extra);
        Optional<Resonance> found = finder.in(second, extra);
        if (found.isEmpty() && given.isPresent()) {
            // The cavity model's estimate can be off by more than its own sweep.
            second = sweeper.solve(finder.scan(extra), extra);
            found = finder.in(second, extra);
        }
        Resonance resonance = found.orElseThrow(ModeFinder::none);
        return given.isPresent()
                ? new Solved(grid, first, second, resonance)
                : new Solved(own, second, second, resonance);
    }
}
