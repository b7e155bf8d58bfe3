package org.patchbench.cavity.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The corrections for a line that meets the patch's edge or runs into a notch. */
final class LineTerms {
    private LineTerms() {}

    static List<CorrectionTerm> edge(boolean round) {
        List<Variable> variables = variables(round);
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, t -> contact(t) * Math.sqrt(t.thickness()), variables),
                new CorrectionTerm(Residual.RADIATION, LineTerms::contact, variables),
                new CorrectionTerm(Residual.COUPLING, LineTerms::contact, variables),
                new CorrectionTerm(Residual.REACTANCE, t -> 1, variables));
    }

    static List<CorrectionTerm> inset(boolean round) {
        List<Variable> variables = PatchTerms.with(variables(round), Variable.INSET, Variable.GAP);
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, t -> notch(t) * Math.sqrt(t.thickness()), variables),
                new CorrectionTerm(Residual.RADIATION, LineTerms::notch, variables),
                new CorrectionTerm(Residual.OFFSET, LineTerms::sag, variables),
                new CorrectionTerm(Residual.LINE_REACTANCE, LineTerms::onset, variables));
    }

    /** What a line beside the patch's axis does to the primary mode. */
    static List<CorrectionTerm> offset(boolean round) {
        List<Variable> variables = offsetVariables(round);
        return List.of(
                new CorrectionTerm(
                        Residual.FREQUENCY, t -> aside(t) * contact(t) * Math.sqrt(t.thickness()), variables),
                new CorrectionTerm(Residual.RADIATION, t -> aside(t) * (contact(t) + notch(t)), variables),
                new CorrectionTerm(Residual.OFFSET, t -> aside(t) * Math.sqrt(t.thickness()), variables),
                new CorrectionTerm(Residual.REACTANCE, LineTerms::aside, variables));
    }

    /** What a line does to the coupling that corner cuts give the two modes. */
    static List<CorrectionTerm> cut() {
        return List.of(new CorrectionTerm(
                Residual.SPLIT,
                t -> contact(t) * (contact(t) + Variable.INSET.of(t)),
                PatchTerms.with(PatchTerms.STACK, Variable.OPENING, Variable.INSET)));
    }

    /** What it does to the mode whose current runs past its end. */
    static List<CorrectionTerm> crossedEdge() {
        List<Variable> variables = PatchTerms.with(PatchTerms.PATCH, Variable.OPENING, Variable.OFFSET);
        return List.of(
                new CorrectionTerm(Residual.CROSS_FREQUENCY, t -> contact(t) * contact(t), variables),
                new CorrectionTerm(Residual.CROSS_RADIATION, LineTerms::contact, variables),
                new CorrectionTerm(Residual.CROSS_OFFSET, t -> t.offset() * Math.sqrt(t.thickness()), variables),
                new CorrectionTerm(
                        Residual.MUTUAL, t -> t.offset() * contact(t) * Math.sqrt(t.thickness()), variables));
    }

    static List<CorrectionTerm> crossedInset() {
        return crossed(false, Variable.INSET::of);
    }

    static List<CorrectionTerm> crossedDisc() {
        return crossed(true, LineTerms::reach);
    }

    private static List<CorrectionTerm> crossed(boolean round, ToDoubleFunction<Traits> depth) {
        List<Variable> variables = offsetVariables(round);
        return List.of(
                new CorrectionTerm(
                        Residual.CROSS_FREQUENCY,
                        t -> depth.applyAsDouble(t) * (Variable.INSET.of(t) + contact(t)),
                        variables),
                new CorrectionTerm(Residual.CROSS_RADIATION, depth, variables),
                new CorrectionTerm(Residual.CROSS_OFFSET, t -> t.offset() * depth.applyAsDouble(t), variables),
                new CorrectionTerm(Residual.MUTUAL, t -> t.offset() * depth.applyAsDouble(t), variables));
    }

    /** The share of the edge that the line takes. */
    private static double contact(Traits traits) {
        return (traits.line().orElseThrow().contactWidth() + traits.height()) / traits.breadth();
    }

    /** How far into the patch a line makes itself felt, as a share of the span. */
    static double reach(Traits traits) {
        return Variable.INSET.of(traits) + contact(traits) * Math.sqrt(traits.thickness());
    }

    /** The share that it takes with its gaps, once it is inset. */
    private static double notch(Traits traits) {
        return (traits.opening() + traits.height()) / traits.breadth() * onset(traits);
    }

    /** How far a notch moves the voltage at its end. */
    private static double sag(Traits traits) {
        return Math.sqrt(traits.thickness()) * Math.sin(Math.PI * Math.min(0.5, Variable.INSET.of(traits)));
    }

    /** Even in the offset, and linear in all but a small one. */
    private static double aside(Traits traits) {
        return traits.offset() * traits.offset() / Math.hypot(0.2, traits.offset());
    }

    private static double onset(Traits traits) {
        return traits.inset() / (traits.inset() + 0.1 * traits.span());
    }

    private static List<Variable> variables(boolean round) {
        return PatchTerms.with(
                round ? PatchTerms.STACK : PatchTerms.PATCH,
                Variable.LINE_WIDTH,
                Variable.NEAR_LOADING,
                Variable.FAR_LOADING);
    }

    private static List<Variable> offsetVariables(boolean round) {
        return PatchTerms.with(
                round ? PatchTerms.STACK : PatchTerms.PATCH,
                Variable.OPENING,
                Variable.INSET,
                Variable.OFFSET,
                Variable.NEAR_LOADING);
    }
}
