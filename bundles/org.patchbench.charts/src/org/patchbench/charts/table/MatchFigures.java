package org.patchbench.charts.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Result;

/** The figures of S11: at the operating frequency, at the operating mode's match, and elsewhere in the sweep. */
final class MatchFigures {
    static final List<Figure> OPERATING = List.of(
            new Figure(
                    "Operating frequency",
                    result -> Numbers.frequency(result.operating().frequency())
                            + (isStated(result) ? "" : " (the match)"),
                    "What the antenna is designed for, or else the middle of its required band, or else the match of the mode that its feed is meant for."),
            new Figure(
                            "Operating S11",
                            result -> level(result.operating().decibels()) + " (VSWR "
                                    + vswr(result.operating().reflection().norm()) + ")",
                            "The reflection at the operating frequency.")
                    .onlyIf(MatchFigures::isStated),
            new Figure(
                            "Operating impedance",
                            result -> Numbers.impedance(Reflection.impedance(
                                    result.operating().reflection(),
                                    result.network().reference())),
                            "At the port, at the operating frequency.")
                    .onlyIf(MatchFigures::isStated),
            new Figure(
                            "Detuning",
                            result -> Numbers.offset(
                                    result.centre() - result.operating().frequency()),
                            "How far the best match lies from the operating frequency. In a band with several dips, its middle counts.")
                    .onlyIf(MatchFigures::isStated));

    static final List<Figure> MATCH = List.of(
            Figure.frequency(
                    "Best match",
                    result -> result.match().frequency(),
                    "Where the operating mode's S11 is least, whatever the sweep."),
            new Figure(
                    "S11",
                    result -> level(result.match().decibels())
                            + (Readings.isSwept(result, result.match().frequency()) ? "" : " (outside the sweep)"),
                    "The reflection at the best match."),
            new Figure(
                    "VSWR", result -> vswr(result.match().reflection()), "The standing-wave ratio at the best match."),
            new Figure(
                    "Impedance",
                    result -> Numbers.impedance(Readings.matchImpedance(result)),
                    "At the port, at the best match."),
            new Figure(
                    "−10 dB band",
                    result -> result.match()
                            .band()
                            .map(band -> Numbers.band(band.low(), band.high()))
                            .orElse(result.dips().bands().isEmpty() ? "none" : "none at this mode"),
                    "Where S11 stays below −10 dB round the best match."),
            new Figure(
                    "Bandwidth",
                    MatchFigures::bandwidth,
                    "The width of that band, and its share of the frequency. “Over” means that it runs past the frequencies that were solved."),
            new Figure(
                    "Strongest coupling",
                    MatchFigures::coupling,
                    "The greatest transmission from the first port to another, anywhere in the sweep."));

    private MatchFigures() {}

    /** A row for each dip and band that any of the results has; none if each has no more than its match. */
    static List<Figure> inSweep(List<Result> results) {
        if (results.stream()
                .allMatch(result -> Readings.otherDips(result).isEmpty()
                        && result.dips().bands().stream()
                                .allMatch(band -> band.contains(result.match().frequency())))) {
            return List.of();
        }
        return Stream.concat(
                        numbered(
                                "Dip",
                                results,
                                result -> result.dips().clear().stream()
                                        .map(dip -> level(dip.decibels()) + " at " + Numbers.frequency(dip.frequency()))
                                        .toList(),
                                "A least value of S11 under −6 dB, of whatever mode."),
                        numbered(
                                "Band",
                                results,
                                result -> result.dips().bands().stream()
                                        .map(band -> Numbers.band(band.low(), band.high())
                                                + (band.clipped() ? " (cut off)" : ""))
                                        .toList(),
                                "Where S11 stays below −10 dB. One that is cut off runs past the sweep."))
                .toList();
    }

    private static Stream<Figure> numbered(
            String label, List<Result> results, Function<Result, List<String>> texts, String explanation) {
        int count = results.stream().map(texts).mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, count)
                .mapToObj(i -> new Figure(
                        label + " " + (i + 1),
                        result ->
                                texts.apply(result).stream().skip(i).findFirst().orElse(""),
                        explanation));
    }

    private static boolean isStated(Result result) {
        return result.design().frequency().isPresent();
    }

    private static String bandwidth(Result result) {
        return result.match()
                .band()
                .map(band -> (band.clipped() ? "over " : "") + Numbers.megahertz(band.width()) + " ("
                        + Numbers.percent(band.width() / result.match().frequency()) + ")")
                .orElse("");
    }

    private static String coupling(Result result) {
        Network network = result.scattering();
        OptionalDouble greatest = IntStream.range(1, network.ports())
                .boxed()
                .flatMapToDouble(port -> IntStream.range(0, network.size())
                        .mapToDouble(i -> network.s(i, port, 0).norm()))
                .max();
        return greatest.isPresent() ? level(Decibels.ofAmplitude(greatest.getAsDouble())) : "";
    }

    private static String vswr(double reflection) {
        return Numbers.fixed(Reflection.vswr(reflection), 2);
    }

    private static String level(double decibels) {
        return Numbers.fixed(decibels, 1) + " dB";
    }
}
