package org.patchbench.exchange.board;

import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Port;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.geometry.Via;

/** Gives each port the land of an SMA connector. Sizes, in metres, suit the common 6.35 mm and 9.5 mm bodies. */
final class Lands {
    private static final double PIN = 1.27e-3;

    /** Outer over inner diameter of a 50 Ω line filled with PTFE. */
    private static final double COAX_RATIO = 3.3;

    /** The radius of ground that is bared for the body, over that of the clearance. */
    private static final double FLANGE = 4.5e-3;

    private static final double LEG_OFFSET = 2.54e-3;
    private static final double LEG = 1.4e-3;
    private static final double PRONG_LENGTH = 4e-3;
    private static final double PRONG_INNER = 2.2e-3;
    private static final double PRONG_OUTER = 4.9e-3;
    private static final double LEAST_PRONG = 1e-3;
    private static final double VIA = 0.4e-3;

    /** Grounded copper this many substrate heights from a radiator does not detune it. */
    private static final double KEEP_OFF = 3;

    /** The same for the impedance of a line. */
    private static final double LINE_GAP = 0.75;

    private static final double TOUCH = 1e-6;

    private final Layout layout;
    private final Box outline;
    private final Rules rules;
    private final Additions made;
    private final boolean groundIsApart;

    /** @param groundIsApart whether the ground is on another board than the top copper */
    Lands(Layout layout, Box outline, Rules rules, Additions made, boolean groundIsApart) {
        this.layout = layout;
        this.outline = outline;
        this.rules = rules;
        this.made = made;
        this.groundIsApart = groundIsApart;
    }

    void add(int number, Port port) {
        switch (port) {
            case Port.Coaxial coaxial -> {
                pin(number, Side.TOP, coaxial.pin());
                made.notes.add("A probe is the pin of a flange SMA that is soldered to the ground. Cut off any legs.");
            }
            case Port.LineEnd end -> line(number, end.side(), Mouth.of(end, layout));
        }
    }

    private void line(int number, Side side, Mouth mouth) {
        double reach = Math.max(0, mouth.distanceTo(outline));
        boolean free = reach < 2 * TOUCH
                || mouth.strip(-reach, -TOUCH).intersection(made.signal(side)).isEmpty();
        if (rules.connector() == Connector.THROUGH_HOLE || rules.connector() == Connector.AUTO && !free) {
            throughHole(number, side, mouth);
            return;
        }
        made.terminals.add(new Pcb.Terminal(number, side, mouth.at(TOUCH, 0)));
        if (rules.connector() == Connector.NONE) {
            made.addBare(side, mouth.strip(0, mouth.width()));
        } else if (free) {
            edge(side, mouth, reach);
        } else {
            made.error("The feed is shorted: on its way to the edge, the line of port " + number
                    + " would cross other copper. Choose a through-hole connector.");
        }
    }

    private void edge(Side side, Mouth mouth, double reach) {
        if (reach > TOUCH) {
            made.addSignal(side, mouth.strip(-reach, TOUCH));
        }
        if (reach > 100 * TOUCH) {
            made.notes.add("The line is made " + Additions.length(reach) + " longer, to reach the connector at the"
                    + " edge. That moves the reference plane, and a fit counts it as delay.");
        }
        double end = PRONG_LENGTH - reach;
        Region board = Region.of(outline);
        made.addBare(side, mouth.strip(-reach, end));
        made.bareGround = made.bareGround.union(
                mouth.area(-reach, end, -PRONG_OUTER, PRONG_OUTER).intersection(board));
        double height = layout.stack().equivalent(side).thickness();
        double inner = Math.max(PRONG_INNER, mouth.width() / 2 + Math.max(LINE_GAP * height, 2 * rules.leastGap()));
        Region others = made.signal(side).minus(mouth.area(-reach - TOUCH, end + KEEP_OFF * height, -inner, inner));
        boolean whole = true;
        for (int sign : new int[] {-1, 1}) {
            Region pad = mouth.area(-reach, end, sign * inner, sign * PRONG_OUTER);
            if (PRONG_OUTER - inner < LEAST_PRONG
                    || groundIsApart && side == Side.TOP
                    || pad.minus(board).area() > TOUCH * PRONG_LENGTH
                    || !others.isEmpty() && pad.distance(others) < KEEP_OFF * height
                    || pad.distance(made.signal(side)) < rules.leastGap()) {
                whole = false;
                continue;
            }
            made.addGroundPad(side, pad);
            made.addBare(side, pad);
            for (double along : new double[] {0.25, 0.75}) {
                Point centre = mouth.at(along * PRONG_LENGTH - reach, sign * (inner + PRONG_OUTER) / 2);
                made.groundHoles(side).add(Hole.via(centre, VIA));
            }
        }
        made.notes.add(
                whole
                        ? "The land at the edge is for an end-launch SMA."
                        : "The land at the edge is for an end-launch SMA. There is no room for its ground pads beside"
                                + " the line: solder its body to the ground, and cut off the prongs beside the line.");
    }

    private void throughHole(int number, Side side, Mouth mouth) {
        pin(number, side, new Via(mouth.middle(), PIN));
        boolean whole = true;
        for (int corner = 0; corner < 4; corner++) {
            Hole leg = Hole.forPin(
                    mouth.at(corner < 2 ? LEG_OFFSET : -LEG_OFFSET, corner % 2 == 0 ? LEG_OFFSET : -LEG_OFFSET), LEG);
            if (leg.padArea().distance(made.signal(side)) >= 2 * rules.leastGap()
                    && leg.padArea().minus(Region.of(outline)).isEmpty()) {
                made.addGroundPad(side, leg.padArea());
                made.groundHoles(side).add(leg);
            } else {
                whole = false;
            }
        }
        made.notes.add("The land at the line's end is for a through-hole SMA, put in from the ground side."
                + (whole ? "" : " Cut off the legs that have no hole: they would touch the line."));
    }

    private void pin(int number, Side side, Via pin) {
        Hole hole = Hole.forPin(pin.centre(), pin.diameter());
        double least = hole.pad() + 2.02 * rules.leastGap();
        double clearance = Math.max(COAX_RATIO * pin.diameter(), least);
        for (Hole grounded : made.groundHoles(side)) {
            clearance = Math.min(clearance, 2 * grounded.centre().distance(pin.centre()) - grounded.pad());
        }
        if (clearance < least) {
            made.error("The feed is shorted: a shorting pin or wall leaves no room for the clearance round the pin at "
                    + Additions.place(pin.centre()) + ".");
            clearance = least;
        }
        made.pins.add(new Additions.Pin(side, hole, clearance));
        made.terminals.add(new Pcb.Terminal(number, side, pin.centre()));
        made.addSignal(side, hole.padArea());
        made.clearances = made.clearances.union(Region.circle(pin.centre(), clearance / 2));
        made.bareGround = made.bareGround.union(
                Region.circle(pin.centre(), clearance / 2 + FLANGE).intersection(Region.of(outline)));
    }
}
