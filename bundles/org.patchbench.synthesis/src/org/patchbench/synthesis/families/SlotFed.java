package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.FEED;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.math.Rounding;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.LayoutItem.Owner;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;

/** Patches that a line under the ground feeds through a slot in it (after Pozar, 1985). */
final class SlotFed {
    /** Of the feed's laminate, in wavelengths. */
    private static final double FEED_HEIGHT = 0.013;

    /** What the slot radiates backwards and the line loses, in dB. */
    private static final double LOSS = 0.5;

    /** In ohms, of a slot that is 0.7 times as long as a resonant one. */
    private static final double SLOT_REACTANCE = 115;

    private SlotFed() {}

    static Stream<Blueprint> single(Need need) {
        return FeedLine.of(need, FEED_HEIGHT).stream()
                .flatMap(line -> beds(need).map(bed -> single(need, line, bed)));
    }

    static Stream<Blueprint> stacked(Need need) {
        return FeedLine.of(need, FEED_HEIGHT).stream()
                .flatMap(line -> PatchPair.all(need).map(pair -> stacked(need, line, pair)));
    }

    /** Two slots in a T. Both are symmetric about the x axis, so the one's field does not reach the other. */
    static Stream<Blueprint> dual(Need need) {
        return FeedLine.light(need, FEED_HEIGHT).stream()
                .flatMap(line -> Bed.carried(need.materials(), need.span()).map(bed -> dual(need, line, bed)));
    }

    private static Stream<Bed> beds(Need need) {
        return Stream.concat(Bed.solid(need.materials(), need.span()), Bed.carried(need.materials(), need.span()));
    }

    private static Blueprint single(Need need, FeedLine line, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1.2);
        double slot = slot(need, line, bed, mode, mode.q() / 1.3);
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem patch = ProbeMatch.rectangle(board, need, loaded(mode, slot), mode.width());
        feed(board, line, slot, stub(need, line, bed, slot));
        board.patch(bed, patch);
        return board.finish(
                mode.length(),
                mode.width(),
                Prospect.of(need, need.span(), 0.9 / mode.q(), mode).gaining(-LOSS));
    }

    private static Blueprint stacked(Need need, FeedLine line, PatchPair pair) {
        PatchMode lower = pair.lower();
        double slot = 1.1 * slot(need, line, Bed.of(pair.laminate()), lower, pair.externalQ());
        double side = pair.upper().length();
        DrawingBoard board = new DrawingBoard(need);
        LayoutItem driven = ProbeMatch.rectangle(board, need, 0.95 * loaded(lower, slot), 1.2 * lower.length());
        board.resonant("upper", "Side of the upper patch", side, 0);
        feed(board, line, slot, stub(need, line, Bed.of(pair.laminate()), slot));
        pair.draw(board, driven, LayoutItem.rectangle("upper", "upper"));
        return board.finish(side, side, pair.prospect().narrowed(1.2).gaining(-LOSS));
    }

    private static void feed(DrawingBoard board, FeedLine line, double slot, double stub) {
        board.tuned("slot", "Length of the slot", slot, 1.4);
        board.tuned("stub", "Length of the line beyond the slot", stub, 2);
        board.etched("opening", "Width of the slot", slot / 10);
        line.declare(board);
        board.copper(FEED, List.of(FeedLine.alongX("stub")));
        board.laminate(line.laminate());
        board.ground(LayoutItem.rectangle("opening", "slot").cut());
        board.add(LayoutItem.linePort("", FeedLine.LEFT, ZERO, 0));
        board.needsCare(1);
    }

    private static Blueprint dual(Need need, FeedLine line, Bed bed) {
        PatchMode mode = PatchMode.on(bed, need, need.span(), 1);
        double slot = slot(need, line, bed, mode, mode.q() / 1.3);
        double stub = 0.8 * stub(need, line, bed, slot);
        double side = loaded(mode, slot);
        DrawingBoard board = new DrawingBoard(need);
        board.fixed("placeX", "From the centre to the first slot", Rounding.toDigits(0.3 * side, 3));
        board.fixed("placeY", "From the centre to the second slot", Rounding.toDigits(0.28 * side, 3));
        board.etched("opening", "Width of the slots", slot / 8);
        line.declare(board);
        board.resonant("L", "Length of the patch", side, 0);
        board.tuned("slotX", "Length of the first slot", 1.08 * slot, 1.3);
        board.tuned("stubX", "Length of the line beyond it", stub, 2);
        board.turnToSecondPort();
        board.resonant("W", "Width of the patch", side, 0);
        board.tuned("slotY", "Length of the second slot", 1.11 * slot, 1.3);
        board.tuned("stubY", "Length of the line beyond it", stub, 2);
        board.copper(
                FEED,
                List.of(
                        FeedLine.alongX("stubX - placeX").ownedBy(Owner.FIRST_FEED),
                        LayoutItem.path("line", "placeY", FeedLine.FRONT, "placeY", "stubY")
                                .ownedBy(Owner.SECOND_FEED)));
        board.laminate(line.laminate());
        board.ground(
                LayoutItem.rectangle("opening", "slotX")
                        .at("-placeX", ZERO)
                        .cut()
                        .ownedBy(Owner.FIRST_FEED),
                LayoutItem.rectangle("slotY", "opening")
                        .at("placeY", ZERO)
                        .cut()
                        .ownedBy(Owner.SECOND_FEED));
        board.patch(bed, LayoutItem.rectangle("L", "W"));
        board.add(LayoutItem.linePort("X", FeedLine.LEFT, ZERO, 0).ownedBy(Owner.FIRST_FEED));
        board.add(LayoutItem.linePort("Y", "placeY", FeedLine.FRONT, 90).ownedBy(Owner.SECOND_FEED));
        board.needsCare(1.5);
        return board.finish(
                side,
                side,
                Prospect.of(need, need.span(), 0.95 / mode.q(), mode).gaining(-LOSS));
    }

    /**
     * The length that gives a patch an external Q. A short slot is a magnetic dipole whose moment goes as the cube of
     * its length, and that grows without bound towards the slot's own resonance.
     */
    private static double slot(Need need, FeedLine line, Bed bed, PatchMode mode, double q) {
        double thick =
                mode.height() * Math.sqrt(mode.permittivity()) / need.span().wavelength();
        double small = 0.55
                * (1 + 5 * thick)
                * Math.sqrt(need.span().wavelength())
                * Math.pow(mode.length() * mode.width() * mode.height() / q, 1 / 6.0);
        return small / Math.hypot(1, small / resonant(need, line, bed));
    }

    /** The length of a slot that is half a wave long between the two materials. */
    private static double resonant(Need need, FeedLine line, Bed bed) {
        double between =
                (line.laminate().permittivity() + bed.layers().getFirst().permittivity()) / 2;
        return need.span().wavelength() / 2 / Math.sqrt(between);
    }

    /** The open line whose capacitance takes up a slot's inductance. */
    private static double stub(Need need, FeedLine line, Bed bed, double slot) {
        double squared = Math.pow(slot / resonant(need, line, bed), 2);
        double reactance = SLOT_REACTANCE * squared / (1 - squared);
        return line.wavelength() / (2 * Math.PI) * Math.atan2(need.reference(), reactance)
                - line.laminate().thickness() / 3;
    }

    /** The slot lengthens the current's way in the ground, so the patch is shorter. */
    private static double loaded(PatchMode mode, double slot) {
        return mode.length()
                * (1 - Math.min(0.12, 0.04 * Math.pow(slot, 3) / (mode.length() * mode.width() * mode.height())));
    }
}
