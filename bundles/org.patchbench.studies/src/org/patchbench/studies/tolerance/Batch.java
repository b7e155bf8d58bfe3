package org.patchbench.studies.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.BandResponse;
import org.patchbench.studies.Bench;
import org.patchbench.studies.DriveResponse;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;
import org.patchbench.studies.SweepReadings;

/** The boards that could be made of one design, and the sweep on which all of them are solved for one band. */
final class Batch {
    private static final int SHOWN_STEPS = 160;
    private static final int MOST_BETWEEN = 8;
    private static final int MAX_PATTERNS = 81;

    /** A live model is grown on so many of the boards, to this error in S: 0.15 dB at a return loss of 10 dB. */
    private static final int SHOWN_AHEAD = 250;

    private static final double GOAL = 0.005;

    /** With several bands, a resonance further than this share from one is taken for another band's. */
    private static final double OWN_MODE = 0.2;

    final Result nominal;
    final List<Scatter> scatters;

    /** The band and the nominal resonance, with room for the spread. */
    final FrequencyGrid shown;

    final BandResponse undeviated;

    private final boolean first;
    private final BandRequirements band;
    private final Tolerances tolerances;
    private final Progress progress;

    /** A bound on how far the tolerances move the resonance, as a fraction. */
    private final double reach;

    /** For each step that is shown, how many a board is read at. */
    private final int between;

    private Batch(
            Design design,
            List<BandRequirements> bands,
            int index,
            Tolerances tolerances,
            double extraReach,
            Bench bench,
            Progress progress) {
        this.tolerances = tolerances;
        this.progress = progress;
        band = bands.get(index);
        // Bands that differ only in their port then have the same boards, which are solved once.
        first = band.hasEdgesOf(bands.getFirst());
        scatters = tolerances.scatters(design);
        tolerances.require(scatters.size());
        nominal = bench.exact()
                .solve(
                        first
                                ? design
                                : tuned(
                                        design,
                                        FrequencyGrid.around(
                                                band.centre(), (band.stop() / band.start() - 1) / 4 + 0.01)),
                        progress);
        reach = Math.min(
                0.15,
                extraReach
                        + scatters.stream().mapToDouble(it -> shift(design, it)).sum());
        Resonance mode = nominal.resonance();
        boolean own = mode.exists()
                && (bands.stream().allMatch(band::hasEdgesOf)
                        || Math.abs(mode.frequency() / band.centre() - 1) < OWN_MODE);
        double resonance = own ? mode.frequency() : band.centre();
        double width = Math.min(0.1, 1.2 / mode.sharpness());
        double low = Math.min(band.start(), resonance) * (1 - width - reach / 2);
        double high = Math.max(band.stop(), resonance) * (1 + width + reach / 2);
        shown = new FrequencyGrid(low, high, SHOWN_STEPS + 1);
        double steps = (high - low) / resonance * mode.sharpness() * Assessment.SAMPLES_PER_WIDTH;
        between = Math.clamp((long) Math.ceil(steps / SHOWN_STEPS), 1, MOST_BETWEEN);
        undeviated = solve(design, new double[scatters.size()], bench.confirming());
    }

    /**
     * One for each band.
     *
     * @param extraReach for changes of the design itself
     * @throws SolveException if a requirement cannot be judged
     */
    static List<Batch> of(
            Design design,
            Requirements requirements,
            Tolerances tolerances,
            double extraReach,
            Bench bench,
            Progress progress) {
        List<Batch> batches = IntStream.range(0, requirements.bands().size())
                .mapToObj(i -> new Batch(design, requirements.bands(), i, tolerances, extraReach, bench, progress))
                .toList();
        Assessment.of(
                        requirements,
                        batches.stream().map(batch -> batch.undeviated).toList(),
                        Size.of(design))
                .judged();
        return batches;
    }

    /**
     * The board at any place, from a few dozen solves. Thread-safe.
     *
     * @param drawn the design at a place, whose first numbers are the deviations
     * @param likely places such as will be asked for
     */
    static Function<double[], List<BandResponse>> interpolated(
            List<Batch> batches,
            Function<double[], Design> drawn,
            List<double[]> likely,
            Bench bench,
            Progress progress) {
        double share = 1.0 / batches.size();
        List<Function<double[], BandResponse>> bands = IntStream.range(0, batches.size())
                .mapToObj(i ->
                        batches.get(i).interpolated(drawn, likely, bench, progress.part(i * share, (i + 1) * share)))
                .toList();
        return place -> bands.stream().map(band -> band.apply(place)).toList();
    }

    /** @param deviations of the scatters, over their limits; further numbers are ignored */
    BandResponse solve(Design drawn, double[] deviations, Bench by) {
        return explained(() -> BandResponse.solve(band, board(drawn, deviations, read()), by, progress));
    }

    private Function<double[], BandResponse> interpolated(
            Function<double[], Design> drawn, List<double[]> likely, Bench bench, Progress part) {
        double[] middle = new double[likely.getFirst().length];
        if (!bench.isLive()) {
            List<AlignedCurves> drives = aligned(drawn, middle, bench, part);
            return place -> new BandResponse(
                    drives.stream().map(drive -> drive.at(place)).toList());
        }
        bench.prepare(
                board(drawn.apply(middle), middle, read()),
                () -> likely.stream()
                        .limit(SHOWN_AHEAD)
                        .map(place -> board(drawn.apply(place), place, read()))
                        .toList(),
                GOAL,
                part);
        return place -> solve(drawn.apply(place), place, bench);
    }

    /** |S11|² of a board at the frequencies that are shown, at each for the worst of these drives. */
    float[] curve(List<DriveResponse> drives) {
        float[] curve = new float[shown.points()];
        for (DriveResponse drive : drives) {
            SweepReadings sweep = drive.sweep();
            boolean same = sweep.grid().equals(read());
            for (int i = 0; i < curve.length; i++) {
                curve[i] = Math.max(curve[i], (float)
                        (same ? sweep.samples().apply(i * between) : sweep.at(shown.at(i))).reflected());
            }
        }
        return curve;
    }

    /** @param curves of each board */
    Envelope envelope(List<float[]> curves) {
        List<DriveResponse> drives = undeviated.drives();
        return Envelope.of(
                shown, drives.stream().flatMap(it -> it.port().stream().boxed()).toList(), curve(drives), curves);
    }

    /** One for each drive, since two ports may resonate apart. */
    private List<AlignedCurves> aligned(Function<double[], Design> drawn, double[] middle, Bench bench, Progress part) {
        FrequencyGrid sweep = widened(shown.start(), shown.stop(), shown.points(), SHOWN_STEPS * MOST_BETWEEN);
        Function<double[], Result> solve =
                place -> explained(() -> bench.solve(board(drawn.apply(place), place, sweep), progress));
        Result centre = solve.apply(middle);
        List<DriveResponse> drives =
                BandResponse.of(band, centre, bench, progress).drives();
        List<DriveResponse> wide = BandResponse.of(
                        band, widened(band.start(), band.stop(), 5, MAX_PATTERNS), centre, bench, progress)
                .drives();
        List<double[]> places = AlignedCurves.places(middle.length);
        List<BandResponse> boards = bench.map(
                places.size(),
                "Solving deviations",
                part,
                i -> BandResponse.of(band, solve.apply(places.get(i)), bench, progress));
        return IntStream.range(0, drives.size())
                .mapToObj(i -> new AlignedCurves(
                        drives.get(i),
                        wide.get(i).patterns(),
                        reach,
                        places,
                        boards.stream().map(board -> board.drives().get(i)).toList()))
                .toList();
    }

    /** As far as a stretch can reach. */
    private FrequencyGrid widened(double low, double high, int least, int most) {
        double start = low * (1 - reach);
        double stop = high * (1 + reach);
        double points = (stop / start - 1) * nominal.resonance().sharpness() * Assessment.SAMPLES_PER_WIDTH;
        return new FrequencyGrid(start, stop, Math.clamp(Math.round(points), least, most));
    }

    private FrequencyGrid read() {
        return new FrequencyGrid(shown.start(), shown.stop(), SHOWN_STEPS * between + 1);
    }

    private Design board(Design drawn, double[] deviations, FrequencyGrid sweep) {
        return tuned(tolerances.build(drawn, scatters, deviations), sweep);
    }

    /** A further band has a mode of its own, which the operating frequency points out. */
    private Design tuned(Design design, FrequencyGrid sweep) {
        return (first ? design : design.withFrequency(band.centre())).withSweep(Optional.of(sweep));
    }

    private static <T> T explained(Supplier<T> solve) {
        try {
            return solve.get();
        } catch (SolveException e) {
            throw new SolveException("A board within the tolerances cannot be solved. ", e);
        }
    }

    /** Generous: a half-wave resonance goes as 1 / (length √εr), and less than a fifth as fast with the heights. */
    private double shift(Design design, Scatter scatter) {
        Box patch = design.radiator();
        // A layout's copper may reach far beyond what resonates, which is then taken to be a quarter wave.
        double side = Math.min(
                Math.min(patch.length(), patch.width()),
                design.isTemplate() ? Double.POSITIVE_INFINITY : Physics.C0 / band.centre() / 4);
        double height = design.mainSubstrate().map(Substrate::thickness).orElse(0.0) + design.airGap();
        return tolerances.limit(scatter.id())
                * switch (scatter.cause()) {
                    case PERMITTIVITY -> 0.55 / scatter.nominal(design);
                    case LOSS_TANGENT -> 0;
                    case THICKNESS, AIR_GAP -> (design.airGap() > 0 ? 0.4 : 0.1) / height;
                    case ETCHING -> 2.5 / side;
                    case FEED_X, FEED_Y -> 0.2 / side;
                };
    }
}
