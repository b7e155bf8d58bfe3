package org.patchbench.studies.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.Codec;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.BandResponse;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Part;
import org.patchbench.studies.Pieces;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;

/** Draws boards within their tolerances and holds each to the requirements. The same seed gives the same answer. */
public final class MonteCarlo {
    /** So many samples are also solved, to measure the interpolation. */
    private static final int CHECKS = 12;

    /** Fewer samples do not repay it. */
    private static final int FEW = 50;

    private static final String AT_HYBRID =
            "The match frequencies are those at the hybrid's input, which say little of the patch. Add a band for port 1 to see its own.";

    /** @param curves |S11|² over what is shown of each band */
    private record Drawn(Tally.Board board, List<float[]> curves) {}

    private final Requirements requirements;
    private final Bench bench;
    private final Progress progress;
    private final boolean direct;
    private final List<Batch> batches;
    private final Size size;
    private final List<double[]> places;
    private final Function<double[], List<BandResponse>> solved;
    private final Supplier<Function<double[], List<BandResponse>>> boards;

    private MonteCarlo(
            Design design, Requirements requirements, Tolerances tolerances, Bench given, Progress progress) {
        this.requirements = requirements;
        this.progress = progress;
        progress.report("Solving the design", 0);
        direct = tolerances.direct() || tolerances.samples() < FEW;
        Bench by = direct ? given.exact() : given.modelled();
        List<Batch> bands = Batch.of(design, requirements, tolerances, 0, by, progress);
        List<double[]> drawn = tolerances.draw(bands.getFirst().scatters.size());
        Function<double[], List<BandResponse>> truly = place -> bands.stream()
                .map(batch -> batch.solve(design, place, by.exact()))
                .toList();
        bench = by;
        batches = bands;
        places = drawn;
        solved = truly;
        size = Size.of(design);
        boards = direct
                ? () -> truly
                : new Lazy<>(() -> Batch.interpolated(
                        bands, place -> design, drawn.subList(CHECKS, drawn.size()), by, progress.part(0, 0.4)));
    }

    /** @throws SolveException if the design, or a board within its tolerances, cannot be solved or judged */
    public static Yield run(
            Design design, Requirements requirements, Tolerances tolerances, Bench bench, Progress progress) {
        return run(design, requirements, tolerances, bench, Ledger.NONE, progress);
    }

    /** The same, with whatever a ledger holds of it. */
    public static Yield run(
            Design design,
            Requirements requirements,
            Tolerances tolerances,
            Bench bench,
            Ledger ledger,
            Progress progress) {
        Ledger own = ledger.of("tolerance", bench, design.withName(""), requirements, tolerances);
        return own.store()
                .get(
                        Codec.of(Tally.class)
                                .as(
                                        tally -> tally.outcome(
                                                bench.exact().solve(design, progress), requirements, tolerances),
                                        Tally::of),
                        () -> {
                            MonteCarlo study = new MonteCarlo(design, requirements, tolerances, bench, progress);
                            return study.tally(own).outcome(study.batches.getFirst().nominal, requirements, tolerances);
                        });
    }

    /** Leaves one part of the boards in a ledger. */
    public static Part.Share run(
            Part part,
            Design design,
            Requirements requirements,
            Tolerances tolerances,
            Bench bench,
            Ledger ledger,
            Progress progress) {
        Ledger own = ledger.of("tolerance", bench, design.withName(""), requirements, tolerances);
        MonteCarlo study = new MonteCarlo(design, requirements, tolerances, bench, progress);
        study.check(part, own);
        return new Part.Share(study.draw(part, own).size(), tolerances.samples());
    }

    private Tally tally(Ledger ledger) {
        Optional<ModelError> error = check(Part.WHOLE, ledger).stream().reduce(ModelError::and);
        List<Drawn> drawn = draw(Part.WHOLE, ledger);
        return new Tally(
                drawn.stream().map(Drawn::board).toList(),
                IntStream.range(0, batches.size())
                        .mapToObj(i -> batches.get(i)
                                .envelope(drawn.stream()
                                        .map(it -> it.curves.get(i))
                                        .toList()))
                        .toList(),
                error.stream().mapToDouble(ModelError::reflection).findFirst(),
                Stream.of(
                                batches.getFirst().nominal.warnings().stream().map(Problem::message),
                                Stream.of(AT_HYBRID).filter(any -> tellingBand().isEmpty()),
                                error.stream().flatMap(ModelError::warnings))
                        .flatMap(some -> some)
                        .toList());
    }

    private List<ModelError> check(Part part, Ledger ledger) {
        return new Pieces<>(
                        new Ledger(ledger.store()),
                        bench.exact(),
                        "checks",
                        Codec.of(ModelError.class),
                        direct ? 0 : CHECKS,
                        i -> i,
                        any -> true)
                .of(part, "Checking the interpolation", progress.part(0.4, 0.5), () -> {
                    Function<double[], List<BandResponse>> board = boards.get();
                    return i -> ModelError.of(
                            batches, requirements, size, solved.apply(places.get(i)), board.apply(places.get(i)));
                });
    }

    private List<Drawn> draw(Part part, Ledger ledger) {
        return new Pieces<>(ledger, bench, "boards", Codec.of(Drawn.class), places.size(), i -> i, any -> true)
                .of(part, "Sampling", progress.part(direct ? 0 : 0.5, 1), () -> {
                    Function<double[], List<BandResponse>> board = boards.get();
                    return i -> read(board.apply(places.get(i)));
                });
    }

    /** The band whose match is followed. Behind a hybrid it is one for a port, since the input does not show the patch's. */
    private OptionalInt tellingBand() {
        List<BandRequirements> bands = requirements.bands();
        return batches.getFirst().nominal.design().drive().hybrid().isEmpty()
                ? OptionalInt.of(0)
                : IntStream.range(0, bands.size())
                        .filter(i ->
                                bands.get(i).port().isPresent() && bands.get(i).hasEdgesOf(bands.getFirst()))
                        .findFirst();
    }

    private Drawn read(List<BandResponse> responses) {
        int telling = tellingBand().orElse(0);
        List<float[]> curves = IntStream.range(0, batches.size())
                .mapToObj(i -> batches.get(i).curve(responses.get(i).drives()))
                .toList();
        return new Drawn(
                new Tally.Board(
                        deepest(
                                batches.get(telling).shown,
                                batches.get(telling)
                                        .curve(responses.get(telling).drives().subList(0, 1))),
                        Assessment.of(requirements, responses, size).judged().findings()),
                curves);
    }

    private static double deepest(FrequencyGrid grid, float[] curve) {
        int best = 0;
        for (int i = 1; i < curve.length; i++) {
            best = curve[i] < curve[best] ? i : best;
        }
        if (best == 0 || best == curve.length - 1) {
            return grid.at(best);
        }
        // The vertex of the parabola through three samples; the one before is higher, so it opens upwards.
        double before = curve[best - 1] - curve[best];
        double after = curve[best + 1] - curve[best];
        return grid.at(best) + (grid.at(1) - grid.at(0)) * (before - after) / (2 * (before + after));
    }
}
