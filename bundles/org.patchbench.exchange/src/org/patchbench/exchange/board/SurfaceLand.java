package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Placement;

/** The land of a surface-mount connector, behind a line's end. Sizes are those of KiCad's footprints, in metres. */
record SurfaceLand(LineLaunch launch, Connector connector, Additions made) {
    /** Amphenol 132134-10: half the side of its ground, the opening in that, half the channel, and the centre pad. */
    private static final double SMA_HALF = 3.555e-3;

    private static final double SMA_OPENING = 4.08e-3;
    private static final double SMA_CHANNEL = 1.38e-3;
    private static final double SMA_PAD = 1.73e-3;

    /** Hirose U.FL-R-SMT-1: its signal pad and one ground pad, from the former's outer end. */
    private static final Box UFL_PAD = new Box(0, -0.5e-3, 1.05e-3, 0.5e-3);

    private static final Box UFL_GROUND = new Box(0.95e-3, 0.95e-3, 3.15e-3, 2e-3);

    /** The widest line that passes between the SMA's ground pads. */
    private static final double NECK = 1.5e-3;

    /** From the line's end to the land. */
    private static final double LEAD = 0.7e-3;

    /** The strip beside each ground pad that holds its vias. */
    private static final double STRIP = 0.8e-3;

    private static final double UFL_LIMIT = 6e9;

    /** All that it takes. */
    Region extent() {
        Box ground = ground();
        double half = ground.maxY() + STRIP;
        return launch.area(-start() - ground.maxX() - LEAD / 2, 0, -half - LEAD / 5, half + LEAD / 5);
    }

    void add(int port, Region outline) {
        Foil foil = launch.foil();
        Placement own = new Placement(
                launch.at(-start(), 0),
                Math.atan2(-launch.inward().y(), -launch.inward().x()));
        if (!foil.signal.isClearOf(extent().minus(launch.area(-LEAD / 2, 1, -1, 1)), LineLaunch.TOUCH)) {
            made.error("There is no room for a surface-mount connector behind the line of " + made.port(port)
                    + ". Move the copper there, or choose another connector.");
            return;
        }
        launch.lengthen(start() - LEAD, made);
        launch.widenGround(start() + ground().maxX(), ground().maxY() + STRIP, outline, made);
        boolean sma = connector == Connector.SURFACE;
        Point centre = new Point(SMA_HALF, 0);
        Region contact = own.of(sma ? PlatedHole.disc(centre, SMA_PAD) : Region.of(UFL_PAD));
        double neck = Math.min(launch.width(), sma ? NECK : UFL_PAD.width());
        foil.signal.add(contact.union(own.of(Region.track(
                List.of(new Point(-LEAD - LineLaunch.TOUCH, 0), sma ? centre : new Point(UFL_PAD.maxX(), 0)), neck))));
        foil.bare.add(contact);
        Box box = ground();
        Region pad = sma ? Region.of(box).minus(PlatedHole.disc(centre, SMA_OPENING)) : Region.of(box);
        Region copper = pad.union(
                Region.of(new Box(box.minX(), box.maxY() - LineLaunch.TOUCH, box.maxX(), box.maxY() + STRIP)));
        for (int side = -1; side <= 1; side += 2) {
            foil.groundPads.add(own.of(side < 0 ? copper.mirrored() : copper));
            foil.bare.add(own.of(side < 0 ? pad.mirrored() : pad));
            for (double along : new double[] {0.2, 0.8}) {
                Point place = own.of(new Point(box.minX() + along * box.length(), side * (box.maxY() + STRIP / 2)));
                new Drilling(made)
                        .add(PlatedHole.via(place, PlatedHole.STITCH), foil, launch.reference(), Drilling.Use.GROUND);
            }
        }
        Region body = own.of(Region.of(new Box(0, -box.maxY(), box.maxX(), box.maxY())));
        made.inventory.stand(
                connector.item(made.inventory.reference("J"), "For " + made.port(port)),
                body,
                foil.height,
                foil.height > launch.reference().height);
        made.notes.add("The land behind the line's end is for a " + (sma ? "surface-mount SMA." : "U.FL jack."));
        if (!sma && made.frequency > UFL_LIMIT) {
            made.warn("A U.FL is not made for more than 6 GHz. Choose an SMA.");
        }
    }

    /** Round one ground pad, with x pointing away from the line. */
    private Box ground() {
        return connector == Connector.SURFACE ? new Box(0, SMA_CHANNEL, 2 * SMA_HALF, SMA_HALF) : UFL_GROUND;
    }

    /** From the line's end to the first pad. The drive's own lands are no radiator to keep away from. */
    private double start() {
        double keepOff = launch.keepOff();
        return made.isOfDrive(launch) || launch.isPlain(keepOff, ground().maxY(), made) ? LEAD : LEAD + keepOff;
    }
}
