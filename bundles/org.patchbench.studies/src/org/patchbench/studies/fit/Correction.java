package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.Match;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Bench;

/**
 * The next board, and what to do with the measured one.
 *
 * @param target in hertz
 * @param design on the fitted substrate
 * @param expected of the next board, if it is made as the measured one was
 * @param notes whole sentences
 */
public record Correction(double target, Design design, Match expected, Optional<Trim> trim, List<String> notes) {
    /** A match better than this, −15 dB, is left alone; so is one that is less than this much worse than designed. */
    private static final double MATCHED = 0.178;

    private static final double WORSE = 0.05;

    /** A permittivity fitted at one frequency says little about another that is further away than this share. */
    private static final double FARTHEST = 0.25;

    public Correction {
        notes = List.copyOf(notes);
    }

    /**
     * @param source the name of the board or lot
     * @param trimmed whether there is one board to advise on
     * @param own that of the fit: its error is in the fitted permittivity, and so cancels
     * @throws FitException with a sentence on why there is none
     */
    public static Correction of(
            Fit fit,
            FitOptions options,
            OptionalDouble wanted,
            String source,
            boolean trimmed,
            Solver own,
            Progress progress) {
        if (!fit.isBelieved(options)) {
            throw new FitException(
                    fit.quality() == Fit.Quality.POOR
                            ? "No correction is made from a poor fit."
                            : "No correction is made unless you trust the sweep.");
        }
        double measured = fit.operating()
                .orElseThrow(() -> new FitException(
                        "No correction is made, since none of the fitted layers holds the operating mode."));
        Solver bare = new Bench(own).exact().solver();
        Solver solver = fit.asConnected(bare);
        // A hybrid hides the resonance from its input, so the first port alone is tuned.
        Drive drive = fit.nominal().drive();
        Drive tuned = drive.feeds().size() > 1 ? Drive.FIRST_PORT : drive;
        Design nominal = fit.nominal().withDrive(tuned);
        Aim aim = Aim.of(nominal, fit.q(), bare, progress.part(0, 0.2));
        double target = wanted.orElse(nominal.frequency().orElse(Rounding.toDigits(aim.frequency(aim.planned()), 5)));
        if (Math.abs(Math.log(target / measured)) > FARTHEST) {
            throw new FitException("The target, " + Quantity.display(target, Kind.FREQUENCY)
                    + ", is too far from the measured board for a correction. Design anew on the fitted substrate.");
        }
        double inModel = target / fit.stretch();
        List<String> notes = new ArrayList<>();
        try {
            Result board = Tuning.solveNear(
                    fit.asMade(fit.onLot(nominal, source)),
                    measured / fit.stretch(),
                    fit.q(),
                    solver,
                    progress.part(0.2, 0.3));
            double factor = Tuning.factor(
                    k -> resized(fit, board.design(), k),
                    board,
                    aim::frequency,
                    inModel,
                    solver,
                    progress.part(0.3, 0.6));
            Result next = Tuning.solveNear(
                    resized(fit, board.design(), factor), inModel, fit.q(), solver, progress.part(0.6, 0.65));
            if (aim.match(next).reflection()
                            > Math.max(MATCHED, aim.match(aim.planned()).reflection() + WORSE)
                    && fit.quality() != Fit.Quality.FAIR) {
                next = rematched(fit, next, inModel, solver, notes, progress.part(0.65, 0.8));
            }
            if (fit.etching().isPresent() || fit.inductance().isPresent() || fit.stretch() != 1) {
                notes.add("The dimensions allow for what the substrate does not explain, so the simulation of them lies"
                        + " slightly off the target.");
            }
            if (aim.offset().isPresent()) {
                notes.add(
                        "The layout was matched at its operating frequency as drawn, so its band is put round the target as it lay then.");
            }
            if (fit.layers().size() > 1) {
                notes.add(
                        "Scaling puts only the operating mode on its target. If the antenna has other bands, run the optimiser on the fitted layers.");
            }
            Match match = aim.match(next);
            return new Correction(
                    target,
                    fit.asDrawn(next.design())
                            .withDrive(drive)
                            .withSweep(Optional.empty())
                            .withFrequency(target),
                    new Match(match.frequency() * fit.stretch(), match.reflection(), match.band()),
                    trimmed ? Trim.of(board, inModel, solver, progress.part(0.8, 1)) : Optional.empty(),
                    notes);
        } catch (SolveException e) {
            throw new FitException(
                    "The design cannot be corrected to " + Quantity.display(target, Kind.FREQUENCY) + ". "
                            + e.getMessage(),
                    e);
        }
    }

    /** A value of the corrected design, with what it was. */
    public record Change(Parameter parameter, double before) {}

    /** Those that the five digits of a project show. */
    public static List<Change> changes(Design old, Design next) {
        Map<String, Double> before = Parameters.values(old);
        return Parameters.of(next).stream()
                .map(parameter -> new Change(parameter, before.getOrDefault(parameter.id(), 0.0)))
                .filter(change -> Math.abs(change.parameter.value() - change.before) > 2e-5 * Math.abs(change.before))
                .toList();
    }

    /** The corrected design under the name and with the sweep that an antenna has by now. */
    public Design inPlaceOf(Design present) {
        return design.withName(present.name()).withSweep(present.sweep().map(sweep -> sweep.holding(target)));
    }

    private static Design resized(Fit fit, Design made, double factor) {
        Design resized = made.resized(factor)
                .orElseThrow(() -> new FitException(
                        "This design cannot be scaled; optimise its variables on the fitted substrate."));
        return throughVariables(fit, made, resized, Retuning::following);
    }

    /** Formulas hold for the board as it is drawn, before it is etched. */
    private static Design throughVariables(Fit fit, Design before, Design after, BinaryOperator<Design> retuning) {
        return before.formulas().bindings().isEmpty()
                ? after
                : fit.asMade(retuning.apply(fit.asDrawn(before), fit.asDrawn(after)));
    }

    /** Another loss changes the resistance, which no scaling brings back. */
    private static Result rematched(
            Fit fit, Result scaled, double target, Solver solver, List<String> notes, Progress progress) {
        try {
            Design refined = MatchRefinement.refine(scaled.design().frozen(), target, solver, progress.part(0, 0.8))
                    .design();
            Design design = throughVariables(fit, scaled.design(), refined, Retuning::exactly);
            notes.add("Scaling alone would leave a poor match, so the feed is dimensioned anew.");
            return Tuning.solveNear(design, target, scaled.resonance().q(), solver, progress.part(0.8, 1));
        } catch (SynthesisException e) {
            notes.add(
                    "The match is poorer than designed, and the feed could not be dimensioned anew. " + e.getMessage());
            return scaled;
        }
    }
}
