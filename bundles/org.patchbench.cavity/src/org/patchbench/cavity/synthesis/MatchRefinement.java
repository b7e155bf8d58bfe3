package org.patchbench.cavity.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.circuit.Alignment;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;

/**
 * Matches a design by a fine solver in a few of its runs. After each run the cavity model is adjusted to reproduce it,
 * and the next design is the one that matches the adjusted model.
 */
public final class MatchRefinement {
    private static final int MAX_RUNS = 5;
    /** −15 dB. */
    private static final double ACCEPTABLE = 0.178;

    private static final String UNCOVERED = "The cavity model does not cover this antenna. Tune it with the optimiser.";

    private record Trial(PatchDesign design, Result result, Complex reflection, FieldVector field, double shortfall) {}

    private MatchRefinement() {}

    /**
     * The kinds of shape and feed stay, and so does the hand of a circularly polarised design. The design may be far
     * from the frequency; with the cavity solver as the fine one, this simply matches it. The proposal operates at the frequency.
     *
     * @param frequency of the match, in hertz
     * @throws SynthesisException if the cavity model does not cover the design, or no match is found
     * @throws SolveException if the design has errors or the fine solver fails
     * @throws java.util.concurrent.CancellationException once progress is cancelled
     */
    public static Proposal<?> refine(Design design, double frequency, Solver fine, Progress progress) {
        return switch (design) {
            case PatchDesign patch -> refine(patch, frequency, fine, progress);
            case ArrayDesign array -> {
                refuseUntunable(array, frequency, fine);
                yield ArrayTuning.refine(array, frequency, fine, progress);
            }
            default -> throw new SynthesisException(UNCOVERED);
        };
    }

    /** The same for a single patch. */
    public static Proposal<PatchDesign> refine(PatchDesign design, double frequency, Solver fine, Progress progress) {
        refuseUntunable(design, frequency, fine);
        Goal goal = Retarget.goal(design, frequency);
        List<String> notes = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        PatchDesign aimed = Retuning.following(design, design.withFrequency(frequency));
        SolveException.rejectErrors(aimed.check());
        Optional<PatchDesign> next =
                Optional.of(Retarget.near(aimed, goal, notes).withFrequency(frequency));
        while (next.isPresent()) {
            progress.checkCancelled();
            // Most designs need two runs, so each takes half of what is left of the bar.
            double left = Math.pow(0.5, trials.size());
            Trial trial = run(next.get(), goal, fine, progress.part(1 - left, 1 - left / 2));
            trials.add(trial);
            next = trial.shortfall < CavityTuner.GOOD || trials.size() == MAX_RUNS
                    ? Optional.empty()
                    : corrected(trial, goal);
        }
        Trial best = trials.stream()
                .min(Comparator.comparingDouble(Trial::shortfall))
                .orElseThrow();
        String outcome = String.format(
                        Locale.ROOT,
                        "After %d run%s of the %s solver, S11 at %s is %.1f dB%s.",
                        trials.size(),
                        trials.size() == 1 ? "" : "s",
                        fine.title(),
                        Quantity.display(frequency, Kind.FREQUENCY),
                        Decibels.ofAmplitude(best.reflection.norm()),
                        goal.isCircular()
                                ? String.format(Locale.ROOT, " and the axial ratio %.1f dB", best.field.axialRatio())
                                : "")
                .replace(" -", " −");
        if (!(best.shortfall < ACCEPTABLE)) {
            throw new SynthesisException(
                    outcome + " No nearby dimensions do better; try another feed or a thinner substrate.");
        }
        notes.addFirst(outcome);
        progress.report("Refinement", 1);
        return new Proposal<>(best.design.withSweep(best.design.sweep().map(sweep -> sweep.holding(frequency))), notes);
    }

    /** Why a design cannot be matched or refined, and what to do instead; empty if it can. */
    public static Optional<String> obstacle(Design design) {
        if (!design.setup().drive().matching().isEmpty()) {
            return Optional.of(
                    "Match and Refine tune an antenna by itself, and this one has a matching network. Remove that, or vary its parts with the optimiser.");
        }
        return Optional.empty();
    }

    private static void refuseUntunable(Design design, double frequency, Solver fine) {
        SpecificationChecks.frequency(frequency);
        obstacle(design).ifPresent(reason -> {
            throw new SynthesisException(reason);
        });
        // Any network's input can be matched by a solver that takes it.
        boolean fed = ArrayDesign.planOf(design).flatMap(ArrayPlan::network).isPresent();
        if (!CavitySolver.covers(design) && (!fed || fine instanceof CavitySolver)) {
            throw new SynthesisException(UNCOVERED);
        }
    }

    private static Trial run(PatchDesign design, Goal goal, Solver fine, Progress progress) {
        double q = Circuit.of(design, 0).q(0);
        double reach = Math.min(0.3, 0.025 + 2 / q);
        int half = (int) Math.clamp(12 * reach * q, 20, 500);
        FrequencyGrid sweep =
                new FrequencyGrid(goal.frequency() * (1 - reach), goal.frequency() * (1 + reach), 2 * half + 1);
        Result result = fine.solve(design.withSweep(Optional.of(sweep)), Request.DEFAULT, progress);
        Complex reflection = result.network().s11(half);
        FieldVector field = result.broadside().get(half).field();
        return new Trial(design, result, reflection, field, goal.shortfall(reflection, field));
    }

    private static Optional<PatchDesign> corrected(Trial trial, Goal goal) {
        Resonance resonance = trial.result.resonance();
        // The band that is fitted holds both the resonance and the goal.
        double offset = Math.abs(resonance.frequency() / goal.frequency() - 1);
        List<Alignment.Sample> samples = Alignment.samples(
                trial.result,
                (resonance.frequency() + goal.frequency()) / 2,
                offset / 2 + 1 / resonance.q(),
                goal.isCircular());
        Alignment alignment = Alignment.of(trial.design, samples, resonance.frequency());
        return CavityTuner.tune(trial.design, goal, alignment.adjustment())
                .filter(design -> !design.equals(trial.design));
    }
}
