package org.patchbench.charts.table;

import java.util.List;
import java.util.function.BiFunction;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.GainBudget;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Result;

/** The figures that only an array has. */
final class ArrayFigures {
    static final List<Figure> ALL = List.of(
            figure(
                    "Elements",
                    (result, array) ->
                            elements(ArrayDesign.planOf(result.design()).orElseThrow()),
                    "How many there are, and how many are driven."),
            figure(
                    "S11 of this pattern",
                    (result, array) -> level(Decibels.ofPower(1 - array.accepted())),
                    "With a port for each element, this and every S11 here is the total active reflection: all"
                            + " reflected power over all incident power."),
            figure(
                    "Beam direction",
                    (result, array) ->
                            "θ " + FigureCatalog.degrees(array.theta()) + ", φ " + FigureCatalog.degrees(array.phi()),
                    "Where the beam peaks."),
            figure(
                    "Squint",
                    (result, array) -> FigureCatalog.degrees(array.squint()),
                    "The angle between that peak and where the beam is aimed."),
            figure(
                    "Side lobes",
                    (result, array) -> array.sideLobe().isPresent()
                            ? level(Decibels.ofPower(array.sideLobe().getAsDouble()))
                            : "none",
                    "The strongest other lobe in any direction above the board, against the beam."),
            figure(
                    "Element coupling",
                    (result, array) -> array.scattering()
                            .filter(matrix -> matrix.ports() > 1)
                            .map(matrix -> level(Decibels.ofAmplitude(matrix.strongestCoupling(0))))
                            .orElse(""),
                    "The strongest, between the ports of two elements."),
            figure(
                    "Feed loss",
                    (result, array) -> array.feedLoss().isPresent()
                            ? Numbers.fixed(-GainBudget.of(result.fields()).feed(), 2) + " dB"
                            : "",
                    "The heat in the feed network's lines. The efficiency includes it."));

    private ArrayFigures() {}

    private static Figure figure(String label, BiFunction<Result, ArraySolution, String> text, String explanation) {
        return new Figure(
                label,
                result -> result.fields()
                        .array()
                        .map(array -> text.apply(result, array))
                        .orElse(""),
                explanation);
    }

    private static String elements(ArrayPlan plan) {
        List<Site> sites = plan.sites();
        long driven = sites.stream().filter(site -> site.amplitude() > 0).count();
        return sites.size() + (driven < sites.size() ? " (" + driven + " driven)" : "");
    }

    private static String level(double decibels) {
        return Numbers.fixed(decibels, 1) + " dB";
    }
}
