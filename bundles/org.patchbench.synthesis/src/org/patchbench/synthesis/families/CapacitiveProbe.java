package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Physics;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/**
 * A probe that ends in a disc under the patch's laminate. The disc resonates with the probe's inductance, and that
 * series resonance widens the band of the patch's parallel one.
 */
final class CapacitiveProbe {
    /** The band at 10 dB, times Q. */
    private static final double BANDWIDTH = 1.1;

    /** The patch's resistance over the reference, so that the locus circles the match. */
    private static final double OVERCOUPLED = 1.8;

    private CapacitiveProbe() {}

    static Stream<Blueprint> blueprints(Need need) {
        return ProbeMatch.aspects(need)
                .flatMap(aspect -> Bed.carried(need.materials(), need.span()).map(bed -> draw(need, bed, aspect)));
    }

    /** Of a disc over a plane with a capacitance in farads. Its fringing field adds about 0.6 heights. */
    static double radius(double capacitance, Substrate laminate) {
        double height = laminate.thickness();
        return Math.sqrt(capacitance * height / (Math.PI * Physics.EPS0 * laminate.permittivity())) - 0.6 * height;
    }

    private static Blueprint draw(Need need, Bed bed, double aspect) {
        Passband band = need.span();
        Substrate carrier = bed.laminate().orElseThrow();
        PatchMode mode = PatchMode.on(bed, need, band, aspect);
        double pin = mode.pin();
        double reactance = mode.reactance(pin) * bed.gap() / bed.height();
        double wanted = 0.9 * radius(1 / (2 * Math.PI * band.centre() * reactance), carrier);
        double disc = Math.max(wanted, 0.75 * pin);
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem patch = ProbeMatch.rectangle(board, need, mode.length(), mode.width());
        double offset = mode.tap(OVERCOUPLED * need.reference() / mode.resistance(), pin);
        board.tuned("offset", "From the centre to the probe", offset, 1.6);
        board.tuned("disc", "Radius of the probe's disc", disc, 1.8);
        board.ground();
        board.spacers("gap", bed.gap());
        board.copper("disc", board.atProbes(LayoutItem.circle("disc")));
        board.laminate(carrier);
        board.copper(PATCH, List.of(patch));
        board.probes("disc", pin);
        board.needsCare(0.1);
        return board.finish(
                mode.length(),
                mode.width(),
                Prospect.of(need, band, BANDWIDTH / mode.q(), mode)
                        .narrowed(wanted / disc)
                        .gaining(-mode.probeLoss())
                        .withProbes(need, mode.mutualReactance(offset)));
    }
}
