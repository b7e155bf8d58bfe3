package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.sweep.Fields;
import org.patchbench.fullwave.sweep.Plan;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/** Solves the integral equation for the currents on a design's layout, whatever its outline. */
public final class FullWaveSolver implements Solver {
    /** Of the heap, the share that one solution may take. */
    private static final double HEAP_SHARE = 0.85;

    /** A scan for the lowest mode covers these shares of the frequency at which the patch is half a wave long. */
    private static final double SCAN_LOW = 0.2;

    private static final double SCAN_HIGH = 1.3;

    private final MeshLevel level;

    public FullWaveSolver() {
        this(MeshLevel.NORMAL);
    }

    public FullWaveSolver(MeshLevel level) {
        this.level = level;
    }

    /** The size of a problem: its mesh, the number of unknowns, and the bytes that solving it takes. */
    public record Size(List<MeshCell> mesh, int unknowns, long bytes) {}

    @Override
    public String name() {
        return "fullwave";
    }

    @Override
    public List<Problem> check(Design design) {
        return FullWaveChecks.of(design);
    }

    /** Meshes without solving. A design with no sweep and no cavity model is scanned for its resonance first. */
    public Size size(Design design, Progress progress) {
        SolveException.rejectErrors(check(design));
        FrequencyGrid grid = design.sweep().orElseGet(() -> automaticSweep(design, progress));
        Plan plan = plan(design, grid.start(), grid.stop(), progress);
        return new Size(plan.mesh().cells(), plan.structure().unknowns(), plan.bytes());
    }

    public List<MeshCell> mesh(Design design) {
        return size(design, Progress.NONE).mesh();
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        List<Problem> warnings = new ArrayList<>(check(design));
        SolveException.rejectErrors(warnings);
        FrequencyGrid grid = design.sweep().orElseGet(() -> automaticSweep(design, progress.part(0, 0.1)));
        Sweep sweep = sweep(design, grid, progress.part(0.1, 0.75));
        Sweep resonant = sweep;
        Optional<Resonance> found = Resonances.operating(sweep);
        Progress extra = progress.part(0.75, 0.75);
        if (found.isEmpty()) {
            FrequencyGrid own = design.sweep().isPresent() ? automaticSweep(design, extra) : scan(design, extra);
            resonant = sweep(design, own, extra);
            found = Resonances.operating(resonant);
            if (design.sweep().isPresent()) {
                warnings.add(Problem.warning("sweep", "The patch has no resonance inside the sweep."));
            } else {
                sweep = resonant;
                grid = own;
            }
        }
        Resonance resonance = found.orElseThrow(FullWaveSolver::noResonance);
        warnings.addAll(FullWaveChecks.at(design, resonance.frequency()));

        double frequency = request.fieldFrequency().orElse(resonance.frequency());
        Fields swept = new Fields(sweep);
        Fields shown = covers(sweep, frequency)
                ? swept
                : new Fields(
                        covers(resonant, frequency)
                                ? resonant
                                : sweep(design, FrequencyGrid.around(frequency, 0), extra));
        Fields.Solution solution = shown.solve(frequency, progress.part(0.75, 0.95));
        progress.report("Far field", 0.95);
        DoubleFunction<Broadside> between = swept.broadside(solution, progress);
        List<Broadside> broadside = new ArrayList<>();
        for (double f : grid.toArray()) {
            progress.checkCancelled();
            broadside.add(between.apply(f));
        }
        Network network = sweep.network(grid, progress);
        return new Result(
                design,
                name(),
                network,
                match(sweep, grid, network, progress),
                resonance,
                solution.fields(),
                broadside,
                Broadside.mostCircular(broadside, between),
                OptionalDouble.of(level.frequencyError()),
                List.of(),
                sweep.plan().mesh().cells(),
                warnings);
    }

    /** A coarse sweep can step over the dip, so the search has steps of its own. */
    private static Match match(Sweep sweep, FrequencyGrid grid, Network network, Progress progress) {
        int needed = (int) Math.min(20_000, 500 * (grid.stop() / grid.start() - 1)) + 2;
        Network dense = grid.points() >= needed
                ? network
                : sweep.network(new FrequencyGrid(grid.start(), grid.stop(), needed), progress);
        return Match.of(dense, frequency -> sweep.s11(frequency).norm());
    }

    private static boolean covers(Sweep sweep, double frequency) {
        return frequency >= sweep.low() && frequency <= sweep.high();
    }

    private Plan plan(Design design, double low, double high, Progress progress) {
        progress.report("Meshing", 0);
        Layout layout = design.layout();
        return Plan.of(layout, level.density(layout, low, high), low, high, true, progress);
    }

    private Sweep sweep(Design design, FrequencyGrid grid, Progress progress) {
        Plan plan = plan(design, grid.start(), grid.stop(), progress);
        plan.requireMemory((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
        return new Sweep(plan, design.reference(), progress);
    }

    /** The cavity model's sweep where it has one, so that the two curves overlay. */
    private static FrequencyGrid automaticSweep(Design design, Progress progress) {
        Design alone = design.withSweep(Optional.empty()).withNeighbours(List.of());
        Solver cavity = new CavitySolver();
        if (cavity.check(alone).stream().anyMatch(Problem::isError)) {
            return scan(design, progress);
        }
        Network network = cavity.solve(alone, Request.DEFAULT, progress).network();
        return new FrequencyGrid(network.frequency(0), network.frequency(network.size() - 1), network.size());
    }

    /** Looks for the lowest mode on a draft mesh over infinite ground, and spans a few bandwidths round it. */
    private static FrequencyGrid scan(Design design, Progress progress) {
        Design alone = design.withNeighbours(List.of()).withBoard(Optional.empty());
        double index = Math.sqrt(design.stack().equivalent(Side.TOP).permittivity());
        Box bounds = design.shape().outline().bounds();
        double longest = Physics.C0 / (2 * index * Math.max(bounds.length(), bounds.width()));
        double shortest = Physics.C0 / (2 * index * bounds.length());
        FrequencyGrid range = new FrequencyGrid(SCAN_LOW * longest, SCAN_HIGH * shortest, 2);
        Sweep draft = new FullWaveSolver(MeshLevel.DRAFT).sweep(alone, range, progress);
        Resonance mode = Resonances.operating(draft).orElseThrow(FullWaveSolver::noResonance);
        return FrequencyGrid.around(mode.frequency(), Math.clamp(2.5 / mode.q(), 0.04, 0.3));
    }

    private static SolveException noResonance() {
        return new SolveException("The feed excites no resonance near the patch's lowest mode. Move it off the centre,"
                + " or give a sweep that holds the mode you want.");
    }
}
