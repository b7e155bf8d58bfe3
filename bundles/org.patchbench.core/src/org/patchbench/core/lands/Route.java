package org.patchbench.core.lands;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Placement;

/** Draws the way from one port, or from a hybrid's two, to the line that a connector will feed. */
record Route(LandSite site, Optional<Matching> ladder) {
    /** Plain line between a ladder and its connector, in metres. */
    private static final double TAIL = 1.5e-3;

    /** The diameter of a pin's pad, less the pin's own. */
    private static final double PIN_PAD = 0.75e-3;

    /** Between two routes. */
    private static final double LEAST_GAP = 0.3e-3;

    /** With the origin at the port or its pin, and x pointing towards the source. */
    LandPattern alone() {
        LandPattern print = head(1);
        print.end = new Placement(new Point(length() + TAIL, 0), 0);
        print.signal.add(Region.track(List.of(new Point(length(), 0), print.end.shift()), site.lineWidth()));
        return print;
    }

    /**
     * The arms are equally long from where the figures stop counting. With the origin between the pins, this route's
     * towards −y, and x pointing towards the source.
     *
     * @param spacing between the pins
     * @return empty if the pins are so close that their pads or parts would meet
     */
    Optional<LandPattern> joined(Route other, double spacing, boolean leads) {
        double width = site.lineWidth();
        double shift = (counted() - other.counted()) / 2;
        // Arms from close pins first move apart, to pass outside the hybrid.
        double splay = Math.max(0, HybridLand.HALF_WIDTH + width + Math.abs(shift) - spacing / 2);
        double bend = Math.max(length(), other.length()) + width / 2;
        double row = bend + splay + (splay > 0 ? 1.5 : 1) * width;
        if (head(-1).copper().distance(other.head(1).copper().translate(new Point(0, spacing))) < LEAST_GAP) {
            return Optional.empty();
        }
        LandPattern print = new LandPattern();
        for (int side = -1; side <= 1; side += 2) {
            Route route = side < 0 ? this : other;
            double y = side * spacing / 2;
            print.add(route.head(side), new Placement(new Point(0, y), 0));
            print.signal.add(Region.track(
                    List.of(
                            new Point(route.length(), y),
                            new Point(bend, y),
                            new Point(bend + splay, y + side * splay),
                            new Point(row, y + side * splay),
                            new Point(row, shift + side * HybridLand.HALF_WIDTH)),
                    width));
        }
        return Optional.of(print.add(HybridLand.print(site, leads ? -1 : 1), new Placement(new Point(row, shift), 0)));
    }

    private LandPattern head(int side) {
        LandPattern print =
                land().map(it -> it.print(ladder.orElseThrow().parts(), side)).orElseGet(LandPattern::new);
        site.pin().ifPresent(pin -> {
            print.signal.add(LandPattern.disc(Point.ORIGIN, (pin.diameter() + PIN_PAD) / 2));
            print.signal.add(Region.track(
                    List.of(Point.ORIGIN, new Point(LadderLand.lead(site) + LandPattern.OVERLAP, 0)),
                    site.portWidth()));
        });
        return print;
    }

    private double length() {
        return Math.max(counted(), LadderLand.lead(site));
    }

    /** How much of it is in the matching network's circuit. */
    private double counted() {
        return land().map(it -> it.length(ladder.orElseThrow().parts())).orElse(0.0);
    }

    private Optional<LadderLand> land() {
        return ladder.flatMap(Matching::chip).map(chip -> new LadderLand(site, chip));
    }
}
