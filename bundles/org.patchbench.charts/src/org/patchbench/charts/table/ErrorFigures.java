package org.patchbench.charts.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.patchbench.cavity.LaminateShift;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.ArrayError;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolverError;

/** How far a built board may lie from a result: by the solver's own error, and by the laminate's tolerance. */
final class ErrorFigures {
    /** In ohms; a mode that gives less makes no dip. */
    private static final double DRIVEN = 5;

    private static final int MOST_MODES = 3;

    private ErrorFigures() {}

    static List<Figure> of(Optional<PermittivityTolerance> tolerance) {
        return List.of(
                new Figure(
                        "Solver, frequency",
                        result -> result.error()
                                .filter(error -> result.resonance().exists())
                                .map(error -> shift(result, error.frequency()))
                                .orElse(""),
                        "The solver's own error for the antenna exactly as drawn; 19 of 20 designs stay within it. The laminate's tolerance comes on top."),
                new Figure(
                                "Solver, resistance",
                                result -> result.error()
                                        .map(error -> ohms(result, error.resistance()))
                                        .orElse(""),
                                "The same for the peak resistance, which sets the depth of the match.")
                        .onlyIf(result -> FigureCatalog.resonates(result)),
                ofArray(
                        "Solver, S11",
                        (result, error) -> upTo(
                                Numbers.fixed(error.reflection(), 2),
                                Decibels.ofAmplitude(error.worstReflection(
                                        result.operating().reflection().norm()))),
                        "The live model's error in |S11| against the full-wave solver, and how high S11 may then be at the operating frequency."),
                ofArray(
                        "Solver, gain",
                        (result, error) -> "±" + Numbers.fixed(error.gain(), 2) + " dB",
                        "The same for the gain."),
                ofArray(
                        "Solver, side lobes",
                        (result, error) -> result.fields().array().stream()
                                .flatMapToDouble(array -> array.sideLobe().stream())
                                .mapToObj(lobe -> upTo(
                                        Numbers.percent(error.field()), Decibels.ofPower(error.worstSideLobe(lobe))))
                                .collect(Collectors.joining()),
                        "The same for a side lobe's field, against the beam's, and how high the side lobes may then be."),
                new Figure(
                        "Solver, other modes",
                        ErrorFigures::otherModes,
                        "The same for the frequencies of the other modes that the feed drives in the sweep."),
                new Figure(
                        "Laminate, frequency",
                        result -> tolerance
                                .filter(it ->
                                        it.amount() > 0 && result.resonance().exists())
                                .map(it -> laminate(result, it))
                                .orElse(""),
                        "How far the tolerance of the permittivity moves a built board, whichever solver ran. It is the maker's figure unless it says “assumed”."));
    }

    private static Figure ofArray(String label, BiFunction<Result, ArrayError, String> text, String explanation) {
        return new Figure(
                label,
                result -> result.error()
                        .flatMap(SolverError::array)
                        .map(error -> text.apply(result, error))
                        .orElse(""),
                explanation);
    }

    private static String upTo(String error, double decibels) {
        return "±" + error + " (up to " + Numbers.fixed(decibels, 1) + " dB)";
    }

    private static String otherModes(Result result) {
        return result.modes().stream()
                .filter(mode -> mode.resistance() > DRIVEN && Readings.isSwept(result, mode.frequency()))
                .filter(mode -> mode.frequencyError().orElse(0)
                        > result.frequencyError().orElse(0))
                .limit(MOST_MODES)
                .map(mode -> mode.name() + " ±"
                        + Numbers.significant(100 * mode.frequencyError().orElseThrow(), 2) + " %")
                .collect(Collectors.joining(", "));
    }

    private static String laminate(Result result, PermittivityTolerance tolerance) {
        return (result.design().isTemplate() ? "" : "about ")
                + shift(result, LaminateShift.of(result.design(), tolerance)) + " for εr ±"
                + Numbers.significant(tolerance.amount(), 2) + (tolerance.stated() ? "" : ", assumed");
    }

    private static String shift(Result result, double fraction) {
        return "±" + Numbers.significant(fraction * result.resonance().frequency() / 1e6, 2) + " MHz" + share(fraction);
    }

    private static String ohms(Result result, double fraction) {
        return "±" + Numbers.significant(fraction * result.resonance().resistance(), 2) + " Ω" + share(fraction);
    }

    private static String share(double fraction) {
        return " (" + Numbers.significant(100 * fraction, 2) + " %)";
    }
}
