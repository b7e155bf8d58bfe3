package org.patchbench.charts.study;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Requirements;

/** An antenna held to its requirements. */
public final class RequirementReport {
    private RequirementReport() {}

    /** With the curves that the requirements bear on. The verdicts come first, since a narrow page cuts off the last columns. */
    public static StudyReport of(Result result, Assessment assessment, Unit unit) {
        Requirements requirements = assessment.requirements();
        PlotInput input = PlotInput.of(new Source(result)).withRequirements(requirements);
        return new StudyReport(
                summary(assessment, unit),
                Verdict.of(assessment),
                List.of(table(assessment, unit).arranged("Requirement", "Result", "Margin", "Worst", "Limit", "At")),
                curves(input, requirements),
                result.warnings().stream().map(Problem::message).toList());
    }

    /** The verdict, and then why any limit cannot be judged. */
    public static String summary(Assessment assessment, Unit unit) {
        Requirements requirements = assessment.requirements();
        String bands = requirements.bands().stream()
                .map(RequirementReport::band)
                .distinct()
                .collect(Collectors.joining(" and"));
        if (assessment.passes()) {
            return "Meets every requirement" + bands + ".";
        }
        Scales scales = new Scales(unit);
        String verdict = assessment.fails()
                ? assessment.findings().stream()
                        .filter(finding -> finding.isJudged() && !finding.passes())
                        .map(finding -> (finding.criterion() == Criterion.SENSE ? "the " : "")
                                + inSentence(finding.criterion(), finding.port())
                                + place(finding.requirement(), requirements) + " by "
                                + scales.margin(finding).substring(1))
                        .collect(Collectors.joining(", ", "Fails" + bands + ": ", "."))
                : "Not shown to meet its requirements" + bands + ".";
        return Stream.concat(Stream.of(verdict), assessment.obstacles().stream())
                .collect(Collectors.joining(" "));
    }

    /** Such as "return loss at port 2". */
    static String inSentence(Criterion criterion, OptionalInt port) {
        return (criterion == Criterion.SENSE ? "hand" : criterion.label().toLowerCase(Locale.ROOT))
                + (port.isPresent() ? " at port " + (port.getAsInt() + 1) : "");
    }

    public static TextTable table(Assessment assessment, Unit unit) {
        Scales scales = new Scales(unit);
        return new TextTable(
                "Requirements",
                List.of("Requirement", "Limit", "Worst", "At", "Margin", "Result"),
                assessment.findings().stream()
                        .map(finding -> new TextTable.Line(
                                List.of(
                                        label(finding.requirement(), assessment.requirements()),
                                        scales.limit(finding.requirement()),
                                        scales.text(finding),
                                        where(finding),
                                        scales.margin(finding),
                                        Verdict.of(finding).word()),
                                Verdict.of(finding)))
                        .toList());
    }

    private static String where(Finding finding) {
        return Stream.concat(
                        finding.frequency().stream().mapToObj(Numbers::frequency),
                        finding.port().stream().mapToObj(port -> "port " + (port + 1)))
                .collect(Collectors.joining(", "));
    }

    static String label(Requirement requirement, Requirements requirements) {
        BandRequirements band = requirements.bands().get(requirement.band());
        String hand = band.sense().name();
        String name = requirement.criterion().label();
        return switch (requirement.criterion()) {
                    case SENSE -> hand + " over " + (band.sense() == Polarization.RHCP ? "LHCP" : "RHCP");
                    case GAIN, REALISED_GAIN ->
                        band.sense() == Polarization.LINEAR ? name : hand + " " + name.toLowerCase(Locale.ROOT);
                    case CONE_AXIAL_RATIO ->
                        "Axial ratio within " + Numbers.trimmed(Math.toDegrees(band.cone()), 4) + "°";
                    default -> name;
                }
                + place(requirement, requirements);
    }

    /** Such as " in band 2"; empty if there is only one. */
    static String place(Requirement requirement, Requirements requirements) {
        return requirements.bands().size() == 1 || requirement.criterion().isSize()
                ? ""
                : " in band " + (requirement.band() + 1);
    }

    static List<StudyReport.Picture> curves(PlotInput input, Requirements requirements) {
        return Stream.of(
                        Stream.of(PlotKind.S11),
                        requirements.bands().stream()
                                .filter(band -> band.port().isPresent()
                                        && input.first().ports().count() > 1)
                                .map(any -> PlotKind.S_PARAMETERS),
                        requirements.all().stream().flatMap(it -> plot(it.criterion())))
                .flatMap(some -> some)
                .distinct()
                .sorted(Comparator.comparing(kind -> kind == PlotKind.GAIN))
                .map(kind -> picture(kind, input))
                .toList();
    }

    /** The plots in which antennas or runs are laid over each other. */
    static List<StudyReport.Picture> overlaid(PlotInput input) {
        boolean circular = input.sources().stream().map(Source::result).anyMatch(Readings::isCircular);
        return Stream.of(PlotKind.S11, PlotKind.GAIN, PlotKind.AXIAL_RATIO, PlotKind.SMITH, PlotKind.POLAR)
                .filter(kind -> circular || kind != PlotKind.AXIAL_RATIO)
                .map(kind -> picture(kind, input))
                .toList();
    }

    static StudyReport.Picture picture(PlotKind kind, PlotInput input) {
        return new StudyReport.Picture(kind.id(), kind.title(), kind.build(input));
    }

    private static Stream<PlotKind> plot(Criterion criterion) {
        return switch (criterion) {
            case GAIN, REALISED_GAIN -> Stream.of(PlotKind.GAIN);
            case AXIAL_RATIO -> Stream.of(PlotKind.AXIAL_RATIO);
            case CONE_AXIAL_RATIO -> Stream.of(PlotKind.AXIAL_RATIO, PlotKind.AXIAL_RATIO_ANGLE);
            case ISOLATION -> Stream.of(PlotKind.S_PARAMETERS);
            case SIDE_LOBES, FRONT_TO_BACK -> Stream.of(PlotKind.CUTS);
            case RETURN_LOSS, SENSE, LENGTH, WIDTH, HEIGHT -> Stream.empty();
        };
    }

    /** As it follows a verdict, with every digit that was asked for. */
    private static String band(BandRequirements band) {
        boolean giga = band.stop() >= 1e9;
        double unit = giga ? 1e9 : 1e6;
        return band.start() < band.stop()
                ? " over " + Numbers.trimmed(band.start() / unit, 7) + "–" + Numbers.trimmed(band.stop() / unit, 7)
                        + (giga ? " GHz" : " MHz")
                : " at " + Numbers.frequency(band.start());
    }
}
