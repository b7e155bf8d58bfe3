package org.patchbench.studies.lumped;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DriveChecks;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.lands.LandSite;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;

/**
 * Finds a {@link LumpedMatch} from one solution.
 *
 * @param port from 0; without it, every port that is fed gets the same ladder, which keeps their phases
 */
public record LumpedMatcher(List<BandRequirements> bands, OptionalInt port, LadderTopology topology, PartStock stock) {
    /** In dB, at a lone frequency. */
    private static final double SPOT_RETURN_LOSS = 20;

    /** What one more part must add to the merit. */
    private static final double WORTH_A_PART = 0.02;

    private static final int MOST_POINTS = 4001;

    /** The step of a sweep of its own, as a share of the frequency: twenty in the half-power width at a Q of 250. */
    private static final double STEP = 2e-4;

    public LumpedMatcher {
        bands = List.copyOf(bands);
    }

    /** For an antenna without required bands. */
    public static List<BandRequirements> at(double frequency) {
        return List.of(new BandRequirements(
                frequency, frequency, Map.of(Criterion.RETURN_LOSS, SPOT_RETURN_LOSS), Polarization.LINEAR, 0));
    }

    /** Why a design can have no matching network, if so. */
    public static Optional<String> obstacle(Design design) {
        return design instanceof Arrayed && design.layout().ports().size() > 1
                ? Optional.of("An array with a port for each element has no matching network. Give it a printed feed"
                        + " network, or convert it to a layout.")
                : Optional.empty();
    }

    /**
     * @param earlier a result of that solver, whose solution is used if it can be
     * @throws SolveException if the design cannot be solved, or has no such port
     */
    public LumpedMatch match(Design design, Solver solver, Optional<Result> earlier, Progress progress) {
        obstacle(design).ifPresent(reason -> {
            throw new SolveException(reason);
        });
        List<Integer> ports = ports(design, design.layout().ports().size());
        List<BandRequirements> own = bands.stream()
                .filter(band -> band.port().stream().allMatch(ports::contains))
                .toList();
        if (own.isEmpty()) {
            throw new SolveException("The required bands are all for another port. Choose that port, or a frequency.");
        }
        return new LumpedMatcher(own, port, topology, stock).match(design, ports, solver, earlier, progress);
    }

    private LumpedMatch match(
            Design design, List<Integer> ports, Solver solver, Optional<Result> earlier, Progress progress) {
        Layout layout = design.layout();
        Result bare = solve(with(design, ports, List.of()), solver, earlier, progress.part(0, 0.8));
        BandSamples samples = new BandSamples(bare, ports);
        Map<Integer, LandSite> sites = new TreeMap<>();
        ports.forEach(it -> LandSite.of(layout, it, design.reference()).ifPresent(site -> sites.put(it, site)));
        Map<Integer, LadderCircuit> lands = new TreeMap<>();
        sites.forEach((number, site) -> lands.put(number, new LadderCircuit(site, stock.chip())));
        LadderSearch search = new LadderSearch(
                bands.stream().flatMap(band -> samples.targets(band).stream()).toList(),
                design.reference(),
                lands,
                stock.parts(highest()));
        progress.report("Choosing the parts", 0.8);
        List<Matching.Part> parts = choose(search, progress);
        List<Matching> ladders = parts.isEmpty() ? List.of() : ladders(ports, parts);
        Design chosen = with(bare.design(), ports, ladders);
        Result matched = solver.again(bare, chosen, Request.DEFAULT, progress.part(0.9, 1));
        Drive before = LadderCircuit.built(bare.design());
        Drive after = LadderCircuit.built(chosen);
        List<Drive> corners = corners(parts).stream()
                .map(corner ->
                        parts.isEmpty() ? before : LadderCircuit.built(with(chosen, ports, ladders(ports, corner))))
                .toList();
        List<LumpedMatch.Band> figures = bands.stream()
                .map(band -> new LumpedMatch.Band(
                        band.start(),
                        band.stop(),
                        BandSamples.returnLoss(band),
                        samples.returnLoss(band, before),
                        samples.returnLoss(band, after),
                        Stream.concat(Stream.of(after), corners.stream())
                                .mapToDouble(drive -> samples.returnLoss(band, drive))
                                .min()
                                .orElseThrow(),
                        samples.loss(band, after)))
                .distinct()
                .toList();
        Remarks remarks = new Remarks(chosen, ladders, sites, figures);
        return new LumpedMatch(ladders, bare, matched, figures, remarks.notes(), remarks.warnings());
    }

    /** The fewest parts that pass over their tolerance; else the best, of which each part must earn its place. */
    private List<Matching.Part> choose(LadderSearch search, Progress progress) {
        boolean free = topology == LadderTopology.ANY;
        LadderSearch.Found best =
                new LadderSearch.Found(List.of(), free ? search.bareMerit() : Double.NEGATIVE_INFINITY);
        if (best.merit() >= 0) {
            return List.of();
        }
        for (List<List<Boolean>> ladders : topology.ladders()) {
            LadderSearch.Found found = search.best(ladders, progress);
            if (corners(found.parts()).stream().allMatch(search::passes)) {
                return found.parts();
            }
            boolean firstToPass =
                    search.passes(found.parts()) && (best.parts().isEmpty() || !search.passes(best.parts()));
            if (firstToPass || found.merit() > best.merit() + WORTH_A_PART) {
                best = found;
            }
        }
        return best.parts();
    }

    /** With each part at either end of its tolerance. */
    private static List<List<Matching.Part>> corners(List<Matching.Part> parts) {
        return IntStream.range(0, 1 << parts.size())
                .mapToObj(bits -> IntStream.range(0, parts.size())
                        .mapToObj(i -> parts.get(i).deviated((bits >> i & 1) * 2 - 1))
                        .toList())
                .toList();
    }

    private List<Matching> ladders(List<Integer> ports, List<Matching.Part> parts) {
        return ports.stream()
                .map(it -> new Matching(it, parts, Optional.of(stock.chip())))
                .toList();
    }

    private List<Integer> ports(Design design, int count) {
        if (port.isEmpty()) {
            return design.drive().feeds().stream()
                    .filter(feed -> feed.amplitude() > 0)
                    .map(Drive.Source::port)
                    .sorted()
                    .toList();
        }
        if (port.getAsInt() < 0 || port.getAsInt() >= count) {
            throw new SolveException(DriveChecks.noSuchPort(port.getAsInt(), count));
        }
        return List.of(port.getAsInt());
    }

    /** With other ladders at some ports. */
    private static Design with(Design design, List<Integer> ports, List<Matching> ladders) {
        Drive drive = design.drive();
        return design.frozen()
                .withDrive(drive.with(Stream.concat(
                                drive.matching().stream().filter(it -> !ports.contains(it.port())), ladders.stream())
                        .toArray(Matching[]::new)));
    }

    /** The design's own sweep is kept if it shows the bands finely enough, since its solution may be at hand. */
    private Result solve(Design design, Solver solver, Optional<Result> earlier, Progress progress) {
        if (earlier.isPresent() && serves(earlier.get())) {
            Result again = solver.again(earlier.get(), design, Request.DEFAULT, progress);
            if (serves(again)) {
                return again;
            }
        }
        double low = bands.stream().mapToDouble(BandRequirements::start).min().orElseThrow();
        double margin = Math.max(0.01 * low, Math.min((highest() - low) / 2, 0.05 * low));
        FrequencyGrid own = design.sweep()
                .filter(sweep -> sweep.contains(low) && sweep.contains(highest()))
                .orElse(new FrequencyGrid(low - margin, highest() + margin, FrequencyGrid.DEFAULT_POINTS));
        int points = (int) Math.min(MOST_POINTS, Math.max(own.points(), (own.stop() - own.start()) / (STEP * low)));
        return solver.solve(
                design.withSweep(Optional.of(new FrequencyGrid(own.start(), own.stop(), points))),
                Request.DEFAULT,
                progress);
    }

    private boolean serves(Result result) {
        return bands.stream().allMatch(band -> Assessment.serves(result, band));
    }

    private double highest() {
        return bands.stream().mapToDouble(BandRequirements::stop).max().orElseThrow();
    }
}
