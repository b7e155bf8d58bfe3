package org.patchbench.editor.wizards;

import org.patchbench.charts.catalog.Readings;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;

/** A result in a line, or two if it is circularly polarised. */
final class Summary {
    private Summary() {}

    static String of(Result result) {
        Match match = result.match();
        String band = match.band()
                .map(found -> (found.clipped() ? "over " : "") + Numbers.megahertz(found.width()) + " wide")
                .orElse("no −10 dB band");
        return "S11 " + Numbers.fixed(match.decibels(), 1) + " dB at " + Numbers.frequency(match.frequency()) + ", "
                + band + ", gain "
                + Numbers.fixed(Decibels.ofPower(result.fields().gain()), 1) + " dBi" + circularity(result);
    }

    private static String circularity(Result result) {
        Polarization hand = Readings.polarization(result);
        Broadside best = result.mostCircular();
        return hand == Polarization.LINEAR
                ? ""
                : "\n" + hand + ", axial ratio " + Numbers.fixed(best.field().axialRatio(), 1) + " dB at "
                        + Numbers.frequency(best.frequency());
    }
}
