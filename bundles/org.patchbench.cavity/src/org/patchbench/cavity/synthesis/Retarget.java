package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

/** Brings an existing design to a goal with the cavity model, changing as little of it as will do. */
final class Retarget {
    /** Further from the goal than this, as the logarithm of a frequency or impedance, a design is drafted anew. */
    private static final double FAR = 0.2;
    /** Nearer than this, it may have been tuned by a finer solver, and is left as it is. */
    private static final double NEAR = 0.01;

    private Retarget() {}

    /** Keeps the hand of a design that is meant to be circularly polarised. */
    static Goal goal(PatchDesign design, double frequency) {
        Result result = new CavitySolver()
                .solve(
                        design.withSweep(Optional.empty()).withFrequency(OptionalDouble.empty()),
                        Request.DEFAULT,
                        Progress.NONE);
        FieldVector field = result.mostCircular().field();
        Traits traits = Traits.of(design);
        if (traits.cornerCut() != 0) {
            return new Goal(
                    frequency,
                    field.rightHand().norm() > field.leftHand().norm() ? Polarization.RHCP : Polarization.LHCP);
        }
        boolean nearlySquare = design.shape() instanceof Rectangle && design.feed() instanceof Probe;
        return new Goal(frequency, nearlySquare ? field.sense() : Polarization.LINEAR);
    }

    /** @param notes receives a sentence on each larger change */
    static PatchDesign near(PatchDesign design, Goal goal, List<String> notes) {
        Circuit circuit = Circuit.of(design, 0);
        double offset = Math.abs(Math.log(new ModeTable(circuit).fundamental().frequency() / goal.frequency()));
        if (offset < NEAR + 1 / circuit.q(0)
                && Math.abs(circuit.matching(goal.frequency()).conductanceError()) < 0.7
                && suitsItsLine(design, goal)) {
            return design;
        }
        Optional<PatchDesign> tuned = offset < FAR && suitsItsLine(design, goal)
                ? CavityTuner.tune(design, goal, Adjustment.NONE)
                : Optional.empty();
        return tuned.orElseGet(() -> withFormulasOf(design, redrafted(Formulas.NONE.in(design), goal, notes), goal));
    }

    /** The draft knows no formulas. The design's own proportions are kept if they can be matched. */
    private static PatchDesign withFormulasOf(PatchDesign design, PatchDesign draft, Goal goal) {
        return design.formulas().bindings().isEmpty()
                ? draft
                : CavityTuner.tune(Retuning.following(design, draft), goal, Adjustment.NONE)
                        .orElseGet(() -> Retuning.exactly(design, draft));
    }

    private static boolean suitsItsLine(PatchDesign design, Goal goal) {
        return !(design.feed() instanceof Line line)
                || Math.abs(Math.log(new Microstrip(Traits.of(design).layers(), line.width())
                                        .at(goal.frequency())
                                        .impedance()
                                / design.reference()))
                        < FAR;
    }

    private static PatchDesign redrafted(PatchDesign design, Goal goal, List<String> notes) {
        Designer designer = new Designer(design, goal, outline(design, goal), feed(design));
        PatchDesign bare = designer.onInfiniteGround().orElseThrow(() -> Advice.noMatch(designer));
        notes.add(
                "The design was too far from a match for small corrections, so patch and feed were dimensioned anew.");
        return designer.placed(bare)
                .orElseGet(() -> {
                    Board old = design.board().orElseThrow();
                    Board least = Designer.boardFor(bare);
                    double growth = Math.max(
                            1, Traits.of(bare).span() / Traits.of(design).span());
                    Board board = new Board(
                            Math.max(least.length(), Rounding.toDigits(growth * old.length(), 2)),
                            Math.max(least.width(), Rounding.toDigits(growth * old.width(), 2)),
                            old.truncatedSubstrate());
                    notes.add(
                            "The board grew to " + Advice.size(board.length(), board.width()) + " to hold the patch.");
                    return new Designer(design.withBoard(Optional.of(board)), goal, designer.outline(), designer.feed())
                            .placed(bare)
                            .orElseThrow(() -> Advice.boardTooSmall(bare, board));
                })
                .withSweep(design.sweep());
    }

    private static Specification.Outline outline(PatchDesign design, Goal goal) {
        Traits traits = Traits.of(design);
        if (traits.isDisc() || traits.isShorted()) {
            return traits.isDisc() ? Specification.Outline.CIRCLE : Specification.Outline.SHORTED;
        }
        return goal.isCircular() && traits.cornerCut() == 0
                ? Specification.Outline.NEARLY_SQUARE
                : Specification.Outline.RECTANGLE;
    }

    private static Specification.FeedType feed(PatchDesign design) {
        return switch (design.feed()) {
            case Probe probe -> Specification.FeedType.PROBE;
            case Line line ->
                line.transformer().isPresent() ? Specification.FeedType.EDGE : Specification.FeedType.INSET;
            case Aperture aperture -> Specification.FeedType.APERTURE;
            default -> throw CavityTemplates.refusal(design.feed());
        };
    }
}
