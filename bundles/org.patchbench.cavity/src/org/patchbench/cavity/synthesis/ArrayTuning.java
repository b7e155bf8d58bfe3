package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.feed.Drafter;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;

/**
 * Matches an array at a frequency, by any solver. The element is tuned first; in a series feed, that is the patch
 * length and the spacing which give each patch its amplitude and phase. A section in the input line takes up the rest.
 */
final class ArrayTuning {
    /** −20 dB. */
    private static final double MATCHED = 0.1;

    private static final int CORRECTIONS = 2;

    /** A correction of the series line smaller than this share of a length is not worth another run. */
    private static final double SETTLED = 1.5e-3;

    /** From one stub of a comb line to the next, in radians: about a degree of squint. */
    private static final double IN_PHASE = 0.04;

    private static final double GRAIN = 1e-6;

    private ArrayTuning() {}

    static Proposal<ArrayDesign> refine(ArrayDesign start, double frequency, Solver fine, Progress progress) {
        ArrayDesign aimed =
                Retuning.following(start, start.withPlan(start.plan().withFrequency(frequency)));
        ArrayDesign design = aimed.withSweep(aimed.sweep().map(sweep -> sweep.holding(frequency)));
        SolveException.rejectErrors(design.check());
        ArrayPlan plan = design.plan();
        boolean series = plan.isFed(FeedNetwork.Style.SERIES);
        boolean tunable = series || !plan.isRow() && design.isTemplate() && CavitySolver.covers(design.element());
        if (tunable) {
            design = series ? phased(design, List.of()) : withTunedElement(design, fine, progress.part(0, 0.1));
        }
        Result result = atDesignFrequency(design, fine, progress.part(0.1, 0.4));
        for (int pass = 0; series && pass < CORRECTIONS; pass++) {
            ArrayDesign next = phased(design, excitations(result));
            if (sizes(next).distance(sizes(design)) > SETTLED * sizes(design).x()) {
                design = next;
                result = atDesignFrequency(design, fine, progress.part(0.4 + 0.15 * pass, 0.55 + 0.15 * pass));
            }
        }
        for (int pass = 0;
                plan.isFed(FeedNetwork.Style.COMB) && pass < CORRECTIONS && Math.abs(phaseStep(result)) > IN_PHASE;
                pass++) {
            design = respaced(design, phaseStep(result));
            result = atDesignFrequency(design, fine, progress.part(0.4 + 0.15 * pass, 0.55 + 0.15 * pass));
        }
        for (int pass = 0;
                plan.network().isPresent()
                        && pass < CORRECTIONS
                        && reflection(result).norm() > MATCHED;
                pass++) {
            design = Retuning.exactly(design, InputMatch.of(design, reflection(result)));
            result = atDesignFrequency(design, fine, progress.part(0.7 + 0.15 * pass, 0.85 + 0.15 * pass));
        }
        return new Proposal<>(
                design,
                List.of(String.format(
                                Locale.ROOT,
                                "By the %s solver, the array's S11 at %s is %.1f dB. "
                                        + (tunable
                                                ? "The element's dimensions are the antenna's, and change with it."
                                                : "The element is left as it is; tune that by itself."),
                                fine.title(),
                                Quantity.display(frequency, Kind.FREQUENCY),
                                Decibels.ofAmplitude(reflection(result).norm()))
                        .replace(" -", " −")));
    }

    /** On the narrowest sweep round it. */
    static Result atDesignFrequency(ArrayDesign design, Solver solver, Progress progress) {
        double frequency = design.plan().frequency();
        return solver.solve(
                design.withSweep(Optional.of(new FrequencyGrid(0.999 * frequency, 1.001 * frequency, 3))),
                Request.DEFAULT,
                progress);
    }

    /** The mean by which each element leads the one before, beyond what the plan asks; in radians. */
    private static double phaseStep(Result result) {
        List<Complex> found = excitations(result);
        List<Site> wanted = ArrayDesign.planOf(result.design()).orElseThrow().sites();
        return IntStream.range(1, found.size())
                .mapToDouble(i -> Math.IEEEremainder(
                        found.get(i).divide(found.get(i - 1)).getArgument()
                                - wanted.get(i).phase()
                                + wanted.get(i - 1).phase(),
                        2 * Math.PI))
                .average()
                .orElseThrow();
    }

    /** With as much more line between the stubs as delays each by an angle in radians. */
    private static ArrayDesign respaced(ArrayDesign design, double delay) {
        ArrayPlan plan = design.plan();
        FeedNetwork comb = plan.network().orElseThrow();
        double spacing = plan.lattice().grid().orElseThrow().spacingX()
                + delay
                        / new Drafter(comb, plan.frequency())
                                .wave(comb.linkWidth())
                                .phase();
        return Retuning.exactly(
                design,
                design.withPlan(plan.withLattice(
                        new ArrayLattice.Linear((int) plan.lattice().size(), Rounding.toStep(spacing, GRAIN), true))));
    }

    private static Complex reflection(Result result) {
        return result.network().s11(1);
    }

    /** A tree has the impedance of the element's line, whatever the port's is. */
    private static ArrayDesign withTunedElement(ArrayDesign design, Solver fine, Progress progress) {
        ArrayPlan plan = design.plan();
        double load = plan.network().isPresent()
                        && design.baseboard().feedThrough().isEmpty()
                        && design.patch().feed() instanceof Line line
                ? new Drafter(plan.network().get(), plan.frequency())
                        .wave(line.width())
                        .impedance()
                : design.reference();
        PatchDesign element = MatchRefinement.refine(
                        design.patch().withReference(load), plan.frequency(), fine, progress)
                .design();
        ArrayDesign tuned =
                design.withElement(design.patch().withShape(element.shape()).withFeed(element.feed()));
        return design.formulas().bindings().isEmpty()
                ? tuned
                : element.formulas().applyTo(tuned);
    }

    /** @param fine what a finer solver found for this design; the live model is shifted to agree with it */
    static ArrayDesign phased(ArrayDesign design, List<Complex> fine) {
        List<Complex> wanted =
                normalised(design.plan().sites().stream().map(Site::weight).toList());
        List<Complex> before = live(design);
        List<Complex> found = fine.isEmpty() ? before : fine;
        Function<double[], ArrayDesign> turned = turns -> sized(
                design,
                new Point(sizes(design).x() * Math.exp(turns[0]), sizes(design).y() * Math.exp(turns[1])));
        LeastSquares best = LeastSquares.minimise(
                turns -> {
                    ArrayDesign trial = turned.apply(turns);
                    if (Math.hypot(turns[0], turns[1]) > 0.3
                            || trial.check().stream().anyMatch(Problem::isError)) {
                        return DoubleStream.generate(() -> Double.NaN)
                                .limit(2L * wanted.size())
                                .toArray();
                    }
                    List<Complex> now = live(trial);
                    List<Complex> expected = normalised(IntStream.range(0, now.size())
                            .mapToObj(i -> now.get(i).multiply(found.get(i)).divide(before.get(i)))
                            .toList());
                    return IntStream.range(0, now.size())
                            .mapToObj(i -> expected.get(i).subtract(wanted.get(i)))
                            .flatMapToDouble(error -> DoubleStream.of(error.getReal(), error.getImaginary()))
                            .toArray();
                },
                new double[2],
                new double[] {1e-4, 1e-4},
                1e-3);
        Point sizes = sizes(turned.apply(best.point()));
        return sized(design, new Point(Rounding.toStep(sizes.x(), GRAIN), Rounding.toStep(sizes.y(), GRAIN)));
    }

    private static List<Complex> live(ArrayDesign design) {
        return excitations(atDesignFrequency(design, new CavitySolver(), Progress.NONE));
    }

    private static List<Complex> excitations(Result result) {
        return normalised(result.fields().array().orElseThrow().excitations());
    }

    /** To unit power, and to no phase between the two middle elements. */
    private static List<Complex> normalised(List<Complex> values) {
        double size = Math.sqrt(values.stream()
                .mapToDouble(value -> value.norm() * value.norm())
                .sum());
        Complex middle = values.get(values.size() / 2)
                .sign()
                .add(values.get((values.size() - 1) / 2).sign())
                .sign();
        return values.stream().map(value -> value.divide(middle).divide(size)).toList();
    }

    /** The patch's length and the spacing. */
    private static Point sizes(ArrayDesign design) {
        return new Point(
                ((Rectangle) design.patch().shape()).length(),
                design.plan().lattice().grid().orElseThrow().spacingX());
    }

    private static ArrayDesign sized(ArrayDesign design, Point sizes) {
        ArrayPlan plan = design.plan();
        ArrayDesign sized = design.withElement(design.patch()
                        .withShape(new Rectangle(
                                sizes.x(), ((Rectangle) design.patch().shape()).width())))
                .withPlan(plan.withLattice(
                        new ArrayLattice.Linear((int) plan.lattice().size(), sizes.y(), true)));
        return Retuning.exactly(sized, List.of("shape.length", "array.lattice.spacing"));
    }
}
