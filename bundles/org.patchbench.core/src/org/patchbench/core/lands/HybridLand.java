package org.patchbench.core.lands;

import java.util.List;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Placement;

/**
 * The land of a quadrature hybrid in Mini-Circuits' case FV1206-1, with the pads of KiCad's footprint. By the data
 * sheet of the QCN-7, pin 1 is the input, pin 6 faces it and leads by 90°, pin 4 is the other output, pin 3 takes the
 * load, and pins 2 and 5 are ground. x runs from the outputs to the input, and the origin is pin 5. In metres.
 */
final class HybridLand {
    /** From the middle to where an arm may turn at the earliest, without its own width. */
    static final double HALF_WIDTH = 1.6e-3;

    private static final double PAD_LENGTH = 1.07e-3;
    private static final double PAD_WIDTH = 0.61e-3;
    private static final double PITCH = 0.99e-3;
    private static final double ROWS = 2.05e-3;

    /** It fits between the pads. */
    private static final double INNER_VIA = 0.3e-3;

    private static final double LOAD = 49.9;
    private static final double LEAD = 3e-3;

    private HybridLand() {}

    /** @param leading the sign of y of the output that leads */
    static LandPattern print(LandSite site, int leading) {
        LandPattern print = new LandPattern();
        double half = PAD_LENGTH / 2;
        for (int side = -1; side <= 1; side += 2) {
            for (double x : new double[] {0, ROWS}) {
                print.signal.add(Region.track(
                        List.of(
                                new Point(x, side * (PITCH - PAD_WIDTH / 2)),
                                new Point(x, side * (HALF_WIDTH + LandPattern.OVERLAP))),
                        PAD_LENGTH));
            }
        }
        double outside = half + 0.55e-3;
        print.ground.add(Region.of(new Box(-outside, -PAD_WIDTH / 2, ROWS + outside, PAD_WIDTH / 2)));
        print.via(new Point(-outside, 0), LadderLand.VIA);
        print.via(new Point(ROWS / 2, 0), INNER_VIA);
        print.via(new Point(ROWS + outside, 0), LadderLand.VIA);
        print.hybrids.add(Region.of(new Box(-half, -PITCH - PAD_WIDTH / 2, ROWS + half, PITCH + PAD_WIDTH / 2)));
        Chip chip = Chip.SIZE_0402;
        Point load = new Point(ROWS, -leading * (HALF_WIDTH + chip.padLength()));
        print.signal.add(Region.track(List.of(new Point(ROWS, -leading * HALF_WIDTH), load), chip.padWidth()));
        new LadderLand(site, chip)
                .grounded(print, Component.resistor(LOAD), new Placement(load, -leading * Math.PI / 2));
        double aside = leading * (HALF_WIDTH + site.lineWidth());
        print.end = new Placement(new Point(ROWS + LEAD, aside), 0);
        print.signal.add(Region.track(
                List.of(new Point(ROWS, leading * HALF_WIDTH), new Point(ROWS, aside), print.end.shift()),
                site.lineWidth()));
        return print;
    }
}
