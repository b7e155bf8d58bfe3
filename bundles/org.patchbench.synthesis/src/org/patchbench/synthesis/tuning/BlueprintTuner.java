package org.patchbench.synthesis.tuning;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.fullwave.Neighbourhood;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Optimiser;
import org.patchbench.studies.Span;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.studies.tolerance.Proportion;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.Measure;

/**
 * Tunes one blueprint. Most of the way is made on infinite layers and the Draft mesh, through the live model. The design
 * is then solved as it is made, and the model, {@link SpaceMappedSolver} by that solve, proposes the next.
 */
public final class BlueprintTuner {
    /** The score at which tuning of the quick form ends. It leaves some for the board to take. */
    private static final double AMPLE = 0.2;

    /** A correction that promises to add less to the score is not solved. */
    private static final double LEAST_GAIN = 0.01;

    /** A correction that promises a score under this is not solved. */
    private static final double NEARLY = -0.04;

    /** Moving two probes inwards makes up for no score under this. */
    private static final double HOPELESS = -0.15;

    /** The factor by which two probes that couple too much are moved. */
    private static final double INWARDS = 0.93;

    private static final int TRIALS = 14;
    private static final int CORRECTIONS = 3;
    private static final int GUESSES = 3;

    /** A correction moves each measure by at most this power of its reach. */
    private static final double STEP = 0.3;

    private final Blueprint blueprint;
    private final FullWaveSolver draft = Solvers.fullWave(MeshLevel.DRAFT);
    private final FullWaveSolver normal = Solvers.fullWave(MeshLevel.NORMAL);
    private final LiveSolver live = new LiveSolver(draft);

    /** In metres, how far from the centre the probes may lie. */
    private double outermost = Double.MAX_VALUE;

    public BlueprintTuner(Blueprint blueprint) {
        this.blueprint = blueprint;
    }

    /**
     * @return the best that was confirmed, which need not pass
     * @throws SolveException if the first guess cannot be solved
     */
    public Confirmed run(Progress progress) {
        progress.report("Scaling", 0);
        Map<String, Double> values = BandScaling.onBands(blueprint, draft, progress.muted());
        progress.report("Tuning", 0.1);
        for (int port = 0; port < blueprint.tunedPorts(); port++) {
            Optimisation.Trial found =
                    tune(values, port, 1, Margins.USUAL, live, progress.muted()).best();
            values = with(values, port, found);
        }
        progress.report("Confirming", 0.5);
        Confirmed best = Confirmed.of(blueprint, values, normal, progress.muted());
        Confirmed last = best;
        for (int round = 0;
                round < CORRECTIONS && !best.passes() && best.unmakeable().isEmpty();
                round++) {
            double done = 0.6 + 0.4 * round / CORRECTIONS;
            progress.report("Correcting", done);
            Optional<Confirmed> next = corrected(last, progress.muted());
            if (next.isEmpty()) {
                break;
            }
            last = next.get();
            best = last.score() > best.score() ? last : best;
        }
        return best;
    }

    /** The share of boards that meet the need within the usual tolerances. */
    public Proportion yieldOf(Confirmed design, Progress progress) {
        return new YieldEstimate(design, draft, progress).by(live);
    }

    /** Empty if the corrected model sees no way to pass, or nothing to gain. */
    private Optional<Confirmed> corrected(Confirmed from, Progress progress) {
        Map<String, Double> values = new HashMap<>(from.values());
        if (from.truth(0).isEmpty()) {
            return BandScaling.behindCoupler(from).map(scaled -> Confirmed.of(blueprint, scaled, normal, progress));
        }
        if (from.isCoupled() && from.score() < HOPELESS) {
            return Optional.empty();
        }
        if (from.isCoupled()) {
            outermost = INWARDS * Objects.requireNonNull(values.get(DrawingBoard.OFFSET));
            values.put(DrawingBoard.OFFSET, outermost);
        }
        double promised = 1;
        double gained = 0;
        for (int port = 0; port < blueprint.tunedPorts(); port++) {
            Design design = blueprint.quick(from.values(), port);
            List<Design> near = Neighbourhood.of(
                    design,
                    spans(design, port, STEP).stream().map(Span::parameter).toList());
            for (BandRequirements band : Margins.USUAL.onePort(blueprint).bands()) {
                live.grow(
                        band.over(design),
                        near.stream().map(band::over).toList(),
                        2 * LiveSolver.GOAL,
                        (int) tuned(port).count(),
                        progress);
            }
            Solver model = new SpaceMappedSolver(
                    (NPortSolver) live.guessing(), design, from.truth(port).orElseThrow(), progress);
            Optimisation run = tune(values, port, STEP, from.margins(), model, progress);
            values = with(values, port, run.best());
            promised = Math.min(promised, run.best().assessment().score());
            gained += run.best().assessment().score() - run.start().assessment().score();
        }
        return promised < NEARLY || gained < LEAST_GAIN && !from.isCoupled()
                ? Optional.empty()
                : Optional.of(Confirmed.of(blueprint, values, normal, progress));
    }

    /** A search of the live model ends once its margin is ample, since each trial there is a solve. */
    private Optimisation tune(
            Map<String, Double> values, int port, double step, Margins margins, Solver solver, Progress progress) {
        Design design = blueprint.quick(values, port);
        boolean solving = solver.equals(live);
        List<Optimisation> states = new CopyOnWriteArrayList<>();
        Progress untilAmple = Progress.of((stage, fraction) -> {}, () -> progress.isCancelled() || !states.isEmpty());
        Consumer<Optimisation> listener = state -> {
            if (solving && state.best().assessment().score() > AMPLE) {
                states.add(state);
            }
        };
        try {
            return new Optimiser(
                            design, spans(design, port, step), margins.onePort(blueprint), new Bench(solver), listener)
                    .runNearby(solving ? TRIALS : GUESSES, untilAmple);
        } catch (CancellationException stopped) {
            progress.checkCancelled();
            return states.getLast();
        }
    }

    private List<Span> spans(Design design, int port, double step) {
        return tuned(port)
                .map(measure -> {
                    Parameter parameter =
                            Parameters.find(design, measure.name()).orElseThrow();
                    double reach = Math.pow(measure.reach(), step);
                    double value = parameter.value();
                    double most =
                            DrawingBoard.OFFSET.equals(measure.name()) ? Math.max(value, outermost) : Double.MAX_VALUE;
                    return new Span(
                            parameter,
                            Math.min(value, Math.max(measure.least(), value / reach)),
                            Math.min(most, value * reach),
                            2);
                })
                .toList();
    }

    private Stream<Measure> tuned(int port) {
        return blueprint.measures().stream().filter(it -> it.isTuned() && it.port() == port);
    }

    private Map<String, Double> with(Map<String, Double> values, int port, Optimisation.Trial trial) {
        Map<String, Double> changed = new HashMap<>(values);
        Iterator<Double> found = trial.values().iterator();
        tuned(port).forEach(measure -> changed.put(measure.name(), found.next()));
        return changed;
    }
}
