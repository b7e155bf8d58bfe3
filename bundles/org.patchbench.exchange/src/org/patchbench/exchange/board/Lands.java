package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.drive.Component;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.exchange.text.Text;

/** Chooses the land of each port's connector, and bares the pads of lumped parts. */
record Lands(Region outline, Additions made) {
    /** The limits of a pad's length, in metres, which suit chips from 0201 to 0805. */
    private static final double SHORTEST_PAD = 0.3e-3;

    private static final double LONGEST_PAD = 1e-3;

    /** Unless told otherwise, a line gets one if it is buried, or cannot reach the edge. */
    static boolean isThroughHole(LineLaunch launch, Region outline, Additions made) {
        Connector wanted = made.rules.connector();
        return surfaceMount(launch, made).isEmpty()
                && (wanted == Connector.THROUGH_HOLE
                        || wanted == Connector.AUTO
                                && !(isOuter(launch.foil(), made) && launch.isFree(launch.reach(outline, 0))));
    }

    /** A feed board lies on the antenna, so that neither a pin nor a prong can pass it. */
    static Optional<SurfaceLand> surfaceMount(LineLaunch launch, Additions made) {
        Connector wanted = made.rules.connector();
        return wanted.isSurfaceMount() || wanted != Connector.NONE && made.isFeedBoard(launch.foil())
                ? Optional.of(new SurfaceLand(launch, wanted.isSurfaceMount() ? wanted : Connector.SURFACE, made))
                : Optional.empty();
    }

    /** What a chip is called in the parts list. */
    static String kind(Component part) {
        return part.capacitance() > 0 ? "Capacitor" : part.inductance() > 0 ? "Inductor" : "Resistor";
    }

    void add(int number, Port port) {
        Point place = switch (port) {
            case Port.Probe probe -> {
                new PinLands(outline, made).addProbe(number, probe.pin());
                yield probe.pin().centre();
            }
            case Port.Line line -> {
                line(number, LineLaunch.of(line, made.pile));
                yield line.end().middle();
            }
            case Port.Across across -> {
                gap(number, across.gap());
                yield across.gap().span().middle();
            }
        };
        if (!port.name().isEmpty()) {
            made.notes.add("At " + Additions.place(place) + " is " + made.port(number) + ".");
        }
    }

    void add(LumpedPart part) {
        String name = part.name().isEmpty() ? "a lumped part" : Additions.quoted(part.name());
        List<String> values = new ArrayList<>();
        if (part.resistance() > 0) {
            values.add(Text.number(part.resistance(), 4) + " ohm");
        }
        if (part.inductance() > 0) {
            values.add(Text.number(part.inductance() * 1e9, 4) + " nH");
        }
        if (part.capacitance() > 0) {
            values.add(Text.number(part.capacitance() * 1e12, 4) + " pF");
        }
        String value = values.isEmpty() ? "0 ohm" : String.join(" in series with ", values);
        pads(name + " (" + value + ")", part.gap());
        String kind =
                kind(new Component(part.resistance(), part.inductance(), part.capacitance(), Double.POSITIVE_INFINITY));
        Foil foil = made.pile.foil(part.gap().layer());
        made.inventory.solder(
                new Item(
                        part.name().isEmpty()
                                ? made.inventory.reference("Inductor".equals(kind) ? "L" : kind.substring(0, 1))
                                : Text.oneLine(part.name()),
                        1,
                        kind,
                        value + ", for a gap of "
                                + Additions.length(part.gap().span().length())),
                longer(part.gap(), SHORTEST_PAD).region(),
                foil.height,
                foil == made.pile.boardOf(foil).top());
    }

    private void line(int number, LineLaunch launch) {
        if (isThroughHole(launch, outline, made)) {
            new PinLands(outline, made).addThroughHole(number, launch);
            return;
        }
        made.terminal(number, launch.foil(), launch.at(LineLaunch.TOUCH, 0));
        made.terminal(Pcb.Terminal.GROUND, launch.reference(), launch.at(LineLaunch.TOUCH, 0));
        double reach = launch.reach(outline, 0);
        if (made.rules.connector() == Connector.NONE) {
            launch.foil().bare.add(launch.strip(0, launch.width()));
        } else if (!isOuter(launch.foil(), made)) {
            made.error("The line of " + made.port(number) + " is on the inner layer " + Additions.name(launch.foil())
                    + ", which that connector cannot reach. Choose a through-hole connector.");
        } else if (surfaceMount(launch, made).isPresent()) {
            surfaceMount(launch, made).orElseThrow().add(number, outline);
        } else if (launch.isFree(reach)) {
            new EdgeLand(outline, made, launch, reach).add(number);
        } else {
            made.error("The feed is shorted: on its way to the edge, the line of " + made.port(number)
                    + " would cross other copper. Choose a through-hole connector.");
        }
    }

    /** The larger copper takes the cable's shield, and is the ground of a layout that has no other. */
    private void gap(int number, Gap gap) {
        Foil foil = made.pile.foil(gap.layer());
        Segment span = longer(gap, LineLaunch.TOUCH).span();
        ToDoubleFunction<Point> area = point -> foil.signal.pieces().stream()
                .filter(piece -> piece.contains(point))
                .mapToDouble(Region::area)
                .sum();
        boolean turned = area.applyAsDouble(span.to()) > 1.01 * area.applyAsDouble(span.from());
        made.terminal(number, foil, turned ? span.from() : span.to());
        if (made.layout.ports().size() == 1
                && made.layout.stack().coppers().stream().noneMatch(Copper::plane)) {
            made.terminal(Pcb.Terminal.GROUND, foil, turned ? span.to() : span.from());
        }
        if (isOuter(foil, made) || made.rules.connector() != Connector.NONE) {
            pads("the cable or balun of " + made.port(number), gap);
            made.inventory.count("W", "Cable or balun", "For " + made.port(number));
        }
    }

    private void pads(String what, Gap gap) {
        Foil foil = made.pile.foil(gap.layer());
        Blank board = made.pile.boardOf(foil);
        String where = Additions.length(gap.span().length()) + " gap at "
                + Additions.place(gap.span().middle());
        if (board.isOuter(foil)) {
            foil.bare.add(longer(gap, Math.clamp(gap.width(), SHORTEST_PAD, LONGEST_PAD))
                    .region());
            made.notes.add("Solder " + what + " across the " + where + " on the "
                    + (foil == board.top() ? "top" : "bottom") + " of " + made.pile.name(board) + ".");
        } else {
            made.error("The " + where + " is on the inner layer " + Additions.name(foil) + ", where " + what
                    + " cannot be soldered. Bring it to an outer layer with vias.");
        }
    }

    private static Gap longer(Gap gap, double eachEnd) {
        Segment span = gap.span();
        double share = -eachEnd / span.length();
        return new Gap(
                gap.layer(),
                new Segment(span.from().towards(span.to(), share), span.to().towards(span.from(), share)),
                gap.width());
    }

    private static boolean isOuter(Foil foil, Additions made) {
        return made.pile.boardOf(foil).isOuter(foil);
    }
}
