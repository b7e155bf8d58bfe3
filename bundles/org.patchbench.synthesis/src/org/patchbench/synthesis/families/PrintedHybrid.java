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
        double through = wide.wavelength() / 4 + line.width() / 3;
        DrawingBoard board = new DrawingBoard(need);
        board.resonant("R", "Radius of the patch", radius, 0);
        board.tuned("offset", "From the centre to each probe, along x and y", offset / Math.sqrt(2), 1.3);
        board.fixed("through", "Length of the coupler's through arms", through);
        board.fixed("branch", "Length of its branches", line.wavelength() / 4 + wide.width() / 2);
        board.fixed("place", "From the centre to the coupler", place);
        line.declare(board);
        board.etched("wide", "Width of the through arms", wide.width());
        board.fixed(DrawingBoard.PIN, "Diameter of the probes", match.pin());
        List<LayoutItem> shapes = new ArrayList<>(List.of(
                LayoutItem.rectangle("line", "branch").at("-place", ZERO),
                LayoutItem.rectangle("line", "branch").at("-place - through", ZERO)));
        // The probe beyond the input's own through arm leads, and the field turns from it to the other.
        List<String> signs = need.polarization() == Polarizing.RHCP ? List.of("", "-") : List.of("-", "");
        List<LayoutItem> clearances = new ArrayList<>();
        for (String sign : signs) {
            String y = sign + "branch / 2";
            shapes.add(LayoutItem.path("line", FeedLine.LEFT, y, "2 * line - place", y, "-offset", sign + "offset"));
            shapes.add(LayoutItem.rectangle("through + line", "wide").at("-place - through / 2", y));
            shapes.add(LayoutItem.circle("max(pin, 0.6 * line)").at("-offset", sign + "offset"));
            clearances.add(LayoutItem.circle("max(1.7 * pin, pin / 2 + 0.4 mm)")
                    .at("-offset", sign + "offset")
                    .cut());
            board.add(LayoutItem.via("pin", FEED, PATCH).at("-offset", sign + "offset"));
            board.linePort(sign.equals(signs.getFirst()) ? "Input" : "Load", FeedLine.LEFT, y, "line", 0);
        }
        board.copper(FEED, shapes);
        board.laminate(line.laminate());
        board.ground(clearances.toArray(LayoutItem[]::new));
        board.printedHybrid("-sqrt(2) * offset");
        board.patch(bed, LayoutItem.circle("R"));
        return board.finish(
                2 * Math.max(radius, place + through + line.width()),
                2 * radius,
                match.prospect()
                        .and(Prospect.of(need, band, BANDWIDTH, mode))
                        .narrowed(RESERVE)
                        .gaining(-LOSS));
    }
}
