package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;

/**
 * Matches an array at a frequency, by any solver. The element is tuned first; in a series feed or a comb line, that is the
 * length and the spacing which give each patch its amplitude and phase. A section in the input line takes up the rest.
 */
final class ArrayTuning {
    /** −20 dB. */
    private static final double MATCHED = 0.1;

    private static final int CORRECTIONS = 2;

    /** A comb line has no live model to start from, so it takes more runs. */
    private static final int COMB_CORRECTIONS = 4;

    private ArrayTuning() {}

    static Proposal<ArrayDesign> refine(ArrayDesign start, double frequency, Solver fine, Progress progress) {
        ArrayDesign aimed =
                Retuning.following(start, start.withPlan(start.plan().withFrequency(frequency)));
        ArrayDesign design = aimed.withSweep(aimed.sweep().map(sweep -> sweep.holding(frequency)));
        SolveException.rejectErrors(design.check());
        ArrayPlan plan = design.plan();
        boolean series = plan.isFed(FeedNetwork.Style.SERIES);
        boolean tunable = plan.isRow() || design.isTemplate() && CavitySolver.covers(design.element());
        if (series) {
            design = SeriesTuning.phased(design, List.of());
        } else if (tunable && !plan.isRow()) {
            design = withTunedElement(design, fine, progress.part(0, 0.1));
        }
        Result result = atDesignFrequency(design, fine, progress.part(0.1, 0.4));
        int passes = series ? CORRECTIONS : plan.isRow() ? COMB_CORRECTIONS : 0;
        for (int pass = 0; pass < passes; pass++) {
            Optional<ArrayDesign> next =
                    series ? SeriesTuning.corrected(design, result) : CombTuning.corrected(design, result);
            if (next.isEmpty()) {
                break;
            }
            design = next.get();
            result = atDesignFrequency(
                    design, fine, progress.part(0.4 + 0.3 * pass / passes, 0.4 + 0.3 * (pass + 1) / passes));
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

    private static Complex reflection(Result result) {
        return result.network().s11(1);
    }

    /** A tree has the impedance of the element's line, whatever the port's is. */
    private static ArrayDesign withTunedElement(ArrayDesign design, Solver fine, Progress progress) {
        ArrayPlan plan = design.plan();
        double load = plan.network().isPresent()
                        && design.baseboard().feedThrough().isEmpty()
                        && design.patch().feed() instanceof Line line
                ? new LineCalculator(plan.network().get(), plan.frequency())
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
}
