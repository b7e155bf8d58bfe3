package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Via;

/** The lands of connectors whose pin passes through the ground. Sizes are in metres. */
record PinLands(Region outline, Additions made) {
    /** The clearance over the pin's diameter: that of a 50 Ω line in PTFE, to two digits. An import knows a probe by it. */
    static final double COAX_RATIO = 3.3;

    /** The radius of ground that is bared for an SMA's body, over that of the clearance. */
    private static final double FLANGE = 4.5e-3;

    private static final double LEG_OFFSET = 2.54e-3;

    /** From the pin of a through-hole SMA to a little beyond its legs' pads. */
    private static final double BODY = 4.2e-3;

    /** The vias that carry the outer conductor to a buried ground. */
    private static final int SHIELD_VIAS = 8;

    /** Of the through-hole SMA at a line's end. */
    static Box extent(LineLaunch launch, Additions made) {
        return Box.around(List.of(launch.at(-setBack(launch, made), 0))).grown(BODY);
    }

    void addProbe(int port, Via pin) {
        Foil to = made.pile.foil(pin.to());
        double opening = addPin(port, pin.centre(), pin.diameter(), made.pile.foil(pin.from()), to, true);
        boolean outer = made.pile.boardOf(to).isOuter(to);
        if (outer) {
            ProbeParts.describe(pin.diameter(), opening, made);
        }
        list(
                port,
                pin.centre(),
                pin.diameter(),
                made.pile.foil(pin.from()),
                to,
                outer ? Optional.empty() : Optional.of(Connector.SURFACE));
    }

    void addThroughHole(int port, LineLaunch launch) {
        Foil foil = launch.foil();
        double back = setBack(launch, made);
        double radius = COAX_RATIO * ProbeParts.SMA / 2;
        Region opening = launch.area(-back - radius, -LineLaunch.TOUCH, -radius, radius);
        if (back > 0 && !foil.signal.inside(opening).isEmpty()) {
            made.warn("The ground's opening for a through-hole SMA lies under the antenna, and will detune it. There"
                    + " is no room to move it: leave more space at the line's end, or use a probe.");
            back = 0;
        }
        Point centre = launch.at(-back, 0);
        Region behind = PlatedHole.forPin(centre, ProbeParts.SMA).padArea().intersection(opening);
        if (foil.signal.piecesNear(behind).stream()
                .anyMatch(piece -> piece.contains(launch.at(LineLaunch.TOUCH, 0))
                        && !piece.intersection(behind).isEmpty())) {
            made.error("The feed is shorted: the pad for the pin of " + made.port(port) + " would touch the copper"
                    + " round the line's end. Leave more space there, or draw the line up to the edge.");
        }
        launch.lengthen(back, made);
        launch.widenGround(back + BODY, BODY, outline, made);
        boolean outer = made.pile.boardOf(foil).isOuter(foil);
        addPin(port, centre, ProbeParts.SMA, launch.reference(), foil, !outer);
        if (outer) {
            addLegs(launch, back);
        }
        list(
                port,
                centre,
                ProbeParts.SMA,
                launch.reference(),
                foil,
                Optional.of(outer ? Connector.THROUGH_HOLE : Connector.SURFACE));
    }

    /** @param part empty for a probe, whose pin decides */
    private void list(int port, Point centre, double pin, Foil ground, Foil to, Optional<Connector> part) {
        Foil seat = made.pile.faceAwayFrom(to, ground);
        boolean up = to.height < ground.height;
        double plate = made.pile.isPlate(made.pile.boardOf(ground)) ? Fabricator.PLATE.thickness() : 0;
        double face = seat.height + (up ? plate : -plate);
        String reference = made.inventory.reference("J");
        String use = "For " + made.port(port);
        made.inventory.stand(
                part.map(it -> it.item(reference, use))
                        .orElseGet(() -> new Item(
                                reference,
                                1,
                                ProbeParts.connector(pin),
                                use + "; its pin of " + Additions.length(pin) + " stands "
                                        + Additions.length(Math.abs(to.height - face)) + " or more out of the body")),
                PlatedHole.disc(centre, 5 * pin),
                face,
                up);
        made.inventory.bodies.add(Prism.of(Prism.Material.METAL, PlatedHole.disc(centre, pin), face, to.height, ""));
    }

    private void addLegs(LineLaunch launch, double back) {
        Foil foil = launch.foil();
        Foil seat = made.pile.faceAwayFrom(foil, launch.reference());
        List<Foil> others =
                made.pile.span(seat, foil).stream().filter(one -> one != foil).toList();
        boolean whole = true;
        for (int corner = 0; corner < 4; corner++) {
            PlatedHole leg = PlatedHole.forLeg(launch.at(
                    (corner < 2 ? LEG_OFFSET : -LEG_OFFSET) - back, corner % 2 == 0 ? LEG_OFFSET : -LEG_OFFSET));
            Region pad = leg.padArea();
            boolean coplanar = launch.coplanar(pad, made).contains(leg.centre())
                    && launch.strip(-BODY, BODY).distance(pad) > 2 * made.rules.leastGap();
            if ((coplanar || foil.signal.isClearOf(pad, 2 * made.rules.leastGap()))
                    && made.isFreeForGround(pad, others, launch.reference())
                    && pad.minus(outline).isEmpty()) {
                new Drilling(made).add(leg, seat, foil, Drilling.Use.GROUND);
            } else {
                whole = false;
            }
        }
        made.notes.add("The land at the line's end is for a through-hole SMA, put in from the ground side."
                + (whole ? "" : " Cut off the legs that have no hole: they would touch the line."));
    }

    /** How far the pin must stand before the line's end, so that the ground's opening lies under plain line only. */
    private static double setBack(LineLaunch launch, Additions made) {
        double needed = COAX_RATIO * ProbeParts.SMA / 2 + launch.height();
        return launch.isPlain(needed, needed, made) ? 0 : Math.ceil(needed * 1e4) / 1e4;
    }

    /**
     * @param legless whether nothing else joins the connector's body to a buried ground
     * @return the diameter of the opening in the ground
     */
    private double addPin(int port, Point centre, double diameter, Foil ground, Foil to, boolean legless) {
        Pile pile = made.pile;
        Blank board = pile.boardOf(ground);
        Foil seat = pile.faceAwayFrom(to, ground);
        boolean blind = !pile.boardOf(to).isOuter(to);
        PlatedHole hole = blind ? PlatedHole.via(centre, diameter) : PlatedHole.forPin(centre, diameter);
        double clearance = clearance(hole, diameter, ground);
        Region opening = PlatedHole.disc(centre, clearance);
        List<Foil> span = new ArrayList<>(pile.span(seat, to));
        if (board.isSheet()) {
            // A plated hole carries the connector's outer conductor on through a plate.
            board.add(PlatedHole.via(centre, clearance), board.foils, span.getFirst() != ground, true);
            span.remove(ground);
        } else {
            pile.span(seat, ground).forEach(foil -> foil.clearances.add(opening));
            seat.bare.add(PlatedHole.disc(centre, clearance + 2 * Math.max(FLANGE, 2.5 * diameter)));
            made.seats.add(seat);
            if (pile.areApart(ground, to)) {
                made.terminal(port, seat, centre);
            }
        }
        new Drilling(made).drill(hole, diameter, span, Drilling.Use.PIN);
        made.terminal(port, to, centre);
        for (Point way : Box.centred(1.01 * clearance, 1.01 * clearance).corners()) {
            made.terminal(Pcb.Terminal.GROUND, ground, centre.plus(way.times(Math.sqrt(0.5))));
        }
        if (pile.areApart(ground, to)) {
            made.wires.add(new Additions.Wire(hole, diameter, seat, to, clearance));
        }
        if (seat != ground) {
            shield(port, centre, clearance, ground, seat, legless);
        }
        if (blind) {
            made.notes.add(
                    "The pin of " + made.port(port) + " ends on the inner layer " + Additions.name(to)
                            + ", so it is a blind via. Use a surface-mount connector, with its centre contact on the via's pad.");
        }
        return clearance;
    }

    /** That of a 50 Ω line, or less where a via stands in it. */
    private double clearance(PlatedHole hole, double diameter, Foil ground) {
        Blank board = made.pile.boardOf(ground);
        int layer = board.foils.indexOf(ground);
        double least = hole.pad() + 2.02 * made.rules.leastGap();
        double clearance = Math.max(COAX_RATIO * diameter, least);
        for (Blank.Drilled other : board.holes) {
            PlatedHole via = other.hole();
            if (!other.pin() && via.passes(layer)) {
                clearance = Math.min(clearance, 2 * via.centre().distance(hole.centre()) - via.pad());
            }
        }
        if (clearance < least) {
            made.error("The feed is shorted: a shorting pin or wall leaves no room for the clearance round the pin at "
                    + Additions.place(hole.centre()) + ". Choose a line feed or a thinner probe.");
        }
        return Math.max(clearance, least);
    }

    /** Carries the coaxial line on from the face of a board to a ground inside it. */
    private void shield(int port, Point centre, double clearance, Foil ground, Foil seat, boolean withVias) {
        double radius = clearance / 2 + PlatedHole.STITCH / 2 + 2 * PlatedHole.RING;
        Region ring = PlatedHole.disc(centre, 2 * Math.max(BODY, radius + PlatedHole.STITCH))
                .intersection(outline);
        if (!made.isFreeForGround(ring, made.pile.span(ground, seat), ground)) {
            made.error("The connector of " + made.port(port) + " cannot reach " + Additions.name(ground)
                    + ": other copper lies in its way at " + Additions.place(centre) + ". Move that copper.");
            return;
        }
        seat.groundPads.add(ring.minus(PlatedHole.disc(centre, clearance)));
        for (int i = 0; withVias && i < SHIELD_VIAS; i++) {
            Point place = centre.plus(new Point(radius, 0).rotated(2 * Math.PI * i / SHIELD_VIAS));
            new Drilling(made).add(PlatedHole.via(place, PlatedHole.STITCH), ground, seat, Drilling.Use.GROUND);
        }
        made.notes.add("The pin of " + made.port(port) + " passes "
                + Additions.length(Math.abs(ground.height - seat.height)) + " of board before it reaches "
                + Additions.name(ground) + ". That moves the reference plane, and a fit counts it as delay.");
    }
}
