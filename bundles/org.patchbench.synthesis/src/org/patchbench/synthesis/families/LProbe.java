package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.math.Rounding;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/** A probe at the patch's edge, whose arm reaches under it (after Luk, Mak, Chow and Lee, 1998). */
final class LProbe {
    /** In wavelengths: the height at which the proportions hold, and the least at which the arm couples enough. */
    private static final double USUAL = 0.1;

    private static final double LOWEST = 0.08;

    private LProbe() {}

    static Stream<Blueprint> blueprints(Need need) {
        return Bed.suspended(need.materials(), need.span())
                .filter(bed -> bed.height() > LOWEST * need.span().wavelength() && bed.gap() >= 3e-3)
                .map(bed -> draw(need, bed));
    }

    private static Blueprint draw(Need need, Bed bed) {
        Passband band = need.span();
        double wavelength = band.wavelength();
        PatchMode mode = PatchMode.on(bed, need, band, 1.2);
        double rise = Rounding.toStep(0.7 * bed.height(), 1e-4);
        double length = 1.03 * mode.length();
        double arm = 0.16 * wavelength * Math.sqrt(USUAL * wavelength / bed.height());
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem patch = ProbeMatch.rectangle(board, need, length, mode.width());
        board.tuned("offset", "From the centre to the probe", length / 2, 1.4);
        board.tuned("arm", "Length of the probe's arm", arm, 1.4);
        board.ground();
        board.air("rise", "Height of the arm", rise);
        board.sheet("arm", List.of(LayoutItem.rectangle("arm + pin", "2 * pin").at("(arm - pin) / 2 - offset", ZERO)));
        board.patchOver(bed, "rise", patch);
        board.probes("arm", mode.pin());
        board.needsCare(1);
        return board.finish(
                length + 0.05 * wavelength + 2 * mode.pin(),
                mode.width(),
                Prospect.of(need, band, 1.7 / mode.q(), mode));
    }
}
