package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.store.Keyed;

/**
 * Answers from a {@link LiveModel} where that can be trusted, and otherwise by a true solve. Its models change only when
 * it is told to {@link #grow}, or asked for a {@link #confirming} solve. Thread-safe.
 */
public final class LiveSolver implements NPortSolver, Keyed {
    public static final String NAME = "live";

    /** The error in S up to which a model is trusted. */
    public static final double TRUSTED = 0.05;

    /** That to which one is usually grown. */
    public static final double GOAL = 0.015;

    /** Each port has patterns of its own in every sample. */
    private static final int MOST_PORTS = 64;

    /** One for each band that can be required. */
    private static final int MOST_MODELS = 8;

    /** Of all models together; each takes up to a megabyte. */
    private static final int MOST_SAMPLES = 240;

    private final FullWaveSolver truth;

    /** The one that learned last comes first. */
    private volatile List<LiveModel> models = List.of();

    /** The last that was confirmed where no model reaches, from which one can be built. */
    private final AtomicReference<@Nullable Solution> unmodelled = new AtomicReference<>();

    /** Only one true solve runs at a time, since each takes all cores and much memory. */
    private final ReentrantLock turn = new ReentrantLock();

    public LiveSolver(FullWaveSolver truth) {
        this.truth = truth;
    }

    public FullWaveSolver truth() {
        return truth;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "live full-wave";
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    @Override
    public List<Problem> check(Design design) {
        return truth.check(design);
    }

    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        return model(design, request, TRUSTED)
                .flatMap(model -> model.solution(design))
                .orElseGet(() -> inTurn(progress, () -> truth.solution(design, request, progress)));
    }

    @Override
    public Optional<Curves> curves(Design design, Progress progress) {
        return model(design, Request.DEFAULT, TRUSTED)
                .map(model -> model.curves(design, progress))
                .or(() -> inTurn(progress, () -> truth.curves(design, progress)));
    }

    /** How far any element of S may be from a true solution's, for 19 of 20 designs; infinite if no model reaches the design. */
    public double error(Design design) {
        return models.stream()
                .filter(model -> model.reaches(design, Request.DEFAULT))
                .mapToDouble(model -> model.error(design))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the model that learned last would reach a design, but that its copper or pins hang together otherwise. */
    public boolean changesTopology(Design design) {
        return models.stream().limit(1).anyMatch(model -> model.changesTopology(design));
    }

    /** A view that solves nothing and never waits, whatever its {@link #error}. It refuses a design that no model reaches. */
    public Solver guessing() {
        return new Guessing();
    }

    /** A view that makes a true solve of every design, from which a model that reaches it learns. */
    public Solver confirming() {
        return new Confirming();
    }

    /**
     * Solves one after the other those of some designs that teach the model most about all, while that is worth it. Designs
     * with errors, and those that it does not reach, are passed over.
     *
     * @param centre round which a model is built first, unless it lies well within one
     * @param goal the error in S that will do
     * @param most solves of the candidates
     * @return whether anything was solved
     * @throws SolveException if the centre cannot be solved
     */
    public boolean grow(Design centre, List<Design> candidates, double goal, int most, Progress progress) {
        SolveException.rejectErrors(check(centre));
        if (centre.layout().ports().size() > MOST_PORTS) {
            throw new SolveException("The live model takes at most " + MOST_PORTS
                    + " ports. Study a smaller array of the same spacing, or use the cavity solver.");
        }
        return inTurn(progress, () -> {
            Optional<LiveModel> first = models.stream()
                    .filter(model -> model.holds(centre))
                    .min(Comparator.comparingDouble(model -> model.error(centre)));
            LiveModel model = first.orElseGet(() -> build(centre, progress.part(0, 0)));
            int done = 0;
            for (; done < most; done++) {
                progress.report("Growing the live model", (double) done / most);
                Optional<Design> next = model.mostWanted(candidates, goal);
                if (next.isEmpty()) {
                    break;
                }
                model = keep(model.with(next.get(), progress.part((double) done / most, (done + 1.0) / most)), model);
            }
            return first.isEmpty() || done > 0;
        });
    }

    @Override
    public Object identity() {
        return List.of(truth, models.stream().map(LiveModel::designs).toList());
    }

    Optional<LiveModel> latest() {
        return models.stream().findFirst();
    }

    boolean holds(Design design) {
        return models.stream().anyMatch(model -> model.holds(design));
    }

    void adopt(LiveModel model, Progress progress) {
        inTurn(progress, () -> keep(model));
    }

    private LiveModel build(Design centre, Progress progress) {
        Solution solved = unmodelled.getAndSet(null);
        LiveModel model = LiveModel.around(
                truth,
                solved != null && solved.design().equals(centre)
                        ? solved
                        : truth.solution(centre, Request.DEFAULT, progress),
                progress);
        if (!model.holds(centre)) {
            throw new SolveException("No live model can be built round this design.");
        }
        return keep(model);
    }

    /** Of those that reach a design within an error, the surest. */
    private Optional<LiveModel> model(Design design, Request request, double error) {
        return models.stream()
                .filter(model -> model.reaches(design, request))
                .min(Comparator.comparingDouble(model -> model.error(design)))
                .filter(model -> model.error(design) <= error);
    }

    private LiveModel keep(LiveModel model, LiveModel... outgrown) {
        List<LiveModel> kept = new ArrayList<>(models);
        kept.removeAll(List.of(outgrown));
        kept.addFirst(model);
        while (kept.size() > MOST_MODELS
                || kept.stream().mapToInt(LiveModel::size).sum() > MOST_SAMPLES) {
            kept.removeLast();
        }
        models = List.copyOf(kept);
        return model;
    }

    private <T> T inTurn(Progress progress, Supplier<T> work) {
        try {
            while (!turn.tryLock(50, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException().initCause(e);
        }
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    private final class Guessing implements NPortSolver {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public List<Problem> check(Design design) {
            return truth.check(design);
        }

        @Override
        public Solution solution(Design design, Request request, Progress progress) {
            return model(design, request, Double.MAX_VALUE)
                    .flatMap(model -> model.solution(design))
                    .orElseThrow(Guessing::beyondReach);
        }

        @Override
        public Optional<Curves> curves(Design design, Progress progress) {
            return Optional.of(model(design, Request.DEFAULT, Double.MAX_VALUE)
                    .orElseThrow(Guessing::beyondReach)
                    .curves(design, progress));
        }

        private static SolveException beyondReach() {
            return new SolveException("The live model does not reach this design.");
        }
    }

    private final class Confirming implements NPortSolver {
        @Override
        public String name() {
            return truth.name();
        }

        @Override
        public String title() {
            return truth.title();
        }

        @Override
        public boolean isQuick() {
            return false;
        }

        @Override
        public List<Problem> check(Design design) {
            return truth.check(design);
        }

        @Override
        public Solution solution(Design design, Request request, Progress progress) {
            return inTurn(progress, () -> {
                Optional<LiveModel> near = model(design, request, Double.MAX_VALUE)
                        .filter(model -> model.solution(design).isPresent());
                if (near.isPresent()) {
                    LiveModel.Grown grown = near.get().confirm(design, request, progress);
                    keep(grown.model(), near.get());
                    return grown.solution();
                }
                Solution solution = truth.solution(design, request, progress);
                unmodelled.set(solution);
                return solution;
            });
        }
    }
}
