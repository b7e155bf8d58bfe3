package org.patchbench.synthesis.families;

import java.util.stream.Stream;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

/**
 * A plain probe on one resonance. Its reactance is taken up by working above the resonance, at a higher resistance.
 *
 * @param pin its diameter, in metres
 * @param share of the patch's greatest resistance that it must tap
 * @param stretch the factor on the patch's length
 * @param prospect of the patch with it
 */
record ProbeMatch(double pin, double share, double stretch, Prospect prospect) {
    /** A resistance a little over the reference gives the widest band. */
    private static final double OVERCOUPLED = 1.35;

    /** The band at 10 dB, times Q. */
    private static final double BANDWIDTH = 0.72;

    /** On any bed, since a probe's inductance grows with the height as the band does. */
    private static final double WIDEST = 0.09;

    /** The band narrows by this times the square of the reactance over the reference. */
    private static final double SERIES = 0.04;

    static ProbeMatch of(Need need, Passband band, PatchMode mode) {
        return of(need, band, mode, mode.reactance(mode.pin()), 1);
    }

    /**
     * @param reactance in series, in ohms
     * @param resistance the patch's greatest, over that of the rectangle
     */
    static ProbeMatch of(Need need, Passband band, PatchMode mode, double reactance, double resistance) {
        double matched = OVERCOUPLED * need.reference();
        double share = (matched + reactance * reactance / matched) / (resistance * mode.resistance());
        return new ProbeMatch(
                mode.pin(),
                share,
                1 + reactance / (2 * mode.q() * matched),
                Prospect.of(need, band, Math.min(WIDEST, BANDWIDTH / mode.q()), mode)
                        .narrowed(Math.min(1, Math.pow(mode.outermostShare() / share, 2))
                                / (1 + SERIES * Math.pow(reactance / need.reference(), 2)))
                        .withProbes(need, mode.mutualReactance(mode.tap(share, mode.pin()))));
    }

    /** The widths over the length that are worth a try: a wide patch has the wider band, and two feeds need a square. */
    static Stream<Double> aspects(Need need) {
        return need.polarization() == Polarizing.LINEAR ? Stream.of(1.3, 1.0) : Stream.of(1.0);
    }

    /** Declares the sides of a rectangle that follow one resonance, and draws it. With two feeds it is a square. */
    static LayoutItem rectangle(DrawingBoard board, Need need, double length, double width) {
        if (need.polarization() != Polarizing.LINEAR) {
            board.resonant("L", "Side of the patch", length, 0);
            return LayoutItem.rectangle("L", "L");
        }
        board.resonant("L", "Length of the patch", length, 0);
        board.tuned("W", "Width of the patch", width, 1);
        return LayoutItem.rectangle("L", "W");
    }
}
