package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.stream.Stream;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/**
 * Patches whose slots add a second resonance beside the first, and take up the probe's inductance. The slots are
 * sized in proportions that tuned designs keep.
 */
final class SlottedWide {
    /** In wavelengths of the laminate. On less, the two resonances couple too strongly to make one band. */
    private static final double LOWEST = 0.07;

    private SlottedWide() {}

    /** After Huynh and Lee, 1995. */
    static Stream<Blueprint> uSlots(Need need) {
        return beds(need).map(bed -> uSlot(need, bed));
    }

    /** After Yang, Zhang, Ye and Rahmat-Samii, 2001. On a laminate, its slots would have to be longer than the patch. */
    static Stream<Blueprint> ePatches(Need need) {
        return beds(need).filter(bed -> bed.gap() > 0).map(bed -> ePatch(need, bed));
    }

    private static Stream<Bed> beds(Need need) {
        Passband band = need.span();
        return Stream.concat(Bed.solid(need.materials(), band), Bed.suspended(need.materials(), band))
                .filter(bed -> bed.layers().stream()
                                .mapToDouble(it -> it.thickness() * Math.sqrt(it.permittivity()))
                                .sum()
                        > LOWEST * band.wavelength());
    }

    /** Draws a patch of the sides L and W with a U-slot. The lengths are first guesses, in metres. */
    static void uSlot(
            DrawingBoard board,
            Bed bed,
            PatchMode mode,
            double arm,
            double span,
            double base,
            double feed,
            double slot) {
        board.tuned("arm", "Length of the U's arms", arm, 1.25);
        board.tuned("span", "Width of the U", span, 1.5);
        board.tuned("base", "From the patch's edge to the U's base", base, 1.7);
        board.tuned("feed", "From that edge to the probe", feed, 1.5);
        board.etched("slot", "Width of the slot", slot);
        board.ground();
        board.patch(
                bed,
                LayoutItem.rectangle("L", "W"),
                LayoutItem.rectangle("arm", "span")
                        .at("base + (arm - L) / 2", ZERO)
                        .cut(),
                LayoutItem.rectangle("arm", "span - 2 * slot").at("base + slot + (arm - L) / 2", ZERO));
        board.probe("feed - L / 2", ZERO, PATCH, mode.pin());
        board.needsCare(0.25);
    }

    private static DrawingBoard rectangle(Need need, double length, double width) {
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("L", "Length of the patch", length, 0);
        board.tuned("W", "Width of the patch", width, 1.25);
        return board;
    }

    private static Blueprint uSlot(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1.4);
        double length = 1.03 * mode.length();
        DrawingBoard board = rectangle(need, length, mode.width());
        uSlot(
                board,
                bed,
                mode,
                0.74 * length,
                0.15 * need.span().wavelength(),
                0.13 * length,
                0.46 * length,
                0.056 * mode.halfWave());
        return board.finish(
                length,
                mode.width(),
                Prospect.of(need, need.span(), 1.15 / mode.q(), mode).gaining(-0.7 * mode.probeLoss()));
    }

    private static Blueprint ePatch(Need need, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1.6);
        double wave = 2 * mode.halfWave();
        double length = 1.06 * mode.length();
        double width = 0.63 * wave;
        DrawingBoard board = rectangle(need, length, width);
        board.tuned("notch", "Length of the two slots", 0.81 * length, 1.15);
        board.tuned("tongue", "Width between them", 0.095 * wave, 1.7);
        board.tuned("offset", "From the centre to the probe", 0.32 * length, 1.5);
        board.etched("slot", "Width of each slot", 0.045 * wave);
        LayoutItem slot = LayoutItem.rectangle("notch", "slot").cut();
        board.ground();
        board.patch(
                bed,
                LayoutItem.rectangle("L", "W"),
                slot.at("(notch - L) / 2", "(tongue + slot) / 2"),
                slot.at("(notch - L) / 2", "-(tongue + slot) / 2"));
        board.probes(PATCH, mode.pin());
        board.needsCare(0.2);
        return board.finish(
                length,
                width,
                Prospect.of(need, need.span(), 1.35 / mode.q(), mode).gaining(-0.5 * mode.probeLoss()));
    }
}
