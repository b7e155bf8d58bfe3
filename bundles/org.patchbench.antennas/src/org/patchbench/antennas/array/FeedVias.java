package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;

/** Takes the ports of an element through the planes, to square pads on the lowest copper. Lengths are in metres. */
final class FeedVias {
    /** A pad is at least this many of its via's diameters across. */
    private static final double PAD = 1.6;

    private final Baseboard.FeedThrough sizes;
    private final double lineWidth;
    private final String back;
    private final String ground;
    private final List<Via> vias;
    private Stack stack;

    private FeedVias(Layout element, Baseboard.FeedThrough sizes, double lineWidth) {
        this.sizes = sizes;
        this.lineWidth = lineWidth;
        stack = element.stack();
        back = stack.coppers().get(0).name();
        ground = stack.coppers().get(1).name();
        vias = new ArrayList<>(element.vias());
    }

    /** For an element on its backing, with no gap ports. Each port is then a line at the −x edge of its pad. */
    static Layout through(Layout element, Baseboard.FeedThrough sizes, double lineWidth) {
        FeedVias made = new FeedVias(element, sizes, lineWidth);
        List<Port> ports = element.ports().stream().map(made::lowered).toList();
        return new Layout(
                made.stack,
                made.vias,
                element.walls(),
                element.parts(),
                element.holes(),
                ports,
                Optional.empty(),
                Optional.empty());
    }

    /** The via in the middle of a port's pad. */
    static Point centre(Port.Line port) {
        return port.end().middle().plus(port.direction().times(port.end().length() / 2));
    }

    private Port lowered(Port port) {
        Via via;
        if (port instanceof Port.Line line) {
            via = new Via(line.end().middle(), sizes.diameter(), line.reference(), line.layer());
            Region pad = LineEnds.placement(line).of(square(Math.max(line.end().length(), PAD * via.diameter())));
            change(line.layer(), copper -> copper.plus(pad));
        } else {
            via = ((Port.Probe) port).pin();
        }
        double radius = via.diameter() / 2 + sizes.gap();
        Region opening = Region.circle(via.centre(), radius);
        List<Copper> passed = stack.span(back, via.to());
        for (Copper copper : passed.subList(1, passed.size() - 1)) {
            if (copper.plane() || copper.name().equals(via.from())) {
                change(
                        copper.name(),
                        it -> it.with(
                                it.plane()
                                        ? it.region().union(opening)
                                        : it.region().minus(opening)));
            }
        }
        vias.add(new Via(via.centre(), via.diameter(), back, via.to()));
        // The return current has to follow, from the element's ground to that of the lines.
        for (int corner = 0; corner < 4 && !ground.equals(via.from()); corner++) {
            Point offset = new Point(radius + sizes.diameter(), 0).rotated((corner + 0.5) * Math.PI / 2);
            vias.add(new Via(via.centre().plus(offset), sizes.diameter(), ground, via.from()));
        }
        double side = Math.max(lineWidth, PAD * via.diameter());
        change(back, copper -> copper.plus(square(side).translate(via.centre())));
        Segment edge = new Segment(new Point(-side / 2, -side / 2), new Point(-side / 2, side / 2));
        return new Port.Line(port.name(), back, ground, edge.translate(via.centre()), List.of());
    }

    private static Region square(double side) {
        return Region.of(Box.centred(side, side));
    }

    private void change(String layer, UnaryOperator<Copper> change) {
        stack = stack.withRegions(copper -> (copper.name().equals(layer) ? change.apply(copper) : copper).region());
    }
}
