package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.FEED;
import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;
import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.ArrayList;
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
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

/** A disc with two probes, which a branch-line coupler under the ground feeds in quadrature. */
final class PrintedHybrid {
    /** Of the coupler's laminate, in wavelengths. Its lines must be narrow against their length. */
    private static final double FEED_HEIGHT = 0.005;

    /** The band of a branch-line coupler. */
    private static final double BANDWIDTH = 0.12;

    /** In the lines, in dB. */
    private static final double LOSS = 0.6;

    /** The share of its band that is counted on, since the coupler is not tuned with the patch. */
    private static final double RESERVE = 0.8;

    /**
     * Wide junctions weaken the branches, so their admittance is raised by this times the square of a through arm's width in
     * its wavelengths. It is read from the coupler alone by the full-wave solver, at 5.8 GHz on 0.8 mm of FR-4.
     */
    private static final double JUNCTION = 15;

    private PrintedHybrid() {}

    static Stream<Blueprint> blueprints(Need need) {
        return FeedLine.of(need, FEED_HEIGHT).stream()
                .flatMap(line -> FeedLine.on(need, line.laminate(), List.of(), need.reference() / Math.sqrt(2)).stream()
                        .flatMap(wide ->
                                Bed.suspended(need.materials(), need.span()).map(bed -> draw(need, line, wide, bed))));
    }

    private static Blueprint draw(Need need, FeedLine line, FeedLine wide, Bed bed) {
        Passband band = need.span();
        PatchMode mode = PatchMode.on(bed, need, band, 1);
        ProbeMatch match = ProbeMatch.of(need, band, mode);
        double radius = match.stretch() * Outlines.radius(mode);
        double offset = Math.min(1.1 * mode.tap(match.share(), match.pin()), radius - 2 * match.pin());
        double place = Rounding.toDigits(0.75 * offset + 3 * line.width() + 3 * match.pin(), 3);
        double weakening = 1 + JUNCTION * Math.pow(wide.width() / wide.wavelength(), 2);
        FeedLine branch = FeedLine.on(need, line.laminate(), List.of(), need.reference() / weakening)
                .orElse(line);
        double through = wide.wavelength() / 4 + 0.4 * branch.width();
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("R", "Radius of the patch", radius, 0);
        board.tuned("offset", "From the centre to each probe, along x and y", offset / Math.sqrt(2), 1.3);
        board.fixed("through", "Length of the coupler's through arms", through);
        board.fixed("branch", "Length of its branches", branch.wavelength() / 4 + wide.width() / 2);
        board.fixed("place", "From the centre to the coupler", place);
        line.declare(board);
        board.etched("wide", "Width of the through arms", wide.width());
        board.etched("branchW", "Width of the branches", branch.width());
        board.fixed(DrawingBoard.PIN, "Diameter of the probes", match.pin());
        List<LayoutItem> shapes = new ArrayList<>();
        List<LayoutItem> clearances = new ArrayList<>();
        // The probe beyond the input's own through arm leads, and the field turns from it to the other.
        List<String> signs = need.polarization() == Polarizing.RHCP ? List.of("", "-") : List.of("-", "");
        Stream.of("-place", "-place - through")
                .forEach(x -> shapes.add(
                        LayoutItem.rectangle("branchW", "branch").at(x, ZERO).ownedBy(Owner.COUPLER)));
        for (String sign : signs) {
            String y = sign + "branch / 2";
            shapes.add(LayoutItem.path("line", FeedLine.LEFT, y, "2 * line - place", y, "-offset", sign + "offset")
                    .ownedBy(Owner.COUPLER));
            shapes.add(LayoutItem.rectangle("through + branchW", "wide")
                    .at("-place - through / 2", y)
                    .ownedBy(Owner.COUPLER));
            probe(board, shapes, clearances, "-offset", sign + "offset", Owner.COUPLER);
            board.add(LayoutItem.linePort(sign.equals(signs.getFirst()) ? "Input" : "Load", FeedLine.LEFT, y, 0)
                    .ownedBy(Owner.COUPLER));
        }
        // The patch is tuned on one probe with its pad, clearance and a piece of line, which add to its reactance.
        String axis = "-sqrt(2) * offset";
        String start = axis + " - 2 * pin - line";
        shapes.add(LayoutItem.path("line", start, ZERO, axis, ZERO).ownedBy(Owner.STAND_IN));
        probe(board, shapes, clearances, axis, ZERO, Owner.STAND_IN);
        board.add(LayoutItem.linePort("", start, ZERO, 0).ownedBy(Owner.STAND_IN));
        board.copper(FEED, shapes);
        board.laminate(line.laminate());
        board.ground(clearances.toArray(LayoutItem[]::new));
        board.printedHybrid();
        board.patch(bed, LayoutItem.circle("R"));
        return board.finish(
                2 * Math.max(radius, place + through + line.width()),
                2 * radius,
                match.prospect()
                        .and(Prospect.of(need, band, BANDWIDTH, mode))
                        .narrowed(RESERVE)
                        .gaining(-LOSS));
    }

    /** A pin from the feed layer to the patch, with its pad and its opening in the ground. */
    private static void probe(
            DrawingBoard board, List<LayoutItem> shapes, List<LayoutItem> clearances, String x, String y, Owner owner) {
        shapes.add(LayoutItem.circle("max(pin, 0.6 * line)").at(x, y).ownedBy(owner));
        clearances.add(LayoutItem.circle("max(1.7 * pin, pin / 2 + 0.4 mm)")
                .at(x, y)
                .cut()
                .ownedBy(owner));
        board.add(LayoutItem.via("pin", FEED, PATCH).at(x, y).ownedBy(owner));
    }
}
