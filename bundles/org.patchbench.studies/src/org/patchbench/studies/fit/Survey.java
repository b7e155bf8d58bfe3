package org.patchbench.studies.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.measurement.Dip;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Result;

/**
 * Where a design resonates as it was drawn, and how each unknown layer moves that. It is solved once, and then places
 * any number of measured boards.
 *
 * @param layers the first holds the first mark's resonance
 */
record Survey(Design drawn, List<UnknownLayer> layers, List<Mark> marks, FitOptions options) {
    /** Besides the operating mode's. */
    private static final int MOST_OTHERS = 2;

    /** The |S| of a dip that is worth comparing. */
    private static final double DIP = 0.7;

    /** A layer holds a resonance that it moves by this many per cent for one of its own. */
    private static final double LEAST_HOLD = 0.02;

    /** And a resonance counts if it is held this share as strongly as the one that is held best. */
    private static final double WEAK = 0.15;

    /** The share of its frequency to which a dip can be placed. */
    private static final double PLACED = 1e-3;

    /**
     * One resonance.
     *
     * @param window round its predicted dip
     * @param entry the reflection that shows it
     * @param holds for each layer, by how many per cent it falls when that layer's value rises by one
     */
    record Mark(FitWindow window, Measurement.Entry entry, Curve curve, Map<UnknownLayer, Double> holds) {
        double hold(UnknownLayer layer) {
            return holds.getOrDefault(layer, 0.0);
        }

        double strongest() {
            return holds.values().stream().mapToDouble(Math::abs).max().orElse(0);
        }
    }

    /** @param like any of the measurements that are to be placed */
    static Survey of(Design built, Measurement like, FitOptions options, Solves solves) {
        Design drawn = asMeasured(built, like);
        List<UnknownLayer> candidates = candidates(drawn, options);
        Result first = solves.exact(drawn.withSweep(drawn.sweep()
                .map(sweep -> new FrequencyGrid(sweep.start(), sweep.stop(), FrequencyGrid.DEFAULT_POINTS))));
        if (!first.resonance().exists()) {
            throw new FitException("The port excites no resonance, and a fit needs one to tell the permittivity by.");
        }
        Map<FitWindow, Measurement.Entry> windows = new LinkedHashMap<>();
        windows.put(
                new FitWindow(first.resonance().frequency(), first.resonance().q(), true), Measurement.Entry.S11);
        if (!options.layers().isEmpty() && !drawn.isTemplate()) {
            addOthers(windows, Curve.like(first.network(), like), like);
        }
        List<Mark> all = windows.entrySet().stream()
                .map(it -> mark(
                        new Trial(
                                drawn,
                                candidates.stream()
                                        .map(layer ->
                                                Guess.of(layer, it.getKey().centre(), options))
                                        .toList(),
                                OptionalDouble.empty(),
                                1,
                                List.of(it.getKey())),
                        it.getValue(),
                        like,
                        solves))
                .toList();
        double best = all.stream().mapToDouble(Mark::strongest).max().orElseThrow();
        if (!(best > LEAST_HOLD)) {
            throw new FitException((candidates.size() == 1
                            ? "\"" + candidates.getFirst().name() + "\" has no"
                            : "None of these layers has a")
                    + " hold on this antenna's resonance, so the sweep cannot tell its "
                    + candidates.getFirst().quantity() + ".");
        }
        List<Mark> marks =
                all.stream().filter(mark -> mark.strongest() >= WEAK * best).toList();
        List<UnknownLayer> layers = candidates.stream()
                .sorted(Comparator.comparing((UnknownLayer layer) -> !layer.isLaminate())
                        .thenComparingDouble(layer -> -Math.abs(marks.getFirst().hold(layer))))
                .limit(Math.max(1, options.layers().size()))
                .toList();
        return new Survey(drawn, layers, marks, options);
    }

    /** By how many per cent one per cent of a layer's value moves the resonance that it holds best. */
    double hold(int layer) {
        return marks.stream()
                .mapToDouble(mark -> Math.abs(mark.hold(layers.get(layer))))
                .max()
                .orElseThrow();
    }

    /** The board whose resonances lie where the measured ones do. */
    Trial locate(Measurement measurement) {
        double[] stretches = marks.stream()
                .mapToDouble(mark -> SweepAlignment.stretch(
                        measurement.only(mark.entry), mark.curve, mark.window.centre(), reach(mark)))
                .toArray();
        List<FitWindow> windows = IntStream.range(0, marks.size())
                .mapToObj(i -> marks.get(i).window.at(marks.get(i).window.centre() * stretches[i]))
                .toList();
        Trial stated = new Trial(
                drawn,
                layers.stream()
                        .map(layer -> Guess.of(layer, windows.getFirst().centre(), options))
                        .toList(),
                options.etching() ? OptionalDouble.of(0) : OptionalDouble.empty(),
                1,
                windows);
        double[] unit = DoubleStream.generate(() -> 1).limit(layers.size()).toArray();
        double[] found = LeastSquares.minimise(
                        steps -> misses(stated, stretches, steps), new double[layers.size()], unit, 0)
                .point();
        double[] steps = Unknown.none();
        for (int i = 0; i < found.length; i++) {
            steps[Unknown.value(i).index()] = found[i];
        }
        return stated.moved(steps, Math.exp(-marks.getFirst().hold(layers.getFirst()) * stated.step(0)));
    }

    /** Of each resonance and of each layer, over what is to be expected of it. */
    private double[] misses(Trial stated, double[] stretches, double... steps) {
        DoubleStream resonances = IntStream.range(0, marks.size())
                .mapToDouble(m -> (Math.log(stretches[m])
                                + IntStream.range(0, steps.length)
                                        .mapToDouble(i -> marks.get(m).hold(layers.get(i)) * steps[i] * stated.step(i))
                                        .sum())
                        / PLACED);
        return DoubleStream.concat(
                        resonances,
                        IntStream.range(0, steps.length)
                                .mapToDouble(i -> steps[i]
                                        / stated.prior(Unknown.value(i)).spread()))
                .toArray();
    }

    /** No further than half the way to another resonance at the same port. */
    private double reach(Mark mark) {
        return marks.stream()
                .filter(other -> !other.equals(mark) && other.entry.equals(mark.entry))
                .mapToDouble(other -> Math.abs(other.window.centre() / mark.window.centre() - 1) / 2)
                .reduce(MeasuredCurve.REACH, Math::min);
    }

    /** Two-port data is of the antenna's own ports. */
    private static Design asMeasured(Design built, Measurement like) {
        if (like.isTwoPort()) {
            return built.withDrive(Drive.FIRST_PORT);
        }
        if (built.drive().feeds().size() > 1) {
            throw new FitException(
                    built instanceof Arrayed
                            ? "An array with a port for each element is solved with all of them driven, which one sweep does not show. Fit its element instead."
                            : "The drive feeds several ports, which one reflection does not show. Measure the antenna's first two ports as a two-port, without the drive.");
        }
        return built;
    }

    /** Those that are named, or else the laminates, or for want of any all others. */
    private static List<UnknownLayer> candidates(Design design, FitOptions options) {
        List<UnknownLayer> all = UnknownLayer.of(design);
        if (all.isEmpty()) {
            throw new FitException("The layout has no dielectric layer, so there is no substrate to fit.");
        }
        if (options.layers().isEmpty()) {
            return all.stream()
                    .filter(it -> it.isLaminate() == all.getFirst().isLaminate())
                    .toList();
        }
        List<UnknownLayer> named = UnknownLayer.named(options.layers(), design);
        if (named.size() > Unknown.MOST_LAYERS) {
            throw new FitException(
                    named.size() + " layers are unknown; at most " + Unknown.MOST_LAYERS + " can be fitted at once.");
        }
        return named;
    }

    /** The deepest other dips of the design's sweep that were measured too. */
    private static void addOthers(Map<FitWindow, Measurement.Entry> windows, Curve whole, Measurement measured) {
        for (Measurement.Entry entry : measured.entries()) {
            Measurement sweep = new Measurement(whole.only(entry).network(), true);
            List<Integer> deepestFirst = IntStream.range(1, sweep.network().size() - 1)
                    .filter(i -> entry.isReflection()
                            && sweep.magnitude(i)
                                    < Math.min(DIP, Math.min(sweep.magnitude(i - 1), sweep.magnitude(i + 1))))
                    .boxed()
                    .sorted(Comparator.comparingDouble(sweep::magnitude))
                    .toList();
            for (int i : deepestFirst) {
                double dip = sweep.network().frequency(i);
                if (windows.size() <= MOST_OTHERS
                        && dip > measured.first()
                        && dip < measured.last()
                        && windows.keySet().stream().noneMatch(it -> it.contains(dip))) {
                    // A matched resonance accepts half the power over 2 / Q of its frequency.
                    windows.put(new FitWindow(dip, 2 * dip / Dip.at(sweep, i).width(), false), entry);
                }
            }
        }
    }

    private static Mark mark(Trial stated, Measurement.Entry entry, Measurement like, Solves solves) {
        FitWindow window = stated.window();
        Result near = solves.exact(window.over(stated.drawn(), 1));
        Curve curve = Curve.like(near.network(), like).only(entry);
        Map<UnknownLayer, Double> holds = new HashMap<>();
        for (Guess layer : stated.layers()) {
            Trial alone = new Trial(stated.drawn(), List.of(layer), stated.etching(), 1, stated.windows());
            Result moved = solves.exact(alone.design(window, Unknown.value(0).in(Unknown.none(), 1)));
            holds.put(
                    layer.layer(),
                    -Math.log(curve.stretchTo(Curve.like(moved.network(), like).only(entry))) / alone.step(0));
        }
        return new Mark(window.operating() ? window.at(near.match().frequency()) : window, entry, curve, holds);
    }
}
