package org.patchbench.charts.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.patchbench.cavity.Textbook;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Result;

/** Every figure of the table, with its wording. */
final class FigureCatalog {
    private static final List<Figure> RESONANCE = List.of(
            Figure.frequency(
                    "Resonance",
                    result -> result.resonance().frequency(),
                    "Where the input resistance peaks. The feed's reactance moves the best match away from it."),
            new Figure(
                    "Textbook estimate",
                    FigureCatalog::textbook,
                    "The resonance that a calculator gives (Balanis, chapter 14), and how far that lies from this"
                            + " one."),
            new Figure(
                    "Peak resistance",
                    result -> Numbers.fixed(result.resonance().resistance(), 1) + " Ω",
                    "The input resistance at resonance; for a line, where it meets the patch."),
            new Figure(
                    "Unloaded Q",
                    result -> Numbers.fixed(result.resonance().q(), 1),
                    "Of the operating mode, with all losses. A matched patch has a band of about 2/(3Q)."));

    private static final List<Figure> RADIATION = List.of(
            new Figure(
                    "Pattern at",
                    result -> Numbers.frequency(result.fields().frequency()),
                    "The frequency of the figures below, and of the patterns and currents."),
            new Figure(
                    "Directivity", result -> gain(result.fields().beam().directivity()), "At the peak of the pattern."),
            new Figure(
                    "Efficiency",
                    result -> Numbers.percent(result.fields().budget().efficiency()),
                    "Power radiated into space over power accepted."),
            new Figure(
                    "Gain",
                    result -> gain(result.fields().gain()),
                    "Directivity times efficiency. Mismatch is not counted."),
            new Figure("Realised gain", FigureCatalog::realisedGain, "The gain less the mismatch at that frequency."),
            beamwidth("E-plane beamwidth", true).onlyIf(result -> !Readings.isCircular(result)),
            beamwidth("H-plane beamwidth", false).onlyIf(result -> !Readings.isCircular(result)),
            new Figure(
                            "Beamwidth at φ 0°",
                            result -> degrees(result.fields().beam().ePlaneWidth()),
                            "Between the half-power points in the x-z plane.")
                    .onlyIf(Readings::isCircular),
            new Figure(
                            "Beamwidth at φ 90°",
                            result -> degrees(result.fields().beam().hPlaneWidth()),
                            "Between the half-power points in the y-z plane.")
                    .onlyIf(Readings::isCircular),
            new Figure("Front to back", FigureCatalog::frontToBack, "Power straight up over power straight down."));

    private static final List<Figure> POLARIZATION = List.of(
            new Figure(
                    "Sense",
                    result -> Readings.isCircular(result)
                            ? Readings.polarization(result).name()
                            : "linear",
                    "At broadside, in the operating band. An axial ratio over 10 dB counts as linear."),
            new Figure(
                            "Axial ratio",
                            result -> decibels(
                                    result.operating().broadside().field().axialRatio(), 2, "dB"),
                            "At broadside, at the operating frequency; 0 dB is a perfect circle.")
                    .onlyIf(Readings::isCircular),
            new Figure(
                            "Best axial ratio",
                            result -> decibels(result.mostCircular().field().axialRatio(), 2, "dB"),
                            "The least at broadside, in the operating mode.")
                    .onlyIf(Readings::isCircular),
            Figure.frequency(
                            "Most circular at",
                            result -> result.mostCircular().frequency(),
                            "Where the broadside axial ratio is least.")
                    .onlyIf(Readings::isCircular),
            new Figure(
                            "3 dB band",
                            result -> Readings.circularBand(result)
                                    .map(Numbers::bandAndWidth)
                                    .orElse("none"),
                            "Where the broadside axial ratio stays under 3 dB.")
                    .onlyIf(Readings::isCircular));

    private static final List<Figure> BUDGET = List.of(
            loss("Space wave", PowerBudget::spaceWave, "is radiated"),
            loss("Surface wave", PowerBudget::surfaceWave, "is trapped in the substrate"),
            loss("Dielectric", PowerBudget::dielectric, "heats the substrate"),
            loss("Conductor", PowerBudget::conductor, "heats the metal"),
            outside("Matching", PowerBudget::matching, "heats the matching networks"),
            outside("Terminations", PowerBudget::loads, "goes into the loads of the other ports, or of a hybrid"));

    private FigureCatalog() {}

    /** With as many dips and bands as any of the results has. */
    static List<Figure.Topic> topics(List<Result> results, Optional<PermittivityTolerance> tolerance) {
        return List.of(
                new Figure.Topic("Operating point", MatchFigures.OPERATING),
                new Figure.Topic("Match", MatchFigures.MATCH),
                new Figure.Topic("In the sweep", MatchFigures.inSweep(results)),
                new Figure.Topic("Ports", PortFigures.of(results)),
                new Figure.Topic(
                        "Resonance",
                        RESONANCE.stream()
                                .map(figure -> figure.onlyIf(FigureCatalog::resonates))
                                .toList()),
                new Figure.Topic("Expected error", ErrorFigures.of(tolerance)),
                new Figure.Topic("Array", ArrayFigures.ALL),
                new Figure.Topic("Radar", RadarFigures.of(results)),
                new Figure.Topic("Radiation", RADIATION),
                new Figure.Topic("Polarisation", POLARIZATION),
                new Figure.Topic("Loss budget", BUDGET));
    }

    private static Figure beamwidth(String label, boolean ePlane) {
        return new Figure(
                label,
                result -> degrees(
                        ePlane == Readings.isAlongY(result)
                                ? result.fields().beam().hPlaneWidth()
                                : result.fields().beam().ePlaneWidth()),
                "Between the half-power points, in the plane " + (ePlane ? "along" : "across") + " the current.");
    }

    private static Figure loss(String label, ToDoubleFunction<PowerBudget> part, String fate) {
        return new Figure(
                label,
                result -> {
                    double share = part.applyAsDouble(result.fields().budget());
                    return Numbers.percent(share)
                            + (share >= 5e-4 && resonates(result)
                                    ? " (Q "
                                            + Numbers.significant(
                                                    result.resonance().q()
                                                            * result.fields()
                                                                    .budget()
                                                                    .delivered()
                                                            / share,
                                                    3)
                                            + ")"
                                    : "");
                },
                "The share of the accepted power that " + fate + ", and the Q that this alone would give.");
    }

    private static Figure outside(String label, ToDoubleFunction<PowerBudget> part, String fate) {
        return new Figure(
                        label,
                        result -> Numbers.percent(
                                part.applyAsDouble(result.fields().budget())),
                        "The share of the accepted power that " + fate + ".")
                .onlyIf(result -> part.applyAsDouble(result.fields().budget()) > Waves.LEAST_POWER);
    }

    /** Whether it has a resonance of its own, and not that of an array's element. */
    static boolean resonates(Result result) {
        return result.resonance().exists() && !(result.design() instanceof Arrayed);
    }

    private static String textbook(Result result) {
        return text(
                Textbook.resonance(result.design()),
                hertz -> Numbers.frequency(hertz) + " ("
                        + Numbers.offset(hertz - result.resonance().frequency()) + ")");
    }

    private static String realisedGain(Result result) {
        return Readings.reflectionOfFields(result)
                .map(reflection -> gain(result.fields().gain() * Readings.accepted(reflection)))
                .orElse("");
    }

    private static String frontToBack(Result result) {
        return text(result.fields().beam().frontToBack(), ratio -> decibels(Decibels.ofPower(ratio), 1, "dB"));
    }

    private static String text(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? format.apply(value.getAsDouble()) : "";
    }

    private static String gain(double ratio) {
        return decibels(Decibels.ofPower(ratio), 2, "dBi");
    }

    private static String decibels(double value, int decimals, String unit) {
        return Numbers.fixed(value, decimals) + " " + unit;
    }

    static String degrees(double radians) {
        return Numbers.fixed(Math.toDegrees(radians), 1) + "°";
    }
}
