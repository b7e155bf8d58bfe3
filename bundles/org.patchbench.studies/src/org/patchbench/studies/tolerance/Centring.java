package org.patchbench.studies.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.store.Codec;
import org.patchbench.fullwave.Neighbourhood;
import org.patchbench.studies.Ascent;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandResponse;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Scores;
import org.patchbench.studies.Size;

/**
 * A design moved to where most boards pass, by the size of its patch and the coupling of its feed.
 *
 * @param after the same as before if nothing better was found
 */
public record Centring(Yield before, Yield after) {
    /** How far one round may change the size and the coupling, as fractions. */
    private static final double SIZE = 0.015;

    private static final double COUPLING = 0.15;
    private static final int ROUNDS = 5;
    private static final int STEPS = 8;

    /** Each is taken with its opposite, so that their mean is the design itself. */
    private static final int BOARDS = 100;

    /** A pass counts smoothly over this much of the score, so that the search has a slope to follow. */
    private static final double SOFTNESS = 0.04;

    /** @param moves of each round, in size and coupling */
    private record Found(Tally before, List<double[]> moves, Tally after) {}

    /** Both yields come from full studies with one seed. They share a live model, so a ledger holds both or neither. */
    public static Centring run(
            Design design,
            Requirements requirements,
            Tolerances tolerances,
            Bench bench,
            Ledger ledger,
            Progress progress) {
        Found found = ledger.of("centring", bench, design.withName(""), requirements, tolerances)
                .store()
                .get(Codec.of(Found.class), () -> search(design, requirements, tolerances, bench.modelled(), progress));
        Design centred = design;
        for (double[] move : found.moves) {
            centred = moved(centred, move);
        }
        Yield before = found.before.outcome(bench.exact().solve(design, progress), requirements, tolerances);
        Centring best = new Centring(
                before, found.after.outcome(bench.exact().solve(centred, progress), requirements, tolerances));
        return best.isBetter() ? best : new Centring(before, before);
    }

    private static Found search(
            Design design, Requirements requirements, Tolerances tolerances, Bench by, Progress progress) {
        Yield before = MonteCarlo.run(design, requirements, tolerances, by, progress.part(0, 0.2));
        Design centred = design;
        List<double[]> moves = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Progress part = progress.part(0.8 - 0.6 / (1 << round), 0.8 - 0.3 / (1 << round));
            double[] move = bestMove(centred, requirements, tolerances, by, part);
            moves.add(move);
            centred = moved(centred, move);
            if (Math.max(Math.abs(move[0]), Math.abs(move[1])) < 0.9) {
                break;
            }
        }
        Yield after = MonteCarlo.run(centred, requirements, tolerances, by, progress.part(0.8, 1));
        return new Found(Tally.of(before), moves, Tally.of(after));
    }

    /** By more than the luck of the draw could give. */
    public boolean isBetter() {
        return after.overall().value() > before.overall().high();
    }

    /** From −1 to 1 for size and for coupling. */
    private static double[] bestMove(
            Design design, Requirements requirements, Tolerances tolerances, Bench bench, Progress progress) {
        List<Batch> batches = Batch.of(design, requirements, tolerances, 1.3 * SIZE, bench, progress);
        int count = batches.getFirst().scatters.size();
        int moves = canCouple(design) ? 2 : 1;
        List<double[]> boards = new Tolerances(
                        tolerances.limits(), tolerances.uniform(), BOARDS, tolerances.seed() + 1, false)
                .draw(count).stream()
                        .flatMap(board -> Stream.of(
                                board, Arrays.stream(board).map(x -> -x).toArray()))
                        .toList();
        List<double[]> units = Neighbourhood.places(moves);
        Function<double[], List<BandResponse>> model = Batch.interpolated(
                batches,
                place -> moved(design, Arrays.copyOfRange(place, count, count + 2)),
                IntStream.range(0, boards.size())
                        .mapToObj(i -> place(boards.get(i), units.get(i % units.size())))
                        .toList(),
                bench,
                progress);
        Function<double[], Optional<Scores>> merit = unit -> {
            progress.checkCancelled();
            Size size = Size.of(requirements, moved(design, move(unit)));
            return Optional.of(Scores.of(softYield(boards.parallelStream()
                    .mapToDouble(board -> Assessment.of(requirements, model.apply(place(board, unit)), size)
                            .score()))));
        };
        return move(Ascent.from(Arrays.copyOf(new double[] {0.5, 0.5}, moves), merit, STEPS)
                .place());
    }

    private static double[] place(double[] board, double... unit) {
        return DoubleStream.concat(Arrays.stream(board), Arrays.stream(move(unit), 0, unit.length))
                .toArray();
    }

    /** Its logarithm, which still has a slope where no board passes. */
    private static double softYield(DoubleStream scores) {
        double[] logarithms = scores.map(score -> score / SOFTNESS)
                .map(x -> Math.min(x, 0) - Math.log1p(Math.exp(-Math.abs(x))))
                .toArray();
        double most = Arrays.stream(logarithms).max().orElseThrow();
        return most
                + Math.log(
                        Arrays.stream(logarithms).map(x -> Math.exp(x - most)).sum());
    }

    private static double[] move(double[] unit) {
        return new double[] {2 * unit[0] - 1, unit.length > 1 ? 2 * unit[1] - 1 : 0};
    }

    /** A template keeps its feed on its patch by itself. */
    private static boolean canCouple(Design design) {
        return design.isTemplate()
                || design.coupled(1 + 2 * COUPLING).filter(it -> it.isSound()).isPresent();
    }

    /** With the digits that a project keeps. */
    private static Design moved(Design design, double... move) {
        Design resized = design.frozen()
                .resized(1 + SIZE * move[0])
                .orElseThrow(() -> new SolveException(
                        "This design cannot be scaled, so it is not centred; optimise its variables."));
        Design moved = resized.coupled(1 + COUPLING * move[1]).orElse(resized);
        List<Parameter> before = Parameters.of(design.frozen());
        List<Parameter> after = Parameters.of(moved);
        for (int i = 0; i < after.size(); i++) {
            Parameter parameter = after.get(i);
            if (parameter.value() != before.get(i).value()) {
                moved = parameter.set(
                        moved, Quantity.of(parameter.value(), parameter.kind()).si());
            }
        }
        return Retuning.following(design, moved.with(design.formulas()));
    }

    /** A dimension, with the value that it had, and the one that it gets. */
    public record Change(Parameter parameter, double to) {}

    public List<Change> changes() {
        Map<String, Double> centred = Parameters.values(after.nominal().design());
        return Parameters.of(before.nominal().design()).stream()
                .map(it -> new Change(it, centred.getOrDefault(it.id(), it.value())))
                .filter(change -> change.to != change.parameter.value())
                .toList();
    }
}
