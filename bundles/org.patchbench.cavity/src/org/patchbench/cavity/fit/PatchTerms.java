package org.patchbench.cavity.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.core.microstrip.Fringe;
import org.patchbench.core.microstrip.Layers;

/** The corrections of the families of designs that no line feeds. */
final class PatchTerms {
    static final List<Variable> STACK = List.of(Variable.PERMITTIVITY, Variable.THICKNESS);
    static final List<Variable> PATCH = with(STACK, Variable.ASPECT);

    private PatchTerms() {}

    static List<CorrectionTerm> patch(boolean round) {
        List<Variable> variables = round ? STACK : PATCH;
        List<Variable> probed = with(variables, Variable.PROBE_PLACE);
        ToDoubleFunction<Traits> rootThickness = t -> Math.sqrt(t.thickness());
        ToDoubleFunction<Traits> probe = t -> t.design().feed() instanceof Probe ? 1 : 0;
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, Traits::thickness, variables),
                new CorrectionTerm(Residual.RADIATION, rootThickness, variables),
                new CorrectionTerm(Residual.COUPLING, rootThickness, variables),
                new CorrectionTerm(Residual.REACTANCE, probe, probed),
                new CorrectionTerm(Residual.BACKGROUND, probe, probed));
    }

    static List<CorrectionTerm> cover() {
        return layered(
                with(PATCH, Variable.COVER_THICKNESS, Variable.COVER_PERMITTIVITY, Variable.COVER_LOADING), t -> {
                    Layers covered = new Layers(
                            List.of(t.layers().equivalent()),
                            t.layers().over(),
                            t.layers().metal());
                    return Fringe.layering(covered, t.span()) / t.span();
                });
    }

    static List<CorrectionTerm> airGap() {
        return layered(
                List.of(Variable.TOP_PERMITTIVITY, Variable.THICKNESS, Variable.ASPECT, Variable.GAP_SHARE), t -> {
                    double share = Variable.GAP_SHARE.of(t);
                    return t.thickness()
                            * (1 - t.permittivity() * Variable.TOP_PERMITTIVITY.of(t))
                            * Math.sqrt(1 - share);
                });
    }

    static List<CorrectionTerm> corners() {
        List<Variable> variables = with(STACK, Variable.CUT);
        ToDoubleFunction<Traits> area = t -> t.cornerCut() * t.cornerCut() / (t.length() * t.width());
        return List.of(
                new CorrectionTerm(List.of(Residual.FREQUENCY, Residual.CROSS_FREQUENCY), area, variables),
                new CorrectionTerm(List.of(Residual.RADIATION, Residual.CROSS_RADIATION), area, variables),
                new CorrectionTerm(List.of(Residual.COUPLING, Residual.CROSS_COUPLING), area, variables),
                new CorrectionTerm(Residual.SPLIT, t -> 1, variables));
    }

    /** How a cut reshapes the two modes, and how layers change the fringing field along it. */
    static List<CorrectionTerm> cornerModes() {
        List<Variable> variables = with(STACK, Variable.CUT, Variable.NEAR_LOADING);
        ToDoubleFunction<Traits> cut = t -> t.cornerCut() / t.span();
        return List.of(
                new CorrectionTerm(
                        List.of(Residual.FREQUENCY, Residual.CROSS_FREQUENCY),
                        t -> Math.abs(cut.applyAsDouble(t)) * loading(t),
                        variables),
                new CorrectionTerm(Residual.SPLIT, PatchTerms::loading, variables),
                new CorrectionTerm(Residual.MIXING, t -> cut.applyAsDouble(t) * Math.abs(cut.applyAsDouble(t)), STACK));
    }

    /** What the rectangle's corrections for layers leave on another shape. */
    static List<CorrectionTerm> layeredPatch(boolean round) {
        List<Variable> variables = with(round ? STACK : PATCH, Variable.NEAR_LOADING, Variable.FAR_LOADING);
        return layered(variables, t -> t.thickness() * loading(t));
    }

    static List<CorrectionTerm> layeredAperture() {
        List<Variable> variables = with(
                STACK,
                Variable.NEAR_LOADING,
                Variable.FAR_LOADING,
                Variable.SLOT_LENGTH,
                Variable.ROUND,
                Variable.SHORT);
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, t -> t.thickness() * loading(t), variables),
                new CorrectionTerm(Residual.RADIATION, PatchTerms::loading, variables),
                new CorrectionTerm(Residual.COUPLING, PatchTerms::loading, variables),
                new CorrectionTerm(Residual.REACTANCE, PatchTerms::loading, variables));
    }

    static List<CorrectionTerm> aperture(boolean round) {
        List<Variable> variables = with(
                round ? STACK : PATCH,
                Variable.SLOT_LENGTH,
                Variable.SLOT_WIDTH,
                Variable.FEED_WIDTH,
                Variable.FEED_THICKNESS,
                Variable.FEED_PERMITTIVITY);
        // The slot's polarisability over the cavity's volume; it saturates as the slot comes to dominate.
        ToDoubleFunction<Traits> loading =
                t -> Math.tanh(0.3 * Math.pow(t.slot().slotLength(), 3) / (t.span() * t.breadth() * t.height()));
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, loading, variables),
                new CorrectionTerm(Residual.RADIATION, loading, variables),
                new CorrectionTerm(Residual.COUPLING, t -> 1, variables),
                new CorrectionTerm(Residual.REACTANCE, t -> 1, variables));
    }

    /** The plate's model leaves out the dielectric on it, and how its edge bends the fringing field. */
    static List<CorrectionTerm> board() {
        List<Variable> variables =
                with(PATCH, Variable.BOARD_LENGTH, Variable.BOARD_WIDTH, Variable.END_MARGIN, Variable.SIDE_MARGIN);
        ToDoubleFunction<Traits> strength =
                t -> Math.sqrt(t.thickness()) * (Variable.BOARD_LENGTH.of(t) + Variable.BOARD_WIDTH.of(t)) / 2;
        return List.of(
                new CorrectionTerm(
                        Residual.FREQUENCY, t -> Math.sqrt(t.thickness()) * strength.applyAsDouble(t), variables),
                new CorrectionTerm(Residual.RADIATION, strength, variables),
                new CorrectionTerm(Residual.COUPLING, strength, variables),
                new CorrectionTerm(Residual.REACTANCE, strength, variables));
    }

    private static List<CorrectionTerm> layered(List<Variable> variables, ToDoubleFunction<Traits> shift) {
        ToDoubleFunction<Traits> strength = t -> shift.applyAsDouble(t) / Math.sqrt(t.thickness());
        return List.of(
                new CorrectionTerm(Residual.FREQUENCY, shift, variables),
                new CorrectionTerm(Residual.RADIATION, strength, variables),
                new CorrectionTerm(Residual.COUPLING, strength, variables),
                new CorrectionTerm(Residual.REACTANCE, strength, variables));
    }

    /** Zero for one bare layer. */
    static double loading(Traits traits) {
        return Math.hypot(Variable.NEAR_LOADING.of(traits) / 3, Variable.FAR_LOADING.of(traits));
    }

    static List<Variable> with(List<Variable> variables, Variable... more) {
        return Stream.concat(variables.stream(), Stream.of(more)).toList();
    }
}
