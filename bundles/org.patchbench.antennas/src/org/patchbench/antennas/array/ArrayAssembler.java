package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.patchbench.antennas.Templates;
import org.patchbench.antennas.array.feed.ElementFootprint;
import org.patchbench.antennas.array.feed.Inlet;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.feed.Router;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;

/** Makes an array's designs fit for its board and its network. */
final class ArrayAssembler {
    private final ArrayDesign design;
    private final ArrayPlan plan;
    private final Baseboard baseboard;

    ArrayAssembler(ArrayDesign design) {
        this.design = design;
        plan = design.plan();
        baseboard = design.baseboard();
    }

    /** The elements alone, as a network would meet them if there is one. */
    ArrayParts unwired(List<Site> sites) {
        List<Design> members = plan.network().isPresent()
                ? Collections.nCopies(sites.size(), cut(terminal(Feed::terminal)))
                : design.members().stream().map(Repeated::design).toList();
        return new ArrayParts(
                sites, members, layouts(members), Collections.nCopies(sites.size(), 1.0), Optional.empty());
    }

    /** @throws WiringException if the feed network cannot be drawn */
    ArrayParts wired() {
        Router router = router(
                plan.isRow()
                        ? new ElementFootprint(Region.EMPTY, design.radiator(), List.of(), false)
                        : load(terminal(Feed::terminal)));
        return router.route()
                .map(wiring -> wired(wiring, terminal(Feed::terminal)))
                .or(() -> terminal(Feed::contact)
                        .map(Optional::of)
                        .flatMap(contact -> router(load(contact)).route().map(wiring -> wired(wiring, contact))))
                .orElseGet(() -> wired(router.nearest(), terminal(Feed::terminal)));
    }

    private Router router(ElementFootprint load) {
        return new Router(plan, load, design.reference(), baseboard.board().map(Baseboard.Outline::box));
    }

    private ArrayParts wired(Wiring wiring, Optional<Feed.Terminal> terminal) {
        List<Design> members = plan.isRow()
                ? sized(wiring.patches())
                : Collections.nCopies(wiring.sites().size(), cut(terminal));
        List<Site> planned = plan.sites();
        List<Double> polarities = IntStream.range(0, planned.size())
                .mapToObj(i -> new Point(1, 0)
                        .rotated(wiring.sites().get(i).turn() - planned.get(i).turn()))
                .map(heading -> heading.x() + heading.y())
                .toList();
        return new ArrayParts(wiring.sites(), members, layouts(members), polarities, Optional.of(wiring));
    }

    /** The port whose layer and ground the network takes. */
    static Port.Line networkPort(ArrayDesign design, Layout own) {
        return (Port.Line)
                own.ports().get(ArrayPorts.joined(design.repeated()).getFirst().port());
    }

    /** What a line must keep clear of: copper on its layer, pins through that, holes, and openings in its ground. */
    static Region obstacle(Layout own, Port.Line line) {
        Copper layer = own.stack().copper(line.layer());
        Copper ground = own.stack().copper(line.reference());
        List<Region> all = new ArrayList<>(List.of(layer.region()));
        if (ground.plane() && !ground.region().isEmpty()) {
            all.add(ground.region());
        }
        own.pins().stream()
                .filter(pin -> own.stack().span(pin.from(), pin.to()).contains(layer) && !layer.covers(pin.centre()))
                .forEach(pin -> all.add(Region.regularPolygon(pin.centre(), pin.diameter(), 8)));
        own.holes().forEach(hole -> all.add(Region.regularPolygon(hole.centre(), hole.diameter(), 8)));
        return Region.unionOf(all);
    }

    private ElementFootprint load(Optional<Feed.Terminal> terminal) {
        Layout own = layouts(List.of(cut(terminal))).getFirst();
        List<Inlet> inlets = ArrayPorts.joined(design.repeated()).stream()
                .map(feed -> inlet((Port.Line) own.ports().get(feed.port()), feed, terminal))
                .toList();
        Port.Line line = networkPort(design, own);
        boolean behind = own.stack().height(line.layer()) < own.stack().height(line.reference());
        return new ElementFootprint(
                obstacle(own, line), own.withBoard(Optional.empty()).bounds(), inlets, behind);
    }

    private Inlet inlet(Port.Line port, Drive.Source feed, Optional<Feed.Terminal> terminal) {
        if (baseboard.feedThrough().isPresent()) {
            return new Inlet(
                    FeedVias.centre(port),
                    Optional.empty(),
                    backLine(design) - 2 * plan.network().orElseThrow().etch(),
                    Optional.empty(),
                    feed);
        }
        Point exit = new Point(-1, 0).rotated(LineEnds.placement(port).turn());
        return terminal.map(it -> new Inlet(it.at(), Optional.of(exit), it.width(), it.lead(), feed))
                .orElseGet(() -> new Inlet(
                        port.end().middle(), Optional.of(exit), port.end().length(), Optional.empty(), feed));
    }

    /** Without the line that a tree takes the place of. */
    private Design cut(Optional<Feed.Terminal> terminal) {
        return terminal.<Design>map(it -> design.patch().withFeed(it.rest())).orElse(design.element());
    }

    private Optional<Feed.Terminal> terminal(BiFunction<Feed, Box, Optional<Feed.Terminal>> kind) {
        return ArrayDesign.patchOf(design)
                .filter(any -> baseboard.feedThrough().isEmpty())
                .flatMap(patch -> kind.apply(patch.feed(), patch.shape().bounds()));
    }

    private List<Design> sized(List<Box> patches) {
        FeedNetwork network = plan.network().orElseThrow();
        PatchDesign patch = design.patch();
        return patches.stream()
                .<Design>map(box -> patch.withFeed(
                                Templates.edgeContact(Math.min(box.width(), network.linkWidth() - 2 * network.etch())))
                        .withShape(patch.shape().inSeries(box).orElseThrow()))
                .toList();
    }

    /** Designs that are equal share one layout. */
    private List<Layout> layouts(List<Design> members) {
        Map<Design, Layout> made = new LinkedHashMap<>();
        Map<Design, Layout> known = new IdentityHashMap<>();
        members.forEach(member -> known.computeIfAbsent(member, any -> made.computeIfAbsent(member, Design::layout)));
        Stack stack = Stacks.backed(Stacks.tallest(List.copyOf(made.values())), baseboard);
        Map<Layout, Layout> fitted = new IdentityHashMap<>();
        for (Layout own : made.values()) {
            Layout stacked = Stacks.onto(stack, own);
            fitted.put(
                    own,
                    baseboard
                            .feedThrough()
                            .map(sizes -> FeedVias.through(stacked, sizes, backLine(design)))
                            .orElse(stacked));
        }
        return members.stream()
                .map(member -> Objects.requireNonNull(fitted.get(known.get(member))))
                .toList();
    }

    /**
     * The width of a line of the ports' impedance on the lowest copper, in metres.
     *
     * @throws WiringException if there is none
     */
    static double backLine(ArrayDesign design) {
        FeedNetwork lines = design.plan()
                .network()
                .orElseGet(() -> FeedNetwork.of(
                        FeedNetwork.Style.CORPORATE, ArrayLayers.ofLines(design).orElseThrow()));
        return new LineCalculator(lines, design.plan().frequency()).width(design.reference());
    }
}
