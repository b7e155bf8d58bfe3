package org.patchbench.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.Neighbourhood;

/** Runs many solves on all cores, and hands their answers back in order. */
public final class Bench {
    /** The most solves that a live model is grown by at once. */
    private static final int MOST_PREPARED = 60;

    /** Fewer designs than this do not repay a model of their own. */
    private static final int FEW = 6;

    private static final int MOST_CENTRES = 6;

    private final Solver solver;
    private final Optional<LiveSolver> live;
    private final int lanes;

    public Bench(Solver solver) {
        this.solver = solver;
        live = solver instanceof LiveSolver model ? Optional.of(model) : Optional.empty();
        lanes = solver.isQuick() || live.isPresent() ? Runtime.getRuntime().availableProcessors() : 1;
    }

    public Solver solver() {
        return solver;
    }

    public boolean isLive() {
        return live.isPresent();
    }

    /** For thousands of designs near each other: the full-wave solver gets a live model, and a quick one needs none. */
    public Bench modelled() {
        return solver instanceof FullWaveSolver truth ? new Bench(new LiveSolver(truth)) : this;
    }

    /** Without any live model. */
    public Bench exact() {
        return view(LiveSolver::truth);
    }

    /** True solves, from which a live model learns. */
    public Bench confirming() {
        return view(LiveSolver::confirming);
    }

    /** A live model alone, however unsure it is. It refuses what it does not reach. */
    public Bench guessing() {
        return view(LiveSolver::guessing);
    }

    private Bench view(Function<LiveSolver, Solver> kind) {
        return live.map(kind).map(Bench::new).orElse(this);
    }

    /**
     * Tells a live model of designs like those that it will be asked for, so that it solves the most telling ones.
     *
     * @param goal the error in S that will do
     */
    public void prepare(Design centre, Supplier<List<Design>> designs, double goal, Progress progress) {
        live.ifPresent(model -> model.grow(centre, designs.get(), goal, MOST_PREPARED, progress));
    }

    /** The same for a box of designs in each required band, with at most so many solves for each. */
    void prepare(Requirements requirements, Design centre, List<Span> box, int most, Progress progress) {
        live.ifPresent(model -> {
            List<Design> designs = Neighbourhood.places(box.size()).stream()
                    .map(place -> Span.apply(centre, box, Span.values(box, place)))
                    .toList();
            for (BandRequirements band : requirements.bands()) {
                model.grow(
                        band.over(centre), designs.stream().map(band::over).toList(), LiveSolver.GOAL, most, progress);
            }
        });
    }

    /** The same for designs that may lie too far apart for one model. */
    void cover(Supplier<List<Design>> designs, Progress progress) {
        live.ifPresent(model -> {
            List<Design> left = designs.get().stream().filter(this::accepts).toList();
            for (int i = 0; i < MOST_CENTRES && left.size() >= FEW; i++) {
                Design centre = left.getFirst();
                try {
                    model.grow(centre, left, LiveSolver.GOAL, MOST_PREPARED, progress);
                } catch (SolveException e) {
                    // The study meets this design again, and tells of it then.
                    return;
                }
                left = left.stream()
                        .filter(design -> Double.isInfinite(model.error(design)))
                        .toList();
            }
        });
    }

    int lanes() {
        return lanes;
    }

    /** Heeds the cancellation of a larger work, but reports nothing to it. */
    public Result solve(Design design, Progress whole) {
        whole.checkCancelled();
        return solver.solve(design, Request.DEFAULT, whole.muted());
    }

    Optional<Curves> curves(Design design, Progress whole) {
        whole.checkCancelled();
        return solver.curves(design, whole.muted());
    }

    /** The fields of a result at another frequency, which mostly needs no solving. */
    public FieldSolution fields(Result result, double frequency, Progress whole) {
        whole.checkCancelled();
        return result.fields().frequency() == frequency
                ? result.fields()
                : solver.again(result, result.design(), Request.fieldsAt(frequency), whole.muted())
                        .fields();
    }

    boolean accepts(Design design) {
        return solver.accepts(design);
    }

    /** Does tasks 0 to count − 1. The first failure ends them all and is thrown. */
    public <T> List<T> map(int count, String stage, Progress progress, IntFunction<T> task) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Map<Integer, T> answers = new ConcurrentSkipListMap<>();
        Runnable lane = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    progress.checkCancelled();
                    answers.put(i, task.apply(i));
                    progress.report(stage, (double) done.incrementAndGet() / count);
                }
            } finally {
                next.set(count);
            }
        };
        try (ExecutorService pool = Executors.newFixedThreadPool(lanes)) {
            CompletableFuture.allOf(IntStream.range(0, lanes)
                            .mapToObj(i -> CompletableFuture.runAsync(lane, pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw unwrapped(e);
        }
        return List.copyOf(answers.values());
    }

    /** Running out of memory must reach the caller as what it is. */
    private static RuntimeException unwrapped(CompletionException wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
}
