package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Catalogue;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Polarizing;

/** A square patch on a ceramic block that stands on a ground plate. */
final class CeramicBlock {
    /** Of the block's side, the least and the most that its patch takes. */
    private static final double LEAST = 0.55;

    private static final double MOST = 0.9;

    /** The pin of most ceramic patches, in metres. */
    private static final double PIN = 0.92e-3;

    /** In metres, for the rings round two pins and the gap between those. */
    private static final double BETWEEN_PINS = 0.6e-3;

    private CeramicBlock() {}

    /** Linear, or circular by cut corners. */
    static Stream<Blueprint> onePin(Need need) {
        return need.polarization() == Polarizing.DUAL ? Stream.empty() : all(need, true);
    }

    /** Dual, or circular by a hybrid. */
    static Stream<Blueprint> twoPins(Need need) {
        return need.polarization() == Polarizing.LINEAR ? Stream.empty() : all(need, false);
    }

    private static Stream<Blueprint> all(Need need, boolean onePin) {
        return need.materials().ceramics().stream().filter(it -> !need.fence()).flatMap(ceramic -> {
            PatchMode mode = PatchMode.on(Bed.of(ceramic), need, need.span(), 1);
            // The ceramic ends just beyond the patch, so little of the fringing field lies in it.
            double side = 0.95 * need.span().wavelength() / 2 / Math.sqrt(ceramic.permittivity());
            return need.materials()
                    .block()
                    .map(Stream::of)
                    .orElseGet(() -> Catalogue.BLOCKS.stream()
                            .filter(block -> side > LEAST * block)
                            .map(block -> new Size(block, block, 0)))
                    .filter(block -> side < MOST * Math.min(block.length(), block.width()))
                    .limit(1)
                    .map(block -> draw(need, ceramic, block, mode, side, onePin));
        });
    }

    private static Blueprint draw(
            Need need, Substrate ceramic, Size block, PatchMode mode, double side, boolean onePin) {
        boolean cut = onePin && need.polarization().isCircular();
        ProbeMatch match = ProbeMatch.of(need, need.span(), mode);
        double apart = onePin ? PIN : Math.sqrt(2) * mode.tap(match.share(), 0) - BETWEEN_PINS;
        double pin = Catalogue.pinWithin(Math.min(apart, Math.min(PIN, mode.pin())));
        DrawingBoard board = new DrawingBoard(need);
        board.fixed("blockL", "Length of the block", block.length());
        board.fixed("blockW", "Width of the block", block.width());
        LayoutItem patch;
        if (cut) {
            board.resonant("L", "Side of the patch", side, 0);
            patch = CutCorners.square(board, need, side, mode.q());
        } else {
            patch = ProbeMatch.rectangle(board, need, side, 0.9 * side);
        }
        board.tuned("offset", "From the centre to the pin", mode.tap((cut ? 2 : 1) * match.share(), pin), 1.8);
        board.ground();
        board.block(ceramic, "blockL", "blockW");
        board.copper(PATCH, List.of(patch));
        if (onePin) {
            board.probe("-offset", ZERO, PATCH, pin);
        } else {
            board.probes(PATCH, pin);
        }
        return board.finish(
                block.length(), block.width(), cut ? Prospect.circular(need, need.span(), mode) : match.prospect());
    }
}
