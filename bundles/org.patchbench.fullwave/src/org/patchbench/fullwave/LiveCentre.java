package org.patchbench.fullwave;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.Operating;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Solution;
import org.patchbench.fullwave.live.LivePorts;
import org.patchbench.fullwave.live.ModelFrame;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * The design round which a live model is built, and what all its samples take from it.
 *
 * @param steepest slope of S over the logarithm of the frequency
 */
record LiveCentre(
        FullWaveSolver solver,
        Solution solution,
        FrequencyGrid meshedFor,
        DesignSpace space,
        ModelFrame frame,
        double steepest) {
    /** The band reaches this share to each side of the mode, so that the mode stays in it as the design moves. */
    private static final double MARGIN = 0.12;

    /** @param solution by that solver */
    static LiveCentre of(FullWaveSolver solver, Solution solution, Progress progress) {
        Design design = solution.design();
        SolvedBand swept = (SolvedBand) solution.swept();

        double mode = frequency(solution);
        FrequencyGrid meshedFor = new FrequencyGrid(
                Math.min(mode, swept.asked().start()),
                Math.max(mode, swept.asked().stop()),
                2);
        double low = Math.min(Math.min(swept.low(), solution.sweep().start()), (1 - MARGIN) * mode);
        double high = Math.max(Math.max(swept.high(), solution.sweep().stop()), (1 + MARGIN) * mode);

        Sweep resonant = ((SolvedBand) solution.resonant()).sweep();
        ModelFrame frame = ModelFrame.of(
                resonant.equals(swept.sweep())
                        ? resonant
                        : Sweeper.of(design, solver).solve(meshedFor, progress.part(0, 0)),
                low,
                high);
        double steepest =
                Math.max(steepest(swept.sweep(), solution.resonance()), steepest(resonant, solution.resonance()));
        return new LiveCentre(solver, solution, meshedFor, new DesignSpace(design), frame, steepest);
    }

    LiveCentre with(FullWaveSolver other) {
        return new LiveCentre(other, solution, meshedFor, space, frame, steepest);
    }

    boolean reaches(Design design, Request request) {
        DoubleStream asked = Stream.of(
                        design.frequency().stream(),
                        request.fieldFrequency().stream(),
                        design.sweep().stream().flatMapToDouble(sweep -> DoubleStream.of(sweep.start(), sweep.stop())))
                .flatMapToDouble(Function.identity());
        return asked.allMatch(hertz -> hertz >= frame.low() && hertz <= frame.high())
                && space.place(design).isPresent();
    }

    Optional<double[]> point(Design design) {
        return space.place(design).map(DesignSpace.Place::point);
    }

    LiveBand band() {
        return new LiveBand(meshedFor, frame.low(), frame.high(), frame.virtual());
    }

    Sweep solve(Design design, Progress progress) {
        return band().solve(solver, design, progress);
    }

    /** Of its mode, or else the middle of its sweep. */
    static double frequency(Solution solution) {
        return solution.resonance().exists()
                ? solution.resonance().frequency()
                : solution.sweep().centre();
    }

    /** Empty if the centre's mode has left the band. */
    Optional<Resonance> mode(Design design, LivePorts ports) {
        Resonance own = solution.resonance();
        if (!own.exists()) {
            return Optional.of(own);
        }
        double wanted =
                design.isTemplate() ? own.frequency() : design.frequency().orElse(own.frequency());
        return new Resonances(ports, Double.POSITIVE_INFINITY).nearest(wanted);
    }

    /** The centre's sweep, which stays put under a slider, stretched to a mode that leaves it. */
    FrequencyGrid shown(Resonance mode) {
        FrequencyGrid own = solution.sweep();
        double reach = mode.exists() ? Operating.MATCH_REACH / mode.q() : 0;
        double middle = mode.exists() && frame.low() < mode.frequency() && mode.frequency() < frame.high()
                ? mode.frequency()
                : own.centre();
        return new FrequencyGrid(
                Math.clamp(middle * (1 - reach), frame.low(), Math.max(frame.low(), own.start())),
                Math.clamp(middle * (1 + reach), Math.min(frame.high(), own.stop()), frame.high()),
                own.points());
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
