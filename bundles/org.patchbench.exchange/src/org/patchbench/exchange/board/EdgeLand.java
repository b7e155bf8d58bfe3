package org.patchbench.exchange.board;

import java.util.List;
import java.util.stream.DoubleStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/**
 * The land of an end-launch SMA. Sizes are in metres.
 *
 * @param reach from the line's end to the edge
 */
record EdgeLand(Region outline, Additions made, LineLaunch launch, double reach) {
    /** Both parts are made for a board of this thickness, and take one that is this much thinner or thicker. */
    private static final double BOARD = 1.57e-3;

    private static final double PLAY = 0.15e-3;

    /** How far the body stands out from the edge, and its height. */
    private static final double BODY = 9.5e-3;

    private static final double BARREL = 6.35e-3;
    private static final double LEAST_PRONG = 1e-3;

    /** Board houses keep copper up to this far from the edge. */
    private static final double AT_EDGE = 1e-3;

    /** Grounded copper this many substrate heights from a line leaves its impedance as it is. */
    private static final double LINE_GAP = 0.75;

    /**
     * @param length of the pin and the prongs beside it
     * @param inner from the middle to the inside of a prong
     * @param outer to its outside
     */
    record Size(Connector part, double length, double inner, double outer) {
        /** The usual one holds the prongs of KiCad's footprint with room to spare; the wide one is the footprint. */
        static Size of(Rules rules) {
            return rules.connector() == Connector.EDGE_WIDE
                    ? new Size(Connector.EDGE_WIDE, 5.08e-3, 3.5e-3, 5e-3)
                    : new Size(Connector.EDGE, 4e-3, 2.2e-3, 4.9e-3);
        }
    }

    /** Whether the layout has a land of its own: a line that ends at the edge, with ground under the length of each prong. */
    static boolean isDrawn(LineLaunch launch, double reach, Additions made) {
        Size size = Size.of(made.rules);
        double tip = size.length - reach;
        return reach < AT_EDGE
                && DoubleStream.of(-1, 1)
                        .allMatch(side -> DoubleStream.of(0, tip - LEAST_PRONG)
                                .mapToObj(from ->
                                        launch.area(from, from + LEAST_PRONG, side * size.inner, side * size.outer))
                                .allMatch(seat -> launch.coplanar(seat, made).area() > LEAST_PRONG * LEAST_PRONG / 2));
    }

    private Size size() {
        return Size.of(made.rules);
    }

    void add(int port) {
        launch.lengthen(reach, made);
        launch.widenGround(reach, size().outer, outline, made);
        launch.foil().bare.add(launch.strip(-reach, size().length - reach));
        Region seat = launch.area(-reach, size().length - reach, -size().outer, size().outer);
        Foil reference = launch.reference();
        boolean apart = made.pile.areApart(launch.foil(), reference);
        Foil back = apart && made.pile.boardOf(reference).isOuter(reference)
                ? reference
                : made.pile.faceAwayFrom(launch.foil(), reference);
        if (!made.isFreeForGround(seat, made.pile.span(reference, back), reference)) {
            made.error("The edge connector of " + made.port(port) + " cannot reach " + Additions.name(reference)
                    + ": other copper lies under its land at " + Additions.place(launch.at(-reach, 0))
                    + ". Move that copper, or choose no connector.");
            return;
        }
        if (back != reference) {
            back.groundPads.add(seat.intersection(outline));
        }
        back.bare.add(seat);
        made.seats.add(back);
        list(port, back);
        boolean right = addGround(-1, back, apart);
        boolean left = addGround(1, back, apart);
        made.notes.add("The land at the edge is for an end-launch SMA"
                + (launch.width() < ProbeParts.SMA
                        ? " whose pin or tab is at most " + Additions.length(launch.width()) + " wide."
                        : ".")
                + (left && right
                        ? ""
                        : " There is no room for its ground pads beside the line: solder its body to the ground, and"
                                + " cut off the prongs beside the line."));
    }

    private void list(int port, Foil back) {
        Foil foil = launch.foil();
        double thickness = Math.abs(foil.height - back.height);
        Item item = size().part.item(made.inventory.reference("J"), "For " + made.port(port));
        if (Math.abs(thickness - BOARD) > PLAY) {
            item = new Item(
                    item.reference(),
                    1,
                    item.part(),
                    item.description() + "; one for a board of " + Additions.length(thickness) + ", on the land of "
                            + item.maker() + "'s " + item.number());
        }
        made.inventory.add(item);
        made.inventory.bodies.add(new Prism(
                Prism.Material.CONNECTOR,
                launch.area(-reach - BODY, -reach, -BARREL / 2, BARREL / 2),
                foil.height - BARREL / 2,
                foil.height + BARREL / 2,
                item.reference()));
    }

    /** @return whether a prong has ground to lie on beside the line */
    private boolean addGround(int sign, Foil back, boolean apart) {
        Foil foil = launch.foil();
        double inner = Math.max(
                size().inner, launch.width() / 2 + Math.max(LINE_GAP * launch.height(), 2 * made.rules.leastGap()));
        boolean wide = size().outer - inner < LEAST_PRONG;
        double from = wide ? size().inner : inner;
        Region pad = launch.area(-reach, size().length - reach, sign * from, sign * size().outer);
        boolean coplanar =
                !wide && (launch.coplanar(pad, made).area() > pad.area() / 2 || isDrawn(launch, reach, made));
        boolean padded = !wide && !apart && !coplanar && hasRoom(pad, inner);
        if (padded) {
            foil.groundPads.add(pad);
        }
        if (padded || coplanar) {
            foil.bare.add(pad);
        }
        Foil first = padded ? foil : launch.reference();
        for (double along : first == back ? new double[0] : new double[] {0.25, 0.75}) {
            Point centre = launch.at(along * size().length - reach, sign * (from + size().outer) / 2);
            new Drilling(made).add(PlatedHole.via(centre, PlatedHole.STITCH), first, back, Drilling.Use.GROUND);
        }
        return padded || coplanar;
    }

    private boolean hasRoom(Region pad, double inner) {
        Patchwork signal = launch.foil().signal;
        double keepOff = launch.keepOff();
        Region others = signal.near(pad, keepOff)
                .minus(launch.area(-reach - LineLaunch.TOUCH, size().length - reach + keepOff, -inner, inner));
        List<Foil> between = made.pile.span(launch.foil(), launch.reference()).stream()
                .filter(foil -> foil != launch.foil())
                .toList();
        return pad.minus(outline).area() <= LineLaunch.TOUCH * size().length
                && (others.isEmpty() || pad.distance(others) >= keepOff)
                && signal.isClearOf(pad, made.rules.leastGap())
                && made.isFreeForGround(pad, between, launch.reference());
    }
}
