package org.patchbench.charts.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;

/** The few figures by which an antenna is judged at a glance. */
public final class KeyFigures {
    /** More bands than this are counted. */
    private static final int MOST_BANDS = 2;

    private KeyFigures() {}

    /** The band, the match, the gain and the polarisation. */
    public static List<ResultTable.Row> of(Result result) {
        return List.of(band(result), match(result), gain(result), polarisation(result));
    }

    private static ResultTable.Row band(Result result) {
        Optional<Match.Band> own = result.match().band();
        List<Match.Band> bands = Stream.concat(
                        own.stream(),
                        result.dips().bands().stream()
                                .filter(other -> own.filter(
                                                band -> band.low() < other.high() && other.low() < band.high())
                                        .isEmpty()))
                .toList();
        String explanation =
                "Where S11 stays below −10 dB. “Over” marks a band that runs past the frequencies that were solved.";
        if (bands.size() < 2) {
            String label = own.isEmpty() && !bands.isEmpty() ? "−10 dB band of another mode" : "−10 dB band";
            return row(
                    label, bands.stream().map(Numbers::bandAndWidth).findFirst().orElse("none"), explanation);
        }
        return row(
                bands.size() > MOST_BANDS ? MOST_BANDS + " of " + bands.size() + " −10 dB bands" : "−10 dB bands",
                bands.stream()
                        .limit(MOST_BANDS)
                        .sorted(Comparator.comparingDouble(Match.Band::low))
                        .map(band -> (band.clipped() ? "over " : "") + Numbers.band(band.low(), band.high()))
                        .collect(Collectors.joining(", ")),
                explanation);
    }

    private static ResultTable.Row match(Result result) {
        return row(
                "S11 at " + Numbers.frequency(result.operating().frequency()),
                Numbers.fixed(result.operating().decibels(), 1) + " dB",
                "At the operating frequency. The best match is "
                        + Numbers.fixed(result.match().decibels(), 1) + " dB at "
                        + Numbers.frequency(result.match().frequency()) + ".");
    }

    private static ResultTable.Row gain(Result result) {
        double frequency = result.fields().frequency();
        return row(
                frequency == result.operating().frequency()
                        ? "Peak gain"
                        : "Peak gain at " + Numbers.frequency(frequency),
                Numbers.fixed(Decibels.ofPower(result.fields().gain()), 2) + " dBi",
                "Mismatch is not counted. The efficiency is "
                        + Numbers.percent(result.fields().budget().efficiency()) + ".");
    }

    private static ResultTable.Row polarisation(Result result) {
        FieldVector field = result.operating().broadside().field();
        boolean circular = field.sense() != Polarization.LINEAR;
        String ratio = Numbers.fixed(field.axialRatio(), 2) + " dB";
        return row(
                "Axial ratio",
                circular ? ratio + " " + field.sense() : Readings.isCircular(result) ? ratio : "linear",
                "At broadside, at the operating frequency. Over 10 dB counts as linear.");
    }

    private static ResultTable.Row row(String label, String value, String explanation) {
        return new ResultTable.Row(label, value, "", explanation);
    }
}
