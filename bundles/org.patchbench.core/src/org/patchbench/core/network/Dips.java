package org.patchbench.core.network;

import java.util.List;
import java.util.Optional;

/**
 * Where S11 falls in a range of frequencies.
 *
 * @param deepest which may lie at an end of the range
 * @param minima the local ones inside the range, however shallow, rising in frequency
 * @param bands every −10 dB band, rising in frequency
 */
public record Dips(Match deepest, List<Match> minima, List<Match.Band> bands) {
    /** In dB: at least three quarters of the power goes in. */
    private static final double CLEAR = -6;

    public Dips {
        minima = List.copyOf(minima);
        bands = List.copyOf(bands);
    }

    /** A match whose own search stopped within its band, with as much more of that as these show. */
    public Match completing(Match match) {
        return new Match(
                match.frequency(),
                match.reflection(),
                match.band()
                        .map(band -> bands.stream()
                                .filter(swept -> band.clipped()
                                        && swept.contains(match.frequency())
                                        && swept.width() > band.width())
                                .findFirst()
                                .orElse(band)));
    }

    /** The band of a match, if that holds several dips, as with coupled resonances or a feed network. */
    public Optional<Match.Band> wideBand(Match match) {
        return match.band()
                .filter(band -> minima.stream()
                                .filter(dip -> band.contains(dip.frequency()))
                                .count()
                        > 1);
    }

    /** The minima under −6 dB. */
    public List<Match> clear() {
        return minima.stream().filter(dip -> dip.decibels() < CLEAR).toList();
    }
}
