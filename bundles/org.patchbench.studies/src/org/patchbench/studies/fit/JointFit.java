package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Bench;

/**
 * One fit over the boards of a lot. They share the choice of unknowns, the connector, the etching and the solver's model;
 * each has its own layers and cable.
 *
 * @param typical the fit of the board in the middle, which settles what they share
 * @param boards in the order of the measurements
 */
public record JointFit(Fit typical, List<Board> boards) {
    /** So many boards are tried as the typical one. */
    private static final int MOST_TRIED = 3;

    /** @param obstacle a sentence on why it has no fit; empty if it has one */
    public record Board(Optional<Fit> fit, String obstacle) {}

    private record Tried(int index, Settlement settled, Fit fit) {}

    /**
     * @param measurements at least one
     * @throws FitException if no board can be fitted
     * @throws SolveException if the solver cannot solve the design
     */
    public static JointFit of(
            Design built, List<Measurement> measurements, Solver solver, FitOptions options, Progress progress) {
        boolean twoPort = measurements.stream().allMatch(it -> it.of(built).isTwoPort());
        IntFunction<Measurement> usable = i -> Fitter.usable(
                twoPort ? measurements.get(i) : measurements.get(i).only(Measurement.Entry.S11), built, options);
        Solves solves = new Solves(solver, progress.part(0, 0.3));
        Survey survey = Survey.of(built, usable.apply(usual(measurements)), options, solves);
        List<Tried> tried = new ArrayList<>();
        for (int index : middleFirst(survey, usable, measurements.size())) {
            if (tried.stream().noneMatch(it -> it.fit.isBelieved(options))) {
                Settlement settled = new Fitter(survey, solves, usable.apply(index), Optional.empty()).fit();
                tried.add(new Tried(index, settled, settled.fit(built, solver.name())));
            }
        }
        Tried best = Collections.min(tried, Comparator.comparing(it -> it.fit.quality()));
        Optional<Settlement> shared = Optional.of(best.settled).filter(it -> best.fit.quality() != Fit.Quality.POOR);
        IntFunction<Board> board = i -> {
            try {
                if (i == best.index) {
                    return new Board(Optional.of(best.fit), "");
                }

                return shared.isEmpty()
                        ? new Board(
                                Optional.empty(),
                                "It is not fitted, since the boards in the middle of the lot could not be.")
                        : new Board(
                                Optional.of(new Fitter(survey, solves, usable.apply(i), shared)
                                        .fit()
                                        .fit(built, solver.name())),
                                "");
            } catch (FitException | SolveException e) {
                return new Board(Optional.empty(), String.valueOf(e.getMessage()));
            }
        };
        return new JointFit(best.fit, each(measurements.size(), solves.bench(), progress.part(0.3, 1), board));
    }

    /** The typical board, with the mean layers and resonance of some. The solver's error does not average out. */
    public Fit mean(List<Fit> members) {
        List<FittedLayer> layers = IntStream.range(0, typical.layers().size())
                .mapToObj(i -> {
                    List<FittedLayer> all =
                            members.stream().map(fit -> fit.layers().get(i)).toList();
                    FittedLayer own = typical.layers().get(i);
                    return new FittedLayer(
                            own.layer(),
                            own.expected(),
                            mean(
                                    own.value(),
                                    all.stream().map(FittedLayer::value).toList()),
                            own.lossTangent()
                                    .map(loss -> mean(
                                            loss,
                                            all.stream()
                                                    .flatMap(it -> it.lossTangent().stream())
                                                    .toList())));
                })
                .toList();
        return typical.with(
                layers,
                members.stream()
                        .flatMapToDouble(fit -> fit.operating().stream())
                        .average());
    }

    private static Estimate mean(Estimate typical, List<Estimate> all) {
        Statistics spread =
                Statistics.of(all.stream().mapToDouble(Estimate::value).toArray());
        return new Estimate(spread.mean(), Math.hypot(typical.uncertainty(), spread.standardError()));
    }

    /** The index of a sweep of the usual length, which a cut-off file is not. */
    private static int usual(List<Measurement> measurements) {
        return IntStream.range(0, measurements.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> measurements.get(i).network().size()))
                .toList()
                .get(measurements.size() / 2);
    }

    /** The few boards whose resonances lie nearest to the median. */
    private static List<Integer> middleFirst(Survey survey, IntFunction<Measurement> usable, int count) {
        Map<Integer, Double> centres = new LinkedHashMap<>();
        Optional<FitException> refusal = Optional.empty();
        for (int i = 0; i < count; i++) {
            try {
                Trial located = survey.locate(usable.apply(i));
                Fitter.samples(located, usable.apply(i));
                centres.put(i, located.window().centre());
            } catch (FitException e) {
                refusal = Optional.of(e);
            }
        }
        if (centres.isEmpty()) {
            throw refusal.orElseThrow();
        }
        double median = centres.values().stream().sorted().toList().get(centres.size() / 2);
        return centres.entrySet().stream()
                .sorted(Comparator.comparingDouble(it -> Math.abs(it.getValue() - median)))
                .limit(MOST_TRIED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A live model learns from each board, so they take turns, and the same lot gives the same figures. */
    private static List<Board> each(int count, Bench bench, Progress progress, IntFunction<Board> board) {
        if (!bench.isLive()) {
            return bench.map(count, "Fitting the boards", progress, board);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    progress.report("Fitting the boards", (double) i / count);
                    return board.apply(i);
                })
                .toList();
    }
}
