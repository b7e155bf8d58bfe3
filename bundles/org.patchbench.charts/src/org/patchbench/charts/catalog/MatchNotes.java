package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.Result;

/** What the caption of S11 says of the match and the operating frequency. */
final class MatchNotes {
    private MatchNotes() {}

    static List<String> of(Result result) {
        Match match = result.match();
        List<String> notes = new ArrayList<>();
        if (Readings.isSwept(result, match.frequency())) {
            long others = result.dips().bands().stream()
                    .filter(band -> !band.contains(match.frequency()))
                    .count();
            notes.add(result.match()
                    .band()
                    .map(band ->
                            "−10 dB: " + Numbers.bandAndWidth(band) + (others > 0 ? " and " + others + " more" : ""))
                    .orElse(others > 0 ? "No −10 dB band in the operating mode" : "No −10 dB band"));
        } else {
            notes.add("Match at " + Numbers.frequency(match.frequency()) + ", outside the sweep");
        }
        result.design()
                .frequency()
                .ifPresent(hertz -> notes.add(
                        Numbers.fixed(result.operating().decibels(), 1) + " dB at " + Numbers.frequency(hertz)));
        return notes;
    }
}
