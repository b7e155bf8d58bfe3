package org.patchbench.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.store.Codec;

/** Solves the points of a {@link ParameterSweep}. Each is stored by its own design, so sweeps that overlap share them. */
public final class Sweeping {
    /** So many points are shown to a live solver first, after the middle one, taken in steps of a prime that divides no number of points. */
    private static final int SHOWN_AHEAD = 200;

    private static final int STRIDE = 7919;

    private final Design design;
    private final List<Span> spans;
    private final Optional<Requirements> requirements;
    private final Bench bench;
    private final List<Lazy<Design>> designs;

    /** @param lasting false for a failure that need not recur, as for want of memory */
    private record Point(
            Map<Metric, Double> figures,
            Optional<Network> network,
            Optional<List<Finding>> findings,
            List<Problem> problems,
            boolean lasting) {}

    public Sweeping(Design design, List<Span> spans, Optional<Requirements> requirements, Bench bench) {
        this.design = design;
        this.spans = List.copyOf(spans);
        this.requirements = requirements;
        this.bench = bench;
        designs = IntStream.range(0, spans.stream().mapToInt(Span::steps).reduce(1, Math::multiplyExact))
                .mapToObj(i -> new Lazy<>(() -> Span.apply(design, spans, values(i))))
                .toList();
    }

    /** @throws SolveException if no point can be solved */
    public ParameterSweep run(Ledger ledger, Progress progress) {
        List<Point> points = points(Part.WHOLE, ledger, progress);
        if (points.stream().allMatch(point -> point.figures.isEmpty())) {
            throw new SolveException("No point of the sweep can be solved. "
                    + points.getFirst().problems.getFirst().message());
        }
        return new ParameterSweep(
                design,
                spans,
                requirements,
                IntStream.range(0, points.size())
                        .mapToObj(i -> variant(i, points.get(i)))
                        .toList());
    }

    /** Leaves one part of the points in the ledger. */
    public Part.Share run(Part part, Ledger ledger, Progress progress) {
        return new Part.Share(points(part, ledger, progress).size(), designs.size());
    }

    private List<Point> points(Part part, Ledger ledger, Progress progress) {
        Supplier<List<Design>> shown = new Lazy<>(this::shown);
        List<Design> lessons = bench.isLive() ? shown.get() : List.of();
        Ledger own = ledger.of(
                "sweep",
                bench,
                requirements,
                spans.size(),
                lessons.stream().map(it -> it.withName("")).toList());
        return new Pieces<>(
                        own,
                        bench,
                        "points",
                        Codec.of(Point.class),
                        designs.size(),
                        i -> designs.get(i).get().withName(""),
                        Point::lasting)
                .of(part, "Sweeping", progress, () -> {
                    bench.cover(shown, progress.part(0, 0));
                    return i -> solve(designs.get(i).get(), progress);
                });
    }

    private List<Design> shown() {
        int count = designs.size();
        return Stream.concat(
                        Stream.of(Span.apply(
                                design,
                                spans,
                                spans.stream().map(span -> span.at(0.5)).toList())),
                        IntStream.range(0, Math.min(count, SHOWN_AHEAD))
                                .mapToObj(i -> designs.get((int) ((long) i * STRIDE % count))
                                        .get()))
                .toList();
    }

    private ParameterSweep.Variant variant(int index, Point point) {
        return new ParameterSweep.Variant(
                values(index),
                designs.get(index).get(),
                point.figures,
                point.network,
                point.findings.map(findings -> new Assessment(requirements.orElseThrow(), findings)),
                point.problems);
    }

    private List<Double> values(int index) {
        int across = spans.getFirst().steps();
        return IntStream.range(0, spans.size())
                .mapToObj(i -> spans.get(i).step(i == 0 ? index % across : index / across))
                .toList();
    }

    private Point solve(Design point, Progress progress) {
        try {
            Result result = bench.solve(point, progress);
            Optional<Assessment> assessment =
                    requirements.map(it -> Assessment.of(it, result, bench.solver(), progress));
            return new Point(
                    Metric.read(result, assessment),
                    spans.size() == 1 ? Optional.of(result.network()) : Optional.empty(),
                    assessment.map(Assessment::findings),
                    Stream.concat(
                                    assessment.stream()
                                            .flatMap(it -> it.obstacles().stream())
                                            .map(reason -> Problem.warning("", reason)),
                                    // The figures follow the operating mode out of the frequency sweep.
                                    result.warnings().stream().filter(it -> !"sweep".equals(it.field())))
                            .toList(),
                    true);
        } catch (SolveException e) {
            return new Point(
                    Map.of(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of(Problem.error("", String.valueOf(e.getMessage()))),
                    bench.solver().isQuick() || !bench.accepts(point));
        }
    }
}
