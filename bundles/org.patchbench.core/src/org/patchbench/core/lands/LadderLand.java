package org.patchbench.core.lands;

import java.util.List;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Placement;

/**
 * The land of a matching network: a track as wide as the parts' pads, with a gap for each part in series, and a branch
 * with a via for each in shunt. x runs from the port or its pin towards the source. In metres.
 */
record LadderLand(LandSite site, Chip chip) {
    static final double VIA = 0.4e-3;

    /** Plain track at each end of the ladder. */
    static final double NECK = 0.3e-3;

    /** The same at each end of one part's stretch. */
    private static final double SPACING = 0.15e-3;

    private static final double VIA_PAD = 0.7e-3;

    /** From a pad's edge to its via's centre, which keeps the solder out of the hole. */
    private static final double VIA_OFFSET = 0.35e-3;

    /** From a pin to the ladder, which so lies clear of the ground's opening. Zero on a line. */
    static double lead(LandSite site) {
        return site.pin().isEmpty() ? 0 : site.opening() / 2 + site.height() / 2;
    }

    /** Of the track that one part takes. */
    double stretch(boolean shunt) {
        return 2 * SPACING + (shunt ? Math.max(chip.padWidth(), VIA_PAD) : 2 * chip.padLength() + chip.gap());
    }

    /** From the track's edge to the centre of a shunt part's via. */
    double branch() {
        return chip.gap() + chip.padLength() + VIA_OFFSET;
    }

    /** Up to where the line of the reference impedance starts. */
    double length(List<Matching.Part> parts) {
        return lead(site)
                + 2 * NECK
                + parts.stream().mapToDouble(part -> stretch(part.shunt())).sum();
    }

    /** @param side the sign of y of the first shunt part. They take turns, so that their vias couple less */
    LandPattern print(List<Matching.Part> parts, int side) {
        LandPattern print = new LandPattern();
        double half = chip.padWidth() / 2;
        double start = lead(site) - LandPattern.OVERLAP;
        double x = lead(site) + NECK;
        int sign = side;
        for (Matching.Part part : parts) {
            double middle = x + stretch(part.shunt()) / 2;
            if (part.shunt()) {
                grounded(print, part.component(), new Placement(new Point(middle, sign * half), sign * Math.PI / 2));
                sign = -sign;
            } else {
                print.signal.add(Region.of(new Box(start, -half, middle - chip.gap() / 2, half)));
                start = middle + chip.gap() / 2;
                print.parts.add(new Soldered(
                        part.component(),
                        chip,
                        new Segment(new Point(middle - chip.gap() / 2, 0), new Point(start, 0))));
            }
            x += stretch(part.shunt());
        }
        print.signal.add(Region.of(new Box(start, -half, length(parts) + LandPattern.OVERLAP, half)));
        return print;
    }

    /** @param edge of the copper on which the part's first end lies, with x pointing away from that */
    void grounded(LandPattern print, Component component, Placement edge) {
        double half = chip.padWidth() / 2;
        print.ground.add(edge.of(Region.of(new Box(chip.gap(), -half, branch() + VIA_PAD / 2, half))));
        print.via(edge.of(new Point(branch(), 0)), VIA);
        print.parts.add(new Soldered(component, chip, edge.of(new Segment(Point.ORIGIN, new Point(chip.gap(), 0)))));
    }
}
