package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathArrays;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Records;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Kriging;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.Operating;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolverError;
import org.patchbench.fullwave.live.CoupledModes;
import org.patchbench.fullwave.live.Frame;
import org.patchbench.fullwave.live.LivePorts;
import org.patchbench.fullwave.sweep.Extended;
import org.patchbench.fullwave.sweep.Fields;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * The full-wave solutions of some designs of one form, from which any design between them follows in milliseconds.
 * Each solution is condensed to a few {@link CoupledModes}, and those are interpolated. Immutable.
 */
final class LiveModel {
    /** The band reaches this share to each side of the mode, so that the mode stays in it as the design moves. */
    private static final double MARGIN = 0.12;

    /** The least share of the squared error that a solution must take away. */
    private static final double LEAST_WORTH = 0.02;

    private static final int MOST_SAMPLES = 120;

    /** Where the doubt is under this many times the scatter of solutions, one more is not worth its memory. */
    private static final double KNOWN = 1.5;

    /** Frequencies at which S is compared. */
    private static final int CHECKS = 41;

    /** A miss in S beyond this says little of its size, since S is bounded. */
    private static final double SATURATED = 0.3;

    /** From a standard deviation to what 19 of 20 designs stay within. */
    private static final double COVERAGE = 2.7;

    private final Centre centre;
    private final List<Sample> samples;
    private final Kriging kriging;

    /** The error in S for a unit of {@link Kriging.Guess#doubt}. */
    private final double scale;

    /** @param steepest slope of S over the logarithm of the frequency */
    private record Centre(
            FullWaveSolver solver,
            Solution solution,
            FrequencyGrid meshedFor,
            DesignSpace space,
            Frame frame,
            double steepest) {}

    /** @param checks the true S matrices, one after the other */
    private record Sample(
            Design design, double[] point, CoupledModes modes, ComplexVector checks, LivePorts.Nearby nearby) {}

    /** A model that has learned from a true solution, and that solution. */
    record Grown(LiveModel model, Solution solution) {}

    private LiveModel(Centre centre, List<Sample> samples) {
        this.centre = centre;
        this.samples = List.copyOf(samples);
        kriging = new Kriging(samples.stream().map(Sample::point).toList());
        scale = crossValidate();
    }

    /**
     * Takes about one more solve.
     *
     * @param solution of the design, by that solver
     */
    static LiveModel around(FullWaveSolver solver, Solution solution, Progress progress) {
        Design design = solution.design();
        SolvedBand swept = (SolvedBand) solution.swept();

        double mode = mode(solution);
        FrequencyGrid meshedFor = new FrequencyGrid(
                Math.min(mode, swept.asked().start()),
                Math.max(mode, swept.asked().stop()),
                2);
        double low = Math.min(Math.min(swept.low(), solution.sweep().start()), (1 - MARGIN) * mode);
        double high = Math.max(Math.max(swept.high(), solution.sweep().stop()), (1 + MARGIN) * mode);

        Sweep resonant = ((SolvedBand) solution.resonant()).sweep();
        Frame frame = Frame.of(
                resonant.equals(swept.sweep())
                        ? resonant
                        : Sweeper.of(design, solver).solve(meshedFor, progress.part(0, 0)),
                low,
                high);
        double steepest =
                Math.max(steepest(swept.sweep(), solution.resonance()), steepest(resonant, solution.resonance()));
        Centre centre = new Centre(solver, solution, meshedFor, new DesignSpace(design), frame, steepest);
        Sweep sweep = solve(centre, design, progress);
        CoupledModes modes = CoupledModes.of(frame, sweep, progress.part(1, 1));
        return new LiveModel(
                centre,
                List.of(new Sample(
                        design,
                        point(centre, design).orElseThrow(),
                        modes,
                        checks(centre, sweep),
                        nearby(resonant, solution, progress.part(1, 1)))));
    }

    /**
     * Whether it can learn a design: one of the same form and topology, not too far from the centre, and asked for
     * within its band.
     */
    boolean reaches(Design design, Request request) {
        Frame frame = centre.frame;
        DoubleStream asked = Stream.of(
                        design.frequency().stream(),
                        request.fieldFrequency().stream(),
                        design.sweep().stream().flatMapToDouble(sweep -> DoubleStream.of(sweep.start(), sweep.stop())))
                .flatMapToDouble(Function.identity());
        return asked.allMatch(hertz -> hertz >= frame.low() && hertz <= frame.high())
                && centre.space.place(design).isPresent();
    }

    /** Whether it reaches a design with room to spare, and has its operating mode in its band. */
    boolean holds(Design design) {
        return reaches(design, Request.DEFAULT)
                && centre.space.holds(design)
                && (samples.size() == 1 && design.equals(centre.solution.design())
                        || solution(design).isPresent());
    }

    boolean changesTopology(Design design) {
        return centre.space.changesTopology(design);
    }

    /** Those that it has learned from, the centre first. */
    List<Design> designs() {
        return Stream.concat(
                        Stream.of(centre.solution.design()), samples.stream().map(Sample::design))
                .distinct()
                .toList();
    }

    /** @param solver of the same level */
    LiveModel solvingWith(FullWaveSolver solver) {
        return new LiveModel((Centre) Records.with(centre, "solver", solver), samples);
    }

    /** How many solutions it keeps. */
    int size() {
        return samples.size();
    }

    /** How far any element of S may be from a true solution's, for 19 of 20 designs; infinite for one that it cannot reach. */
    double error(Design design) {
        return point(centre, design)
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
        if (20 * reached.stream().filter(design -> error(design) > error).count() <= reached.size()) {
            return Optional.empty();
        }
        double[] worth = kriging.worth(reached.stream()
                .map(design -> point(centre, design).orElseThrow())
                .toList());
        return IntStream.range(0, worth.length)
                .filter(i -> worth[i] > LEAST_WORTH)
                .boxed()
                .max(Comparator.comparingDouble(i -> worth[i]))
                .map(reached::get);
    }

    /** Solves a design that it {@link #reaches}. */
    LiveModel with(Design design, Progress progress) {
        return with(design, solve(centre, design, progress), samples.getFirst().nearby, progress.part(1, 1));
    }

    /** The same, and the solution too, which takes a little longer. */
    Grown confirm(Design design, Request request, Progress progress) {
        Sweep sweep = solve(centre, design, progress);
        Solution solution = centre.solver.solution(
                design, request, List.of(new SolvedBand(centre.meshedFor, sweep)), progress.part(1, 1));
        new SolvedNote(Optional.of(band(centre))).leave(centre.solver, design);
        if (kriging.at(point(centre, design).orElseThrow()).doubt() < KNOWN * Kriging.NOISE) {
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
        Solution middle = centre.solution;
        double share = error / centre.steepest;
        return mode(design, ports)
                .map(mode -> new Solution(
                        design,
                        LiveSolver.NAME,
                        middle.ports(),
                        design.sweep().orElseGet(() -> shown(mode)),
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
        return new Curves(ports(design), centre.frame.ports(), design, progress);
    }

    private LivePorts ports(Design design) {
        DesignSpace.Place place = centre.space.place(design).orElseThrow();
        CoupledModes modes = CoupledModes.mixed(
                samples.stream().map(Sample::modes).toList(),
                kriging.at(place.point()).weights());
        Sample nearest = samples.stream()
                .min(Comparator.comparingDouble(sample -> MathArrays.distance(sample.point, place.point())))
                .orElseThrow();
        return new LivePorts(modes, place.layout(), design.reference(), nearest.nearby);
    }

    private static double mode(Solution solution) {
        return solution.resonance().exists()
                ? solution.resonance().frequency()
                : solution.sweep().centre();
    }

    private Optional<Resonance> mode(Design design, LivePorts ports) {
        Resonance own = centre.solution.resonance();
        if (!own.exists()) {
            return Optional.of(own);
        }
        double wanted =
                design.isTemplate() ? own.frequency() : design.frequency().orElse(own.frequency());
        return new Resonances(ports, Double.POSITIVE_INFINITY).nearest(wanted);
    }

    /** The centre's sweep, which stays put under a slider, stretched to a mode that leaves it. */
    private FrequencyGrid shown(Resonance mode) {
        FrequencyGrid own = centre.solution.sweep();
        double reach = mode.exists() ? Operating.MATCH_REACH / mode.q() : 0;
        double middle = mode.exists() && centre.frame.low() < mode.frequency() && mode.frequency() < centre.frame.high()
                ? mode.frequency()
                : own.centre();
        return new FrequencyGrid(
                Math.clamp(middle * (1 - reach), centre.frame.low(), Math.max(centre.frame.low(), own.start())),
                Math.clamp(middle * (1 + reach), Math.min(centre.frame.high(), own.stop()), centre.frame.high()),
                own.points());
    }

    private LiveModel with(Design design, Sweep sweep, LivePorts.Nearby nearby, Progress progress) {
        double[] point = point(centre, design).orElseThrow();
        List<Sample> more = new ArrayList<>(samples);
        more.removeIf(sample -> Arrays.equals(sample.point, point));
        if (more.size() == MOST_SAMPLES) {
            more.remove(1);
        }
        more.add(new Sample(
                design, point, CoupledModes.of(centre.frame, sweep, progress), checks(centre, sweep), nearby));
        return new LiveModel(centre, more);
    }

    /** Each solution is guessed from the others. The expectation that {@link Kriging} starts from counts as one more. */
    private double crossValidate() {
        double expected = Kriging.UNIT * centre.steepest;
        List<CoupledModes> matrices =
                samples.stream().map(sample -> sample.modes.withoutPatterns()).toList();
        double sum = 1;
        int count = 1;
        for (int i = 0; i < samples.size() && samples.size() > 1; i++) {
            Kriging.Guess guess = kriging.without(i);
            if (expected * guess.doubt() < SATURATED) {
                CoupledModes guessed = CoupledModes.mixed(matrices, guess.weights());
                ComplexVector miss = checks(centre, hertz -> guessed.at(new Complex(hertz)));
                miss.add(Complex.MINUS_ONE, samples.get(i).checks);
                sum += Math.pow(largest(miss) / (expected * guess.doubt()), 2);
                count++;
            }
        }
        return COVERAGE * expected * Math.sqrt(sum / count);
    }

    private static Optional<double[]> point(Centre centre, Design design) {
        return centre.space.place(design).map(DesignSpace.Place::point);
    }

    private static Sweep solve(Centre centre, Design design, Progress progress) {
        return band(centre).solve(centre.solver, design, progress);
    }

    private static LiveBand band(Centre centre) {
        return new LiveBand(centre.meshedFor, centre.frame.low(), centre.frame.high(), centre.frame.virtual());
    }

    /** At the operating frequency, where a result has mostly worked out the losses already. */
    private static LivePorts.Nearby nearby(Sweep sweep, Solution solution, Progress progress) {
        double frequency = Math.clamp(solution.design().frequency().orElse(mode(solution)), sweep.low(), sweep.high());
        Fields.Balanced found = new Fields(sweep).solve(frequency, progress);
        return new LivePorts.Nearby(
                found.fields(), sweep.plan().structure().medium().endless() ? 1 : 1 / found.balance());
    }

    private static ComplexVector checks(Centre centre, Sweep sweep) {
        return checks(centre, new Extended(sweep)::columns);
    }

    private static ComplexVector checks(Centre centre, DoubleFunction<List<ComplexVector>> columns) {
        int ports = centre.frame.ports();
        ComplexVector values = new ComplexVector(CHECKS * ports * ports);
        for (int i = 0; i < CHECKS; i++) {
            List<ComplexVector> found =
                    columns.apply(centre.frame.low() + (centre.frame.high() - centre.frame.low()) * i / (CHECKS - 1));
            for (int entry = 0; entry < ports * ports; entry++) {
                values.set(i * ports * ports + entry, found.get(entry / ports).get(entry % ports));
            }
        }
        return values;
    }

    private static double largest(ComplexVector values) {
        return IntStream.range(0, values.size())
                .mapToDouble(i -> values.get(i).norm())
                .max()
                .orElseThrow();
    }

    private static double steepest(Sweep sweep, Resonance mode) {
        double[] frequencies =
                new ReflectionCurve(sweep.low(), sweep.high(), mode.sharpness(), sweep::s11).frequencies();
        return IntStream.range(1, frequencies.length)
                .mapToDouble(i -> sweep.s11(frequencies[i])
                                .subtract(sweep.s11(frequencies[i - 1]))
                                .norm()
                        / Math.log(frequencies[i] / frequencies[i - 1]))
                .reduce(1, Math::max);
    }
}
