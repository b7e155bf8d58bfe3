package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Kriging;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolverError;
import org.patchbench.fullwave.live.CoupledModes;
import org.patchbench.fullwave.live.LivePorts;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/**
 * The full-wave solutions of some designs of one form, from which any design between them follows in milliseconds.
 * Each solution is condensed to a few {@link CoupledModes}, and those are interpolated. Immutable.
 */
final class LiveModel {
    /** The least share of the squared error that a solution must take away. */
    private static final double LEAST_WORTH = 0.02;

    private static final int MOST_SAMPLES = 120;

    /** One design in so many may lie outside an error. */
    private static final int ONE_IN = 20;

    /** Where the doubt is under this many times the scatter of solutions, one more is not worth its memory. */
    private static final double KNOWN = 1.5;

    private final LiveCentre centre;
    private final List<Sample> samples;
    private final Kriging kriging;

    /** The error in S for a unit of {@link Kriging.Guess#doubt}. */
    private final double scale;

    /** @param checks the true S matrices, one after the other */
    private record Sample(
            Design design, double[] point, CoupledModes modes, ComplexVector checks, LivePorts.Nearby nearby) {}

    /** A model that has learned from a true solution, and that solution. */
    record Grown(LiveModel model, Solution solution) {}

    private LiveModel(LiveCentre centre, List<Sample> samples) {
        this.centre = centre;
        this.samples = List.copyOf(samples);
        kriging = new Kriging(samples.stream().map(Sample::point).toList());
        scale = CrossValidation.scale(
                centre,
                kriging,
                samples.stream().map(Sample::modes).toList(),
                samples.stream().map(Sample::checks).toList());
    }

    /**
     * Takes about one more solve.
     *
     * @param solution of the design, by that solver
     */
    static LiveModel around(FullWaveSolver solver, Solution solution, Progress progress) {
        Design design = solution.design();
        LiveCentre centre = LiveCentre.of(solver, solution, progress);
        Sweep sweep = centre.solve(design, progress);
        CoupledModes modes = CoupledModes.of(centre.frame(), sweep, progress.part(1, 1));
        return new LiveModel(
                centre,
                List.of(new Sample(
                        design,
                        centre.point(design).orElseThrow(),
                        modes,
                        CrossValidation.checks(centre.frame(), sweep),
                        nearby(((SolvedBand) solution.resonant()).sweep(), solution, progress.part(1, 1)))));
    }

    /**
     * Whether it can learn a design: one of the same form and topology, not too far from the centre, and asked for
     * within its band.
     */
    boolean reaches(Design design, Request request) {
        return centre.reaches(design, request);
    }

    /** Whether it reaches a design with room to spare, and has its operating mode in its band. */
    boolean holds(Design design) {
        return reaches(design, Request.DEFAULT)
                && centre.space().holds(design)
                && (samples.size() == 1 && design.equals(centre.solution().design())
                        || solution(design).isPresent());
    }

    boolean changesTopology(Design design) {
        return centre.space().changesTopology(design);
    }

    /** Those that it has learned from, the centre first. */
    List<Design> designs() {
        return Stream.concat(
                        Stream.of(centre.solution().design()), samples.stream().map(Sample::design))
                .distinct()
                .toList();
    }

    /** @param solver of the same level */
    LiveModel solvingWith(FullWaveSolver solver) {
        return new LiveModel(centre.with(solver), samples);
    }

    /** How many solutions it keeps. */
    int size() {
        return samples.size();
    }

    /** How far any element of S may be from a true solution's, for 19 of 20 designs; infinite for one that it cannot reach. */
    double error(Design design) {
        return centre.point(design)
                .map(point -> scale * kriging.at(point).doubt())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Of some designs, the one whose solution would do most for all of them.
     *
     * @return nothing if 19 of 20 of those that it reaches are within an error, or if no solution would do much
     */
    Optional<Design> mostWanted(List<Design> candidates, double error) {
        List<Design> reached = candidates.stream()
                .filter(design -> reaches(design, Request.DEFAULT))
                .toList();
        if (ONE_IN * reached.stream().filter(design -> error(design) > error).count() <= reached.size()) {
            return Optional.empty();
        }
        double[] worth = kriging.worth(reached.stream()
                .map(design -> centre.point(design).orElseThrow())
                .toList());
        return IntStream.range(0, worth.length)
                .filter(i -> worth[i] > LEAST_WORTH)
                .boxed()
                .max(Comparator.comparingDouble(i -> worth[i]))
                .map(reached::get);
    }

    /** Solves a design that it {@link #reaches}. */
    LiveModel with(Design design, Progress progress) {
        return with(design, centre.solve(design, progress), samples.getFirst().nearby, progress.part(1, 1));
    }

    /** The same, and the solution too, which takes a little longer. */
    Grown confirm(Design design, Request request, Progress progress) {
        Sweep sweep = centre.solve(design, progress);
        Solution solution = centre.solver()
                .solution(design, request, List.of(new SolvedBand(centre.meshedFor(), sweep)), progress.part(1, 1));
        new SolvedNote(Optional.of(centre.band())).leave(centre.solver(), design);
        if (kriging.at(centre.point(design).orElseThrow()).doubt() < KNOWN * Kriging.NOISE) {
            return new Grown(this, solution);
        }
        return new Grown(
                with(design, sweep, nearby(sweep, solution, progress.part(1, 1)), progress.part(1, 1)), solution);
    }

    /**
     * For a design that it {@link #reaches}. Its currents and mesh are those of a true solution nearby.
     *
     * @return nothing if the operating mode has left the band
     */
    Optional<Solution> solution(Design design) {
        LivePorts ports = ports(design);
        double error = error(design);
        Solution middle = centre.solution();
        double share = error / centre.steepest();
        return centre.mode(design, ports)
                .map(mode -> new Solution(
                        design,
                        LiveSolver.NAME,
                        middle.ports(),
                        design.sweep().orElseGet(() -> centre.shown(mode)),
                        ports,
                        ports,
                        List.of(),
                        mode,
                        middle.error()
                                .map(own -> new SolverError(
                                        Math.hypot(own.frequency(), share), Math.hypot(own.resistance(), 2 * error))),
                        List.of(),
                        middle.mesh(),
                        middle.warnings().stream()
                                .filter(warning -> !"sweep".equals(warning.field()))
                                .toList()));
    }

    /** For a design that it {@link #reaches}, and that states its sweep. */
    Curves curves(Design design, Progress progress) {
        return new Curves(ports(design), centre.frame().ports(), design, progress);
    }

    private LivePorts ports(Design design) {
        DesignSpace.Place place = centre.space().place(design).orElseThrow();
        CoupledModes modes = CoupledModes.mixed(
                samples.stream().map(Sample::modes).toList(),
                kriging.at(place.point()).weights());
        Sample nearest = samples.stream()
                .min(Comparator.comparingDouble(sample -> MathArrays.distance(sample.point, place.point())))
                .orElseThrow();
        return new LivePorts(modes, place.layout(), design.reference(), nearest.nearby);
    }

    private LiveModel with(Design design, Sweep sweep, LivePorts.Nearby nearby, Progress progress) {
        double[] point = centre.point(design).orElseThrow();
        List<Sample> more = new ArrayList<>(samples);
        more.removeIf(sample -> Arrays.equals(sample.point, point));
        if (more.size() == MOST_SAMPLES) {
            more.remove(1);
        }
        more.add(new Sample(
                design,
                point,
                CoupledModes.of(centre.frame(), sweep, progress),
                CrossValidation.checks(centre.frame(), sweep),
                nearby));
        return new LiveModel(centre, more);
    }

    /** At the operating frequency, where a result has mostly worked out the losses already. */
    private static LivePorts.Nearby nearby(Sweep sweep, Solution solution, Progress progress) {
        double frequency = Math.clamp(
                solution.design().frequency().orElse(LiveCentre.frequency(solution)), sweep.low(), sweep.high());
        SweepFields.Balanced found = new SweepFields(sweep).solve(frequency, progress);
        return new LivePorts.Nearby(
                found.fields(), sweep.plan().structure().medium().endless() ? 1 : 1 / found.balance());
    }
}
