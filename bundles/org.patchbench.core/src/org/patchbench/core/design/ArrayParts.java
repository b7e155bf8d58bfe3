package org.patchbench.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.core.array.feed.Track;
import org.patchbench.core.array.feed.Wiring;
import org.patchbench.core.array.plan.ArrayPlan;
import org.patchbench.core.array.plan.FeedNetwork;
import org.patchbench.core.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Port;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.geometry.Via;

/**
 * An array taken apart. Needs a design whose values are in range.
 *
 * @param elements one for each site, alone on infinite ground and with no more line than belongs to it
 */
public record ArrayParts(List<Site> sites, List<Design> elements, Optional<Wiring> wiring) {
    private static final double BOARD_GRAIN = 0.1e-3;

    public ArrayParts {
        sites = List.copyOf(sites);
        elements = List.copyOf(elements);
    }

    /** @throws WiringException if the feed network cannot be drawn */
    public static ArrayParts of(Design design) {
        ArrayPlan plan = design.array().orElseThrow();
        Design element = design.element();
        if (plan.network().isEmpty()) {
            List<Site> sites = plan.sites();
            return new ArrayParts(sites, Collections.nCopies(sites.size(), element), Optional.empty());
        }
        Box patch = element.shape().outline().bounds();
        if (plan.isFed(FeedNetwork.Style.SERIES)) {
            FeedNetwork network = plan.network().get();
            double link = network.linkWidth() - 2 * network.etch();
            Wiring wiring =
                    Wiring.of(plan, new Wiring.Element(patch, new Point(patch.minX(), 0), link), design.reference());
            Design edgeFed = element.withFeed(new Feed.Line(link, 0, 0, 0));
            return new ArrayParts(
                    wiring.sites(),
                    wiring.patches().stream()
                            .map(box -> edgeFed.withShape(new Shape.Rectangle(box.length(), box.width())))
                            .toList(),
                    Optional.of(wiring));
        }
        Feed.Line line = (Feed.Line) element.feed();
        Point terminal = new Point(
                patch.minX() - line.transformer().map(Feed.Transformer::length).orElse(0.0), line.y());
        Wiring wiring = Wiring.of(
                plan,
                new Wiring.Element(patch.and(Box.around(List.of(terminal))), terminal, line.width()),
                design.reference());
        Design cut = element.withFeed(
                new Feed.Line(line.width(), line.inset(), line.gap(), 0, line.y(), line.transformer()));
        return new ArrayParts(wiring.sites(), Collections.nCopies(wiring.sites().size(), cut), Optional.of(wiring));
    }

    /** −1 for an element that the network has turned round, so that its current counts the other way; otherwise 1. */
    public double polarity(int element) {
        return wiring.isPresent() ? Math.cos(sites.get(element).turn()) : 1;
    }

    /** Each element's, in its own coordinates. */
    public List<Layout> ownLayouts() {
        Map<Design, Layout> known = new HashMap<>();
        return elements.stream()
                .map(element -> known.computeIfAbsent(element, Design::layout))
                .toList();
    }

    /** @param margin round the copper, where there is no network to set the board's edge */
    Layout layout(double margin) {
        List<Layout> own = ownLayouts();
        List<Region> top = placed(own, Layout::top);
        wiring.ifPresent(network -> network.tracks().map(Track::copper).forEach(top::add));
        Region copper = wiring.isPresent() ? Region.unionOf(top) : Region.ofSeparate(top);
        Region slots = Region.ofSeparate(placed(own, Layout::groundSlots));
        Region bottom = Region.ofSeparate(placed(own, Layout::bottom));
        List<Via> pins = new ArrayList<>();
        List<Segment> walls = new ArrayList<>();
        List<Port> ports = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            own.get(i).pins().forEach(pin -> pins.add(placed(site, pin)));
            own.get(i).walls().forEach(wall -> walls.add(site.place(wall)));
            ports.add(
                    switch (own.get(i).ports().getFirst()) {
                        case Port.Coaxial port -> new Port.Coaxial(placed(site, port.pin()));
                        case Port.LineEnd port -> new Port.LineEnd(port.side(), site.place(port.end()), port.lead());
                    });
        }
        Box board = wiring.map(Wiring::board)
                .orElseGet(() -> Stream.of(slots, bottom)
                        .filter(region -> !region.isEmpty())
                        .map(Region::bounds)
                        .reduce(copper.bounds(), Box::and)
                        .grown(margin)
                        .roundedOut(BOARD_GRAIN));
        return new Layout(
                own.getFirst().stack(),
                copper,
                slots,
                bottom,
                pins,
                walls,
                wiring.map(ArrayParts::input).map(List::of).orElse(ports),
                Optional.of(board));
    }

    private List<Region> placed(List<Layout> own, Function<Layout, Region> layer) {
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            regions.add(layer.apply(own.get(i)).moved(sites.get(i)::place));
        }
        return regions;
    }

    private static Port input(Wiring wiring) {
        Track first = wiring.input().tracks().getFirst();
        return new Port.LineEnd(Side.TOP, first.mouth(), List.of(new Port.Section(first.width(), first.length())));
    }

    private static Via placed(Site site, Via pin) {
        return new Via(site.place(pin.centre()), pin.diameter());
    }
}
